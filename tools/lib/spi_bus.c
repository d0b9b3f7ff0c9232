// SPDX-License-Identifier: LGPL-2.1-or-later
/* The machine's SPI buses, as sysfs lists them */

#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "error.h"
#include "spi_bus.h"
#include "table/settings.h"

/* Takes a bus and a chip select, as in the name spidev0.1. */
bool spi_parse(const char *text, unsigned int *bus, unsigned int *select)
{
	autofree char *copy = format("%s", text);
	char *rest = copy;

	return parse_number(strsep(&rest, "."), MAX_BUS, bus) && rest &&
	       parse_number(rest, MAX_SELECT, select);
}

/* Returns the name of the bus's controller as a new string, or NULL if there is no such bus. */
char *spi_bus_name(unsigned int bus)
{
	autofree char *dir = format(SPI_CONTROLLERS "%u", bus);

	return link_name(dir, "device");
}

bool spi_bus_is_on_gpios(unsigned int bus)
{
	autofree char *dir = format(SPI_CONTROLLERS "%u", bus);
	autofree char *driver = link_name(dir, "device/driver");

	return driver && !strcmp(driver, "spi_gpio");
}

int spi_bus_find(const char *name, unsigned int *bus)
{
	if (bus_is_called(SPI_CONTROLLERS, spi_bus_name, name, bus))
		return 0;
	return set_error(ENODEV, "no SPI controller is called '%s'; is SPI turned on?", name);
}
