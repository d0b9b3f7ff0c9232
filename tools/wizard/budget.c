// SPDX-License-Identifier: GPL-2.0
/*
 * Without a slip, no wiring takes more answers than one for each element up to the
 * last used output, plus ALLOWANCE. Guesses and searches can fail, so each stakes a
 * spare answer, and earns one for each element that it settles among the used
 * outputs. With none to spare, only questions that are sure to settle such an
 * element are left.
 */

#include <linux/minmax.h>

#include "session.h"

#define ALLOWANCE		15
/* A backplane again, that nothing more lights, the lines of the units, and four checks */
#define RESERVED_ANSWERS	7

/* Returns the element after the last one that has a name, or 0. */
static unsigned int end_of_names(const struct table *table)
{
	unsigned int end = table->elements;

	while (end && table->name[end - 1].kind != NAME_USED)
		end--;
	return end;
}

bool anything_named(const struct table *table)
{
	return end_of_names(table);
}

/* Whether it is certain that one of the unknown elements lights */
bool more_will_light(const struct session *session)
{
	const struct table *table = session->table;

	if (session->now.more)
		return true;
	/* Until something has lit, the glass may not even be connected. */
	if (!anything_named(table))
		return false;

	for (unsigned int digit = settings_digits(&table->settings); digit; digit--)
		if (!(table_find_parts(table, digit) & ALL_STROKES))
			return true;
	return false;
}

/* Returns the element after the last output that is certain to be used. */
static unsigned int end_of_used_outputs(const struct session *session)
{
	const struct table *table = session->table;
	unsigned int end = end_of_names(table);

	if (more_will_light(session))
		end = max(end, min(first_unknown(table) + 1, table->elements));
	return (end + table->backplanes - 1) / table->backplanes * table->backplanes;
}

/* That more will light rests on answers which may be slips, so this goes by the names alone. */
bool is_within_named_outputs(const struct table *table, unsigned int element)
{
	unsigned int end = end_of_names(table);

	return end && element / table->backplanes <= (end - 1) / table->backplanes;
}

int spare_answers(const struct session *session)
{
	unsigned int end = end_of_used_outputs(session);
	int spare = ALLOWANCE - RESERVED_ANSWERS - (int)session->now.answers;

	/* The bound no longer holds, and keeping to it would only slow the mending. */
	if (session->now.slipped)
		return ALLOWANCE;

	spare += (int)session->now.free_answers;
	for (unsigned int i = 0; i < end; i++)
		spare += !is_unknown(session->table, i);
	return spare;
}
