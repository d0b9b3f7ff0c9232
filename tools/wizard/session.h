/* SPDX-License-Identifier: GPL-2.0 */
/* What the wizard's files share */
#ifndef SESSION_H
#define SESSION_H

#include "display/display.h"
#include "table/table.h"

/* What an answer can change besides the table's names, and undo has to put back */
struct progress {
	unsigned int answers;
	bool lines_known;
	bool backplanes_known;
	unsigned int dropped_backplanes;
	bool confirmed;

	/* The search for the next element that lights */
	unsigned int misses;		/* elements that lit nothing, since one did */
	unsigned int span;		/* so many unknown elements hold one that lights; or 0 */
	bool more;			/* some unknown element lights */

	/* Guesses */
	int lead;			/* the element that may start one, or -1 */
	unsigned int guess_limit;	/* the most digits for the next, or 0 for any number */
	bool guess_failed;		/* one from this lead was wrong */
	bool irregular[MAX_DIGITS + 1];	/* digits that start no more of them */
};

/* Any answer may be one of these commands instead. */
enum outcome { OUTCOME_ANSWER, OUTCOME_UNDO, OUTCOME_LINES, OUTCOME_QUIT };

struct session {
	struct table *table;
	unsigned int driven_backplanes;	/* the display's, of which the glass may use fewer */
	struct progress now;

	/* The glass shows these in turn while a question waits. They are frames of the table. */
	unsigned int num_pictures;
	u8 (*pictures)[LCDSEG_MAX_FRAME];

	enum outcome outcome;
	char line[256];
};

static inline bool is_unknown(const struct table *table, unsigned int element)
{
	return table->name[element].kind == NAME_EMPTY;
}

/* prompt.c; the questions return NULL or false after a command, and set the outcome */
void print_help(void);
void pictures_clear(struct session *session);
u8 *pictures_add(struct session *session);
PRINTF(2, 3) char *prompt_text(struct session *session, const char *fmt, ...);
bool prompt_yes_no(struct session *session, const char *question, bool *yes);

/* cells.c */
unsigned int first_unknown(const struct table *table);
unsigned int light_unknown(const struct table *table, unsigned int count, u8 *frame);
void rule_out(struct table *table, unsigned int count);
void set_backplanes(struct table *table, unsigned int backplanes);

/* budget.c */
bool anything_named(const struct table *table);
bool more_will_light(const struct session *session);
bool is_within_used_outputs(const struct session *session, unsigned int element);
int spare_answers(const struct session *session);

/* slips.c */
const char *slip_advice(const struct name *name, const char *text);

/* file.c */
bool start_table(struct table *table, struct display *display, const char *path);

/* Each of these asks one question; ask_guess() returns false if it has none. */
void ask_lines(struct session *session);
void ask_backplane(struct session *session);
void ask_element(struct session *session, bool blinking);
void ask_unknown(struct session *session);
bool ask_guess(struct session *session);
void ask_confirmation(struct session *session);

#endif
