// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/pattern.h"
#include "display/choice.h"
#include "display/scan.h"
#include "lib/table/chips.h"
#include "lib/table/settings.h"

static int light_and_ask(const struct port *port, struct lcdseg_cascade *cascade)
{
	struct lcdseg_display *display;
	enum answer answer;

	cascade->backplanes = lcdseg_chip_default_backplanes(cascade->chip);
	lcdseg_cascade_add(cascade, 0);
	display = must_exist(display_open_cascade(port, port->select, cascade));

	answer = confirm_glass_lit(display, stderr);
	if (answer == ANSWER_NONE)
		die("%s never answers, so %s", a_chip(cascade->chip->name).text,
		    "only someone who looks at its glass can tell whether it is there");
	if (answer == ANSWER_NO)
		die("no %s lights a glass on %s", display->chip, display->name);
	puts(display->name);
	display_close(display);
	return EXIT_SUCCESS;
}

static int run(const struct arguments *args)
{
	const struct lcdseg_chip *chip = given("chip") ? chip_find_part(given("chip")) : NULL;
	struct scan scan = { .bus = args->port.bus, .chip = chip, .force = given("force") };
	struct settings settings = { .cascade.chip = chip };

	if (given("chip") && !chip)
		usage_error("there is no chip '%s'; there are: %s", given("chip"), chip_names());
	if (!args->has_port || !chip)
		usage_error("scan needs --bus and --chip, or --spi or --gpios and --chip");
	if (args->glass)
		usage_error("scan has no use for --glass");
	if (port_take_chips(&args->port, &settings))
		usage_error("%s", last_error());
	if (args->port.kind != PORT_I2C)
		return light_and_ask(&args->port, &settings.cascade);

	must(scan_bus(&scan));
	for (unsigned int i = 0; i < scan.count; i++)
		printf("0x%02x subaddress %u\n", scan.found[i].address, scan.found[i].subaddress);

	if (scan.held)
		warnx("note: for lcdseg's own displays, leave --bus out");
	if (!scan.count)
		die("no %s answers on bus %u", chip->name, scan.bus);
	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.summary = "find the addresses and subaddresses of chips on a bus",
	.help = "This needs --chip, and --bus, --spi or --gpios.\n"
		"Most chips cannot be read, so this WRITES to the addresses that the chip\n"
		"can have, and to no others. It reads first, to find other kinds of device,\n"
		"but that does not show them all. Do not scan if you know that one is there.\n"
		"The glass may lose what it shows. The exit status is 1 if no chip answers.\n"
		"An HT1621 or HT1622 never answers, so this lights its glass and asks you.\n"
		"Example:\n  lcdsegctl scan --bus 1 --chip pcf85134",
	.options = (const struct argp_option[]){
		{ "chip", 'c', "NAME", 0, "the name on the chip, such as pcf85134", 0 },
		OPTION_FORCE,
		{ }
	},
	.own_bus = true,
	.unused = OPT_DISPLAY | OPT_GLASS,
	.run = run,
};
