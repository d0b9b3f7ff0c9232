// SPDX-License-Identifier: GPL-2.0
/* What the commands ask of a display before and after they change it */

#include <err.h>

#include "choice.h"

#define LOCK_POLL_MS		20
/* After a signal, the wait for the lock ends at this many tries. */
#define TRIES_WHEN_ENDING	50

struct display_state display_get_state(struct lcdseg_display *display)
{
	struct display_state state;

	must(display_read_state(display, &state));
	return state;
}

struct display_line display_get_line(struct lcdseg_display *display, unsigned int index)
{
	struct display_line line;

	must(display_read_line(display, index, &line));
	return line;
}

/* The word of the driver's file "status". A chip on SPI never confirms that it is there. */
const char *display_status(struct lcdseg_display *display)
{
	if (display_get_state(display).failing)
		return "error";
	return display_is_spi(display) ? "unconfirmed" : "ok";
}

/*
 * Takes LOCK_SH for a change, LOCK_EX to borrow the glass, or LOCK_UN. A change during
 * a loan would be lost. One who may write to sysfs but not open the device goes without.
 */
void display_lock(struct lcdseg_display *display, int operation)
{
	int result;

	/* Input that never runs dry must not hold up a signal or a step. */
	if (operation == LOCK_SH && display->direct)
		loop_sleep(0);

	for (unsigned int tries = 0; (result = display_try_lock(display, operation)) &&
	     errno == EWOULDBLOCK; tries++) {
		if (loop_is_ending() && tries >= TRIES_WHEN_ENDING)
			return;
		if (!tries && !loop_is_ending())
			warnx("waiting for another run to finish with %s", display->name);
		loop_sleep(LOCK_POLL_MS);
	}
	if (operation == LOCK_EX)
		must(result);
}

/* Says so if a change will not show. A @banked one goes to one bank, unlike that of an icon. */
void display_warn_unseen(struct lcdseg_display *display, bool banked)
{
	struct display_state state = display_get_state(display);
	bool banks_alternate = state.blink.rate != LCDSEG_BLINK_OFF &&
			       state.blink.mode == LCDSEG_BLINK_MODE_BANKS;

	if (!state.enabled)
		warnx("note: %s is disabled; 'lcdsegctl enable on' shows this", display->name);
	if (banked && state.write_hidden && !banks_alternate)
		warnx("note: this goes to the hidden bank of %s; %s shows it", display->name,
		      "'lcdsegctl bank --write shown flip'");
}
