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

/* As must(), but returns false after a failure that may pass. */
bool feed_check(int result)
{
	if (result && display_is_out_of_reach(errno))
		must(result);
	if (result)
		warnx("%s", lcdseg_last_error());
	return !result;
}

/* @show says why if it fails. Returns the program's exit status. */
int feed_input(struct lcdseg_display *display,
	       bool (*show)(struct lcdseg_display *display, const char *line), bool *was_empty)
{
	int status = EXIT_SUCCESS;
	size_t length;
	char *line;

	*was_empty = true;
	while ((line = next_line(standard_input, "standard input", &length))) {
		bool is_text = length <= MAX_INPUT_LINE && strlen(line) == length;

		*was_empty = false;
		loop_yield();
		if (!is_text)
			warnx("standard input: a line is too long, or is not text");
		if (!is_text || !show(display, line))
			status = EXIT_FAILURE;
	}
	return status;
}
