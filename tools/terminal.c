// SPDX-License-Identifier: GPL-2.0
/* Text that comes from the user, and text that goes to the user's terminal */

#include <err.h>
#include <stdlib.h>

#include "lib/util.h"
#include "loop.h"
#include "terminal.h"

/* Returns a copy of @text that has been through make_printable(), and lasts until the next call. */
const char *printable(const char *text)
{
	static char *copy;

	free(copy);
	copy = format("%s", text);
	make_printable(copy);
	return copy;
}

void print_note(const char *text)
{
	warnx("%s", text);
}

/*
 * Returns the next line with its newline, or NULL at the end. It lasts until the
 * next call, and may hold zero bytes. An error, or a line without end, ends the program.
 */
char *next_line(FILE *file, const char *name, size_t *length)
{
	static char line[MAX_FILE + 1];
	int c = 0;

	for (*length = 0; c != '\n' && (c = getc(file)) != EOF;) {
		if (*length == MAX_FILE)
			die("%s: a line is longer than 1 MiB", name);
		line[(*length)++] = (char)c;
	}
	if (ferror(file))
		die("%s: %m", name);
	line[*length] = 0;
	return *length ? line : NULL;
}

/* Returns 1 for yes, 0 for no, and -1 for any other answer. */
int parse_yes_no(const char *answer)
{
	static const char * const words[] = { "n", "y", "no", "yes", NULL };
	int word = find_word(answer, words);

	return word < 0 ? -1 : word % 2;
}
