// SPDX-License-Identifier: GPL-2.0
/* How many backplanes the glass has: the questions, and changing their number in the table */

#include <linux/minmax.h>

#include "session.h"
#include "wizard.h"

const char joined_pins_warning[] =
	"Some boards join the chip's spare backplane pins to those that the glass uses.\n"
	"With more backplanes than the glass has, such pins drive against each other.\n"
	"That draws extra current and may harm the chip, so keep it short.";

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

/* Returns whether any was dropped, which gives the elements new numbers. */
bool drop_blank_backplanes(struct table *table)
{
	unsigned int old = table->backplanes;

	while (can_drop_backplane(table) && backplane_is_blank(table, table->backplanes - 1))
		set_backplanes(table, table->backplanes - 1);
	return table->backplanes != old;
}

/* The wizard cannot change the display's drive mode, so only the user can protect such a board. */
static bool accepts_drive_mode(struct session *session, unsigned int count)
{
	printf("If your board joins backplane pins, type quit. Set backplanes=%u for the display,\n"
	       "or without the module keep that many BP columns in its table, and start again.\n",
	       count);
	session->midway = true;
	session->now.answers++;
	return prompt_text(session, "Go on with the display as it is (Enter for yes)");
}

/* The number counts as a first yes for the last backplane, so a wrong one is still detected. */
void ask_commons(struct session *session)
{
	struct table *table = session->table;
	unsigned int count = 0, driven = table->backplanes;
	const char *text;

	pictures_add(session);
	printf("\nThe glass's common pins are called COM or backplanes. Pins of one name count\n"
	       "once. The display is set to %u, and the wizard can try which of them light.\n%s\n",
	       driven, joined_pins_warning);
	while ((text = prompt_text(session,
				   "How many COM pins does the glass have (Enter to try them)")) &&
	       *text && !(parse_number(text, driven, &count) && count))
		printf("Type a number up to %u. For more, quit and correct the display.\n",
		       driven);
	if (!text)
		return;

	if (*text) {
		count = max_t(unsigned int, count, table->settings.cascade.chip->min_backplanes);
		if (count < driven && !accepts_drive_mode(session, count))
			return;
		set_backplanes(table, count);
		session->now.backplane_yeses = 1;
	}
	session->now.commons_asked = true;
}

/*
 * A wrong yes makes the rest slow, so it is asked again if a whole digit has no element
 * on that backplane.
 */
bool backplanes_need_question(const struct session *session)
{
	const struct table *table = session->table;
	unsigned int yeses = session->now.backplane_yeses, names = 0;

	if (!can_drop_backplane(table) || yeses > 1)
		return false;

	for (unsigned int i = 0; i < table->elements; i++) {
		if (table->name[i].kind != NAME_USED)
			continue;
		if (i % table->backplanes == table->backplanes - 1)
			return false;
		names++;
	}
	return !yeses || names >= 7;
}

/*
 * A glass that is driven with more backplanes than it has still shows what is on
 * its own, if more faintly. So the last one is dropped for as long as it shows nothing.
 */
void ask_backplane(struct session *session)
{
	struct table *table = session->table;
	struct progress *now = &session->now;
	u8 *frame = pictures_add(session);
	enum reply seen;

	for (unsigned int i = table->backplanes - 1; i < table->elements; i += table->backplanes)
		lcdseg_element_set(frame, i);
	printf("\nTrying whether the glass uses the chip's pin BP%u: all that is on that pin is\n"
	       "switched on, and nothing else. Pale shadows do not count.\n",
	       table->backplanes - 1);
	seen = prompt_yes_no(session, "Is anything lit", false);
	if (seen == REPLY_COMMAND)
		return;

	/*
	 * A no identifies an element of each used output, and the allowance covers a
	 * second yes. So only the first yes costs a spare answer.
	 */
	now->free_answers += seen == REPLY_NO || now->backplane_yeses;
	if (seen == REPLY_YES) {
		now->more |= !now->backplane_yeses++;
		return;
	}

	if (now->backplane_yeses)
		note_slip(session);
	now->backplane_yeses = 0;
	set_backplanes(table, table->backplanes - 1);
}
