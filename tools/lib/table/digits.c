// SPDX-License-Identifier: LGPL-2.1-or-later
/* The digits that a pin table's names add up to, and whether they are complete */

#include <ctype.h>
#include <string.h>

#include "table.h"

#define OUR_LETTERS \
	"map all the sheet's letters to ours in a row like 'strokes,J=G1,N=G2,I=H,H=I,G=J'. " \
	"Compare each with the sheet's drawing, since one that is spelt alike may lie " \
	"elsewhere: ours are H I J above the middle bar, G1 G2 in it and K L M below, from the " \
	"left. A middle bar of one element is G=G1/G2"

void table_count_parts(struct table *table)
{
	memset(table->parts, 0, sizeof(table->parts));
	table->digits = 0;

	for (const struct name *name = table->name; name < table->name + table->elements; name++) {
		for (const struct role *role = name->role; role < roles_end(name); role++) {
			table->parts[role->digit] |= PART_BIT(role->part);
			if (role->digit > table->digits)
				table->digits = role->digit;
		}
	}
}

/* A bit for each part that any digit has */
uint32_t table_all_parts(const struct table *table)
{
	uint32_t parts = 0;

	for (unsigned int digit = 1; digit <= table->digits; digit++)
		parts |= table->parts[digit];
	return parts;
}

struct span table_line_of(const struct table *table, unsigned int digit)
{
	return settings_line_of(&table->settings, table->digits, digit);
}

/* The icon that is most likely @missing with one character mistyped, as in lG; or -1 */
static int find_mistyped(const struct table *table, const char *missing, size_t len)
{
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const char *text = name->text;
		size_t size = strlen(text);

		if (!*name->icon || name->roles || size < len || size > len + 1)
			continue;
		if (!strncmp(text, missing, len - 1) &&
		    (size == len || !isdigit((unsigned char)text[len - 1])))
			return (int)i;
		if (strchr("lIO" DIGITS, *text) &&
		    toupper((unsigned char)text[size - 1]) == missing[len - 1])
			return (int)i;
		if (size == len && toupper((unsigned char)*text) == missing[len - 1] &&
		    !strncmp(text + 1, missing, len - 1))
			return (int)i;
	}
	return -1;
}

/* Names all that are missing, so that one row can settle them. */
static bool refuse_gap(const struct table *table, unsigned int digit, uint32_t gaps,
		       const struct cell *cell)
{
	const struct letters *letters = &table->settings.letters;
	uint32_t parts = table->parts[digit] & ALL_STROKES;
	char list[PARTS * 8] = "", *end = list;
	int len, mistyped;

	for (enum part part = 0; part < PART_POINT; part++)
		if (gaps & PART_BIT(part))
			end += sprintf(end, "%s%u%s", end == list ? "" : " ",
				       digit_number(letters, digit), part_text(letters, part));
	len = (int)strcspn(list, " ");

	/* A stroke that such a digit cannot have shows that the letters are the cause. */
	if (parts & ~digit_whole(parts))
		return refuse(cell, "stroke %.*s is missing; %s", len, list, OUR_LETTERS);

	mistyped = gaps & ~SEVEN_STROKES ? -1 : find_mistyped(table, list, len);
	if (mistyped >= 0)
		return refuse(&table->source[mistyped],
			      "read as an icon, and stroke %.*s is missing; if this is not it, and the glass has none, add the row 'missing,%s'",
			      len, list, list);
	return refuse(cell,
		      "stroke %.*s is missing; if the glass has none, add the row 'missing,%s'%s",
		      len, list, list, gaps & ~SEVEN_STROKES ? "; or " OUR_LETTERS : "");
}

static bool check_role(const struct table *table, const struct role *role, const struct cell *cell)
{
	const char *letter = part_text(&table->settings.letters, role->part);
	uint32_t missing = table->settings.missing[role->digit];
	uint32_t has = table->parts[role->digit] & ALL_STROKES, whole = digit_whole(has | missing);
	unsigned int number = digit_number(&table->settings.letters, role->digit);
	uint32_t gaps = whole & ~has & ~missing;

	if (!has)
		return refuse(cell, "digit %u has no strokes; %s", number,
			      "a mark takes the number of its digit, and an icon: before its name");
	if (missing & PART_BIT(role->part))
		return refuse(cell, "%u%s is here, so take it out of the row 'missing'", number,
			      letter);
	if (role->part < PART_POINT && !(whole & PART_BIT(role->part)))
		return refuse(cell, "digit %u has %d strokes, and none of them is %s; %s", number,
			      __builtin_popcount(whole), part_names[role->part], OUR_LETTERS);
	if (gaps && has != HALF_DIGIT)
		return refuse_gap(table, role->digit, gaps, cell);
	if (role->digit > 1 && !table->parts[role->digit - 1])
		return refuse(cell, "digit %u is missing; %s", number - 1,
			      "digits count without a gap, on through the lines");
	return true;
}

/* A stroke that is there twice is why another is missing. */
bool table_check_strokes_unique(const struct table *table)
{
	const struct settings *settings = &table->settings;
	unsigned int repeats = 0, again = 0, first = 0;
	unsigned int top = settings->num_lines > 1 ? settings->line[0] : 4;
	char remedy[128] = "a stroke has one element, and an icon has icon: before it";
	uint32_t seen[MAX_DIGITS + 1] = { };

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];

		for (const struct role *role = name->role; role < roles_end(name); role++) {
			if (seen[role->digit] & PART_BIT(role->part) & ALL_STROKES && !repeats++) {
				first = table_find(table, role->digit, role->part);
				again = i;
			}
			seen[role->digit] |= PART_BIT(role->part);
		}
	}
	if (!repeats)
		return true;

	/* So many repeats come from numbering each line from 1, and not from a typo. */
	if (repeats >= 5 || (repeats > 1 && settings_digits(settings) > table->digits))
		snprintf(remedy, sizeof(remedy),
			 "digits count on through the lines: after a line of %u, the next starts with digit %u",
			 top, digit_number(&settings->letters, top + 1));
	return refuse(&table->source[again], "is there twice, also at S%u BP%u; %s",
		      first / table->backplanes, first % table->backplanes, remedy);
}

static bool check_missing(const struct table *table)
{
	for (unsigned int digit = 1; digit <= MAX_DIGITS; digit++) {
		unsigned int number = digit_number(&table->settings.letters, digit);
		uint32_t missing = table->settings.missing[digit];

		if (missing && digit > table->digits)
			return refuse(&table->setting[SET_MISSING], "the table has no digit %u",
				      number);
		if (missing & ~digit_whole(table->parts[digit] | missing))
			return refuse(&table->setting[SET_MISSING],
				      "digit %u is of a kind without such a stroke", number);
	}
	return true;
}

bool table_check_digits(const struct table *table)
{
	unsigned int expected = settings_digits(&table->settings);

	for (unsigned int i = 0; i < table->elements; i++)
		for (unsigned int j = 0; j < table->name[i].roles; j++)
			if (!check_role(table, &table->name[i].role[j], &table->source[i]))
				return false;

	if (expected && expected != table->digits)
		return refuse(&table->setting[SET_LINES],
			      "the lines have %u digits, but the table has %u", expected,
			      table->digits);
	return check_missing(table);
}
