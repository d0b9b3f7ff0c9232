// SPDX-License-Identifier: GPL-2.0
/* Asks the person at the terminal, unless an option or an earlier run has the answer */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/util.h"
#include "loop.h"
#include "question.h"
#include "terminal.h"

static bool always_yes;

void questions_start(bool yes_to_all)
{
	always_yes = yes_to_all;
	/* The wizard polls for input, and would miss what a buffer has taken. */
	setvbuf(standard_input, NULL, _IONBF, 0);
	setvbuf(stdout, NULL, _IOLBF, 0);
}

bool questions_are_possible(void)
{
	return isatty(STDIN_FILENO);
}

void question_require(const char *question, const char *option)
{
	if (questions_are_possible())
		return;
	warnx("there is no terminal to ask \"%s\"; answer with --%s", question, option);
	quit(EXIT_USAGE);
}

/* Returns a new string without the spaces around it. */
char *question_line(const char *question, const char *option)
{
	size_t length;
	char *line;

	question_require(question, option);
	printf("%s ", question);
	fflush(stdout);
	line = next_line(standard_input, "standard input", &length);
	if (!line) {
		putchar('\n');
		die("the input has ended; run setup again to go on");
	}
	line[strcspn(line, "\r\n")] = 0;
	return format("%s", trim(line));
}

/* @option is the one that answers it without a terminal. */
bool question_yes(const char *option, const char *fmt, ...)
{
	autofree char *prompt = NULL;
	va_list values;
	int yes;

	va_start(values, fmt);
	prompt = format_list(fmt, values);
	va_end(values);
	question_require(prompt, option);
	append(&prompt, " [y/n]");
	do {
		autofree char *answer = question_line(prompt, option);

		yes = parse_yes_no(answer);
		if (yes < 0)
			puts("Please answer y for yes, or n for no.");
	} while (yes < 0);
	return yes;
}

/* A question that --yes answers */
bool question_permit(const char *question)
{
	return always_yes || question_yes("yes", "%s", question);
}

/* Asks until an answer passes @check, and keeps that one. */
void question_ask(enum question question, const char *text, answer_check check, void *context)
{
	const char *option = question_options[question], *known = answer_known(question);
	char *answer = known ? format("%s", known) : question_line(text, option), *problem;

	while ((problem = check(answer, context))) {
		if (answer_was_given(question))
			die("--%s: %s", option, problem);
		puts(problem);
		free(problem);
		free(answer);
		answer = question_line(text, option);
	}
	answer_keep(question, answer);
	free(answer);
}
