/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef ADAPTER_H
#define ADAPTER_H

#include <stdbool.h>

#define MAX_BUS		0xfffff
#define ADAPTERS	"/sys/bus/i2c/devices/i2c-"

char *adapter_name(unsigned int bus);
unsigned int bus_list(const char *stem, unsigned int **buses);
int adapter_find(const char *name, unsigned int *bus);
bool bus_is_called(const char *stem, char *(*name_of)(unsigned int bus), const char *wanted,
		   unsigned int *bus);

#endif
