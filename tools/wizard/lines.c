// SPDX-License-Identifier: GPL-2.0
/* The question about the number of digits on each line */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "session.h"

/* Returns how long the words for a half are that @text starts with, or 0. */
static size_t half_length(const char *text)
{
	static const char * const halves[] = { ".5", " 1/2", "-1/2", "\u00bd", " \u00bd" };

	for (size_t i = 0; i < ARRAY_SIZE(halves); i++) {
		size_t len = strlen(halves[i]);

		if (!strncmp(text, halves[i], len) && !isdigit((unsigned char)text[len]))
			return len;
	}
	return 0;
}

/*
 * A glass that is sold as having 3.5 digits has 4 here, and the first is marked in @half.
 * Returns a new string.
 */
static char *round_halves_up(const char *text, bool half[MAX_DIGITS + 1])
{
	unsigned long first = 1;
	char *rounded = format("%s", ""), *end;

	while (*text) {
		if (isdigit((unsigned char)*text)) {
			unsigned long number = strtoul(text, &end, 10);

			number += !!half_length(end);
			if (first <= MAX_DIGITS)
				half[first] = half_length(end);
			first += number;
			append(&rounded, "%lu", number);
			text = end + half_length(end);
		} else {
			append(&rounded, "%c", *text++);
		}
	}
	return rounded;
}

static bool read_lines(struct session *session, const char *text)
{
	struct settings *settings = &session->table->settings;
	bool half[MAX_DIGITS + 1] = { };
	struct cell cell = { .text = round_halves_up(text, half) };
	bool good = true;

	if (!strcmp(text, "0"))
		settings->num_lines = 0;
	else
		good = settings_parse_lines(settings, &cell);
	if (good)
		memcpy(session->now.half, half, sizeof(half));
	free(cell.text);
	return good;
}

void ask_lines(struct session *session)
{
	struct settings *settings = &session->table->settings;
	const char *text;

	memset(pictures_add(session), 0xff, LCDSEG_MAX_FRAME);
	puts("\nEverything is lit now, so each digit looks like an 8. A first digit that can\n"
	     "only show 1 is a half, as in 3.5. For several lines of digits, give a number\n"
	     "for each from the top, as in 4 6. If the glass has only symbols, type 0.");
	while ((text = prompt_text(session, "How many digits does the glass have")) &&
	       !read_lines(session, text))
		puts("Type a number, such as 4 or 3.5; or one for each line, such as 4 6.");
	if (!text)
		return;

	for (unsigned int line = 0, first = 1; line < settings->num_lines; line++) {
		printf("Line %u has the digits %u to %u, from the left.\n", line, first,
		       first + settings->line[line] - 1);
		first += settings->line[line];
	}
	session->now.lines_known = true;
	session->now.checks_passed = 0;
	/* The digit that was to start a guess may no longer exist. */
	session->now.anchor = -1;
}
