// SPDX-License-Identifier: GPL-2.0
/*
 * The order of the wizard's questions. The table is all that lasts between runs:
 * an empty cell has not been asked about, and "-" lit nothing.
 */

#include <unistd.h>

#include "lib/error.h"
#include "loop.h"
#include "session.h"
#include "table/file.h"
#include "wizard.h"

static const char introduction[] =
	"The glass is the panel with the digits. Each piece of it lights, which on most\n"
	"glasses means that it turns black, through two of the chip's pins, such as S0\n"
	"and BP0. The wizard tries the pins, and you say what you see. A mistake does no\n"
	"harm, since all is checked at the end. You can always type undo, quit or help.\n"
	"Stop whatever else writes to the display, such as a clock or an LED trigger.";

static const char nothing_lights[] =
	"Nothing lights at all, so there is no table. That points to the wiring:\n"
	"check the glass's supply (VLCD), the backplanes' wires, and the glass's contacts.\n"
	"'lcdsegctl test' lights everything while you look, and 'lcdsegctl doctor' checks\n"
	"the chip.";

static const char joined_pins[] =
	"\nTwo backplanes light the same thing. So the board joins their pins, which now\n"
	"drive against each other, and the glass has fewer backplanes than are driven.\n"
	"Count its COM pins, and start anew with that number of backplanes.";

static void ask_next(struct session *session)
{
	bool all_known = first_unknown(session->table) == session->table->elements;

	pictures_clear(session);
	session->outcome = OUTCOME_ANSWER;
	session->midway = false;

	if (!session->now.commons_asked)
		ask_commons(session);
	else if (!session->now.lines_known)
		ask_lines(session);
	else if (backplanes_need_question(session))
		ask_backplane(session);
	else if (all_known && units_need_question(session))
		ask_units(session);
	else if (all_known)
		ask_check(session);
	else if (!ask_guess(session))
		ask_unknown(session);
}

static void undo_answer(struct session *session)
{
	/* The last saved state is that of the question which is still open. */
	history_pop(session);
	if (!session->midway && !history_pop(session))
		puts("Nothing to undo; earlier answers can be changed in the file.");
}

static enum wizard_end question_loop(struct session *session, const struct store *store)
{
	struct table *table = session->table;

	while (!session->now.checks_passed || anything_named(table)) {
		if (drop_blank_backplanes(table))
			session->now.anchor = -1;
		if (session->now.checks_passed == CHECKS)
			return WIZARD_FINISHED;

		store_save_answers(store, session);
		history_push(session);
		ask_next(session);
		switch (session->outcome) {
		case OUTCOME_ANSWER:
			session->now.answers++;
			break;
		case OUTCOME_UNDO:
			undo_answer(session);
			break;
		case OUTCOME_LINES:
			history_pop(session);
			session->now.lines_known = false;
			break;
		case OUTCOME_QUIT:
			return WIZARD_PAUSED;
		case OUTCOME_JOINED_PINS:
			puts(joined_pins);
			return WIZARD_JOINED_PINS;
		}
	}
	return WIZARD_NOTHING_LIGHTS;
}

static void advise_on_backplanes(const struct table *table, const struct lcdseg_display *display)
{
	if (table->backplanes == display->glass.backplanes)
		return;
	printf("The glass has %u backplane%s, but the display is set to %u, which makes it faint.\n"
	       "The table has the right number, so what is made from it drives the glass rightly.\n"
	       "Anywhere else, such as after dtoverlay=lcdseg, set backplanes=%u.\n",
	       table->backplanes, table->backplanes > 1 ? "s" : "", display->glass.backplanes,
	       table->backplanes);
}

static bool has_seven_strokes(const struct lcdseg_glass *glass)
{
	for (unsigned int line = 0; line < glass->num_lines; line++)
		if (glass->lines[line].digits->num_strokes == 7)
			return true;
	return false;
}

/* The user has named every element, so a half digit without a sign needs no note later. */
static void list_missing_signs(struct table *table)
{
	char **list = &table->setting[SET_MISSING].text;

	for (unsigned int line = 0; line < table->glass.num_lines; line++) {
		unsigned int digit = table_unsigned_half_digit(table, line);

		if (digit)
			append(list, "%s%uMINUS", *list ? " " : "", digit);
	}
}

/* The last check was made with a copy that was finished in the same way. */
static void finish(struct table *table, const struct store *store,
		   const struct lcdseg_display *display)
{
	autofree char *missing = missing_strokes(table);

	if (finish_table(table))
		die("%s: %s", store->path, lcdseg_last_error());
	list_missing_signs(table);
	store_save_whole(store, table);

	putchar('\n');
	if (missing)
		printf("These strokes never lit, so text does without them: %s.\n"
		       "If the glass should have them, check its contacts, and run the wizard again.\n",
		       missing);
	if (table->settings.legible && has_seven_strokes(&table->glass))
		puts("The glass can also show words, as far as seven strokes allow, as in bAd.");
	advise_on_backplanes(table, display);
}

enum wizard_end wizard_run(struct lcdseg_display *display, struct table *table, const char *path,
			   bool counted)
{
	struct session session = { .table = table, .driven_backplanes = display->glass.backplanes };
	enum wizard_end end;
	struct store store;

	store_open(&store, table, display, path);
	/* An answer that waited in a buffer would be hidden from poll(). */
	setvbuf(standard_input, NULL, _IONBF, 0);
	session.now.lines_known = table->settings.num_lines;
	session.now.backplane_yeses = counted || anything_named(table);
	session.now.commons_asked = session.now.backplane_yeses || !can_drop_backplane(table);
	session.now.loser = -1;
	session.now.winner = -1;
	session.now.anchor = -1;

	puts(introduction);
	end = question_loop(&session, &store);

	if (end == WIZARD_FINISHED)
		finish(table, &store, display);
	if (end == WIZARD_PAUSED && store.draft && !access(store.draft, F_OK))
		printf("%s is unchanged, and the answers so far are in %s.\n", path, store.draft);
	if (end == WIZARD_NOTHING_LIGHTS) {
		puts(nothing_lights);
		while (history_pop(&session))
			;
		if (store.existed)
			store_save_answers(&store, &session);
		else
			unlink(path);
	}

	store_close(&store);
	history_free(&session);
	pictures_clear(&session);
	return end;
}
