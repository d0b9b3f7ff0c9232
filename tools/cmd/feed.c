// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds a display with the lines of standard input. Neither a bad line nor a bad
 * moment on the bus stops the lines that follow.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "terminal.h"

/* A line that is longer than this cannot shrink to a message that fits. */
#define MAX_INPUT_LINE	8192

/* Whether the command's only word is a dash that did not come after "--" */
bool feed_is_asked_for(const struct arguments *args)
{
	return args->count == 1 && !args->quoted && !strcmp(args->word[0], "-");
}

/* As must(), but returns false after a failure that may pass. It keeps errno. */
bool feed_check(int result)
{
	int error = errno;

	if (result && error_is_permanent(error))
		must(result);
	if (result)
		warnx("%s", last_error());
	errno = error;
	return !result;
}

/*
 * @show says why if it fails. It gets NULL for input that is no line of text, so that an old
 * value need not stay. @what names what a line holds. Returns the program's exit status.
 */
int feed_input(struct lcdseg_display *display,
	       bool (*show)(struct lcdseg_display *display, const char *line), const char *what)
{
	int status = EXIT_SUCCESS;
	const char *problem;
	size_t length;
	char *line;

	if (!input_has_more())
		die("standard input has no %s", what);
	while ((line = try_next_line(standard_input, &length, &problem))) {
		bool is_text = length <= MAX_INPUT_LINE && strlen(line) == length;

		loop_yield();
		if (!is_text)
			warnx("standard input: a line is too long, or is not text");
		if (!show(display, is_text ? line : NULL))
			status = EXIT_FAILURE;
	}
	if (problem) {
		show(display, NULL);
		die("standard input: %s", problem);
	}
	return status;
}
