// SPDX-License-Identifier: GPL-2.0
/*
 * The question about units. On a glass of one line, a symbol that is named like a
 * unit is that unit. With more lines, only the user knows which line it belongs to.
 */

#include <string.h>

#include "session.h"

static bool is_undecided(const struct name *name)
{
	return name_usual_unit(name) && !name->roles;
}

bool units_need_question(const struct session *session)
{
	const struct table *table = session->table;

	if (session->now.units_known || table->settings.num_lines < 2)
		return false;
	for (unsigned int i = 0; i < table->elements; i++)
		if (is_undecided(&table->name[i]))
			return true;
	return false;
}

/* A unit takes the number of a digit of its line, and "icon:" has to come last. */
static void make_unit(struct name *name, const struct settings *settings, unsigned int line)
{
	autofree char *text = NULL;
	const char *unit = name_usual_unit(name);
	unsigned int digit = 0;
	struct name with_unit;

	for (unsigned int i = 0; i <= line; i++)
		digit += settings->line[i];
	if (name->literal)
		text = format("%uUNIT:%s/%s", digit, unit, name->text);
	else
		text = format("%s/%uUNIT:%s", name->text, digit, unit);
	if (name_from_text(&with_unit, text, &settings->letters))
		*name = with_unit;
}

/* Takes a line's number or "-" for each of @count symbols, and puts -1 for "-" in @lines. */
static bool read_unit_lines(const char *text, const struct settings *settings, int *lines,
			    unsigned int count)
{
	unsigned int taken = 0, line;
	char word[8];

	for (int len; sscanf(text, "%7s%n", word, &len) == 1; text += len) {
		if (taken == count)
			return false;
		if (!strcmp(word, "-"))
			lines[taken++] = -1;
		else if (parse_number(word, settings->num_lines - 1, &line))
			lines[taken++] = (int)line;
		else
			return false;
	}
	return taken == count;
}

void ask_units(struct session *session)
{
	struct table *table = session->table;
	int lines[LCDSEG_MAX_ELEMENTS] = { };
	u8 *frame = pictures_add(session);
	unsigned int count = 0;
	const char *text;

	light_parts(table, 1, MAX_DIGITS, ALL_STROKES, frame);
	fputs("\nThese symbols are named like units:", stdout);
	for (unsigned int i = 0; i < table->elements; i++) {
		if (is_undecided(&table->name[i])) {
			printf("%s %s", count++ ? "," : "", table->name[i].text);
			lcdseg_element_set(frame, i);
		}
	}
	puts(".\nA reading such as 12.5V lights its unit, if that belongs to the reading's line.\n"
	     "For each symbol in turn, type the number of its line, or - if it has none.\n"
	     "The top line is 0. Enter alone leaves them all plain symbols.");

	while ((text = prompt_text(session, "Which lines do they belong to")) && *text &&
	       !read_unit_lines(text, &table->settings, lines, count))
		printf("Type %u of these, with spaces between: 0 to %u, or -.\n", count,
		       table->settings.num_lines - 1);
	if (!text)
		return;

	for (unsigned int i = 0, n = 0; *text && i < table->elements; i++)
		if (is_undecided(&table->name[i]) && lines[n++] >= 0)
			make_unit(&table->name[i], &table->settings, lines[n - 1]);
	session->now.units_known = true;
}
