// SPDX-License-Identifier: GPL-2.0
/* Notes on icons that may be meant as something else */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "lib/table/heading.h"

/* Nothing but its place in the table made this an icon. */
static bool is_plain_icon(const struct name *name)
{
	return *name->icon && !name->roles && !name->units && !name->misfit && !name->literal &&
	       !name->step;
}

static bool icon_suggests_nothing(const char *icon)
{
	static const char * const unused[] = {
		"n/a", "na", "n.a.", "n.c", "none", "nothing", "null", "nil", "unused", "not used",
		"empty", "blank", "x", "?", "0", "_", "#n/a", "no connection", "no connect",
		"not connected", "b/p", "b.p.", "back plane", NULL
	};

	return find_word(icon, unused) >= 0 || name_is_unused(icon);
}

/* As in 1N, on a glass that has a digit 1 */
static bool has_unknown_letter(const struct table *table, const char *icon)
{
	char *letter;
	unsigned long digit = strtoul(icon, &letter, 10) + table->settings.letters.from_zero;

	return letter != icon && digit >= 1 && digit <= table->digits &&
	       isalpha((unsigned char)*letter) && !letter[1];
}

/* As in 0BC */
static bool is_of_digit_zero(const struct table *table, const char *icon)
{
	struct letters letters = table->settings.letters;
	struct name name = { };

	letters.from_zero = true;
	return name_add_roles(&name, icon, &letters) && name.role->digit == 1;
}

/* As by a spreadsheet (#REF!, 1:00 AM), with markup, or in full-width characters */
static bool looks_rewritten(const char *icon)
{
	return *icon == '#' || strstr(icon, ":00") || strstr(icon, "**") || strstr(icon, "</") ||
	       strstr(icon, "\xef\xbc") || strstr(icon, "\xef\xbd");
}

/* As in "1DP 2DP", from a row in which a delimiter is missing */
static bool holds_two_cells(const struct table *table, const char *icon)
{
	autofree char *copy = format("%s", icon);
	char *rest = copy, *word;
	struct name name = { };
	unsigned int words = 0;

	for (; (word = strsep(&rest, " \t,;|+&")); words++)
		if (isdigit((unsigned char)*word))
			name_add_roles(&name, word, &table->settings.letters);
	return words > 1 && name.roles && name.role->digit <= table->digits;
}

/* As in C1 or COM-A, with nothing else on its pin of the glass */
static bool suggests_backplane(const struct table *table, unsigned int element)
{
	static const char * const stems[] = { "c", "cm", "co", "cp", "com", "common", "b", "bp" };
	unsigned int first = element - element % table->backplanes;
	const char *icon = table->name[element].icon;

	for (unsigned int i = first; i < first + table->backplanes; i++)
		if (i != element && table->name[i].kind == NAME_USED)
			return false;

	for (size_t i = 0; table->setting[SET_PINS].text && i < ARRAY_SIZE(stems); i++) {
		size_t len = strlen(stems[i]);
		const char *rest;

		if (strncmp(icon, stems[i], len) != 0)
			continue;
		rest = icon + len + strspn(icon + len, " _-");
		if (*rest && !rest[1] && strchr(len > 1 ? DIGITS "abcd" : DIGITS, *rest))
			return true;
	}
	return false;
}

/* If the icon seems meant as something else, returns what to write, as a new string. Else NULL. */
static char *other_meaning(const struct table *table, unsigned int element)
{
	const struct cell *cell = &table->source[element];
	const char *icon = table->name[element].icon;
	int mark = icon_suggests_mark(icon);
	bool is_on_the_left = mark == PART_POINT && table->settings.points_left;

	/* Upside down, text lights no mark but a colon. */
	if (table->settings.rotated && mark != PART_COLON)
		mark = -1;
	if (mark >= PART_MINUS && table->digits)
		return format("if it is the sign before the digits, write %u%s",
			      digit_number(&table->settings.letters, table_digit_at(table, 0, 0)),
			      part_names[mark]);
	if (mark >= 0 && mark < PART_MINUS)
		return format("if text is to light it, write 2%s for one %s digit 2",
			      part_names[mark], is_on_the_left ? "before" : "after");
	if (suggests_backplane(table, element))
		return format("if this is a backplane's own pin, write COM, or it takes a column");
	if (icon_suggests_nothing(icon))
		return format("if nothing is there, write -");
	if (has_unknown_letter(table, icon))
		return format("if it is a stroke, say which in a row like 'strokes,N=G2'");
	if (!table->settings.letters.from_zero && is_of_digit_zero(table, icon))
		return format(IF_FROM_ZERO);
	if (cell->row && heading_kind(cell) >= 0)
		return format("if this is a backplane's own pin, leave its S empty");
	if (strstr(icon, "unit:"))
		return format("a unit has the number of a digit of its line, as in 4UNIT:V");
	if (looks_rewritten(icon))
		return format("if a program rewrote it, type it again as plain text");
	if (holds_two_cells(table, icon))
		return format("if it is several things, give each a cell, or put / between them");
	return NULL;
}

