// SPDX-License-Identifier: GPL-2.0
/* The first questions: digits and backplanes */

#include <string.h>

#include "session.h"

void ask_lines(struct session *session)
{
	struct table *table = session->table;
	struct problem problem;
	struct cell cell = { };

	memset(pictures_add(session), 0xff, LCDSEG_MAX_FRAME);
	puts("Everything is lit now. A digit that can only show 1 counts too.");
	while ((cell.text = prompt_text(session,
					"How many digits on each line, as in 8, or 4 6, or 0"))) {
		if (!strcmp(cell.text, "0")) {
			table->settings.num_lines = 0;
			break;
		}
		if (settings_parse_lines(&table->settings, &cell, &problem))
			break;
		puts("Type a number for each line of digits, from the top.");
	}
	session->now.lines_known = cell.text;
	/* The digit that was to start a guess may be no more. */
	session->now.lead = -1;
}

/*
 * A glass that is driven with more backplanes than it has still shows what is on
 * its own, if more faintly. So the last one is dropped for as long as it shows nothing.
 */
void ask_backplane(struct session *session)
{
	struct table *table = session->table;
	u8 *frame = pictures_add(session);
	bool seen;

	for (unsigned int i = table->backplanes - 1; i < table->elements; i += table->backplanes)
		lcdseg_element_set(frame, i);
	if (!prompt_yes_no(session, "Is anything lit", &seen))
		return;

	if (seen) {
		session->now.backplanes_known = true;
		session->now.more = true;
	} else {
		set_backplanes(table, table->backplanes - 1);
		session->now.dropped_backplanes++;
	}
}
