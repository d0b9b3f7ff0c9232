// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "doctor/doctor.h"
#include "lib/driver.h"

/* Without the module, a display has a name like i2c-1@0x38, spi0.0 or gpiochip0.27. */
static bool is_place(const char *name)
{
	return strchr(name, '@') || !fnmatch("spi[0-9]*.[0-9]*", name, 0) ||
	       after(name, "gpiochip");
}

static int run(const struct arguments *args)
{
	doctor_options = (struct doctor_options){ .yes = given("yes"), .force = given("force") };
	if (!args->glass && display_name_is_virtual(args->display ?: getenv("LCDSEG_DISPLAY")))
		usage_error("a virtual display has no faults to find; 'lcdsegctl show' draws it");
	if (args->glass)
		diagnose_table(&args->port, args->glass);
	else if (args->display && display_is_recorded(must_list_drivers(), args->display))
		diagnose_record(args->display);
	else if (args->display && must_list_drivers()[0] && !is_place(args->display))
		diagnose_display(must_find(args->display));
	else
		diagnose_system();
	if (!args->glass)
		diagnose_next_boot();

	if (problems_reported())
		return EXIT_FAILURE;
	puts("All is well as far as software can see. If the glass is blank or wrong, check:");
	print_wiring_checks();
	return EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "tell why nothing shows, and what to do",
	.help = "To find a chip it has to write to the bus, and it asks before it does.\n"
		"An HT1621 or HT1622 never answers, so it lights the glass and asks you.\n"
		"The exit status is 1 if a problem was found.",
	.options = (const struct argp_option[]){
		{ "yes", 'y', NULL, 0, "write to the chip's addresses without asking", 0 },
		OPTION_FORCE,
		{ }
	},
	.run = run,
};
