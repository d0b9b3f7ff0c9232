// SPDX-License-Identifier: GPL-2.0
/* What the buses have in common: turning a bus on, and loading its modules */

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

bool bus_find_header(enum port_kind kind, unsigned int *bus)
{
	return kind == PORT_SPI ? spi_bus_find_header(bus) :
				  kind == PORT_I2C && adapter_find_header(bus);
}

/*
 * The bus is never turned off again. Removing a bus hangs for as long as any program
 * has it open, and "dtoverlay -r dtparam" removes the latest dtparam, even another
 * program's.
 */
static void turn_on(struct port *port)
{
	const char *line = config_bus_line(port->kind == PORT_SPI);
	bool started = external_run(ARGV("dtparam", strchr(line, '=') + 1));

	for (unsigned int i = 0; started && i < WAIT_STEPS; i++) {
		if (bus_find_header(port->kind, &port->bus))
			return;
		loop_sleep(WAIT_STEP_MS);
	}
	die("cannot turn the %s bus on; put %s in config.txt, %s",
	    port_words[port->kind].title, line, "reboot, and run setup again");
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
	static char *(* const node_of[])(unsigned int bus) = {
		adapter_node, spi_bus_node, gpio_chip_node,
	};

	return node_of[setup->port.kind](setup->port.bus);
}

/* The label by which source can refer to the controller of the GPIOs as a new string, or NULL */
char *bus_gpio_label(const struct setup *setup)
{
	autofree char *node = bus_node(setup);

	if (!*setup->port.gpios.chip)
		return format(HEADER_GPIO_LABEL);
	return node ? machine_name_of(DEVICE_TREE "/__symbols__/*", node) : NULL;
}
