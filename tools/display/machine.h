/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MACHINE_H
#define MACHINE_H

#include <stdbool.h>

#include "lcdseg/chips/chip.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* What the path of a node is made of, if it is to stand in device tree source */
#define NODE_CHARACTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789,._+-@/"

bool machine_has_device_tree(void);
char *machine_node_of(const char *device);
char *adapter_node(unsigned int bus);
bool adapter_find_header(unsigned int *bus);
char *spi_bus_node(unsigned int bus);
bool spi_bus_find_header(unsigned int *bus);
const struct lcdseg_chip *spi_described_chip(const char *client);
bool machine_is_raspberry_pi(void);
const char *machine_boot_folder(void);
bool machine_boot_is_unmounted(void);
char *machine_overlay_path(const char *name);
bool machine_is_32_on_64(void);

#endif
