// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "command.h"
#include "display/choice.h"

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find(args->display);
	u8 frame[LCDSEG_MAX_FRAME];

	must(display_read_frame(display, LCDSEG_PLANE_WRITTEN, frame));
	if (!given("hex") && !isatty(STDOUT_FILENO)) {
		fwrite(frame, 1, display->frame_size, stdout);
		return EXIT_SUCCESS;
	}

	for (unsigned int i = 0; i < display->frame_size; i++)
		printf("%02x%c", frame[i], i + 1 < display->frame_size ? ' ' : '\n');
	return EXIT_SUCCESS;
}

const struct command read_command = {
	.name = "read",
	.summary = "print the frame, which has a bit for each element",
	.help = "Example:\n  lcdsegctl read >saved.bin",
	.options = (const struct argp_option[]){
		{ "hex", 'x', NULL, 0, "print hex, which is the default on a terminal", 0 },
		{ }
	},
	.run = run,
};
