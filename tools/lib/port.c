// SPDX-License-Identifier: LGPL-2.1-or-later
/* Names the place of a display in the terms of its kind of bus */

#include "adapter.h"
#include "error.h"
#include "lcdseg/chips/ht1621.h"
#include "port.h"
#include "spi_bus.h"
#include "table/settings.h"

const struct port_words port_words[PORT_KINDS] = {
	[PORT_I2C] = { "I2C", "bus", "i2c", "i2c" },
	[PORT_SPI] = { "SPI", "spi", "spi", "spi" },
	[PORT_GPIO] = { "GPIOs", "gpios", "gpio", "platform" },
};

/* Takes what port_text() gives. */
int port_parse(struct port *port, enum port_kind kind, const char *text)
{
	*port = (struct port){ .kind = kind };
	if (kind == PORT_I2C && !parse_number(text, MAX_BUS, &port->bus))
		return set_error(EINVAL, "bus '%s' is not a number from 0 to %u", text, MAX_BUS);
	if (kind == PORT_SPI && !spi_parse(text, &port->bus, &port->select))
		return set_error(EINVAL, "'%s' is not an SPI bus and a chip select, such as 0.0",
				 text);
	if (kind == PORT_GPIO && !gpios_parse(&port->gpios, text))
		return set_error(EINVAL, "'%s' is not three different GPIOs, such as %s", text,
				 GPIOS_EXAMPLE);
	if (kind == PORT_GPIO) {
		port->bus = PORT_NO_BUS;
		port->select = port->gpios.pin[GPIO_CS];
	}
	return 0;
}

/* Finds the place of the kernel's @client, such as 1-0038, spi0.0 or a platform device. */
bool port_of_client(const char *client, struct port *port, unsigned int *address)
{
	autofree char *device = format(PLATFORM_DEVICES "/%s", client);

	*port = (struct port){ };
	if (sscanf(client, "%u-%x", &port->bus, address) == 2)
		return true;

	if (spi_parse(after(client, "spi") ?: "", &port->bus, &port->select)) {
		port->kind = PORT_SPI;
	} else if (gpios_read_node(device, &port->gpios, &port->bus)) {
		port->kind = PORT_GPIO;
		port->select = port->gpios.pin[GPIO_CS];
	}
	*address = port->select;
	return port->kind != PORT_I2C;
}

char *port_text(const struct port *port)
{
	if (port->kind == PORT_GPIO)
		return gpios_text(&port->gpios);
	return format(port->kind == PORT_SPI ? "%u.%u" : "%u", port->bus, port->select);
}

char *port_name(const struct port *port)
{
	static const char * const layouts[] = { "bus %u", "spi%u.%u", "gpiochip%u.%u" };

	return format(layouts[port->kind], port->bus, port->select);
}

char *port_device(const struct port *port)
{
	static const char * const layouts[] = {
		"/dev/i2c-%u", "/dev/spidev%u.%u", "/dev/gpiochip%u",
	};

	return format(layouts[port->kind], port->bus, port->select);
}

/* Checks that the chips are for this kind of port, whose chip select replaces a pin table's. */
int port_take_chips(const struct port *port, struct settings *settings)
{
	const struct lcdseg_chip *chip = settings->cascade.chip;
	bool three_wires = port->kind != PORT_I2C;

	if (lcdseg_chip_is_spi(chip) != three_wires)
		return set_error(EPROTOTYPE, "%s is on %s, and not on %s", a_chip(chip->name).text,
				 lcdseg_chip_is_spi(chip) ? "SPI" : "I2C",
				 port_words[port->kind].title);
	if (port->kind == PORT_GPIO && ht1621_needs_spi(chip))
		return set_error(EINVAL, HT1621_NEEDS_SPI);
	if (three_wires)
		settings->address = port->select;
	return 0;
}
