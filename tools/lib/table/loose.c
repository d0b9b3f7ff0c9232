// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Strokes as other people write them: A1, s1a, 1-A. Icons have such names too,
 * as in L1 to L4, so they count only where they add up to a digit.
 */

#include <ctype.h>
#include <string.h>

#include "table.h"

#define GAP	" _-"

static const char *after_prefix(const char *text)
{
	static const char * const prefixes[] = { "seg", "s", "digit", "dig", "d" };

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		size_t len = strlen(prefixes[i]);

		/* D1 and S1 are letters and numbers themselves. */
		if (!strncasecmp(text, prefixes[i], len) &&
		    text[len + strspn(text + len, DIGITS)] &&
		    (len > 1 || isdigit((unsigned char)text[len])))
			return text + len + strspn(text + len, GAP);
	}
	return text;
}

/* Puts in @loose the roles that @name would have, and returns whether there are any. */
bool name_parse_loose(struct name *loose, const struct name *name, const struct letters *letters)
{
	char copy[sizeof(name->text)], plain[sizeof(name->text)];
	const char *whole = unquote(memcpy(copy, name->text, sizeof(copy)));
	const char *text = after_prefix(whole);
	const char *number = text + strcspn(text, DIGITS);
	int digits = (int)strspn(number, DIGITS);

	/* With "strokes,P=L", even P1 may be a stroke. */
	if (name->kind != NAME_USED || name->step || name->units || name->misfit || !digits ||
	    (name->roles && toupper((unsigned char)*whole) != 'P'))
		return false;

	if (number == text)
		snprintf(plain, sizeof(plain), "%.*s%s", digits, number,
			 number + digits + strspn(number + digits, GAP));
	else if (!number[digits] && number - text <= (int)strcspn(text, GAP) + 1)
		snprintf(plain, sizeof(plain), "%s%.*s", number, (int)strcspn(text, GAP DIGITS),
			 text);
	else
		return false;

	loose->roles = 0;
	if (!name_add_roles(loose, plain, letters))
		return false;
	/* COL1 and DP 2 are often numbered in sequence, and not by their digit. */
	return number == text || loose->role->part < PART_POINT;
}

/* Leaves in @parts those of each digit that are taken. */
static void choose_digits(const struct table *table, uint32_t *parts)
{
	bool any = false;

	for (unsigned int digit = 1; digit <= MAX_DIGITS; digit++) {
		if (table->parts[digit] & ALL_STROKES)
			parts[digit] = 0;
		any |= __builtin_popcount(parts[digit] & SEVEN_STROKES) >= 5;
	}

	for (unsigned int digit = 1; digit <= MAX_DIGITS; digit++) {
		uint32_t seven = parts[digit] & SEVEN_STROKES;
		uint32_t further = parts[digit] & ALL_STROKES & ~SEVEN_STROKES;

		if (!any || (seven != HALF_DIGIT && __builtin_popcount(seven) < 5))
			parts[digit] = 0;
		else if (__builtin_popcount(further) < 5)
			parts[digit] &= ~further;
	}
}

void table_read_loose_names(struct table *table)
{
	const struct letters *letters = &table->settings.letters;
	uint32_t parts[MAX_DIGITS + 1] = { };
	struct name loose = { };

	for (unsigned int i = 0; i < table->elements; i++)
		if (name_parse_loose(&loose, &table->name[i], letters))
			for (unsigned int j = 0; j < loose.roles; j++)
				parts[loose.role[j].digit] |= PART_BIT(loose.role[j].part);
	choose_digits(table, parts);

	for (struct name *name = table->name; name < table->name + table->elements; name++) {
		if (name_parse_loose(&loose, name, letters) &&
		    parts[loose.role->digit] & PART_BIT(loose.role->part)) {
			memcpy(name->role, loose.role, sizeof(name->role));
			name->roles = loose.roles;
			name->plain = false;
			*name->icon = 0;
		}
	}
}
