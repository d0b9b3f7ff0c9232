// SPDX-License-Identifier: GPL-2.0
/* Reads and edits the text of a Raspberry Pi's config.txt */

#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "lib/table/chips.h"
#include "lib/util.h"
#include "terminal.h"

/* A walk through the lines, which starts as { .next = text } */
struct cursor {
	const char *start, *next;
	char filter[CONFIG_MAX_LINE + 1];	/* the one in force, or "" for [all] */
	char buffer[CONFIG_MAX_LINE + 1];
	char *line;				/* as the firmware sees it */
};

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

/* @value is a parameter's, or NULL if it has none. */
bool config_is_on(const char *value)
{
	static const char * const yes[] = { "on", "true", "yes", "y", "1", NULL };

	return !value || find_word(value, yes) >= 0;
}

const char *config_bus_line(bool spi)
{
	return spi ? CONFIG_SPI_LINE : CONFIG_I2C_LINE;
}

/* A line under a filter counts only if @trusting, and so does an included file. */
static bool turns_bus_on(const char *text, const char *line, bool trusting)
{
	static const char * const i2c[] = { "i2c_arm", "i2c", "i2c1", NULL };
	static const char * const spi[] = { "spi", NULL };
	const char * const *names = strcmp(line, CONFIG_SPI_LINE) ? i2c : spi;
	struct cursor cursor = { .next = text };
	bool on = false;

	while (advance(&cursor)) {
		char *rest = (char *)after(cursor.line, "dtparam="), *value;

		while ((value = strsep(&rest, ","))) {
			if (find_word(strsep(&value, "="), names) < 0)
				continue;
			if (!config_is_on(value))
				on = false;
			else if (trusting || !*cursor.filter)
				on = true;
		}
		on |= trusting && after(cursor.line, "include ");
	}
	return on;
}

/* Whether the bus that @line would turn on is on for every model */
bool config_turns_bus_on(const char *text, const char *line)
{
	return turns_bus_on(text, line, false);
}

bool config_may_turn_bus_on(const char *text, const char *line)
{
	return turns_bus_on(text, line, true);
}

