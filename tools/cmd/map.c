// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "display/pattern.h"
#include "lib/record.h"
#include "wizard/wizard.h"

static void print_next_step(const struct lcdseg_display *display, const char *path, bool has_port)
{
	autofree char *route = route_options(display->is_virtual ? NULL : &display->port, path);
	bool has_name = record_has_name(display->label);

	printf("Done: %s describes the glass. ", path);
	if (has_port)
		printf("Try it:\n  lcdsegctl%s text 123\n", route);
	else
		printf("To use it from now on:\n  sudo lcdsegctl setup%s%s%s\n",
		       has_name ? " --name " : "", has_name ? display->label : "", route);
}

static int run(const struct arguments *args)
{
	const char *path = args->count ? args->word[0] : "glass.csv";
	struct lcdseg_display *display;
	static struct table table;
	enum wizard_end end;

	if (given("step"))
		wizard_set_step(given_number("step", 1, INT_MAX));
	display = must_find(args->display);
	pattern_begin(display);
	end = wizard_run(display, &table, path, false);
	pattern_end();
	if (end == WIZARD_NOTHING_LIGHTS || end == WIZARD_JOINED_PINS)
		return EXIT_FAILURE;
	if (end == WIZARD_PAUSED) {
		puts("The answers are kept, and the same command goes on from here.");
		return EXIT_SUCCESS;
	}

	print_next_step(display, path, args->has_port);
	return EXIT_SUCCESS;
}

const struct command map_command = {
	.name = "map",
	.summary = "find out how a glass is wired, and write its pin table",
	.usage = "[FILE.csv]",
	.help = "This wizard lights elements, and asks what you see. The pin table, which\n"
		"says what each pin lights, is saved after each answer, by default in\n"
		"glass.csv. If the file exists, its empty cells are asked about, and then\n"
		"all of it is checked. A table that works changes only once the checks pass.\n"
		"Example:\n  lcdsegctl map meter.csv",
	.options = (const struct argp_option[]){
		{ "step", 's', "MS", 0, "pace of pictures that change during a question", 0 },
		{ }
	},
	.max_words = 1,
	.unfinished_glass = true,
	.run = run,
};
