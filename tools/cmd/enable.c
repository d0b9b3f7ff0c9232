// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

static void warn_of_stalled_lines(struct lcdseg_display *display)
{
	for (unsigned int i = 0; i < display->num_lines; i++) {
		if (must_get_line(display, i).stalled)
			warnx("note: line %u of %s shows only a part of its text; %s", i,
			      display->name, "give it to 'lcdsegctl text' again to scroll it");
	}
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display;
	bool enable;

	if (!args->count) {
		puts(must_get_state(must_find(args->display)).enabled ? "on" : "off");
		return EXIT_SUCCESS;
	}

	enable = switch_argument(args->word[0]);
	display = must_find_to_change(args->display);
	must(lcdseg_display_set_enabled(display, enable));
	if (enable)
		warn_of_stalled_lines(display);
	return EXIT_SUCCESS;
}

const struct command enable_command = {
	.name = "enable",
	.summary = "tell or set whether the glass shows anything",
	.usage = "[on|off]",
	.help = "While it is off the glass is blank, and its content is kept.\n"
		"Example:\n  lcdsegctl enable off",
	.max_words = 1,
	.run = run,
};
