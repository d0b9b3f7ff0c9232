// SPDX-License-Identifier: GPL-2.0
/* Asks a question: shows its pictures on the glass, prints it, and reads the answer */

#include <linux/minmax.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "display/pattern.h"
#include "session.h"
#include "terminal.h"
#include "wizard.h"

static unsigned int step_ms = 1000;

void wizard_set_step(unsigned int ms)
{
	step_ms = ms;
}

void print_help(struct session *session)
{
	puts("\nA digit is made of strokes, and each stroke has a letter. Count the digits from\n"
	     "1 on the left, and on through the lines. So 1A is the first digit's top stroke.\n"
	     "\n"
	     "    --A--        --A--\n"
	     "   F     B      F H I J B     If the top and bottom strokes come in halves,\n"
	     "    --G--        G1 G2        A1 and D1 are on the left, and\n"
	     "   E     C      E K L M C     A2 and D2 on the right.\n"
	     "    --D--        --D--\n"
	     "\n"
	     "  2DP      the point on the right of digit 2; also 2COMMA, and 2DEG for a degree\n"
	     "  2COL     the colon on the right of digit 2, or one of its dots\n"
	     "  1MINUS   a minus sign on the left of digit 1; also 1PLUS\n"
	     "  1BC      strokes that light together, as in a digit that can only show 1\n"
	     "  2DP/2COL one dot with two uses; 1MINUS/1PLUS is a dash that is in both signs\n"
	     "  4UNIT:V  a unit such as V, % or kg, for readings on the line of digit 4\n"
	     "  alarm    any other symbol, by a name of yours; battery#2 is step 2 of a gauge\n"
	     "\n"
	     "  undo     takes an answer back          lines   corrects the number of digits\n"
	     "  quit     stops, and keeps the answers  help    shows this again, as does ?\n");
	session->names_explained = true;
}

void pictures_clear(struct session *session)
{
	free(session->pictures);
	session->pictures = NULL;
	session->num_pictures = 0;
}

/* Returns a blank frame, which lasts until the next one is added. */
u8 *pictures_add(struct session *session)
{
	session->pictures = grow(session->pictures, session->num_pictures,
				 sizeof(*session->pictures));
	return session->pictures[session->num_pictures++];
}

/* Returns whether the picture will change. */
static bool show_picture(struct session *session, unsigned int step)
{
	static const u8 blank[LCDSEG_MAX_FRAME];
	const struct range *slideshow = &session->slideshow;
	unsigned int backplanes = session->table->backplanes;
	unsigned int count = slideshow->count ? slideshow->count : session->num_pictures;
	unsigned int index = step % (count + (slideshow->count > 1));
	const u8 *picture = index < count ? session->pictures[slideshow->first + index] : blank;
	u8 frame[LCDSEG_MAX_FRAME] = { };

	for (unsigned int i = 0; i < session->table->elements; i++)
		if (lcdseg_element_is_on(picture, i))
			lcdseg_element_set(frame, i / backplanes * session->driven_backplanes +
					   i % backplanes);
	pattern_show(frame);
	session->seen = min(step + 1, count);
	return count > 1;
}

/* Returns NULL at the end of the input. */
static char *await_answer(struct session *session, const char *question)
{
	bool changing = show_picture(session, 0);
	unsigned int step = 0;
	char *answer;

	printf("%s?%c", question, isatty(STDIN_FILENO) ? ' ' : '\n');
	fflush(stdout);
	while (changing && !loop_wait(STDIN_FILENO, POLLIN, (int)step_ms))
		show_picture(session, ++step);

	answer = next_answer();
	if (!answer)
		putchar('\n');
	return answer;
}

/* There has to be a picture. The answer lasts until the next question. */
char *prompt_text(struct session *session, const char *question)
{
	/* These are in the order of enum outcome, after OUTCOME_ANSWER. */
	static const char * const commands[] = { "undo", "lines", "quit", NULL };
	static const char * const help[] = { "?", "help", NULL };
	char *answer;

	while ((answer = await_answer(session, question)) && find_word(answer, help) >= 0)
		print_help(session);

	session->outcome = answer ? 1 + find_word(answer, commands) : OUTCOME_QUIT;
	return session->outcome == OUTCOME_ANSWER ? answer : NULL;
}

enum reply prompt_yes_no(struct session *session, const char *question, bool or_enter)
{
	autofree char *whole = format("%s (y/n)", question);
	const char *answer;

	while ((answer = prompt_text(session, whole))) {
		int yes = parse_yes_no(answer);

		if (yes >= 0)
			return yes ? REPLY_YES : REPLY_NO;
		if (!*answer && or_enter)
			return REPLY_ENTER;
		puts("Type y for yes or n for no; or undo, quit or help.");
	}
	return REPLY_COMMAND;
}
