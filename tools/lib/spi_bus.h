/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef SPI_BUS_H
#define SPI_BUS_H

#include <stdbool.h>

#define SPI_DEVICES	"/sys/bus/spi/devices"
#define SPI_CONTROLLERS	"/sys/class/spi_master/spi"

bool spi_parse(const char *text, unsigned int *bus, unsigned int *select);
char *spi_bus_name(unsigned int bus);
bool spi_bus_is_on_gpios(unsigned int bus);
int spi_bus_find(const char *name, unsigned int *bus);

#endif
