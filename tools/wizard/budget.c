// SPDX-License-Identifier: GPL-2.0
/*
 * The budget of questions. If the user makes no mistake, no wiring takes more than one
 * question for each element up to the last used output, plus ALLOWANCE. A guess or a
 * search costs one question, and refunds one for each element that it identifies among
 * the used outputs. When no spare question is left, the wizard asks only those that are
 * sure to identify such an element.
 */

#include <linux/minmax.h>

#include "session.h"

#define ALLOWANCE		15
/*
 * Questions kept for: a backplane again, whether anything more lights, the lines of the
 * units, and four checks
 */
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

/* more_will_light() relies on answers that may be wrong, so this uses only the names. */
bool is_within_named_outputs(const struct table *table, unsigned int element)
{
	unsigned int end = end_of_names(table);

	return end && element / table->backplanes <= (end - 1) / table->backplanes;
}

int spare_answers(const struct session *session)
{
	unsigned int end = end_of_used_outputs(session);
	int spare = ALLOWANCE - RESERVED_ANSWERS - (int)session->now.answers;

	/* After a wrong answer the bound no longer holds, and would only slow the correction. */
	if (session->now.slipped)
		return ALLOWANCE;

	spare += (int)session->now.free_answers;
	for (unsigned int i = 0; i < end; i++)
		spare += !is_unknown(session->table, i);
	return spare;
}
