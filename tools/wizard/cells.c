// SPDX-License-Identifier: GPL-2.0
/* Groups of elements: those that are not known yet, and the parts of digits */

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
