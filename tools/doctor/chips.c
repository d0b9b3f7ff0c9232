// SPDX-License-Identifier: GPL-2.0
/* Looks for chips that are not where their description has them */

#include <stdio.h>

#include "doctor.h"
#include "lib/error.h"
#include "lib/table/chips.h"

#define OTHER_REMEDY	"Read the name on the chip, and see what else is on the bus."

/* Comes before the first write to the chips of a pin table. */
bool finds_other_device(const struct description *description)
{
	const struct lcdseg_cascade *cascade = &description->cascade;

	for (unsigned int i = 0; !doctor_options.force && i < cascade->num_addresses; i++) {
		unsigned int address = description->address ^ i;

		if (scan_finds_other(description->port.bus, cascade->chip, address)) {
			report(OTHER_REMEDY, "%s has %s at 0x%02x, where another device is",
			       description->glass, a_chip(cascade->chip->name).text, address);
			return true;
		}
	}
	return false;
}

/* This writes to the bus, so the caller has asked. */
void find_chips(const struct description *description)
{
	const struct lcdseg_chip *chip = description->cascade.chip;
	unsigned int bus = description->port.bus;
	struct scan scan = { .bus = bus, .chip = chip, .force = doctor_options.force };

	fflush(stdout);
	if (scan_bus(&scan)) {
		printf("note: cannot look for the chip: %s\n", lcdseg_last_error());
	} else if (scan.crowded || (scan.other && !scan.count)) {
		report(OTHER_REMEDY, "what answers on bus %u does not behave like %s", bus,
		       a_chip(chip->name).text);
	} else if (scan.count) {
		report_found(description, &scan);
	} else {
		report("Check VDD, ground, SDA and SCL, the chip's name, and that this is its bus.",
		       "nothing answers on bus %u at any free address of %s", bus,
		       a_chip(chip->name).text);
	}
}
