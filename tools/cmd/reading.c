// SPDX-License-Identifier: GPL-2.0
/* Readings as other programs print them, and notes on what becomes of them */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "lcdseg/lib/reading.h"
#include "terminal.h"

#define MAX_QUOTE	40

/* Returns a new string, in which the characters that the driver lacks are replaced. */
char *reading_normalize(const char *value)
{
	static const struct {
		const char *typed;
		const char *plain;
	} spellings[] = {
		{ "\u2212", "-" }, { "\u00a0", " " }, { "\u202f", " " }, { "\t", " " },
		{ "\ufeff", "" },
	};
	char *plain = format("%s", value), *to = plain;

	while (*value) {
		size_t i = 0;

		while (i < ARRAY_SIZE(spellings) &&
		       strncmp(value, spellings[i].typed, strlen(spellings[i].typed)) != 0)
			i++;
		if (i == ARRAY_SIZE(spellings)) {
			*to++ = *value++;
		} else {
			to = stpcpy(to, spellings[i].plain);
			value += strlen(spellings[i].typed);
		}
	}
	*to = '\0';
	return plain;
}

/* Returns @value in quotes as a new string, without its line's end, and cut short if it is long. */
char *reading_quote(const char *value)
{
	size_t length = strcspn(value, "\r\n");
	char *quoted = format("'%.*s%s'", length > MAX_QUOTE ? MAX_QUOTE : (int)length, value,
			      length > MAX_QUOTE ? "..." : "");
	char *safe = format("%s", printable(quoted));

	free(quoted);
	return safe;
}

/* Each of these notes comes once in a run, however many lines a pipe brings. */
void reading_note_comma(const struct lcdseg_reading *reading, const char *quoted)
{
	static bool told;

	if (told || !reading->comma || reading->count - reading->whole != 3 ||
	    !reading->whole || reading->whole > 3 || *reading->numerals == '0')
		return;
	warnx("note: the comma of %s is taken for a decimal comma, not for thousands", quoted);
	told = true;
}

void reading_note_unit(enum lcdseg_fit fit, const char *quoted)
{
	static bool told;

	if (told || fit != LCDSEG_FIT_NUMBER)
		return;
	warnx("note: the line shows %s without its unit, for which it lacks symbols or room",
	      quoted);
	told = true;
}
