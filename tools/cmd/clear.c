// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find_to_change(args->display);

	must(lcdseg_display_clear(display));
	warn_if_unseen(display, true);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank every element",
	.help = "This also ends all text, and switches the icons off.",
	.run = run,
};
