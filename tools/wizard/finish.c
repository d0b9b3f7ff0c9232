// SPDX-License-Identifier: GPL-2.0
/* Completes and checks the table, or a copy of it */

#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "loop.h"
#include "session.h"
#include "table/file.h"

/* The strokes that @digit lacks. One that an earlier run missed may have turned up since. */
static uint32_t gaps_of(const struct table *table, unsigned int digit)
{
	uint32_t has = table_find_parts(table, digit) & ALL_STROKES;
	uint32_t missing = table->settings.missing[digit];

	if (has && has != HALF_DIGIT)
		missing |= digit_whole(has | missing);
	return missing & ~has;
}

/* Returns a new string such as "1B 3F", or NULL if the digits have all their strokes. */
char *missing_strokes(const struct table *table)
{
	char *list = NULL;

	for (unsigned int digit = 1; digit <= settings_digits(&table->settings); digit++) {
		uint32_t gaps = gaps_of(table, digit);

		for (enum part part = 0; part < PART_POINT; part++)
			if (gaps & PART_BIT(part))
				append(&list, "%s%u%s", list ? " " : "", digit,
				       part_text(&table->settings.letters, part));
	}
	return list;
}

/* Puts the strokes that have no element in the setting "missing", and checks the table. */
int finish_table(struct table *table)
{
	free(table->setting[SET_MISSING].text);
	table->setting[SET_MISSING].text = missing_strokes(table);
	for (unsigned int digit = 1; digit <= settings_digits(&table->settings); digit++)
		table->settings.missing[digit] = gaps_of(table, digit);
	return table_check(table);
}

/* The cells move whenever the file is saved, so messages cannot point to them. */
void forget_places(struct table *table)
{
	memset(table->source, 0, table->elements * sizeof(*table->source));
	for (unsigned int i = 0; i < SETTINGS; i++)
		table->setting[i].row = 0;
}

/* Checking a table changes its names, so one that is still being made is checked as a copy. */
struct table *copy_table(const struct table *table)
{
	struct table *copy = zalloc(sizeof(*copy));
	size_t size;
	char *text = table_text(table, &size);

	if (table_parse(copy, text, size, NULL))
		die("the table cannot be read back: %s", lcdseg_last_error());
	free(text);
	forget_places(copy);
	return copy;
}
