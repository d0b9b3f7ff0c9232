// SPDX-License-Identifier: GPL-2.0
/* Reads and edits the text of a Raspberry Pi's config.txt */

#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "table/chips.h"
#include "table/sheet.h"
#include "util.h"

#define DISABLED	"#lcdseg-setup# "

/* A walk through the lines, which starts as { .next = text } */
struct cursor {
	const char *start, *next;
	char filter[CONFIG_MAX_LINE + 1];	/* the one in force, or "" for [all] */
	char buffer[CONFIG_MAX_LINE + 1];
	char *line;				/* as the firmware sees it */
};

static const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

static bool advance(struct cursor *cursor)
{
	size_t len = strcspn(cursor->next, "\n");

	if (!*cursor->next)
		return false;
	cursor->start = cursor->next;
	cursor->next += len + (cursor->next[len] == '\n');

	if (len > CONFIG_MAX_LINE)
		len = CONFIG_MAX_LINE;
	*(char *)mempcpy(cursor->buffer, cursor->start, len) = 0;
	cursor->buffer[strcspn(cursor->buffer, "\r#")] = 0;
	cursor->line = trim(cursor->buffer);

	/* An included file may end under any filter. */
	if (!strcasecmp(cursor->line, "[all]"))
		*cursor->filter = 0;
	else if (*cursor->line == '[' || after(cursor->line, "include "))
		stpcpy(cursor->filter, cursor->line);
	return true;
}

/* Whether @line counts on every model */
bool config_has_line(const char *text, const char *line)
{
	struct cursor cursor = { .next = text };

	while (advance(&cursor))
		if (!*cursor.filter && !strcmp(cursor.line, line))
			return true;
	return false;
}

/* Whether the I2C bus of the header is on for every model */
bool config_turns_bus_on(const char *text)
{
	static const char * const names[] = { "i2c_arm", "i2c", "i2c1", NULL };
	static const char * const yes[] = { "on", "true", "yes", "y", "1", NULL };
	struct cursor cursor = { .next = text };
	bool on = false;

	while (advance(&cursor)) {
		char *rest = (char *)after(cursor.line, "dtparam="), *value;

		while ((value = strsep(&rest, ","))) {
			if (find_word(strsep(&value, "="), names) < 0)
				continue;
			if (value && find_word(value, yes) < 0)
				on = false;
			else if (!*cursor.filter)
				on = true;
		}
	}
	return on;
}

/* Adds @line at the end. Returns what had to go before it, as a new string. */
char *config_add_line(char **text, const char *line)
{
	const char *newline = strstr(*text, "\r\n") ? "\r\n" : "\n";
	struct cursor cursor = { .next = *text };
	char *lead = format("%s", "");

	while (advance(&cursor))
		continue;
	if (**text && cursor.next[-1] != '\n')
		append(&lead, "%s", newline);
	if (*cursor.filter)
		append(&lead, "[all]%s", newline);
	append(text, "%s%s%s", lead, line, newline);
	return lead;
}

/*
 * Takes back config_add_line(). The @lead stays if lines that came later depend on it.
 * Setup adds no line under a filter, so one there is the user's unless it is @only_ours.
 */
void config_remove_line(char **text, const char *line, const char *lead, bool only_ours)
{
	struct cursor cursor = { .next = *text };
	size_t start = 0, end = 0, len = strlen(lead);

	while (advance(&cursor)) {
		if (!strcmp(cursor.line, line) && (only_ours || *cursor.filter != '[')) {
			start = cursor.start - *text;
			end = cursor.next - *text;
		}
	}
	if (!(*text)[end] && start >= len && after(*text + start - len, lead))
		start -= len;
	memmove(*text + start, *text + end, strlen(*text + end) + 1);
}

/* A dtparam line after an overlay may also be meant for the board itself. */
static bool is_for_display(const char *parameters)
{
	static const char * const names[] = {
		"addr", "backplanes", "half_bias", "subaddress", "digits", "frame_hz", "no_ack",
		"i2c2", "i2c3", "i2c4", "i2c5", "i2c6", "i2c-path", NULL
	};
	char *copy = format("%s", parameters), *rest = copy, *name;
	bool ours = true;

	while (ours && (name = strsep(&rest, ","))) {
		name[strcspn(name, "=")] = 0;
		ours = find_word(name, names) >= 0 || lcdseg_find_chip(name);
	}
	free(copy);
	return ours;
}

/* Applies @test to the dtoverlay line at @at, whose value is @value. */
static bool test_overlay(const struct cursor *at, const char *value, config_overlay_test test,
			 const void *context)
{
	struct cursor cursor = { .next = at->next };
	int len = (int)strcspn(value, ",:");
	char *name = format("%.*s", len, value);
	char *parameters = format("%s", value + len + !!value[len]);
	bool result;

	while (advance(&cursor) && !after(cursor.line, "dtoverlay="))
		if (after(cursor.line, "dtparam="))
			append(&parameters, ",%s", after(cursor.line, "dtparam="));
	result = test(name, parameters, context);
	free(parameters);
	free(name);
	return result;
}

/* Makes comments of the overlays that pass @test. Returns their lines, as a new string. */
char *config_disable_overlays(char **text, config_overlay_test test, const void *context)
{
	char *result = format("%s", ""), *lines = format("%s", "");
	struct cursor cursor = { .next = *text };
	bool within = false;

	while (advance(&cursor)) {
		const char *overlay = after(cursor.line, "dtoverlay=");
		const char *parameters = after(cursor.line, "dtparam=");

		if (overlay)
			within = strcasecmp(cursor.filter, "[none]") != 0 &&
				 test_overlay(&cursor, overlay, test, context);
		if (within && (overlay || (parameters && is_for_display(parameters)))) {
			append(&result, DISABLED);
			append(&lines, "  %s\n", printable(cursor.line));
		}
		append(&result, "%.*s", (int)(cursor.next - cursor.start), cursor.start);
	}
	free(*text);
	*text = result;
	return lines;
}

/* Takes back config_disable_overlays(). */
void config_enable_overlays(char **text)
{
	struct cursor cursor = { .next = *text };
	char *result = format("%s", "");

	while (advance(&cursor)) {
		const char *line = after(cursor.start, DISABLED);

		if (!line)
			line = cursor.start;
		append(&result, "%.*s", (int)(cursor.next - line), line);
	}
	free(*text);
	*text = result;
}
