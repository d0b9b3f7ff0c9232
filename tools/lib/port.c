// SPDX-License-Identifier: LGPL-2.1-or-later
/* Names the place of a display in the terms of its kind of bus */

#include "error.h"
#include "port.h"
#include "table/chips.h"
#include "table/settings.h"
#include "util.h"

char *port_name(const struct port *port)
{
	if (port->spi)
		return format("spi%u.%u", port->bus, port->select);
	return format("bus %u", port->bus);
}

char *port_device(const struct port *port)
{
	if (port->spi)
		return format("/dev/spidev%u.%u", port->bus, port->select);
	return format("/dev/i2c-%u", port->bus);
}

/* Checks that the chips are for this kind of port, whose chip select replaces a pin table's. */
int port_take_chips(const struct port *port, struct settings *settings)
{
	const struct lcdseg_chip *chip = settings->cascade.chip;

	if (lcdseg_chip_is_spi(chip) != port->spi)
		return set_error(EPROTOTYPE, "%s is on %s", a_chip(chip->name).text,
				 port->spi ? "I2C, and not on SPI" : "SPI, and not on I2C");
	if (port->spi)
		settings->address = port->select;
	return 0;
}
