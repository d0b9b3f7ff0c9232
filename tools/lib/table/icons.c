// SPDX-License-Identifier: LGPL-2.1-or-later
/* Whether a pin table's icons make distinct LEDs, and its bars have all their steps */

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
static bool differ_in_slashes(const char *a, const char *b)
{
	size_t i = 0;

	while (a[i] && b[i] && (a[i] == b[i] || (strchr("/!", a[i]) && strchr("/!", b[i]))))
		i++;
	return !a[i] && !b[i] && strcmp(a, b) != 0;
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
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const struct cell *cell = &table->source[i];

		for (unsigned int j = 0; *name->icon && j < i; j++) {
			const struct name *other = &table->name[j];

			if (icons_clash(name, other))
				return refuse(cell,
					      "is there twice, also at S%u BP%u; if nothing is there, write -; %s",
					      j / table->backplanes, j % table->backplanes,
					      remedy_for_repeat(name, other));
			if (differ_in_slashes(name->icon, other->icon))
				return refuse(cell,
					      "this and '%s' make one LED name, since a slash becomes '!' there; rename one",
					      other->icon);
		}
		if (name->step > 1 && table_find_icon(table, name->icon, name->step - 1) < 0)
			return refuse(cell, "step %s#%u is missing", name->icon, name->step - 1);
	}
	return true;
}
