// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lcdseg/lib/reading.h"
#include "lcdseg/lib/unit.h"
#include "terminal.h"

/* Keys that are no characters give no short options. */
enum { KEY_TIMEOUT = 0x100, KEY_DECIMALS, KEY_UNIT };

#define MAX_DECIMALS	20
#define MAX_TIMEOUT_S	(INT_MAX / 1000)

static struct {
	unsigned int line;
	int decimals;		/* or -1 for as many as a reading has */
	int timeout_ms;		/* or -1 to leave it */
	char *unit;		/* or NULL */
} config = { .decimals = -1, .timeout_ms = -1 };

static int timeout_argument(const char *value)
{
	char *end;
	double seconds = strtod(value, &end);

	if (!*value || *end || value[strspn(value, "0123456789.")] || seconds > MAX_TIMEOUT_S ||
	    (seconds > 0 && seconds < 0.001))
		usage_error("timeout '%s' is not 0, or from 0.001 to %d seconds", value,
			    MAX_TIMEOUT_S);
	return (int)(seconds * 1000 + 0.5);	/* NOLINT(bugprone-incorrect-roundings) */
}

static void take_option(int key, const char *value)
{
	char unit[LCDSEG_UNIT_SIZE];

	switch (key) {
	case 'l':
		config.line = number_argument("line", value, 0, INT_MAX);
		break;
	case KEY_TIMEOUT:
		config.timeout_ms = timeout_argument(value);
		break;
	case KEY_DECIMALS:
		config.decimals = (int)number_argument("decimals", value, 0, MAX_DECIMALS);
		break;
	case KEY_UNIT:
		if (!*value || !lcdseg_unit_parse(unit, value, strlen(value)))
			usage_error("'%s' is not a unit, such as mV or km/h", printable(value));
		config.unit = format("%s", value);
		break;
	}
}

/* Whether the line has room for all the decimals of @value. Without a model, that is assumed. */
static bool shows_all_decimals(struct lcdseg_display *display, const char *value)
{
	struct lcdseg_reading reading;
	char *message, *separator;
	enum lcdseg_fit fit;
	size_t shown;

	if (lcdseg_reading_parse(&reading, value))
		return true;
	message = reading_preview(display, config.line, &reading, &fit);
	if (!message)
		return true;

	separator = strpbrk(message, ".,:");
	shown = separator ? strspn(separator + 1, "0123456789") : 0;
	free(message);
	return shown == (size_t)config.decimals;
}

/* Returns @value, from which @reading comes, with the options applied, as a new string. */
static char *apply_options(struct lcdseg_display *display, const struct lcdseg_reading *reading,
			   char *value)
{
	char *plain = format("%s", trim(value)), *rounded, numerals[4 * MAX_DECIMALS];

	if (config.unit && !*reading->unit)
		append(&plain, " %s", config.unit);
	if (config.decimals < 0 ||
	    !lcdseg_reading_round(reading, config.decimals, numerals, sizeof(numerals)))
		return plain;

	/* A line that rounds further gets the exact value, so that it is rounded only once. */
	rounded = format("%s %s", numerals, *reading->unit ? reading->unit : config.unit ?: "");
	if (reading->count - reading->whole - reading->exponent > config.decimals &&
	    !shows_all_decimals(display, rounded)) {
		free(rounded);
		return plain;
	}
	free(plain);
	return rounded;
}

static void set_timeout(struct lcdseg_display *display)
{
	if (config.timeout_ms >= 0)
		feed_check(lcdseg_display_set_timeout(display, config.line, config.timeout_ms));
	config.timeout_ms = -1;
}

static bool show_reading(struct lcdseg_display *display, const char *typed)
{
	char *value = reading_normalize(typed), *quoted = reading_quote(typed), *sent = NULL;
	struct lcdseg_reading reading;
	int refusal = lcdseg_reading_parse(&reading, value);
	bool shown = false;

	if (refusal) {
		warnx("%s %s", quoted, display_reading_refusal(refusal));
	} else {
		sent = apply_options(display, &reading, value);
		set_timeout(display);
		shown = feed_check(lcdseg_display_set_number(display, config.line, sent));
	}
	if (shown)
		reading_report(display, config.line, typed, sent);
	free(sent);
	free(quoted);
	free(value);
	return shown;
}

static int show_input(struct lcdseg_display *display)
{
	bool was_empty;
	int status;

	/* An earlier reading is to time out even if no other ever comes. */
	set_timeout(display);
	status = feed_input(display, show_reading, &was_empty);
	if (was_empty)
		die("standard input has no reading");
	return status;
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = display_find_to_change(args->display);
	char *value;
	bool shown;

	must(display_check_line(display, config.line));
	display_warn_unseen(display, true);
	if (feed_is_asked_for(args))
		return show_input(display);

	value = format("%s", args->word[0]);
	if (args->count > 1)
		append(&value, " %s", args->word[1]);
	shown = show_reading(display, value);
	free(value);
	return shown ? EXIT_SUCCESS : EXIT_FAILURE;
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
