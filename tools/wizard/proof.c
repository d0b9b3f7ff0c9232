// SPDX-License-Identifier: GPL-2.0
/* The question about a guess */

#include "guess.h"
#include "session.h"

/* The guess goes into the table for its pictures, and comes out again unless they are right. */
static bool try_guess(struct session *session, const struct guess *guess, bool *right)
{
	struct table *table = session->table;
	u8 unknown[LCDSEG_MAX_FRAME] = { };
	struct range all = { };
	bool answered;

	light_unknown(table, table->elements, unknown);
	guess_accept(guess, table);
	tour_add_parts(session, guess->first, guess->last, guess->parts);
	all.count = session->num_pictures;

	if (session->now.guess_failed)
		puts("\nHere is a guess for fewer digits.");
	else
		puts("\nDigits are often wired alike, so here is a guess. Watch the glass.");
	answered = tour_ask(session, &all, right);
	for (unsigned int i = 0; !*right && i < table->elements; i++)
		if (lcdseg_element_is_on(unknown, i))
			table->name[i] = (struct name){ };
	return answered;
}

/* After a wrong guess the next takes half as many digits, down to one. */
bool ask_guess(struct session *session)
{
	struct progress *now = &session->now;
	struct guess guess;
	bool right;

	/* The last spare answer is left for crossing a gap, which earns more. */
	if (now->lead < 0 || spare_answers(session) < 2 ||
	    !guess_make(&guess, session->table, now->lead, now->guess_limit) ||
	    now->irregular[guess.origin]) {
		now->lead = -1;
		return false;
	}

	if (!try_guess(session, &guess, &right))
		return true;

	if (right) {
		for (unsigned int digit = guess.first; digit <= guess.last; digit++)
			now->guessed[digit] |= guess.parts;
		if (!now->guess_failed)
			now->guess_limit = 0;
		now->lead = -1;
	} else if (guess_digits(&guess) > 1) {
		now->guess_limit = guess_digits(&guess) / 2;
		now->guess_failed = true;
	} else {
		now->irregular[guess.origin] = true;
	}
	return true;
}
