// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <float.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "terminal.h"

/* Returns what follows @prefix in @key, or NULL. */
static const char *after(const char *key, const char *prefix)
{
	return strncmp(key, prefix, strlen(prefix)) ? NULL : key + strlen(prefix);
}

/* Whether @key is @name, alone or with the number of a line */
static bool is_line_key(const char *key, const char *name, unsigned int *line)
{
	const char *rest = after(key, name);

	*line = 0;
	return rest && (!*rest || parse_number(rest, INT_MAX, line));
}

static int set_text(struct lcdseg_display *display, unsigned int line, const char *value)
{
	char *refusal = NULL, *message = nearest_text(value, &refusal);
	int result = message ? lcdseg_display_set_text(display, line, message) :
			       set_error(EINVAL, "%s", refusal);

	free(message ?: refusal);
	return result;
}

/* Reads a step, or a share of the way from the step @first to @last. */
static bool parse_step(const char *value, unsigned int first, unsigned int last, unsigned int *step)
{
	const char *end = value + strspn(value, "0123456789.");
	char *parsed;
	double share = strtod(value, &parsed);

	if (strcmp(end, "%") != 0)
		return parse_number(value, last, step);
	if (!isdigit((unsigned char)*value) || parsed != end || share > 100)
		return false;
	*step = first + (unsigned int)((share * (last - first) + 50) / 100);
	return true;
}

static int set_icon(struct lcdseg_display *display, const char *name, const char *value)
{
	int steps = lcdseg_display_icon_steps(display, name);
	unsigned int level = 0;

	if (steps < 0)
		return -1;
	if (!strcmp(value, "on"))
		level = steps;
	else if (strcmp(value, "off") != 0 && !parse_step(value, 0, steps, &level))
		return set_error(EINVAL, "'%.40s' is not on, off, 0 to %d, or 0%% to 100%%", value,
				 steps);
	return lcdseg_display_set_icon(display, name, level);
}

static int set_needle(struct lcdseg_display *display, const char *name, const char *value)
{
	int steps = lcdseg_display_icon_steps(display, name);
	unsigned int step;

	if (steps < 0)
		return -1;
	if (!parse_step(value, 1, steps, &step))
		return set_error(EINVAL, "'%.40s' is not 0 to %d, or 0%% to 100%%", value, steps);
	return lcdseg_display_set_needle(display, name, step);
}

static int set_key(struct lcdseg_display *display, const char *key, const char *value)
{
	unsigned int line;

	if (is_line_key(key, "number", &line)) {
		char *reading = reading_normalize(value);
		int result = lcdseg_display_set_number(display, line, reading);

		free(reading);
		return result;
	}
	if (is_line_key(key, "text", &line))
		return set_text(display, line, value);
	if (after(key, "icon:"))
		return set_icon(display, after(key, "icon:"), value);
	if (after(key, "needle:"))
		return set_needle(display, after(key, "needle:"), value);
	if (!strcmp(key, "blink"))
		return lcdseg_display_set_blink(display, value, LCDSEG_RATE_KEEP);
	return set_error(EINVAL, "the keys are number, text, icon:NAME, needle:NAME and blink");
}

/* JSON numbers arrive as doubles, so this looks for the fewest digits that give the same. */
static char *real_text(double number)
{
	char text[32];

	if (number > -1e15 && number < 1e15 && number == (double)(long long)number)
		return format("%.1f", number);
	for (int digits = 1; digits <= DBL_DECIMAL_DIG; digits++) {
		snprintf(text, sizeof(text), "%.*g", digits, number);
		if (strtod(text, NULL) == number)
			break;
	}
	return format("%s", text);
}

/* Returns @value as a command line would have it, in a new string; or NULL if it is wrong. */
static char *value_text(const char *key, const json_t *value)
{
	if (json_is_string(value))
		return format("%s", json_string_value(value));
	if (json_is_integer(value))
		return format("%" JSON_INTEGER_FORMAT, json_integer_value(value));
	if (json_is_real(value))
		return real_text(json_real_value(value));
	if (json_is_null(value) && after(key, "number"))
		return format("nan");
	if (json_is_boolean(value) && after(key, "icon:"))
		return format(json_is_true(value) ? "on" : "off");
	set_error(EINVAL, "its value has to be a string or a number");
	return NULL;
}

