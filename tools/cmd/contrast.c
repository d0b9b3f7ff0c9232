// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find(args->display);
	struct display_state state = must_get_state(display);
	unsigned int contrast;

	/* The library says why such a chip has no contrast. */
	if (!state.max_contrast)
		must(lcdseg_display_set_contrast(display, 0));

	if (!args->count) {
		printf("%u\n", state.contrast);
		return EXIT_SUCCESS;
	}

	contrast = number_argument("contrast", args->word[0], 0, state.max_contrast);
	must(lcdseg_display_set_contrast(display, contrast));
	return EXIT_SUCCESS;
}

const struct command contrast_command = {
	.name = "contrast",
	.summary = "tell or set the contrast",
	.usage = "[LEVEL]",
	.help = "Only the HT16C21, HT16C22 and HT16C23 have this setting. LEVEL is 0 to\n"
		"15, the strongest. Lower it if blank elements show faintly.\n"
		"Example:\n  lcdsegctl contrast 12",
	.max_words = 1,
	.run = run,
};
