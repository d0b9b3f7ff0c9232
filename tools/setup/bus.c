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

static bool port_exists(const struct port *port)
{
	autofree char *dir = port->kind == PORT_I2C ? format(ADAPTERS "%u", port->bus) :
			     format(SPI_DEVICES "/spi%u.%u", port->bus, port->select);

	return file_exists(dir);
}

static char *check_port(const char *answer, void *context)
{
	struct setup *setup = context;
	struct port *port = &setup->port;
	enum port_kind kind = port->kind;
	/* The header's bus may be off. Raspberry Pi's own kernel will then give it this number. */
	unsigned int header = kind == PORT_I2C ? 1 : 0;
	bool is_on = machine_find_header(kind, &header);

	if (!port_parse(port, kind, answer)) {
		bool exists = port_exists(port);

		setup->header = machine_has_header(kind) && port->bus == header && is_on == exists;
		if (exists || (setup->header && port->select < HEADER_SELECTS))
			return NULL;
	}
	return format("This machine has no %s '%s'.",
		      kind == PORT_I2C ? "I2C bus with the number" : "SPI bus and chip select",
		      answer);
}

/*
 * Takes the I2C or SPI bus of an answer, or else the header's, or else has @offer list the
 * choices for the @question. Returns whether that bus is on.
 */
bool bus_choose(struct setup *setup, void (*offer)(void), const char *question)
{
	enum port_kind kind = setup->port.kind;
	bool known = answer_known(QUESTION_BUS + kind);

	setup->header = !known && machine_has_header(kind);
	if (!setup->header && !known)
		offer();
	if (!setup->header)
		question_ask(QUESTION_BUS + kind, question, check_port, setup);
	return !setup->header || machine_find_header(kind, &setup->port.bus);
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
		if (machine_find_header(port->kind, &port->bus))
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

/* The label by which source can refer to the controller of the GPIOs as a new string, or NULL */
char *bus_gpio_label(const struct setup *setup)
{
	autofree char *node = machine_bus_node(PORT_GPIO, setup->port.bus);

	if (!*setup->port.gpios.chip)
		return format(HEADER_GPIO_LABEL);
	return node ? machine_name_of(DEVICE_TREE "/__symbols__/*", node) : NULL;
}
