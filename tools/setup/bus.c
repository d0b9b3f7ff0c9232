// SPDX-License-Identifier: GPL-2.0
/* What the buses have in common: choosing one, turning it on, and loading its modules */

#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "display/machine.h"
#include "lcdseg/chips/ht1621.h"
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
	autofree char *answer = NULL;

	if (!question_permit("May setup write to the bus?"))
		die("nothing was written to the bus");
	if (!is_on)
		turn_on(&setup->port);

	answer = port_text(&setup->port);
	answer_keep(QUESTION_BUS + setup->port.kind, answer);
}

/* Returns whether the table at @path names a select or GPIOs, which replace earlier answers. */
static bool take_place(struct port *port, const char *path)
{
	struct table *table = glass_file_load(path);
	bool has_select = table && table->setting[SET_SELECT].text;
	bool has_place = has_select || (table && table->settings.on_gpios);
	const char *earlier = answer_known(QUESTION_SPI);

	if (has_place)
		answer_keep(QUESTION_GPIOS, table->setting[SET_GPIOS].text);
	if (has_select)
		port->select = table->settings.address;
	/* A table names no bus, so that of an earlier answer stays. */
	if (has_select && earlier) {
		autofree char *answer = format("%lu.%u", strtoul(earlier, NULL, 10), port->select);

		answer_keep(QUESTION_SPI, answer);
	}
	table_destroy(table);
	return has_place;
}

/*
 * No search can find a chip with three wires. It is where the first of these says: an
 * option, the table of --glass, an unfinished run, and the installed table.
 */
void bus_choose_three_wires(struct setup *setup)
{
	if (!answer_was_given(QUESTION_SPI) && !answer_was_given(QUESTION_GPIOS) &&
	    !take_place(&setup->port, setup->options->table_path) &&
	    !answer_known(QUESTION_SPI) && !answer_known(QUESTION_GPIOS))
		take_place(&setup->port, own.table);
	if (ht1621_needs_spi(setup->chip))
		answer_keep(QUESTION_GPIOS, NULL);
	setup->port.kind = answer_known(QUESTION_GPIOS) ? PORT_GPIO : PORT_SPI;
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
