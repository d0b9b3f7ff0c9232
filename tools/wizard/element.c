// SPDX-License-Identifier: GPL-2.0
/* The question about one element: what is it? */

#include <string.h>

#include "session.h"

/* Takes @name from the elements that have it, if the user agrees. They become unknown. */
static bool free_name(struct session *session, int element, const struct name *name)
{
	autofree char *question = format("Is this one really %s", name->text);
	struct progress *now = &session->now;
	struct table *table = session->table;
	int taken = table_find_clash(table, name);
	bool same_column;

	/* Several lines may have the same unit, and the table tells their symbols apart. */
	if (taken < 0 || (name->named_by_unit && table->name[taken].named_by_unit && !name->roles))
		return true;

	printf("%s is already the name of S%u BP%u, so one of the two is wrong. Look again.\n"
	       "After y that one is asked about again, and after n this one.\n",
	       table->name[taken].text, taken / table->backplanes, taken % table->backplanes);
	same_column = taken / table->backplanes == element / table->backplanes;
	if (same_column)
		puts("If the two light the very same thing, answer y for both.");
	if (prompt_yes_no(session, question, false) != REPLY_YES)
		return false;

	/* The user has insisted on one name for two backplanes of a column, in turn. */
	if (same_column && element == now->loser && taken == now->winner) {
		session->outcome = OUTCOME_JOINED_PINS;
		return false;
	}
	now->loser = taken;
	now->winner = element;

	while ((taken = table_find_clash(table, name)) >= 0)
		forget_name(session, taken);
	return true;
}

static void report_symbol(struct session *session, const struct name *name)
{
	const char *unit = name->units ? name->unit->text : name_usual_unit(name);

	printf("Taken as the symbol '%s'", name->icon);
	if (name->units || (unit && session->table->settings.num_lines == 1))
		printf(", and as the unit %s", unit);
	else if (unit)
		session->now.units_known = false;
	puts(".");
}

static void take_name(struct session *session, unsigned int element, const struct name *name)
{
	struct progress *now = &session->now;

	session->table->name[element] = *name;
	if (name->kind == NAME_UNUSED) {
		now->misses++;
		/* If nothing in the span has lit, the yes that began it was wrong. */
		if (now->span && !--now->span)
			now->more = false;
		return;
	}

	if (*name->icon)
		report_symbol(session, name);
	if ((int)element == now->loser)
		now->loser = -1;
	now->misses = 0;
	now->span = 0;
	now->more = false;
	now->anchor = (int)element;
	now->guess_failed = false;
}

/* If @may_end, the answer "done" says that none of the unknown elements lights. */
static void ask_name(struct session *session, unsigned int element, bool may_end)
{
	autofree char *question = NULL;
	struct table *table = session->table;
	struct name name;
	char *text;

	if (!session->names_explained)
		print_help(session);
	if (may_end)
		puts("Type done if the whole glass stays blank.");

	question = format("S%u BP%u: %s (Enter if nothing)", element / table->backplanes,
			  element % table->backplanes,
			  session->num_pictures > 1 ? "what blinks" : "what is lit");
	while (session->outcome == OUTCOME_ANSWER && (text = prompt_text(session, question))) {
		if (may_end && !strcasecmp(text, "done")) {
			rule_out(table, table->elements);
			return;
		}
		if (read_name(table, text, &name) && free_name(session, (int)element, &name)) {
			take_name(session, element, &name);
			return;
		}
	}
}

/* Makes @element blink among the others that are lit in @frame. */
static void add_blinking(struct session *session, unsigned int element, u8 *frame)
{
	lcdseg_element_set(frame, element);
	memcpy(pictures_add(session), frame, LCDSEG_MAX_FRAME);
	frame[element / 8] &= ~lcdseg_element_bit(element);
	memcpy(pictures_add(session), frame, LCDSEG_MAX_FRAME);
}

/*
 * Asks about the first element that is not known. If it is @blinking, all the
 * others are lit meanwhile, so that the answer also tells whether any is left.
 */
void ask_element(struct session *session, bool blinking)
{
	struct table *table = session->table;
	unsigned int element = first_unknown(table);
	u8 frame[LCDSEG_MAX_FRAME] = { };

	if (blinking) {
		light_unknown(table, table->elements, frame);
		add_blinking(session, element, frame);
	} else {
		lcdseg_element_set(pictures_add(session), element);
	}
	ask_name(session, element, blinking);
}

/* It was misnamed when lit alone, so now it blinks among the digits, which can be counted. */
void ask_element_again(struct session *session, unsigned int element)
{
	const char *old = session->table->name[element].text;
	u8 frame[LCDSEG_MAX_FRAME] = { };

	light_parts(session->table, 1, MAX_DIGITS, ALL_STROKES, frame);
	pictures_clear(session);
	add_blinking(session, element, frame);
	printf("\nThis is the one that was taken for %s. Name it again.\n", *old ? old : "blank");
	forget_name(session, element);
	ask_name(session, element, false);
}
