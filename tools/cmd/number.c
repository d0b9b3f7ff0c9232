// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "display/choice.h"
#include "lib/value.h"

/* Keys that are no characters give no short options. */
enum { KEY_TIMEOUT = 0x100, KEY_UNIT };

static struct {
	unsigned int line;
	int decimals;		/* or -1 for as many as a reading has */
	char *unit;		/* or NULL */
} config;

/* The last value must not pass for that of a bad line. */
static bool show_input_line(struct lcdseg_display *display, const char *typed)
{
	if (typed && reading_show(display, config.line, typed, config.decimals, config.unit))
		return true;
	if (!typed || errno == EINVAL)
		reading_show(display, config.line, NULL, -1, NULL);
	return false;
}

static int run(const struct arguments *args)
{
	autofree char *value = format("%s", args->word[0]);
	int timeout_ms = seconds_argument("timeout", given("timeout") ?: "0", INT_MAX);
	struct lcdseg_display *display;
	struct lcdseg_reading reading;

	config.decimals = given_number("decimals", 0, LCDSEG_MAX_DECIMALS);
	config.unit = given("unit") ? unit_argument(given("unit")) : NULL;
	display = must_find_line(args, &config.line);
	if (args->count > 1)
		append(&value, " %s", args->word[1]);

	/* A value that is refused must not change the timeout either. */
	if (!feed_is_asked_for(args))
		free(must_exist(value_parse(value, config.unit, &reading)));
	/* An earlier reading is to time out even if the input never brings another. */
	if (given("timeout"))
		feed_check(lcdseg_display_set_timeout(display, config.line, timeout_ms));

	if (feed_is_asked_for(args))
		return feed_input(display, show_input_line, "reading");
	if (!reading_show(display, config.line, value, config.decimals, config.unit))
		return EXIT_FAILURE;
	return EXIT_SUCCESS;
}

const struct command number_command = {
	.name = "number",
	.summary = "show a number and its unit, rounded to fit",
	.usage = "VALUE [UNIT]",
	.help = "A number whose whole part does not fit is shown as dashes.\n"
		"With - for VALUE, each line of a pipe or a file is shown as it comes.\n"
		"Examples:\n  lcdsegctl number 23.456\n"
		"  lcdsegctl number --line 1 -12.5mV\n"
		"  read-sensor | lcdsegctl number --decimals 1 --unit V --timeout 60 -",
	.options = (const struct argp_option[]){
		OPTION_LINE,
		OPTION_DECIMALS,
		{ "unit", KEY_UNIT, "UNIT", 0, "the unit of readings that have none", 0 },
		{ "timeout", KEY_TIMEOUT, "SECONDS", 0,
		  "show dashes once a reading is this old, or never for 0; it lasts", 0 },
		{ }
	},
	.min_words = 1,
	.max_words = 2,
	.takes_text = true,
	.run = run,
};
