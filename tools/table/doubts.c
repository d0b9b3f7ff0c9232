// SPDX-License-Identifier: GPL-2.0
/* Notes on cells that may mean something other than what they were read as */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "heading.h"
#include "table.h"

#define OR_ICON	"if it is an icon, write icon: before it"

/* The mark that names like "1.", "COL1", "DP 2" and "dot" suggest, or NULL */
static const char *suggested_mark(const char *icon)
{
	static const struct {
		const char *mark, *words[8];
	} marks[] = {
		{ "DP", { ".", "dp", "d.p.", "p", "dot", "point", "decimal" } },
		{ "COL", { ":", "col", "colon", "cl" } },
		{ "COMMA", { ",", "comma" } },
	};
	char word[MAX_ICON_NAME + 1], *end = word;

	for (; *icon; icon++)
		if (!strchr(DIGITS " _-", *icon))
			*end++ = *icon;
	*end = 0;

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (find_word(word, marks[i].words) >= 0)
			return marks[i].mark;
	return NULL;
}

/* As in 1N, on a glass that has a digit 1 */
static bool has_unknown_letter(const struct table *table, const char *icon)
{
	char *letter;
	unsigned long digit = strtoul(icon, &letter, 10);

	return digit >= 1 && digit <= table->digits &&
	       isalpha((unsigned char)*letter) && !letter[1];
}

/* As by a spreadsheet (#REF!, 1:00 AM), with markup, or in full-width characters */
static bool looks_rewritten(const char *icon)
{
	return *icon == '#' || strstr(icon, ":00") || strstr(icon, "**") || strstr(icon, "</") ||
	       strstr(icon, "\xef\xbc");
}

static void doubt_icon(struct table *table, const struct name *name, const struct cell *cell)
{
	static const char * const unused[] = {
		"n/a", "na", "n.a.", "n.c", "none", "nothing", "null", "nil", "unused", "not used",
		"empty", "blank", "x", "?", "0", "\\", "_", "----", "#n/a", NULL
	};
	const char *icon = name->icon, *mark = suggested_mark(icon);
	struct notes *notes = &table->notes;

	if (mark)
		note(notes, cell, "read as the icon '%s'; %s, write 2%s for one after digit 2; %s",
		     icon, "if text is to light it", mark, OR_ICON);
	else if (find_word(icon, unused) >= 0)
		note(notes, cell, "read as the icon '%s'; if nothing is there, write -; %s", icon,
		     OR_ICON);
	else if (has_unknown_letter(table, icon))
		note(notes, cell, "read as the icon '%s'; if it is a stroke, %s; %s", icon,
		     "say which in a row like 'strokes,N=G2'", OR_ICON);
	else if (cell->row && heading_kind(cell) >= 0)
		note(notes, cell, "read as the icon '%s'; if this is a backplane's own pin, %s; %s",
		     icon, "leave its S empty", OR_ICON);
	else if (strstr(icon, "unit:"))
		note(notes, cell, "read as the icon '%s'; %s; %s", icon,
		     "a unit has the number of a digit of its line, as in 4UNIT:V", OR_ICON);
	else if (looks_rewritten(icon))
		note(notes, cell, "read as the icon '%s'; if a program rewrote it, %s; %s", icon,
		     "type it again as plain text", OR_ICON);
}

static void doubt_point(struct table *table, const struct name *name, const struct cell *cell,
			uint32_t *seen)
{
	const struct role *role = name->role;

	if (!name->roles || role->part != PART_POINT)
		return;
	if (toupper((unsigned char)*name->text) == 'P' && isdigit((unsigned char)name->text[1]))
		note(&table->notes, cell,
		     "read as the point after digit %u; if it is, write %uDP; if the sheet numbers its dots in sequence, write where this one is, as in 2DP or 2COL",
		     role->digit, role->digit);
	if (seen[role->digit]++)
		note(&table->notes, cell,
		     "read as a second element of the point after digit %u; if it is another point, write the number of its own digit",
		     role->digit);
}

/* A half digit leads its line, and few glasses have a point after every digit but the first. */
static void doubt_order(struct table *table, const struct name *name, const struct cell *cell)
{
	const struct role *role = name->role;
	struct span line = table_line_of(table, role->digit);
	const uint32_t *parts = &table->parts[line.first];
	bool points = role->part == PART_POINT && !(parts[0] & PART_BIT(PART_POINT));

	if (line.count < 2 || role->digit != line.first + line.count - 1)
		return;
	for (unsigned int i = 1; i < line.count; i++)
		points = points && parts[i] & PART_BIT(PART_POINT);

	if (points || (role->part == PART_B && (parts[line.count - 1] & ALL_STROKES) == HALF_DIGIT))
		note(&table->notes, cell, "digit %u is read as the rightmost of its line; %s",
		     role->digit,
		     "add the row 'order,right-to-left' if it is not, or 'order,left-to-right' if it is");
}

static bool lost_upside_down(const struct table *table, const struct name *name)
{
	for (const struct role *role = name->role; role < roles_end(name); role++) {
		struct span line = table_line_of(table, role->digit);
		unsigned int last = line.first;

		if (!table->settings.right_to_left)
			last += line.count - 1;
		if (role->part >= PART_POINT && (role->part != PART_COLON || role->digit == last))
			return true;
	}
	return false;
}

void table_note_doubts(struct table *table)
{
	unsigned int lines_digits = settings_digits(&table->settings);
	bool lines_agree = !lines_digits || lines_digits == table->digits;
	bool rotation_noted = !table->settings.rotated || !lines_agree;
	uint32_t points[MAX_DIGITS + 1] = { };

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const struct cell *cell = &table->source[i];

		if (*name->icon && !name->roles && !name->units && !name->was_icon &&
		    !name->literal && !name->step)
			doubt_icon(table, name, cell);
		if (name->composed)
			note(&table->notes, cell, "read as the icon '%s', %s", name->icon,
			     "with each accent and its letter as one character, as they are typed");
		doubt_point(table, name, cell, points);
		if (name->roles && lines_agree && !table->setting[SET_ORDER].text)
			doubt_order(table, name, cell);
		if (!rotation_noted && lost_upside_down(table, name)) {
			note(&table->notes, cell, "text will not light this; %s, %s",
			     "upside down only the colons between digits are in their place",
			     "so write - or an icon's name for other marks");
			rotation_noted = true;
		}
	}
}
