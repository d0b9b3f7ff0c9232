// SPDX-License-Identifier: GPL-2.0
/* Discards what depended on a slip, which is an answer that has turned out wrong */

#include <string.h>

#include "session.h"

/* Whatever is asked from here on, all the checks come after it. */
void note_slip(struct session *session)
{
	struct progress *now = &session->now;

	now->slipped = true;
	now->checks_passed = 0;
	now->misses = 0;
	now->span = 0;
	now->more = false;
	now->anchor = -1;
}

static bool was_guessed(const struct progress *now, const struct name *name)
{
	return name->roles && now->guessed[name->role->digit] & PART_BIT(name->role->part);
}

/* A guess that was wrongly accepted is seldom wrong in one element only, so all guesses go. */
void forget_name(struct session *session, unsigned int element)
{
	struct table *table = session->table;
	struct progress *now = &session->now;

	if (was_guessed(now, &table->name[element])) {
		for (unsigned int i = 0; i < table->elements; i++)
			if (was_guessed(now, &table->name[i]))
				table->name[i] = (struct name){ };
		memset(now->guessed, 0, sizeof(now->guessed));
	}
	table->name[element] = (struct name){ };
	note_slip(session);
}
