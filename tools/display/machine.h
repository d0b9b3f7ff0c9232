/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MACHINE_H
#define MACHINE_H

#include <stdbool.h>

#include "lcdseg/chips/chip.h"
#include "lib/port.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* What a label and the path of a node are made of, if they are to stand in device tree source */
#define LABEL_CHARACTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
#define NODE_CHARACTERS		LABEL_CHARACTERS ",.+-@/"

/* The label of the header's GPIO controller, on every Raspberry Pi */
#define HEADER_GPIO_LABEL	"gpio"

bool machine_has_device_tree(void);
char *machine_bus_node(enum port_kind kind, unsigned int bus);
bool machine_has_header(enum port_kind kind);
bool machine_find_header(enum port_kind kind, unsigned int *bus);
bool is_node_label(const char *text);
char *machine_name_of(const char *pattern, const char *node);
const struct lcdseg_chip *described_chip(enum port_kind kind, const char *client);
bool machine_is_raspberry_pi(void);
const char *machine_boot_folder(void);
bool machine_boot_is_unmounted(void);
char *machine_overlay_path(const char *name);
bool machine_is_32_on_64(void);

#endif
