// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lib/driver.h"

static struct {
	const char *mode;
	const char *mask;
	unsigned int num_digits, *digits;
	unsigned int num_icons;
	const char **icons;
	bool colon;
} config;

static void take_digits(const char *list)
{
	char *copy = format("%s", list), *rest = copy, *word;

	while ((word = strsep(&rest, ","))) {
		config.digits = grow(config.digits, config.num_digits, sizeof(*config.digits));
		config.digits[config.num_digits++] = number_argument("digit", word, 1,
								     LCDSEG_MAX_ELEMENTS);
	}
	free(copy);
}

static void take_option(int key, const char *value)
{
	switch (key) {
	case 'm':
		config.mode = value;
		break;
	case 'k':
		config.mask = value;
		break;
	case 'n':
		take_digits(value);
		break;
	case 'i':
		config.icons = grow(config.icons, config.num_icons, sizeof(*config.icons));
		config.icons[config.num_icons++] = value;
		break;
	case 'c':
		config.colon = true;
		break;
	}
}

static bool parts_are_named(void)
{
	return config.num_digits || config.num_icons || config.colon;
}

static unsigned int chosen_mode(void)
{
	unsigned int mode;

	if (!config.mode && (config.mask || parts_are_named()))
		return LCDSEG_BLINK_MODE_MASK;
	if (!config.mode)
		return LCDSEG_BLINK_MODE_DISPLAY;

	mode = word_argument("mode", config.mode, blink_mode_words);
	if (parts_are_named() && mode != LCDSEG_BLINK_MODE_MASK)
		usage_error("--digit, --icon and --colon go only with the mode mask");
	return mode;
}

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

static void keep_rate(struct lcdseg_display *display, struct lcdseg_blink *blink)
{
	struct lcdseg_blink now = display_get_state(display).blink;

	blink->rate = now.rate == LCDSEG_BLINK_OFF ? LCDSEG_BLINK_MEDIUM : now.rate;
	blink->period_ms = now.period_ms;
}

/* Digits count as in a pin table: from 1, and on through the lines. */
static void add_digit(const struct lcdseg_display *display, unsigned int number, u8 *mask)
{
	unsigned int index = number - 1;

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		if (index < line->num_digits) {
			const struct lcdseg_digit *digit = &line->digits[index];

			lcdseg_digit_draw(digit, lcdseg_digit_strokes(digit), mask);
			return;
		}
		index -= line->num_digits;
	}
	die("%s has no digit %u", display->name, number);
}

static void add_icon(const struct lcdseg_display *display, const char *name, u8 *mask)
{
	const struct lcdseg_icon *icon = &display->glass.icons[must(display_find_icon(display, name))];

	lcdseg_icon_draw(icon, icon->num_elements, mask);
}

static void add_colons(const struct lcdseg_display *display, u8 *mask)
{
	bool any = false;

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		for (unsigned int j = 0; j < line->num_digits; j++) {
			const struct lcdseg_digit *digit = &line->digits[j];

			lcdseg_digit_draw(digit, LCDSEG_GLYPH_MARK(LCDSEG_MARK_COLON), mask);
			any |= lcdseg_digit_has_mark(digit, LCDSEG_MARK_COLON);
		}
	}
	if (!any)
		die("%s has no colon", display->name);
}

/* The whole mask is replaced, so that nothing blinks on from an earlier one. */
static void set_mask(struct lcdseg_display *display)
{
	u8 mask[LCDSEG_MAX_FRAME] = { };

	if (config.mask && lcdseg_parse_frame(config.mask, mask, display->frame_size) < 0)
		die("%s: blink_mask takes 1 to %u bytes in hex, not '%s'",
		    display->name, display->frame_size, config.mask);

	must(display_load_digits(display));
	must(display_load_icons(display));
	for (unsigned int i = 0; i < config.num_digits; i++)
		add_digit(display, config.digits[i], mask);
	for (unsigned int i = 0; i < config.num_icons; i++)
		add_icon(display, config.icons[i], mask);
	if (config.colon)
		add_colons(display, mask);

	must(display_update(display, LCDSEG_PLANE_BLINK_MASK, mask, NULL));
}

static int run(const struct arguments *args)
{
	struct lcdseg_blink blink = { .mode = chosen_mode() };
	struct lcdseg_display *display;

	if (!args->count && !parts_are_named()) {
		if (config.mode || config.mask)
			usage_error("blink needs a rate to go with its options");
		blink = display_get_state(display_find(args->display)).blink;
		printf("%s\t%u ms\t%s\n", blink_rate_words[blink.rate], blink.period_ms,
		       blink_mode_words[blink.mode]);
		return EXIT_SUCCESS;
	}

	if (args->count)
		parse_rate(args->word[0], &blink);
	display = display_find_locked(args->display);
	if (!args->count)
		keep_rate(display, &blink);
	if (config.mask || parts_are_named())
		set_mask(display);
	must(display_set_blink(display, &blink));
	return EXIT_SUCCESS;
}

const struct command blink_command = {
	.name = "blink",
	.summary = "tell or set how the display blinks",
	.usage = "[off|fast|medium|slow|PERIOD-IN-MS]",
	.help = "--digit, --icon, --colon and --mask choose the parts that blink, and can be\n"
		"combined. Without them or --mode, the whole display blinks.\n"
		"Only --mask needs a rate. The others keep the present one, or use medium.\n"
		"Examples:\n  lcdsegctl blink slow\n  lcdsegctl blink --digit 3,4 --icon alarm\n"
		"  lcdsegctl blink 1000 --colon",
	.options = (const struct argp_option[]){
		{ "digit", 'n', "N", 0, "blink this digit, counted from 1", 0 },
		{ "icon", 'i', "NAME", 0, "blink this icon", 0 },
		{ "colon", 'c', NULL, 0, "blink every colon", 0 },
		{ "mask", 'k', "HEX", 0, "blink the elements that are set in this frame", 0 },
		{ "mode", 'm', "MODE", 0, "what blinks: display (default), banks or mask", 0 },
		{ }
	},
	.max_words = 1,
	.take_option = take_option,
	.run = run,
};
