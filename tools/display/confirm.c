// SPDX-License-Identifier: GPL-2.0
/* Asks the user what no program can find out, in commands that also run with no one there */

#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "pattern.h"
#include "lib/table/chips.h"
#include "terminal.h"

/* A script may leave its input open with no intention of answering. */
#define SCRIPT_ANSWER_MS	1000

/* Someone at a terminal sees the question only if the output goes there too. */
static bool answer_will_come(FILE *out)
{
	if (isatty(STDIN_FILENO))
		return isatty(fileno(out));
	return loop_wait(STDIN_FILENO, POLLIN, SCRIPT_ANSWER_MS) &&
	       ungetc(getc(standard_input), standard_input) != EOF;
}

static enum answer read_answer(const char *question, FILE *out, bool will_come)
{
	enum answer answer = ANSWER_NONE;
	const char *line;

	fprintf(out, "%s [y/N] ", question);
	fflush(out);
	line = will_come ? next_answer() : NULL;
	if (line)
		answer = parse_yes_no(line) > 0 ? ANSWER_YES : ANSWER_NO;
	if (!isatty(STDIN_FILENO) || !isatty(fileno(out)))
		fputs(answer == ANSWER_YES ? "y\n" : "n\n", out);
	return answer;
}

enum answer confirm(const char *question, FILE *out)
{
	return read_answer(question, out, answer_will_come(out));
}

/* Lights everything for as long as the question waits. With no one to ask, it sends nothing. */
enum answer confirm_glass_lit(struct lcdseg_display *display, FILE *out)
{
	u8 frame[LCDSEG_MAX_FRAME];
	enum answer answer;

	if (!answer_will_come(out))
		return ANSWER_NONE;

	memset(frame, 0xff, sizeof(frame));
	pattern_begin(display);
	pattern_show(frame);
	fprintf(out, "%s never answers, so everything on %s is switched on now.\n",
		a_chip(display->chip).capital, display->name);
	answer = read_answer("Is the glass lit, with each digit like an 8?", out, true);
	pattern_end();
	return answer;
}
