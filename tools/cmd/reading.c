// SPDX-License-Identifier: GPL-2.0
/* Shows a reading, with notes on what becomes of it */

#include <err.h>

#include "command.h"
#include "lib/value.h"

/* This note comes once in a run, however many lines a pipe brings. */
void reading_note_unit(enum lcdseg_fit fit, const char *typed)
{
	autofree char *quoted = NULL;
	static bool told;

	if (told || fit != LCDSEG_FIT_NUMBER)
		return;
	quoted = value_quote(typed);
	warnx("note: the line shows %s without its unit, for which it lacks symbols or room",
	      quoted);
	told = true;
}

/* Follows lcdseg_display_set_reading(). A sensor that stays out of range is reported once. */
void reading_report(struct lcdseg_display *display, unsigned int line, const char *typed,
		    int decimals, const char *unit)
{
	autofree char *sent = value_prepare(display, line, typed, decimals, unit);
	static const char **last_reason;
	struct value_preview preview;
	const char *reason = NULL;

	if (!sent || value_preview(display, line, sent, &preview))
		return;
	reading_note_unit(preview.fit, typed);

	if (!last_reason)
		last_reason = zalloc(display->num_lines * sizeof(*last_reason));
	if (preview.fit == LCDSEG_FIT_NONE)
		reason = preview.is_finite ? "does not fit" : "is not a finite number";
	if (reason && reason != last_reason[line]) {
		autofree char *quoted = value_quote(typed);

		warnx("note: %s %s, so line %u of %s %s", quoted, reason, line, display->name,
		      preview.is_blank ? "is blank" : "shows dashes");
	}
	last_reason[line] = reason;
}

/* Shows @typed with its notes, or dashes for NULL. Returns as feed_check() does. */
bool reading_show(struct lcdseg_display *display, unsigned int line, const char *typed,
		  int decimals, const char *unit)
{
	if (!feed_check(lcdseg_display_set_reading(display, line, typed ?: "nan", decimals, unit)))
		return false;
	if (typed)
		reading_report(display, line, typed, decimals, unit);
	return true;
}
