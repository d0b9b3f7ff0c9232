// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Names in quotes, such as 'p1'. Earlier releases took them for icons, quotes and all,
 * so a table that is valid that way keeps those LEDs. Any other loses its quotes.
 */

#include <string.h>

#include "table.h"

/* Returns whether the name has quotes. @text gets what stands between them. */
static bool between_quotes(const struct name *name, char *text)
{
	char copy[sizeof(name->text)];

	stpcpy(copy, name->text);
	stpcpy(text, unquote(copy));
	return strcmp(text, name->text) != 0;
}

bool table_has_quotes(const struct table *table)
{
	char text[MAX_NAME_TEXT + 1];

	for (unsigned int i = 0; i < table->elements; i++)
		if (between_quotes(&table->name[i], text))
			return true;
	return false;
}

bool table_remove_quotes(struct table *table, struct problem *problem)
{
	char text[MAX_NAME_TEXT + 1];

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct cell cell = { table->source[i].row, table->source[i].column, text };

		if (between_quotes(&table->name[i], text) &&
		    !name_parse(&table->name[i], &cell, &table->settings.letters, problem))
			return false;
	}
	return true;
}

/* Whether it is a mark that its digit lacks and can have */
static bool is_free_mark(const struct table *table, const struct role *role)
{
	unsigned int line = table_line_of(table, role->digit).line;
	uint32_t parts = table->parts[role->digit];

	if (role->part < PART_POINT || !(parts & ALL_STROKES) || parts & PART_BIT(role->part))
		return false;
	if (role->part < PART_MINUS)
		return true;

	/* The digits have not been checked yet, so this one may lie beyond the last line. */
	return line < MAX_LINES && role->digit == table_digit_at(table, line, 0);
}

/* Such an icon is also the mark that it names. Strokes get one note, and the rest another. */
void table_read_quoted_names(struct table *table)
{
	static const char * const remedies[] = {
		"take the quotes off, or write icon: before them",
		"if they are strokes, take the quotes off, or count their digits in the row 'lines'",
	};
	bool noted[2] = { };

	for (unsigned int i = 0; i < table->elements; i++) {
		struct name *name = &table->name[i], bare;
		char text[sizeof(name->text)];
		bool stroke;

		if (name->roles || !between_quotes(name, text))
			continue;
		if (!name_from_text(&bare, text, &table->settings.letters))
			bare.roles = 0;
		if (bare.roles == 1 && is_free_mark(table, bare.role)) {
			name_add_role(name, bare.role->digit, bare.role->part);
			table->parts[bare.role->digit] |= PART_BIT(bare.role->part);
		}

		stroke = bare.roles && bare.role->part < PART_POINT;
		if (!noted[stroke])
			note(&table->notes, &table->source[i],
			     "read as an icon with the quotes in its name, as are those like it; %s",
			     remedies[stroke]);
		noted[stroke] = true;
	}
}
