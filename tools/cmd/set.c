// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <json-c/json.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "terminal.h"

#define BLANKS		" \t\r\n"
#define BYTE_ORDER_MARK	"\ufeff"

/* For each line, whether this run has put a reading there, and no text since */
static bool *has_reading;

/* json-c keeps the text of a fraction, but limits an integer to 64 bits. */
static const char *value_text(json_object *value)
{
	if (json_object_is_type(value, json_type_int) &&
	    (json_object_get_uint64(value) == UINT64_MAX ||
	     json_object_get_int64(value) == INT64_MIN))
		return "1e999";
	return json_object_get_string(value);
}

static int set_member(struct lcdseg_display *display, const char *key, json_object *value)
{
	enum json_type type = json_object_get_type(value);
	const char *text = value_text(value);

	if (type == json_type_object || type == json_type_array ||
	    (type == json_type_boolean && after(key, "text")) ||
	    (type == json_type_string && strlen(text) != (size_t)json_object_get_string_len(value)))
		return set_error(EINVAL, "its value has to be a string without NULs, or a number");
	return lcdseg_display_set(display, key, text);
}

/* Of several keys for one line, the last decides what it shows. */
static void note_lines(struct lcdseg_display *display, json_object *screen, bool shown)
{
	autofree const char **readings = zalloc(display->num_lines * sizeof(*readings));
	unsigned int line;

	json_object_object_foreach(screen, key, value) {
		bool is_reading = parse_line_name(key, "number", &line);

		if (!is_reading && !parse_line_name(key, "text", &line))
			continue;
		has_reading[line] = is_reading;
		readings[line] = is_reading ? value_text(value) ?: "nan" : NULL;
	}
	for (line = 0; shown && line < display->num_lines; line++)
		if (readings[line])
			reading_report(display, line, readings[line], -1, NULL);
}

static bool names_reading(json_object *screen, unsigned int wanted)
{
	struct json_object_iter member;
	unsigned int line;

	json_object_object_foreachC(screen, member)
		if (parse_line_name(member.key, "number", &line) && line == wanted)
			return true;
	return false;
}

/* Shows dashes for this run's readings that a refused @screen names, or for all. Returns false. */
static bool withdraw_readings(struct lcdseg_display *display, json_object *screen)
{
	for (unsigned int line = 0; line < display->num_lines; line++)
		if (has_reading[line] && (!screen || names_reading(screen, line)))
			reading_show(display, line, NULL, -1, NULL);
	return false;
}

static bool show_screen(struct lcdseg_display *display, json_object *screen)
{
	bool shown;

	must(lcdseg_display_begin(display));
	json_object_object_foreach(screen, key, value) {
		if (!set_member(display, key, value))
			continue;
		feed_check(set_error(errno, "%.80s: %s", key, lcdseg_last_error()));
		lcdseg_display_cancel(display);
		return withdraw_readings(display, screen);
	}

	shown = feed_check(lcdseg_display_commit(display));
	if (!shown && errno == EINVAL)
		return withdraw_readings(display, screen);
	note_lines(display, screen, shown);
	return shown;
}

static bool show_json(struct lcdseg_display *display, const char *line)
{
	static struct json_tokener *parser;
	json_object *screen;
	bool shown = false;

	if (!line)
		return withdraw_readings(display, NULL);
	line = after(line, BYTE_ORDER_MARK) ?: line;
	if (!line[strspn(line, BLANKS)])
		return true;

	parser = parser ?: json_tokener_new();
	json_tokener_reset(parser);
	screen = json_tokener_parse_ex(parser, line, (int)strlen(line) + 1);
	if (json_tokener_get_error(parser) != json_tokener_success) {
		warnx("standard input: a line is not JSON: %s",
		      json_tokener_error_desc(json_tokener_get_error(parser)));
		withdraw_readings(display, NULL);
	} else if (!json_object_is_type(screen, json_type_object) ||
		   json_tokener_get_parse_end(parser) < strlen(line)) {
		warnx("standard input: a line is not one JSON object, such as {\"number\": 1.5}");
		withdraw_readings(display, NULL);
	} else {
		shown = show_screen(display, screen);
	}
	json_object_put(screen);
	return shown;
}

/* The name of an icon may hold an equals sign, and so may a text. */
static json_object *screen_of_words(const struct arguments *args)
{
	json_object *screen = json_object_new_object();

	for (unsigned int i = 0; i < args->count; i++) {
		autofree char *key = NULL;
		const char *word = args->word[i];
		bool named = after(word, "icon:") || after(word, "needle:");
		const char *equals = named ? strrchr(word, '=') : strchr(word, '=');

		if (!equals)
			usage_error("'%s' is not KEY=VALUE", printable(word));
		key = format("%.*s", (int)(equals - word), word);
		if (json_object_object_get(screen, key))
			usage_error("'%s' is given twice", printable(key));
		json_object_object_add(screen, key, json_object_new_string(equals + 1));
	}
	return screen;
}

static int run(const struct arguments *args)
{
	json_object *screen = feed_is_asked_for(args) ? NULL : screen_of_words(args);
	struct lcdseg_display *display = must_find_to_change(args->display);
	bool shown;

	warn_if_unseen(display, true);
	has_reading = zalloc(display->num_lines * sizeof(*has_reading));
	if (!screen)
		return feed_input(display, show_json, "screen");

	shown = show_screen(display, screen);
	json_object_put(screen);
	return shown ? EXIT_SUCCESS : EXIT_FAILURE;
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
		"  blink               off, all, or parts: 3,4,line1,colon,icon:NAME,icon:NAME#2\n"
		"With - alone, each line of standard input is a JSON object of such keys.\n"
		"Examples:\n  lcdsegctl set number=25.3km/h text1=Cir icon:battery=70% blink=7\n"
		"  echo '{\"number\": 25.3, \"icon:battery\": 3}' | lcdsegctl set -",
	.min_words = 1,
	.max_words = UINT_MAX,
	.run = run,
};
