// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/pattern.h"

/* How long a picture stays by default */
#define STILL_MS	2000
#define CHECKER_MS	1000
#define WALK_MS		150

/* All strokes but the diagonals and the upright, which are 8 to 13 */
#define EIGHT		(GENMASK(7, 0) | GENMASK(15, 14))

enum pattern { PATTERN_ON, PATTERN_OFF, PATTERN_CHECKER, PATTERN_WALK, PATTERN_EIGHTS };

static const char * const pattern_names[] = { "on", "off", "checker", "walk", "eights", NULL };

static int step_ms;	/* or -1, which leaves each pattern its own pace */

static void present(const u8 *frame, const char *caption, int default_ms)
{
	pattern_show(frame);
	puts(caption);
	fflush(stdout);
	loop_sleep(step_ms < 0 ? default_ms : step_ms);
}

static void show_filled(u8 byte, const char *caption)
{
	u8 frame[LCDSEG_MAX_FRAME];

	memset(frame, byte, sizeof(frame));
	present(frame, caption, STILL_MS);
}

static void show_checker(const struct lcdseg_display *display, unsigned int phase,
			 const char *caption)
{
	u8 frame[LCDSEG_MAX_FRAME] = { };

	for (unsigned int column = 0; column < display->glass.columns; column++)
		for (unsigned int backplane = 0; backplane < display->glass.backplanes; backplane++)
			if ((column + backplane) % 2 == phase)
				lcdseg_element_set(frame,
						   column * display->glass.backplanes + backplane);
	present(frame, caption, CHECKER_MS);
}

static void show_walk(const struct lcdseg_display *display)
{
	for (unsigned int i = 0; i < display->glass.columns * display->glass.backplanes; i++) {
		autofree char *caption = format("S%u BP%u", i / display->glass.backplanes,
						i % display->glass.backplanes);
		u8 frame[LCDSEG_MAX_FRAME] = { };

		lcdseg_element_set(frame, i);
		present(frame, caption, WALK_MS);
	}
}

/* A digit that lacks strokes shows as much of an 8 as it can. */
static void show_eights(const struct lcdseg_display *display)
{
	u8 frame[LCDSEG_MAX_FRAME] = { };

	if (!display->num_lines) {
		puts("no 8s: no digits are described; 'lcdsegctl map' finds them");
		return;
	}

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		for (unsigned int j = 0; j < line->num_digits; j++)
			lcdseg_digit_draw(&line->digits[j], EIGHT, frame);
	}
	present(frame, "8 on every digit", STILL_MS);
}

static void show_pattern(const struct lcdseg_display *display, enum pattern pattern)
{
	switch (pattern) {
	case PATTERN_ON:
		show_filled(0xff, "all on");
		break;
	case PATTERN_OFF:
		show_filled(0, "all off");
		break;
	case PATTERN_CHECKER:
		show_checker(display, 0, "checkerboard");
		show_checker(display, 1, "checkerboard, the other half");
		break;
	case PATTERN_WALK:
		show_walk(display);
		break;
	case PATTERN_EIGHTS:
		show_eights(display);
		break;
	}
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display;

	step_ms = given_number("step", 1, INT_MAX);
	/* A wrong name must end the program before the glass changes. */
	for (unsigned int i = 0; i < args->count; i++)
		word_argument("pattern", args->word[i], pattern_names);

	display = must_find(args->display);
	must(display_load_digits(display));
	pattern_begin(display);

	if (!args->count)
		for (unsigned int i = 0; pattern_names[i]; i++)
			show_pattern(display, i);
	for (unsigned int i = 0; i < args->count; i++)
		show_pattern(display, find_word(args->word[i], pattern_names));
	pattern_end();
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.summary = "show test patterns, then restore the picture",
	.usage = "[on|off|checker|walk|eights]...",
	.help = "Without a pattern, all five are shown.\n"
		"Example:\n  lcdsegctl test walk --step 1000",
	.options = (const struct argp_option[]){
		{ "step", 's', "MS", 0, "how long each picture stays", 0 },
		{ }
	},
	.max_words = UINT_MAX,
	.run = run,
};
