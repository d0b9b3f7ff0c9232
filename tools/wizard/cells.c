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

/* The names do not move, so all have to be unknown. */
void set_backplanes(struct table *table, unsigned int backplanes)
{
	table->backplanes = backplanes;
	table->settings.cascade.backplanes = backplanes;
	table->elements = lcdseg_cascade_columns(&table->settings.cascade) * backplanes;
}
