/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SPI_BUS_H
#define SPI_BUS_H

#include <stdbool.h>

#include "lcdseg/chips/chip.h"

#define SPI_DEVICES	"/sys/bus/spi/devices"

bool spi_parse(const char *text, unsigned int *bus, unsigned int *select);
char *spi_bus_name(unsigned int bus);
char *spi_bus_node(unsigned int bus);
bool spi_bus_find_header(unsigned int *bus);
bool spi_bus_find(const char *name, unsigned int *bus);
const struct lcdseg_chip *spi_described_chip(const char *client);

#endif
