// SPDX-License-Identifier: GPL-2.0
/* Finds the three GPIOs of an HT1621, and the kernel's device on them */

#include "display/machine.h"
#include "lib/error.h"
#include "setup.h"

void gpio_prepare(struct setup *setup)
{
	struct settings settings = { .cascade.chip = setup->chip };
	struct port *port = &setup->port;
	const unsigned int *pin = port->gpios.pin;

	if (port_parse(port, PORT_GPIO, answer_known(QUESTION_GPIOS)) ||
	    port_take_chips(port, &settings) || gpios_find_chip(&port->gpios, &port->bus))
		die("%s", lcdseg_last_error());

	printf("\nSetup uses GPIO %u for CS, %u for WR and %u for DATA, of %s.\n", pin[GPIO_CS],
	       pin[GPIO_WR], pin[GPIO_DATA], *port->gpios.chip ? port->gpios.chip : "the header");
	if (!*port->gpios.chip)
		puts("Those are the numbers in names like GPIO17, and not places on the header.");
	printf("%s never answers, so only its glass can show whether it is there.\n"
	       "The three become outputs, which may harm anything else that is wired to them.\n",
	       a_chip(setup->chip->name).capital);
	bus_start(setup, true);
}

/* Returns the name of the display that is described on the pin CS as a new string, or NULL. */
char *gpio_client(const struct port *port)
{
	autofree char **dirs = list_paths(PLATFORM_DEVICES "/*");

	for (char **dir = dirs; *dir; dir++) {
		const char *name = base_name(*dir);
		unsigned int select;
		struct port found;

		if (described_chip(PORT_GPIO, name) && port_of_client(name, &found, &select) &&
		    found.bus == port->bus && select == port->select)
			return format("%s", name);
	}
	return NULL;
}
