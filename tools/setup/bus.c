// SPDX-License-Identifier: GPL-2.0
/* What I2C and SPI have in common: turning a bus on, and loading its modules */

#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "display/machine.h"
#include "loop.h"
#include "setup.h"

/*
 * @marker_path is a file that exists once the module has done its work. The module is
 * never unloaded, since other programs may come to need the module.
 */
bool module_load(const char *name, const char *marker_path)
{
	return file_exists(marker_path) ||
	       (external_run(ARGV("modprobe", "-q", name)) && file_appears(marker_path));
}

bool bus_find_header(bool spi, unsigned int *bus)
{
	return spi ? spi_bus_find_header(bus) : adapter_find_header(bus);
}

/*
 * The bus is never turned off again. Removing a bus hangs for as long as any program
 * has it open, and "dtoverlay -r dtparam" removes the latest dtparam, even another
 * program's.
 */
static void turn_on(struct port *port)
{
	const char *line = config_bus_line(port->spi);
	bool started = external_run(ARGV("dtparam", strchr(line, '=') + 1));

	for (unsigned int i = 0; started && i < WAIT_STEPS; i++) {
		if (bus_find_header(port->spi, &port->bus))
			return;
		loop_sleep(WAIT_STEP_MS);
	}
	die("cannot turn the %s bus on; put %s in config.txt, %s",
	    port->spi ? "SPI" : "I2C", line, "reboot, and run setup again");
}

/* Goes on only if the user allows writing to the bus, and turns it on unless it @is_on. */
void bus_start(struct setup *setup, bool is_on)
{
	if (!question_permit("May setup write to the bus?"))
		die("nothing was written to the bus");
	if (!is_on)
		turn_on(&setup->port);
}

/* The path of the bus in the device tree as a new string, or NULL */
char *bus_node(const struct setup *setup)
{
	return setup->port.spi ? spi_bus_node(setup->port.bus) : adapter_node(setup->port.bus);
}