static const char *newline_of(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

/* Adds @line at the end. Returns what had to go before it, as a new string. */
char *config_add_line(char **text, const char *line)
{
	const char *newline = newline_of(*text);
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
 * Undoes config_add_line(). The @lead stays if lines that came later depend on it.
 *
 * The line for setup's overlay goes wherever it is, with the line that ends it. One for
 * a bus stays if it is under a filter: setup adds none there, so it is the user's.
 */
void config_remove_line(char **text, const char *line, const char *lead, bool is_overlay)
{
	struct cursor cursor = { .next = *text };
	size_t start = 0, end = 0, len = strlen(lead);

	while (advance(&cursor)) {
		if (!strcmp(cursor.line, line) && (is_overlay || *cursor.filter != '[')) {
			start = cursor.start - *text;
			end = cursor.next - *text;
		} else if (is_overlay && end && cursor.start == *text + end &&
			   !strcmp(cursor.line, CONFIG_END_OF_OVERLAY)) {
			end = cursor.next - *text;
		}
	}
	if (!(*text)[end] && start >= len && after(*text + start - len, lead))
		start -= len;
	memmove(*text + start, *text + end, strlen(*text + end) + 1);
}

/*
 * A dtparam line after an overlay may also be meant for the board itself. Returns @line with
 * only the parameters that none of lcdseg's overlays has as a new string, empty if none is left.
 */
static char *line_for_board(const char *line)
{
	autofree char *list = format("%s", after(line, "dtparam=") ?: "");
	static const char * const ours[] = {
		"addr", "backplanes", "subaddress", "digits", "frame_hz", "no_ack", "contrast",
		"half_bias", "quarter_bias", "frame_inversion", "boost", "low_power", "vlcd_pin",
		"vlcd_resistor", "i2c0", "i2c2", "i2c3", "i2c4", "i2c5", "i2c6", "i2c-path",
		"retain_suspended", "retain_shutdown", NULL
	};
	char *rest = list, *board = format("%s", ""), *parameter;

	while ((parameter = strsep(&rest, ","))) {
		autofree char *name = format("%.*s", (int)strcspn(parameter, "="), parameter);

		if ((*board || *parameter) && find_word(name, ours) < 0 && !chip_find_part(name))
			append(&board, "%s%s", *board ? "," : "dtparam=", parameter);
	}
	return board;
}

/*
 * Keeps later dtparam lines from reaching the overlay of @line. Those that follow it
 * already, and have nothing for the board, may be the user's settings for it.
 */
void config_end_overlay(char **text, const char *line)
{
	struct cursor cursor = { .next = *text };
	const char *end = NULL, *newline = newline_of(*text);
	char *result;

	while (advance(&cursor)) {
		autofree char *board = line_for_board(cursor.line);
		bool follows = cursor.start == end;

		if ((!*cursor.filter && !strcmp(cursor.line, line)) ||
		    (follows && after(cursor.line, "dtparam=") && !*board &&
		     !after(cursor.line, "dtparam=i2c0")))
			end = cursor.next;
		else if (follows && !strcmp(cursor.line, CONFIG_END_OF_OVERLAY))
			end = NULL;
	}
	if (!end)
		return;

	result = format("%.*s%s%s%s%s", (int)(end - *text), *text, end[-1] == '\n' ? "" : newline,
			CONFIG_END_OF_OVERLAY, newline, end);
	free(*text);
	*text = result;
}

/*
 * Returns the parameters of the dtoverlay line at @at as a new string, or NULL if it fails
 * @test. One that no model loads does not pass.
 */
static char *test_overlay(const struct cursor *at, config_overlay_test test, const void *context)
{
	autofree char *name = NULL, *parameters = NULL;
	const char *value = after(at->line, "dtoverlay=");
	struct cursor cursor = { .next = at->next };
	int len;

	if (!value || !strcasecmp(at->filter, "[none]"))
		return NULL;

	len = (int)strcspn(value, ",:");
	name = format("%.*s", len, value);
	parameters = format("%s", value + len + !!value[len]);
	while (advance(&cursor) && !after(cursor.line, "dtoverlay="))
		if (after(cursor.line, "dtparam="))
			append(&parameters, ",%s", after(cursor.line, "dtparam="));
	return test(name, parameters, context) ? format("%s", parameters) : NULL;
}

/* Returns the parameters of all overlays that pass @test as a new string, empty if none does. */
char *config_test_overlays(const char *text, config_overlay_test test, const void *context)
{
	struct cursor cursor = { .next = text };
	char *all = format("%s", "");

	while (advance(&cursor)) {
		autofree char *parameters = test_overlay(&cursor, test, context);

		if (parameters)
			append(&all, ",%s", parameters);
	}
	return all;
}

/*
 * Makes comments of the overlays that pass @test and of their parameters, with @mark
 * before each line. Returns those lines, as a new string.
 */
char *config_disable_overlays(char **text, const char *mark, config_overlay_test test,
			      const void *context)
{
	char *result = format("%s", ""), *lines = format("%s", "");
	struct cursor cursor = { .next = *text };
	const char *newline = newline_of(*text);
	bool within = false;

	while (advance(&cursor)) {
		autofree char *board = line_for_board(cursor.line);
		autofree char *passed = test_overlay(&cursor, test, context);
		const char *overlay = after(cursor.line, "dtoverlay=");

		if (overlay)
			within = passed;
		if (within && (overlay || after(cursor.line, "dtparam=")) &&
		    strcmp(board, cursor.line) != 0) {
			if (*board)
				append(&result, "%s%s", board, newline);
			append(&result, "#%s# ", mark);
			append(&lines, "  %s\n", printable(cursor.line));
		}
		append(&result, "%.*s", (int)(cursor.next - cursor.start), cursor.start);
	}
	free(*text);
	*text = result;
	return lines;
}

/* Drops the line for the board that @text ends with, if it stands in for that at @disabled. */
static void drop_line_for_board(char *text, const char *disabled)
{
	struct cursor cursor = { .next = disabled };
	char *board = line_for_board(advance(&cursor) ? cursor.line : "");
	const char *last = NULL;

	for (cursor = (struct cursor){ .next = text }; advance(&cursor);)
		last = *board && !strcmp(cursor.line, board) ? cursor.start : NULL;
	if (last)
		text[last - text] = 0;
	free(board);
}

/* Undoes config_disable_overlays(). */
void config_enable_overlays(char **text, const char *mark)
{
	autofree char *prefix = format("#%s# ", mark);
	char *result = format("%s", "");
	struct cursor cursor = { .next = *text };

	while (advance(&cursor)) {
		const char *line = after(cursor.start, prefix);

		if (line)
			drop_line_for_board(result, line);
		else
			line = cursor.start;
		append(&result, "%.*s", (int)(cursor.next - line), line);
	}
	free(*text);
	*text = result;
}
