// SPDX-License-Identifier: GPL-2.0
/* Chooses the I2C bus, and makes /dev/i2c-N appear for it */

#include "loop.h"
#include "setup.h"
#include "terminal.h"

/* Answers the question where there is no real choice, and otherwise lists the buses. */
static void offer_buses(void)
{
	autofree unsigned int *buses = NULL;
	unsigned int count = bus_list(ADAPTERS, &buses);

	if (count == 1) {
		answer_keep_number(QUESTION_BUS, buses[0]);
	} else if (!count) {
		die("there is no I2C bus; plug in its adapter, or turn it on");
	} else {
		puts("\nThe chip's pins SDA and SCL are wired to one of these I2C buses:");
		for (unsigned int i = 0; i < count; i++) {
			autofree char *name = adapter_name(buses[i]);

			printf("  %2u  %s\n", buses[i], printable(name ? name : ""));
		}
	}
}

static void print_write_warning(const struct setup *setup, bool is_on)
{
	autofree char *name = adapter_name(setup->port.bus);
	char addresses[LCDSEG_ADDRESSES_SIZE];

	if (setup->header)
		puts("\nSetup looks on the I2C bus at the header's pins 3 and 5.\n"
		     "The option --bus chooses another.");
	else
		printf("\nSetup looks on I2C bus %u (%s).\n", setup->port.bus,
		       printable(name ? name : ""));
	if (!is_on)
		puts("That bus is off, so setup will turn it on.");

	lcdseg_chip_name_addresses(setup->chip, addresses);
	printf("To find the chip, it has to write to the address %s.\n"
	       "Any other kind of device at such an address may be upset by that.\n",
	       addresses);
}

void i2c_prepare(struct setup *setup)
{
	autofree char *device = NULL;
	bool is_on = bus_choose(setup, offer_buses, "What is the number of the chip's bus?");

	print_write_warning(setup, is_on);
	bus_start(setup, is_on);

	device = port_device(&setup->port);
	if (!module_load("i2c-dev", "/sys/class/i2c-dev") || !file_appears(device))
		die("there is no %s, for which the kernel needs its module i2c-dev", device);
}
