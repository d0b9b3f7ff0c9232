// SPDX-License-Identifier: GPL-2.0
/* The machine's SPI buses, as sysfs lists them */

#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "display/machine.h"
#include "spi_bus.h"
#include "table/settings.h"
#include "util.h"

#define CONTROLLERS	"/sys/class/spi_master/spi"

/* Takes a bus and a chip select, as in the name spidev0.1. */
bool spi_parse(const char *text, unsigned int *bus, unsigned int *select)
{
	char *copy = format("%s", text), *rest = copy;
	bool good = parse_number(strsep(&rest, "."), MAX_BUS, bus) && rest &&
		    parse_number(rest, MAX_SELECT, select);

	free(copy);
	return good;
}

/* Returns the name of the bus's controller as a new string, or NULL if there is no such bus. */
char *spi_bus_name(unsigned int bus)
{
	char *link = format(CONTROLLERS "%u/device", bus), *path = realpath(link, NULL);
	char *name = path ? format("%s", basename(path)) : NULL;

	free(path);
	free(link);
	return name;
}

/* As machine_node_of() */
char *spi_bus_node(unsigned int bus)
{
	char *dir = format(CONTROLLERS "%u/device", bus), *node = machine_node_of(dir);

	free(dir);
	return node;
}

/* Finds the bus on a Raspberry Pi's pins 19 to 26, if it is on. */
bool spi_bus_find_header(unsigned int *bus)
{
	return machine_find_labelled_bus(CONTROLLERS, spi_bus_node, "spi0", bus);
}

bool spi_bus_find(const char *name, unsigned int *bus)
{
	return machine_find_bus(CONTROLLERS, spi_bus_name, name, bus);
}

/* The chip that the kernel is told of at a @client such as spi0.0, if it is one of lcdseg's */
const struct lcdseg_chip *spi_described_chip(const char *client)
{
	char *dir = format(SPI_DEVICES "/%s", client), *alias = read_head(dir, "modalias", NULL);
	const char *colon = alias ? strchr(alias, ':') : NULL;
	const struct lcdseg_chip *chip = colon ? lcdseg_find_chip(colon + 1) : NULL;

	free(alias);
	free(dir);
	return chip;
}
