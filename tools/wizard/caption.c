// SPDX-License-Identifier: GPL-2.0
/* Says in words what a picture should show, if the table is right */

#include "session.h"

static void print_parts(const struct settings *settings, uint32_t parts)
{
	uint32_t strokes = parts & ALL_STROKES;
	bool several = __builtin_popcount(strokes) > 1;

	if (strokes == digit_whole(strokes)) {
		fputs(" all strokes", stdout);
		parts &= ~strokes;
	} else if (strokes) {
		fputs(several ? " strokes" : " stroke", stdout);
	}

	for (enum part part = 0; part < PARTS; part++) {
		if (!(parts & PART_BIT(part)))
			continue;
		printf("%s %s", part >= PART_POINT && strokes ? " and" : "",
		       part_text(&settings->letters, part));
		/* Upside down, the names are the data sheet's, and the places are other ones. */
		if (!settings->rotated && (part >= PART_POINT || !several))
			printf(" (%s)", part_places[part]);
	}
}

static void print_unit(const struct settings *settings, const struct name *name)
{
	unsigned int digits = settings_digits(settings);

	if (name->units && name->unit->digit <= digits && settings->num_lines > 1)
		printf(" (a unit of line %u)",
		       settings_line_of(settings, digits, name->unit->digit).line);
}

/* Prints a line such as "digits 1 to 3: stroke A (top); the symbol alarm". */
void print_caption(const struct table *table, const u8 *frame)
{
	uint32_t parts[MAX_DIGITS + 2] = { };
	const char *gap = "";

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];

		for (const struct role *role = name->role; role < roles_end(name); role++)
			if (lcdseg_element_is_on(frame, i))
				parts[role->digit] |= PART_BIT(role->part);
	}

	for (unsigned int first = 1, last = 1; first <= MAX_DIGITS; first = ++last) {
		if (!parts[first])
			continue;
		while (parts[last + 1] == parts[first])
			last++;
		if (last > first)
			printf("%sdigits %u to %u:", gap, first, last);
		else
			printf("%sdigit %u:", gap, first);
		print_parts(&table->settings, parts[first]);
		gap = "; ";
	}

	for (unsigned int i = 0; i < table->elements; i++) {
		if (*table->name[i].icon && lcdseg_element_is_on(frame, i)) {
			printf("%sthe symbol %s", gap, table->name[i].text);
			print_unit(&table->settings, &table->name[i]);
			gap = "; ";
		}
	}
	puts(*gap ? "" : "nothing");
}
