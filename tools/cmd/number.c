// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lib/value.h"

/* Keys that are no characters give no short options. */
enum { KEY_TIMEOUT = 0x100, KEY_DECIMALS, KEY_UNIT };

static struct {
	unsigned int line;
	int decimals;		/* or -1 for as many as a reading has */
	int timeout_ms;		/* or -1 to leave it */
	char *unit;		/* or NULL */
} config = { .decimals = -1, .timeout_ms = -1 };

static void take_option(int key, const char *value)
{
	switch (key) {
	case 'l':
		config.line = number_argument("line", value, 0, INT_MAX);
		break;
	case KEY_TIMEOUT:
		config.timeout_ms = seconds_argument("timeout", value, INT_MAX);
		break;
	case KEY_DECIMALS:
		config.decimals = (int)number_argument("decimals", value, 0, LCDSEG_MAX_DECIMALS);
		break;
	case KEY_UNIT:
		config.unit = unit_argument(value);
		break;
	}
}

static void set_timeout(struct lcdseg_display *display)
{
	if (config.timeout_ms >= 0)
		feed_check(lcdseg_display_set_timeout(display, config.line, config.timeout_ms));
}

static bool show_reading(struct lcdseg_display *display, const char *typed)
{
	if (!feed_check(lcdseg_display_set_reading(display, config.line, typed, config.decimals,
						   config.unit)))
		return false;
	reading_report(display, config.line, typed, config.decimals, config.unit);
	return true;
}

/* The last value must not pass for that of a bad line. */
static bool show_input_line(struct lcdseg_display *display, const char *line)
{
	if (line && show_reading(display, line))
		return true;
	if (!line || errno == EINVAL)
		feed_check(lcdseg_display_set_number(display, config.line, "nan"));
	return false;
}

static int show_input(struct lcdseg_display *display)
{
	bool was_empty;
	int status;

	/* An earlier reading is to time out even if no other ever comes. */
	set_timeout(display);
	status = feed_input(display, show_input_line, &was_empty);
	if (was_empty)
		die("standard input has no reading");
	return status;
}

static int run(const struct arguments *args)
{
	autofree char *value = format("%s", args->word[0]);
	autofree char *parsed = NULL;
	struct lcdseg_display *display = must_find_to_change(args->display);
	struct lcdseg_reading reading;

	must(display_check_line(display, config.line));
	warn_if_unseen(display, true);
	if (feed_is_asked_for(args))
		return show_input(display);

	/* A value that is refused must not change the timeout either. */
	if (args->count > 1)
		append(&value, " %s", args->word[1]);
	parsed = value_parse(value, config.unit, &reading);
	must(parsed ? 0 : -1);
	set_timeout(display);
	return show_reading(display, value) ? EXIT_SUCCESS : EXIT_FAILURE;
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
		{ "line", 'l', "N", 0, "the line of digits, counted from 0", 0 },
		{ "decimals", KEY_DECIMALS, "N", 0, "round or pad to N decimals, if they fit", 0 },
		{ "unit", KEY_UNIT, "UNIT", 0, "the unit of readings that have none", 0 },
		{ "timeout", KEY_TIMEOUT, "SECONDS", 0,
		  "show dashes once a reading is this old, or never for 0; it lasts", 0 },
		{ }
	},
	.min_words = 1,
	.max_words = 2,
	.takes_text = true,
	.take_option = take_option,
	.run = run,
};
