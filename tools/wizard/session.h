/* SPDX-License-Identifier: GPL-2.0 */
/* What the wizard's files share */
#ifndef SESSION_H
#define SESSION_H

#include "display/choice.h"
#include "lib/table/table.h"

#define CHECKS	4

/* What an answer can change besides the table's names, and undo has to put back */
struct progress {
	unsigned int answers;
	bool commons_asked;
	bool lines_known;
	bool half[MAX_DIGITS + 1];	/* digits that were said to show only 1 */
	unsigned int backplane_yeses;	/* how often the last backplane was said to light */
	unsigned int free_answers;	/* those that the budget does not count */
	bool units_known;
	unsigned int checks_passed;	/* since the table last changed */
	bool slipped;			/* some answer has turned out wrong */
	int loser, winner;		/* of the last name that two elements claimed, or -1 */

	/* The search for the next element that lights */
	unsigned int misses;		/* elements that lit nothing, since one did */
	unsigned int span;		/* one of this many unknown elements lights; or 0 */
	bool more;			/* some unknown element lights */

	/* Guesses */
	int anchor;			/* the element that may start one, or -1 */
	unsigned int guess_limit;	/* the most digits for the next, or 0 for any number */
	bool guess_failed;		/* one from this anchor was wrong */
	bool irregular[MAX_DIGITS + 1];	/* digits that start no more guesses */
	uint32_t guessed[MAX_DIGITS + 1];	/* the parts that guesses have named */
};

/* Any answer may be a command instead, or reveal joined backplane pins. */
enum outcome { OUTCOME_ANSWER, OUTCOME_UNDO, OUTCOME_LINES, OUTCOME_QUIT, OUTCOME_JOINED_PINS };

/* To a question of yes or no. Only some of those take Enter alone. */
enum reply { REPLY_NO, REPLY_YES, REPLY_ENTER, REPLY_COMMAND };

/* Some of a question's pictures */
struct range {
	unsigned int first, count;
};

struct session {
	struct table *table;
	struct table *finished;		/* during a check, a checked copy of it; or NULL */
	unsigned int driven_backplanes;	/* the display's, of which the glass may use fewer */
	struct progress now;
	struct state *history;		/* before each question of this run, the latest first */

	/* The glass shows these in turn while a question waits. They are frames of the table. */
	unsigned int num_pictures;
	u8 (*pictures)[LCDSEG_MAX_FRAME];
	struct range slideshow;		/* if it has a count, only these, and then a blank */
	unsigned int seen;		/* how many had been shown when the answer came */

	bool names_explained;
	bool midway;			/* the open question has led to further ones */
	enum outcome outcome;
};

/* The file that has the answers */
struct store {
	const char *path;
	bool existed;

	/* If the file had a table that works, the answers go to a draft until they are complete. */
	char *draft;
	char *working;		/* the text of that table */
};

static inline bool is_unknown(const struct table *table, unsigned int element)
{
	return table->name[element].kind == NAME_EMPTY;
}

static inline bool is_stroke(const struct name *name)
{
	return name->roles && name->role->part < PART_POINT;
}

/* prompt.c; the questions return NULL or REPLY_COMMAND after a command, and set the outcome */
void print_help(struct session *session);
void pictures_clear(struct session *session);
u8 *pictures_add(struct session *session);
char *prompt_text(struct session *session, const char *question);
enum reply prompt_yes_no(struct session *session, const char *question, bool or_enter);

/* cells.c */
unsigned int first_unknown(const struct table *table);
unsigned int light_unknown(const struct table *table, unsigned int count, u8 *frame);
bool light_parts(const struct table *table, unsigned int first, unsigned int last, uint32_t parts,
		 u8 *frame);
void rule_out(struct table *table, unsigned int count);

/* backplanes.c */
bool can_drop_backplane(const struct table *table);
void set_backplanes(struct table *table, unsigned int backplanes);
bool backplane_is_blank(const struct table *table, unsigned int backplane);
bool drop_blank_backplanes(struct table *table);
bool backplanes_need_question(const struct session *session);

/* caption.c */
void print_caption(const struct table *table, const u8 *frame);

/* slideshow.c */
void slideshow_add_parts(struct session *session, unsigned int first, unsigned int last,
			 uint32_t parts);
enum reply slideshow_ask(struct session *session, struct range *range);

/* budget.c */
bool anything_named(const struct table *table);
bool more_will_light(const struct session *session);
bool is_within_named_outputs(const struct table *table, unsigned int element);
int spare_answers(const struct session *session);

/* slips.c */
void note_slip(struct session *session);
void forget_name(struct session *session, unsigned int element);

/* typed_name.c */
bool read_name(const struct table *table, char *text, struct name *name);

/* finish.c */
char *missing_strokes(const struct table *table);
int finish_table(struct table *table);
void forget_places(struct table *table);
struct table *copy_table(const struct table *table);

/* store.c */
void store_open(struct store *store, struct table *table, struct lcdseg_display *display,
		const char *path);
void store_save_answers(const struct store *store, const struct session *session);
void store_save_whole(const struct store *store, const struct table *table);
void store_close(struct store *store);

/* history.c */
void history_push(struct session *session);
bool history_pop(struct session *session);
void history_free(struct session *session);

/* units.c */
bool units_need_question(const struct session *session);

/* Each of these asks one question; ask_guess() returns false if it has none. */
void ask_commons(struct session *session);
void ask_lines(struct session *session);
void ask_backplane(struct session *session);
void ask_element(struct session *session, bool blinking);
void ask_element_again(struct session *session, unsigned int element);
void ask_unknown(struct session *session);
bool ask_guess(struct session *session);
void ask_units(struct session *session);
void ask_check(struct session *session);

/* search.c */
void search_again(struct session *session);

/* locate.c */
enum suspects { SUSPECT_ALL, SUSPECT_NO_STROKES };
void locate_slip(struct session *session, struct range wrong, enum suspects which);

#endif
