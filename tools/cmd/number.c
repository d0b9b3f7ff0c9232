// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lcdseg/lib/reading.h"

static struct {
	unsigned int line;
} config;

static void take_option(int key, const char *value)
{
	config.line = number_argument("line", value, 0, INT_MAX);
}

/* A sensor that stays out of range is reported once. */
static void warn_of_dashes(struct lcdseg_display *display, const char *value, bool is_finite)
{
	static const char *last_reason;
	char *message = display_get_line(display, config.line).message;
	const char *reason = NULL;

	if (!message[strspn(message, "-")])
		reason = is_finite ? "does not fit" : "is not a finite number";
	if (reason && reason != last_reason)
		warnx("note: %s %s, so line %u of %s %s", value, reason, config.line,
		      display->name, *message ? "shows dashes" : "is blank");
	last_reason = reason;
	free(message);
}

/* One who may write to sysfs but not open the device does without this note. */
static void warn_of_unit(struct lcdseg_display *display, const struct lcdseg_reading *reading,
			 const char *quoted)
{
	struct lcdseg_font font;
	struct lcdseg_text model = { .font = &font };
	char *message;

	if (!*reading->unit || display_model_line(display, config.line, &model))
		return;

	message = zalloc(lcdseg_reading_room(model.line));
	reading_note_unit(lcdseg_reading_place(&model, reading, message), quoted);
	free(message);
}

static bool show_reading(struct lcdseg_display *display, const char *typed)
{
	char *value = reading_normalize(typed), *quoted = reading_quote(typed);
	struct lcdseg_reading reading;
	int refusal = lcdseg_reading_parse(&reading, value);
	bool shown = false;

	if (refusal)
		warnx("%s %s", quoted, display_reading_refusal(refusal));
	else
		shown = feed_check(lcdseg_display_set_number(display, config.line, value));
	if (shown) {
		warn_of_dashes(display, quoted, reading.numerals);
		warn_of_unit(display, &reading, quoted);
		reading_note_comma(&reading, quoted);
	}
	free(quoted);
	free(value);
	return shown;
}

static int show_input(struct lcdseg_display *display)
{
	bool was_empty;
	int status = feed_input(display, show_reading, &was_empty);

	if (was_empty)
		die("standard input has no reading");
	return status;
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = display_find_locked(args->display);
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
		"  read-sensor | lcdsegctl number -",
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