static bool show_screen(struct lcdseg_display *display, json_t *screen)
{
	unsigned int line;
	const char *key;
	json_t *value;

	must(lcdseg_display_begin(display));
	json_object_foreach(screen, key, value) {
		char *text = value_text(key, value);
		int result = text ? set_key(display, key, text) : -1;

		free(text);
		if (result) {
			lcdseg_display_cancel(display);
			return feed_check(set_error(errno, "%.80s: %s", key, lcdseg_last_error()));
		}
	}
	if (!feed_check(lcdseg_display_commit(display)))
		return false;

	json_object_foreach(screen, key, value) {
		char *text = value_text(key, value);

		if (is_line_key(key, "number", &line))
			reading_report(display, line, text, text);
		free(text);
	}
	return true;
}

static bool show_json(struct lcdseg_display *display, const char *line)
{
	json_error_t error;
	bool shown = false;
	json_t *screen;

	if (!line[strspn(line, " \t\r\n")])
		return true;

	screen = json_loads(line, JSON_DECODE_ANY | JSON_REJECT_DUPLICATES, &error);
	if (!screen)
		warnx("standard input: a line is not JSON: %s", printable(error.text));
	else if (!json_is_object(screen))
		warnx("standard input: a line is not a JSON object, such as {\"number\": 1.5}");
	else
		shown = show_screen(display, screen);
	json_decref(screen);
	return shown;
}

/* The name of an icon may hold an equals sign, and so may a text. */
static json_t *screen_of_words(const struct arguments *args)
{
	json_t *screen = json_object();

	for (unsigned int i = 0; i < args->count; i++) {
		const char *word = args->word[i];
		bool named = after(word, "icon:") || after(word, "needle:");
		const char *equals = named ? strrchr(word, '=') : strchr(word, '=');
		char *key;

		if (!equals)
			usage_error("'%s' is not KEY=VALUE", printable(word));
		key = format("%.*s", (int)(equals - word), word);
		if (json_object_get(screen, key))
			usage_error("'%s' is given twice", printable(key));
		json_object_set_new_nocheck(screen, key, json_string_nocheck(equals + 1));
		free(key);
	}
	return screen;
}

static int run(const struct arguments *args)
{
	json_t *screen = feed_is_asked_for(args) ? NULL : screen_of_words(args);
	struct lcdseg_display *display = display_find_to_change(args->display);
	bool was_empty;
	int status;

	display_warn_unseen(display, true);
	if (screen) {
		status = show_screen(display, screen) ? EXIT_SUCCESS : EXIT_FAILURE;
		json_decref(screen);
		return status;
	}

	status = feed_input(display, show_json, &was_empty);
	if (was_empty)
		die("standard input has no screen");
	return status;
}

const struct command set_command = {
	.name = "set",
	.summary = "change several things in one update",
	.usage = "KEY=VALUE...",
	.help = "All the changes are made, or none. The keys are:\n"
		"  number, number1...  a reading for that line, counted from 0\n"
		"  text, text1...      a message\n"
		"  icon:NAME           on, off, a level, or a share such as 70%\n"
		"  needle:NAME         the one lit step of a bar, a share, or 0 for none\n"
		"  blink               off, all, or parts: 3,4,colon,icon:NAME,icon:NAME#2\n"
		"With - alone, each line of standard input is a JSON object of such keys.\n"
		"Examples:\n  lcdsegctl set number=25.3km/h text1=Cir icon:battery=70% blink=7\n"
		"  echo '{\"number\": 25.3, \"icon:battery\": 3}' | lcdsegctl set -",
	.min_words = 1,
	.max_words = UINT_MAX,
	.run = run,
};
