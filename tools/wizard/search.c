// SPDX-License-Identifier: GPL-2.0
/* Finding the next element that lights, with few questions about those that do not */

#include <linux/minmax.h>

#include "session.h"

/* One gap is common, as between the digits of a glass in 1:3. */
#define MISSES_BEFORE_SEARCH	2
/* Up to this many elements, asking about each is quicker than a search. */
#define SMALL_SPAN		3

/* Returns how many elements were lit if the user saw something, and else 0. */
static unsigned int ask_group(struct session *session, unsigned int count)
{
	struct progress *now = &session->now;
	struct table *table = session->table;
	unsigned int first = first_unknown(table);
	enum reply seen;

	count = light_unknown(table, count, pictures_add(session));
	printf("Trying %u pairs of pins at once, from S%u BP%u on, to skip unused ones.\n",
	       count, first / table->backplanes, first % table->backplanes);
	seen = prompt_yes_no(session, "Is anything lit", false);
	if (seen == REPLY_COMMAND)
		return 0;
	if (seen == REPLY_YES) {
		now->more = true;
		return count;
	}

	rule_out(table, count);
	now->misses += count;
	now->span -= min(count, now->span);
	return 0;
}

/* Over a gap the groups double until one shows something, and then they halve. */
static void search(struct session *session)
{
	struct progress *now = &session->now;
	unsigned int span;

	if (!more_will_light(session)) {
		ask_group(session, session->table->elements);
		return;
	}

	span = ask_group(session, now->span ? now->span / 2 : now->misses + 2);
	if (span)
		now->span = span;
}

/* Asks about the first element that is not known, alone or with those after it. */
void ask_unknown(struct session *session)
{
	const struct progress *now = &session->now;
	const struct table *table = session->table;

	if (spare_answers(session) <= 0)
		ask_element(session, !is_within_named_outputs(table, first_unknown(table)));
	else if (now->misses < MISSES_BEFORE_SEARCH || (now->span && now->span <= SMALL_SPAN))
		ask_element(session, false);
	else
		search(session);
}

/* One of the elements that were thought to light nothing does light. */
void search_again(struct session *session)
{
	struct progress *now = &session->now;
	struct table *table = session->table;

	note_slip(session);
	for (unsigned int i = 0; i < table->elements; i++) {
		if (table->name[i].kind == NAME_UNUSED) {
			table->name[i].kind = NAME_EMPTY;
			now->span++;
		}
	}
	/* It may be on a backplane that was dropped, so those are asked about again. */
	now->backplane_yeses = 0;
	now->more = true;
	now->misses = MISSES_BEFORE_SEARCH;
}
