/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MACHINE_H
#define MACHINE_H

#include <stdbool.h>

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* What the path of a node is made of, if it is to stand in device tree source */
#define NODE_CHARACTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789,._+-@/"

bool machine_has_device_tree(void);
char *machine_node_of(const char *device);
bool machine_find_bus(const char *stem, char *(*name_of)(unsigned int bus), const char *wanted,
		      unsigned int *bus);
bool machine_find_labelled_bus(const char *stem, char *(*node_of)(unsigned int bus),
			       const char *label, unsigned int *bus);
bool machine_is_raspberry_pi(void);
const char *machine_boot_folder(void);
bool machine_boot_is_unmounted(void);
char *machine_overlay_path(const char *name);
bool machine_is_32_on_64(void);

#endif
