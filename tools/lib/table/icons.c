// SPDX-License-Identifier: LGPL-2.1-or-later
/* Whether a pin table's icons make distinct LEDs, and its bars have all their steps */

#include <stdlib.h>
#include <string.h>

#include "table.h"

/* The mark that names like "1.", "COL1", "dot" and "NEG" suggest, or -1 */
int icon_suggests_mark(const char *icon)
{
	static const char * const words[PARTS][12] = {
		[PART_POINT] = { ".", "dp", "d.p.", "p", "dot", "point", "decimal" },
		[PART_COLON] = { ":", "col", "colon", "cl" },
		[PART_COMMA] = { ",", "comma" },
		[PART_DEGREE] = { "deg" },
		[PART_MINUS] = { "sign", "sgn", "neg", "negative", "negsign", "negativesign",
				 "polarity", "dash", "+/", "\u00b1", "()" },
		[PART_PLUS] = { "plus", "plussign", "pos", "positive", "(+)" },
	};
	char word[MAX_ICON_NAME + 1], *end = word;

	/* Markdown has a backslash before a sign. */
	icon += *icon == '\\';
	if (strstr(icon, "minus") || (*icon && !icon[strspn(icon, "-")]))
		return PART_MINUS;
	if (!strcmp(icon, "+"))
		return PART_PLUS;
	for (; *icon; icon++)
		if (!strchr(DIGITS " _-", *icon))
			*end++ = *icon;
	*end = 0;

	for (enum part part = PART_POINT; part < PARTS; part++)
		if (find_word(word, words[part]) >= 0)
			return part;
	return -1;
}

/* In the name of an LED, sysfs spells a slash '!'. */
static int compare_as_leds(const char *a, const char *b)
{
	for (;; a++, b++) {
		int left = *a == '/' ? '!' : (unsigned char)*a;
		int right = *b == '/' ? '!' : (unsigned char)*b;

		if (left != right || !left)
			return left - right;
	}
}

static int compare_icon(const struct name *name, const char *icon, unsigned int step)
{
	return compare_as_leds(name->icon, icon) ?: (int)name->step - (int)step;
}

static int by_name_and_step(const void *left, const void *right, void *data)
{
	const uint16_t *a = left, *b = right;
	const struct name *names = data;

	return compare_icon(&names[*a], names[*b].icon, names[*b].step) ?: *a - *b;
}

/* A glass may have thousands of icons, so finding and checking them take a sorted list. */
void table_sort_icons(struct table *table)
{
	table->num_sorted = 0;
	for (unsigned int i = 0; i < table->elements; i++)
		if (*table->name[i].icon)
			table->sorted[table->num_sorted++] = i;
	qsort_r(table->sorted, table->num_sorted, sizeof(*table->sorted), by_name_and_step,
		table->name);
}

struct icon_query {
	const struct table *table;
	const char *icon;
	unsigned int step;
};

static int compare_query(const void *key, const void *member)
{
	const struct icon_query *query = key;
	const uint16_t *element = member;

	return -compare_icon(&query->table->name[*element], query->icon, query->step);
}

/* Returns the element that is this @step of a bar, or with step 0 the plain icon; or else -1. */
int table_find_icon(const struct table *table, const char *icon, unsigned int step)
{
	const struct icon_query query = { table, icon, step };
	const uint16_t *found = bsearch(&query, table->sorted, table->num_sorted, sizeof(*found),
					compare_query);

	return found ? *found : -1;
}

/* What to write if both @name and @other are on the glass */
static const char *remedy_for_repeat(const struct name *name, const struct name *other)
{
	if (!strcmp(name->icon, "col"))
		return "a colon of two elements is 2COL in both cells";
	if (icon_suggests_mark(name->icon) >= 0)
		return "a mark has the number of its digit, as in 2DP, 2COL and 1MINUS";
	if (!name->icon[1] && *name->icon >= 'a' && *name->icon <= 'g')
		return "a stroke has the number of its digit, as in 1A";
	if (name->units)
		return "give each part of a unit a name, as in ring/4UNIT:\u00b0C";
	if (!name->step && !other->step && strcmp(name->text, other->text) != 0)
		return "to keep the case of a name, write it as in icon:M";
	return "the steps of a bar are name#1, name#2";
}

bool table_check_icons(const struct table *table)
{
	for (unsigned int i = 0; i < table->num_sorted; i++) {
		unsigned int element = table->sorted[i], before = table->sorted[i ? i - 1 : 0];
		const struct name *name = &table->name[element], *other = &table->name[before];
		const struct cell *cell = &table->source[element];

		if (!compare_as_leds(name->icon, other->icon) &&
		    strcmp(name->icon, other->icon) != 0)
			return refuse(cell, "this and '%s' make one LED name, %s", other->icon,
				      "since a slash becomes '!' there; rename one");
		if (icons_clash(name, other))
			return refuse(cell, "is there twice, also at S%u BP%u; %s; %s",
				      before / table->backplanes, before % table->backplanes,
				      "if nothing is there, write -",
				      remedy_for_repeat(name, other));
		if (name->step > 1 && table_find_icon(table, name->icon, name->step - 1) < 0)
			return refuse(cell, "step %s#%u is missing", name->icon, name->step - 1);
	}
	return true;
}
