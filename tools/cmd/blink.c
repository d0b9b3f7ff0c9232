// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lib/driver.h"

static void parse_rate(const char *word, struct lcdseg_blink *blink)
{
	static const char * const rates[] = { "off", "fast", "medium", "slow", NULL };

	if (isdigit((unsigned char)*word)) {
		blink->rate = LCDSEG_BLINK_CUSTOM;
		blink->period_ms = number_argument("period", word, LCDSEG_BLINK_PERIOD_MIN_MS,
						   LCDSEG_BLINK_PERIOD_MAX_MS);
	} else {
		blink->rate = word_argument("rate", word, rates);
	}
}

static void make_mask(struct lcdseg_display *display, const char *hex, u8 *mask)
{
	if (hex && lcdseg_parse_frame(hex, mask, display->frame_size) < 0)
		die("%s: blink_mask takes 1 to %u bytes in hex, not '%s'", display->name,
		    display->frame_size, hex);

	if (given("colon"))
		must(display_add_part(display, "colon", mask));
	for (struct given_option *option = given_options; option < given_options + num_given;
	     option++) {
		autofree char *part = NULL;
		bool is_line = !strcmp(option->name, "line");

		part = format("%s%s", is_line ? "line" : "icon:", option->value);
		if (!strcmp(option->name, "digit"))
			must(display_add_parts(display, option->value, mask));
		else if (is_line || !strcmp(option->name, "icon"))
			must(display_add_part(display, part, mask));
	}
}

static int run(const struct arguments *args)
{
	bool has_parts = given("digit") || given("line") || given("icon") || given("colon");
	bool has_mask = given("mask") || has_parts;
	const char *mode = given("mode") ?: has_mask ? "mask" : "display";
	struct lcdseg_blink blink = { .rate = LCDSEG_BLINK_ON };
	u8 mask[LCDSEG_MAX_FRAME] = { };
	struct lcdseg_display *display;

	blink.mode = word_argument("mode", mode, blink_mode_words);
	if (has_parts && blink.mode != LCDSEG_BLINK_MODE_MASK)
		usage_error("--digit, --line, --icon and --colon go only with the mode mask");

	if (!args->count && !has_parts) {
		if (given("mode") || has_mask)
			usage_error("blink needs a rate to go with its options");
		blink = must_get_state(must_find(args->display)).blink;
		printf("%s\t%u ms\t%s\n", blink_rate_words[blink.rate], blink.period_ms,
		       blink_mode_words[blink.mode]);
		return EXIT_SUCCESS;
	}

	if (args->count)
		parse_rate(args->word[0], &blink);
	display = must_find_to_change(args->display);
	make_mask(display, given("mask"), mask);
	must(display_set_blink(display, blink, has_mask ? mask : NULL));
	return EXIT_SUCCESS;
}

const struct command blink_command = {
	.name = "blink",
	.summary = "tell or set how the display blinks",
	.usage = "[off|fast|medium|slow|PERIOD-IN-MS]",
	.help = "--digit, --line, --icon, --colon and --mask choose the parts that blink, and can\n"
		"be combined. Without them or --mode, the whole display blinks.\n"
		"Only --mask needs a rate. The others keep the present one, or use medium.\n"
		"Examples:\n  lcdsegctl blink slow\n  lcdsegctl blink --digit 3,4 --icon alarm\n"
		"  lcdsegctl blink 1000 --colon",
	.options = (const struct argp_option[]){
		{ "digit", 'n', "N", 0, "blink this digit, counted from 1", 0 },
		{ "line", 'l', "N", 0, "blink this line and its marks, counted from 0", 0 },
		{ "icon", 'i', "NAME", 0, "blink this icon", 0 },
		{ "colon", 'c', NULL, 0, "blink every colon", 0 },
		{ "mask", 'k', "HEX", 0, "blink the elements that are set in this frame", 0 },
		{ "mode", 'm', "MODE", 0, "what blinks: display (default), banks or mask", 0 },
		{ }
	},
	.max_words = 1,
	.run = run,
};
