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

static int by_name_and_step(const void *left, const void *right, void *data)
{
	const uint16_t *a = left, *b = right;
	const struct name *names = data;
	int order = compare_as_leds(names[*a].icon, names[*b].icon);

	if (order)
		return order;
	if (names[*a].step != names[*b].step)
		return (int)names[*a].step - (int)names[*b].step;
	return *a - *b;
}

/* @before is the element that sorts before @element, if it has the same LED; else -1. */
static bool check_icon(const struct table *table, unsigned int element, int before,
		       struct problem *problem)
{
	const struct name *name = &table->name[element];
	const struct name *other = before < 0 ? NULL : &table->name[before];
	const struct cell *cell = &table->source[element];
	const char *remedy = "the steps of a bar are name#1, name#2";

	if (other && strcmp(name->icon, other->icon) != 0)
		return refuse(problem, cell, "this and '%s' make one LED name, %s", other->icon,
			      "since a slash becomes '!' there; rename one");

	if (other && !strcmp(name->icon, "col"))
		remedy = "a colon of two elements is 2COL in both cells";
	else if (other && icon_suggests_mark(name->icon) >= 0)
		remedy = "a mark has the number of its digit, as in 2DP, 2COL and 1MINUS";
	else if (other && !name->icon[1] && *name->icon >= 'a' && *name->icon <= 'g')
		remedy = "a stroke has the number of its digit, as in 1A";
	else if (other && name->units)
		remedy = "give each part of a unit a name, as in ring/4UNIT:\u00b0C";
	else if (other && !name->step && strcmp(name->text, other->text) != 0)
		remedy = "to keep the case of a name, write it as in icon:M";
	if (other && (!other->step || other->step == name->step))
		return refuse(problem, cell, "is there twice, also at S%u BP%u; %s; %s",
			      before / table->backplanes, before % table->backplanes,
			      "if nothing is there, write -", remedy);

	if (name->step > (other ? other->step : 0) + 1)
		return refuse(problem, cell, "step %s#%u is missing", name->icon, name->step - 1);
	return true;
}

/* Also links the steps of each bar. */
bool table_check_icons(struct table *table, struct problem *problem)
{
	uint16_t sorted[LCDSEG_MAX_ELEMENTS];
	unsigned int count = 0;

	for (unsigned int i = 0; i < table->elements; i++) {
		table->next_step[i] = LCDSEG_NO_ELEMENT;
		if (*table->name[i].icon)
			sorted[count++] = i;
	}
	qsort_r(sorted, count, sizeof(*sorted), by_name_and_step, table->name);

	for (unsigned int i = 0; i < count; i++) {
		bool same = i && !compare_as_leds(table->name[sorted[i - 1]].icon,
						  table->name[sorted[i]].icon);

		if (!check_icon(table, sorted[i], same ? sorted[i - 1] : -1, problem))
			return false;
		if (same)
			table->next_step[sorted[i - 1]] = sorted[i];
	}
	return true;
}
