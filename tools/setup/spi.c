// SPDX-License-Identifier: GPL-2.0
/* Chooses the SPI bus and the chip select, and makes the kernel's device for them appear */

#include <stdlib.h>

#include "loop.h"
#include "setup.h"
#include "terminal.h"

/* Answers the question where there is no real choice, and otherwise lists the selects. */
static void offer_selects(void)
{
	autofree char **dirs = list_paths(SPI_DEVICES "/spi*.*");

	if (!dirs[0])
		die("there is no chip select on any SPI bus; %s",
		    "the board's device tree needs a node for one, or else an HT1621 --gpios");
	if (!dirs[1]) {
		answer_keep(QUESTION_SPI, after(dirs[0], SPI_DEVICES "/spi"));
		return;
	}

	puts("\nThe chip's pin CS is wired to one of these chip selects:");
	for (char **dir = dirs; *dir; dir++) {
		autofree char *name = NULL;
		const char *place = after(*dir, SPI_DEVICES "/spi");

		name = spi_bus_name(strtoul(place, NULL, 10));
		printf("  %s  %s\n", place, printable(name ?: ""));
	}
}

static void print_write_warning(const struct setup *setup, bool is_on)
{
	const struct port *port = &setup->port;

	if (setup->header && port->select < HEADER_SELECTS)
		printf("\nSetup uses the header's SPI bus: DATA on pin 19, WR on pin 23, and CS\n"
		       "on pin %u (CE%u). The option --spi chooses another chip select. An HT1621\n"
		       "on other pins needs an option like --gpios " GPIOS_EXAMPLE ".\n",
		       24 + 2 * port->select, port->select);
	else
		printf("\nSetup uses chip select %u of SPI bus %u.\n", port->select, port->bus);
	if (!is_on)
		puts("That bus is off, so setup will turn it on.");

	printf("%s never answers, so only its glass can show whether it is there.\n"
	       "Any other kind of device on that chip select may be upset by what is sent.\n",
	       a_chip(setup->chip->name).capital);
}

void spi_prepare(struct setup *setup)
{
	bool is_on = bus_choose(setup, offer_selects,
				"Which is the chip's bus and select, such as 0.0?");

	print_write_warning(setup, is_on);
	bus_start(setup, is_on);
	if (!module_load("spidev", SPIDEV_DIR))
		die("setup needs the kernel's module spidev, and cannot load it");

	/* The nodes of a bus that has just come take a moment. */
	if (!is_on) {
		autofree char *device = port_device(&setup->port);

		file_appears(device);
	}
}
