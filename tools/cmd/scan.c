// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/scan.h"
#include "table/chips.h"

struct config {
	const struct lcdseg_chip *chip;
	bool force;
};

static struct config config;

static void take_option(int key, const char *value)
{
	if (key == KEY_FORCE) {
		config.force = true;
		return;
	}

	config.chip = chip_find_part(value);
	if (!config.chip)
		usage_error("there is no chip '%s'; there are: %s", value, chip_names());
}

static int run(const struct arguments *args)
{
	const struct lcdseg_chip *chip = config.chip;
	struct scan scan = { .bus = args->bus, .chip = chip, .force = config.force };
	char *problem;

	if (!args->has_bus || !chip)
		usage_error("scan needs --bus and --chip");
	if (args->glass)
		usage_error("scan has no use for --glass");

	if (!scan_bus(&scan, &problem))
		errx(EXIT_FAILURE, "%s", problem);
	for (unsigned int i = 0; i < scan.count; i++)
		printf("0x%02x subaddress %u\n", scan.found[i].address, scan.found[i].subaddress);

	if (scan.held)
		warnx("note: for lcdseg's own displays, leave --bus out");
	if (!scan.count)
		errx(EXIT_FAILURE, "no %s answers on bus %u", chip->name, args->bus);
	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.summary = "find the addresses and subaddresses of chips on a bus",
	.help = "This needs --bus and --chip.\n"
		"Most chips cannot be read, so this WRITES to the addresses that the chip\n"
		"can have, and to no others. It reads first, to find other kinds of device,\n"
		"but that does not show them all. Do not scan if you know that one is there.\n"
		"The glass may lose what it shows. The exit status is 1 if no chip answers.\n"
		"Example:\n  lcdsegctl scan --bus 1 --chip pcf85134",
	.options = (const struct argp_option[]){
		{ "chip", 'c', "NAME", 0, "the name on the chip, such as pcf85134", 0 },
		OPTION_FORCE,
		{ }
	},
	.own_bus = true,
	.take_option = take_option,
	.run = run,
};
