// SPDX-License-Identifier: GPL-2.0
/* Finding the next element that lights, with few questions about those that do not */

#include <linux/minmax.h>

#include "session.h"

/* One gap is common, as between the digits of a glass in 1:3. */
#define MISSES_BEFORE_SEARCH	2
/* So few elements are sooner asked about one by one. */
#define SMALL_SPAN		3

/* Returns how many elements were lit if the user saw something, and else 0. */
static unsigned int ask_group(struct session *session, unsigned int count)
{
	struct progress *now = &session->now;
	bool seen;

	count = light_unknown(session->table, count, pictures_add(session));
	if (!prompt_yes_no(session, "Is anything lit", &seen))
		return 0;
	if (seen) {
		now->more = true;
		return count;
	}

	rule_out(session->table, count);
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

	if (spare_answers(session) <= 0)
		ask_element(session,
			    !is_within_used_outputs(session, first_unknown(session->table)));
	else if (now->misses < MISSES_BEFORE_SEARCH || (now->span && now->span <= SMALL_SPAN))
		ask_element(session, false);
	else
		search(session);
}
