/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ADAPTER_H
#define ADAPTER_H

#include <stdbool.h>

#define MAX_BUS	0xfffff

char *adapter_name(unsigned int bus);
unsigned int adapter_list(unsigned int **buses);
char *adapter_node(unsigned int bus);
bool adapter_find_header(unsigned int *bus);
bool adapter_find(const char *name, unsigned int *bus, char **problem);

#endif
