// SPDX-License-Identifier: LGPL-2.1-or-later
/* Searches in a pin table that may not be finished */

#include <string.h>

#include "table.h"

/* A bit for each part of @digit that @name is */
uint32_t name_parts(const struct name *name, unsigned int digit)
{
	uint32_t parts = 0;

	for (unsigned int i = 0; i < name->roles; i++)
		if (name->role[i].digit == digit)
			parts |= PART_BIT(name->role[i].part);
	return parts;
}

int table_find(const struct table *table, unsigned int digit, enum part part)
{
	for (unsigned int i = 0; i < table->elements; i++)
		if (name_parts(&table->name[i], digit) & PART_BIT(part))
			return (int)i;
	return -1;
}

/* Whether two elements have one icon, other than as different steps of a bar */
bool icons_clash(const struct name *a, const struct name *b)
{
	return a != b && !strcmp(a->icon, b->icon) && (a->step == b->step || !a->step || !b->step);
}

/* Looks for what @name would repeat. Only colons and signs often have several elements. */
int table_find_clash(const struct table *table, const struct name *name)
{
	for (unsigned int i = 0; i < name->roles; i++) {
		int element = table_find(table, name->role[i].digit, name->role[i].part);

		if (element >= 0 && name->role[i].part < PART_COLON)
			return element;
	}

	for (unsigned int i = 0; *name->icon && i < table->elements; i++) {
		const struct name *other = &table->name[i];

		/* table_name_units() tells these apart. */
		if ((name->named_by_unit || other->named_by_unit) &&
		    strcmp(name->text, other->text) != 0)
			continue;
		if (icons_clash(name, other))
			return (int)i;
	}
	return -1;
}

/* A bit for each part that @digit has. Once the table is checked, table->parts has the same. */
uint32_t table_find_parts(const struct table *table, unsigned int digit)
{
	uint32_t parts = 0;

	for (unsigned int i = 0; i < table->elements; i++)
		parts |= name_parts(&table->name[i], digit);
	return parts;
}
