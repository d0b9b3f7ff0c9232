// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/display.h"
#include "lib/reading.h"

struct config {
	unsigned int line;
};

static struct config config;

static void take_option(int key, const char *value)
{
	config.line = number_argument("line", value, 0, INT_MAX);
}

/* A sensor that stays out of range is reported once. */
static void warn_of_dashes(struct display *display, const char *value, bool is_number)
{
	static const char *last_reason;
	char *message = display_get_line(display, config.line).message;
	const char *reason = NULL;

	if (!message[strspn(message, "-")])
		reason = is_number ? "does not fit" : "is not a finite number";
	if (reason && reason != last_reason)
		warnx("note: %s %s, so line %u of %s %s", value, reason, config.line, display->name,
		      *message ? "shows dashes" : "is blank");
	last_reason = reason;
	free(message);
}

static bool show_reading(struct display *display, const char *value)
{
	struct lcdseg_reading reading;
	int error = lcdseg_reading_parse(&reading, value);

	if (error) {
		warnx("'%.40s' %s", value, display_reading_refusal(error));
		return false;
	}

	error = display->ops->set_number(display, config.line, value);
	display_check(display, "show the number", error);
	warn_of_dashes(display, value, reading.numerals);
	return true;
}

static int run(const struct arguments *args)
{
	struct display *display = display_find(args->display);
	char *value = format("%s", args->word[0]);
	bool shown;

	display_need_line(display, config.line);
	display_warn_unseen(display, true);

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
		"Examples:\n  lcdsegctl number 23.456\n"
		"  lcdsegctl number --line 1 -12.5mV",
	.options = (const struct argp_option[]){
		{ "line", 'l', "N", 0, "the line of digits, counted from 0", 0 },
		{ }
	},
	.min_words = 1,
	.max_words = 2,
	.takes_text = true,
	.take_option = take_option,
	.run = run,
};
