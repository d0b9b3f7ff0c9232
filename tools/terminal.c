// SPDX-License-Identifier: GPL-2.0
/* Text that comes from the user, and text that goes to the user's terminal */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util.h"
#include "loop.h"
#include "terminal.h"

#define MAX_ANSWER	255

/* Returns a copy of @text that has been through make_printable(), and lasts until the next call. */
const char *printable(const char *text)
{
	static char *copy;

	free(copy);
	copy = format("%s", text);
	make_printable(copy);
	return copy;
}

/* Returns a new string that the user's shell reads as @text. */
char *shell_word(const char *text)
{
	char *word = zalloc(1);

	for (const char *c = printable(text); *c; c++)
		append(&word, "%s%c", strchr(" !\"#$&'()*;<>?[\\]^`{|}~", *c) ? "\\" : "", *c);
	return word;
}

void print_note(const char *text)
{
	warnx("%s", text);
}

/* Waits until the input has a byte, an error or its end, and tells whether it has not ended. */
bool input_has_more(void)
{
	return ungetc(getc(standard_input), standard_input) != EOF || ferror(standard_input);
}

/*
 * Returns the next line with its newline, or NULL at the end. It lasts until the next call,
 * and may hold zero bytes. After an error, or a line without end, @problem says what it was.
 */
char *try_next_line(FILE *file, size_t *length, const char **problem)
{
	static char line[MAX_FILE + 1];
	int c = 0;

	*problem = NULL;
	for (*length = 0; c != '\n' && (c = getc_unlocked(file)) != EOF;) {
		if (*length == MAX_FILE) {
			*problem = "a line is longer than 1 MiB";
			return NULL;
		}
		line[(*length)++] = (char)c;
	}
	if (ferror(file))
		*problem = strerror(errno);
	line[*length] = 0;
	return *length && !*problem ? line : NULL;
}

/* The same, but a problem ends the program. */
char *next_line(FILE *file, const char *name, size_t *length)
{
	const char *problem;
	char *line = try_next_line(file, length, &problem);

	if (problem)
		die("%s: %s", name, problem);
	return line;
}

/* Returns a line of standard input, trimmed and cut to a sane length; or NULL if none comes. */
char *next_answer(void)
{
	const char *problem;
	size_t length;
	char *line = try_next_line(standard_input, &length, &problem);

	if (!line)
		return NULL;
	line[strnlen(line, MAX_ANSWER)] = '\0';
	return trim(line);
}

/* Returns 1 for yes, 0 for no, and -1 for any other answer. */
int parse_yes_no(const char *answer)
{
	static const char * const words[] = { "n", "y", "no", "yes", NULL };
	int word = find_word(answer, words);

	return word < 0 ? -1 : word % 2;
}