void table_note_icon(struct table *table, unsigned int element)
{
	autofree char *remedy = NULL;
	const struct name *name = &table->name[element];

	if (is_plain_icon(name))
		remedy = other_meaning(table, element);
	if (remedy || name->misfit)
		note(&table->notes, &table->source[element], "read as the icon '%s'; %s; %s",
		     name->icon, remedy ?: name->misfit, OR_ICON);
}

static bool has_plain_icon(const struct table *table, const char *icon)
{
	int element = table_find_icon(table, icon, 0);

	return element >= 0 && is_plain_icon(&table->name[element]);
}

/* Whether @icon has an a in a place where others have b to g, as ms_100_a does */
static bool starts_seven_strokes(const struct table *table, const char *icon)
{
	char other[MAX_ICON_NAME + 1];

	for (const char *a = icon; (a = strchr(a, 'a')); a++) {
		char *letter = other + (a - icon);

		stpcpy(other, icon);
		for (*letter = 'b'; has_plain_icon(table, other);)
			if (++*letter > 'g')
				return true;
	}
	return false;
}

static bool has_numbered(const struct table *table, const char *stem, int len, unsigned int number,
			 int width)
{
	autofree char *icon = format("%.*s%0*u", len, stem, width, number);

	return has_plain_icon(table, icon);
}

/* Names such as bar0 to bar45 are the steps of a bar. T1 to T9 are a sheet's labels for symbols. */
void table_note_numbered_icons(struct table *table)
{
	for (unsigned int i = 0; i < table->elements; i++) {
		const char *icon = table->name[i].icon;
		int len = (int)strcspn(icon, DIGITS), width = (int)strspn(icon + len, DIGITS);
		unsigned int first = strtoul(icon + len, NULL, 10), next = first;

		if (!is_plain_icon(&table->name[i]) || len < 2 || !width || icon[len + width] ||
		    first > 1 || icon_suggests_mark(icon) >= 0 ||
		    (first && has_numbered(table, icon, len, 0, width)))
			continue;
		while (has_numbered(table, icon, len, next, width))
			next++;
		/* With one for each digit, they are rather marks of those digits. */
		if (next - first >= 4 && next - first != table->digits)
			note(&table->notes, &table->source[i],
			     "read as one of %u icons; if they are the steps of a bar, write %.*s#1 to %.*s#%u; if not, write icon: before each",
			     next - first, len, icon, len, icon, next - first);
	}
}

/* Names such as A0 are icons. Returns whether there is such a digit. */
static bool note_digit_zero(struct table *table)
{
	struct letters letters = table->settings.letters;
	struct name loose = { };
	uint32_t parts = 0;

	letters.from_zero = true;
	for (unsigned int i = 0; i < table->elements; i++) {
		if (name_parse_loose(&loose, &table->name[i], &letters) && loose.role->digit == 1)
			parts |= PART_BIT(loose.role->part);
		if (__builtin_popcount(parts & SEVEN_STROKES) == 5) {
			note(&table->notes, &table->source[i],
			     "read as an icon, as are those like it; " IF_FROM_ZERO);
			return true;
		}
	}
	return false;
}

/* Strokes with names that we do not know come out as icons. */
void table_note_unknown_strokes(struct table *table)
{
	size_t count = 0;

	if (!table->settings.letters.from_zero && note_digit_zero(table))
		return;
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];

		count += is_plain_icon(name);
		if (is_plain_icon(name) && starts_seven_strokes(table, name->icon)) {
			note(&table->notes, &table->source[i],
			     "read as an icon, as are those like it with B to G; %s; %s",
			     "if they are the strokes of a digit, write them as in 1A", OR_ICON);
			return;
		}
	}

	if (count >= 7 && !(table_all_parts(table) & ALL_STROKES))
		note(&table->notes, NULL, "%zu names are read as icons, and none as a stroke; %s",
		     count, "write the strokes of digit 1 as 1A to 1G, or icon: before each icon");
}
