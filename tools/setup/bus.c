// SPDX-License-Identifier: GPL-2.0
/* What I2C and SPI have in common: turning a bus on, and loading its modules */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "setup.h"

/* @sign is a file that exists once the module has done its work. Others may come to need it. */
bool module_load(const char *name, const char *sign)
{
	return file_exists(sign) ||
	       (external_run(ARGV("modprobe", "-q", name)) && file_appears(sign));
}

/*
 * This is never taken back. Removing a bus hangs for as long as any program has it
 * open, and "dtoverlay -r dtparam" removes the latest dtparam, whoever has set it.
 */
void bus_turn_on(struct setup *setup)
{
	struct port *port = &setup->port;
	const char *line = port->spi ? CONFIG_SPI_LINE : CONFIG_I2C_LINE;
	bool started = external_run(ARGV("dtparam", strchr(line, '=') + 1));

	for (unsigned int i = 0; started && i < 60; i++) {
		if (port->spi ? spi_bus_find_header(&port->bus) : adapter_find_header(&port->bus))
			return;
		sleep_ms(50);
	}
	errx(EXIT_FAILURE, "cannot turn the %s bus on; put %s in config.txt, %s",
	     port->spi ? "SPI" : "I2C", line, "reboot, and run setup again");
}

/* As machine_node_of() */
char *bus_node(const struct setup *setup)
{
	return setup->port.spi ? spi_bus_node(setup->port.bus) : adapter_node(setup->port.bus);
}
