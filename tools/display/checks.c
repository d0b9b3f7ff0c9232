// SPDX-License-Identifier: GPL-2.0
/* What the commands ask of a display before and after they change it */

#include <err.h>

#include "choice.h"

struct display_state must_get_state(struct lcdseg_display *display)
{
	struct display_state state;

	must(display_read_state(display, &state));
	return state;
}

/* The line's message lasts until the next call. */
struct display_line must_get_line(struct lcdseg_display *display, unsigned int index)
{
	static struct display_line line;

	free(line.message);
	line.message = NULL;
	must(display_read_line(display, index, &line));
	return line;
}

const char *must_get_status(struct lcdseg_display *display)
{
	struct display_state state = must_get_state(display);

	return display_status_word(display, &state);
}

/* Says so if a change will not show. A @banked one goes to one bank, unlike that of an icon. */
void warn_if_unseen(struct lcdseg_display *display, bool banked)
{
	struct display_state state = must_get_state(display);
	bool banks_alternate = state.blink.rate != LCDSEG_BLINK_OFF &&
			       state.blink.mode == LCDSEG_BLINK_MODE_BANKS;

	if (!state.enabled)
		warnx("note: %s is disabled; 'lcdsegctl enable on' shows this", display->name);
	if (banked && state.write_hidden && !banks_alternate)
		warnx("note: this goes to the hidden bank of %s; %s shows it", display->name,
		      "'lcdsegctl bank --write shown flip'");
}
