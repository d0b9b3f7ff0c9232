// SPDX-License-Identifier: GPL-2.0
/* Readings as other programs print them, and notes on what becomes of them */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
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

/* A sensor that stays out of range is reported once. */
static void note_dashes(struct lcdseg_display *display, unsigned int line, const char *quoted,
			bool is_finite)
{
	static const char **last_reason;
	char *message = display_get_line(display, line).message;
	const char *reason = NULL;

	if (!last_reason)
		last_reason = zalloc(display->num_lines * sizeof(*last_reason));
	if (!message[strspn(message, "-")])
		reason = is_finite ? "does not fit" : "is not a finite number";
	if (reason && reason != last_reason[line])
		warnx("note: %s %s, so line %u of %s %s", quoted, reason, line, display->name,
		      *message ? "shows dashes" : "is blank");
	last_reason[line] = reason;
	free(message);
}

/*
 * Returns what @line makes of @reading as a new string, and in @fit how much of it that is.
 * Returns NULL for one who may write to sysfs but not open the device.
 */
char *reading_preview(struct lcdseg_display *display, unsigned int line,
		      const struct lcdseg_reading *reading, enum lcdseg_fit *fit)
{
	struct lcdseg_font font;
	struct lcdseg_text model = { .font = &font };
	char *message;

	if (display_model_line(display, line, &model))
		return NULL;

	message = zalloc(lcdseg_reading_room(model.line));
	*fit = lcdseg_reading_place(&model, reading, message);
	return message;
}

/* Follows a reading that was given as @typed, and that @line has taken as @sent. */
void reading_report(struct lcdseg_display *display, unsigned int line, const char *typed,
		    const char *sent)
{
	char *value = reading_normalize(sent), *quoted = reading_quote(typed);
	struct lcdseg_reading reading;
	enum lcdseg_fit fit = LCDSEG_FIT_ALL;

	lcdseg_reading_parse(&reading, value);
	note_dashes(display, line, quoted, reading.numerals);
	if (*reading.unit)
		free(reading_preview(display, line, &reading, &fit));
	reading_note_unit(fit, quoted);
	reading_note_comma(&reading, quoted);
	free(quoted);
	free(value);
}
