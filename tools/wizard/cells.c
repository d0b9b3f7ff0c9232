// SPDX-License-Identifier: GPL-2.0
/* Changes to the cells of the table as a whole, and the cells that are not known yet */

#include "session.h"

/* Returns the number of elements if all are known. */
unsigned int first_unknown(const struct table *table)
{
	unsigned int element = 0;

	while (element < table->elements && !is_unknown(table, element))
		element++;
	return element;
}

/* Lights the first @count elements that are not known; returns how many there are. */
unsigned int light_unknown(const struct table *table, unsigned int count, u8 *frame)
{
	unsigned int lit = 0;

	for (unsigned int i = 0; i < table->elements && lit < count; i++) {
		if (is_unknown(table, i)) {
			lcdseg_element_set(frame, i);
			lit++;
		}
	}
	return lit;
}

/* Lights what the table has of @parts on the digits @first to @last; returns whether it has any. */
bool light_parts(const struct table *table, unsigned int first, unsigned int last, uint32_t parts,
		 u8 *frame)
{
	bool any = false;

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct role *role = table->name[i].role;

		if (table->name[i].roles && role->digit >= first && role->digit <= last &&
		    parts & PART_BIT(role->part)) {
			lcdseg_element_set(frame, i);
			any = true;
		}
	}
	return any;
}

/* The first @count elements that are not known light nothing. */
void rule_out(struct table *table, unsigned int count)
{
	for (unsigned int i = 0; i < table->elements && count; i++) {
		if (is_unknown(table, i)) {
			table->name[i].kind = NAME_UNUSED;
			count--;
		}
	}
}

/* A glass with five to seven backplanes is driven with eight. */
bool can_drop_backplane(const struct table *table)
{
	return lcdseg_chip_has_backplanes(table->settings.cascade.chip, table->backplanes - 1);
}

/* Each name keeps its column and backplane. Backplanes that are added count as blank. */
void set_backplanes(struct table *table, unsigned int backplanes)
{
	static const struct name unused = { .kind = NAME_UNUSED };
	unsigned int old = table->backplanes;

	table->backplanes = backplanes;
	table->settings.cascade.backplanes = backplanes;
	table->elements = lcdseg_cascade_columns(&table->settings.cascade) * backplanes;

	/* In this order, no name is overwritten before it has moved. */
	for (unsigned int n = 0; backplanes != old && n < table->elements; n++) {
		unsigned int i = backplanes < old ? n : table->elements - 1 - n;
		unsigned int column = i / backplanes, backplane = i % backplanes;

		table->name[i] = backplane < old ? table->name[column * old + backplane] : unused;
	}
}

bool backplane_is_blank(const struct table *table, unsigned int backplane)
{
	for (unsigned int i = backplane; i < table->elements; i += table->backplanes)
		if (table->name[i].kind != NAME_UNUSED)
			return false;
	return true;
}

/* Returns whether there were any, and so whether elements have new numbers. */
bool drop_blank_backplanes(struct table *table)
{
	unsigned int old = table->backplanes;

	while (can_drop_backplane(table) && backplane_is_blank(table, table->backplanes - 1))
		set_backplanes(table, table->backplanes - 1);
	return table->backplanes != old;
}
