// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

static int run(const struct arguments *args)
{
	bool on = args->count < 3 || switch_argument(args->word[2]);
	struct lcdseg_display *display = must_find_to_change(args->display);
	unsigned int column = number_argument("column", args->word[0], 0,
					      display->glass.columns - 1);
	unsigned int backplane = number_argument("backplane", args->word[1], 0,
						 display->glass.backplanes - 1);
	u8 mask[LCDSEG_MAX_FRAME] = { };
	u8 blank[LCDSEG_MAX_FRAME] = { };

	lcdseg_element_set(mask, column * display->glass.backplanes + backplane);
	must(lcdseg_display_set_frame(display, on ? mask : blank, mask, display->frame_size));
	warn_if_unseen(display, true);
	return EXIT_SUCCESS;
}

const struct command element_command = {
	.name = "element",
	.summary = "make one element lit or blank",
	.usage = "COLUMN BACKPLANE [on|off]",
	.help = "An element is where a column (a segment pin) crosses a backplane (a common\n"
		"pin). Both count from 0.\n"
		"Example, for the crossing of S12 and BP3:\n  lcdsegctl element 12 3 on",
	.min_words = 2,
	.max_words = 3,
	.run = run,
};
