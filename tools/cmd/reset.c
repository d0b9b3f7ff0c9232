// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

static int run(const struct arguments *args)
{
	must(lcdseg_display_reset(must_find_to_change(args->display)));
	return EXIT_SUCCESS;
}

const struct command reset_command = {
	.name = "reset",
	.summary = "blank the display, and undo its settings",
	.help = "This blanks both banks, ends the blinking, and gives every setting its default.",
	.run = run,
};
