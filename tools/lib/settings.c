// SPDX-License-Identifier: LGPL-2.1-or-later
/* The public calls that change a setting of a display */

#include <limits.h>

#include "direct.h"

static int check(struct lcdseg_display *display, const char *action, unsigned int value,
		 unsigned int max)
{
	if (display->screen)
		return set_error(EINVAL, "%s: cannot %s in a screen", display->name, action);
	if (value > max)
		return set_error(EINVAL, "%s: cannot %s: %u is more than %u", display->name, action,
				 value, max);
	return 0;
}

static int set(struct lcdseg_display *display, enum lcdseg_setting setting, const char *action,
	       unsigned int line, unsigned int value, unsigned int max)
{
	if (check(display, action, value, max) ||
	    (setting <= LCDSEG_SET_TIMEOUT && display_check_line(display, line)))
		return display_fail_screen(display);
	return display_explain(display, action, display_await_glass(display) ?:
			       display->ops->set(display, setting, line, value));
}

int lcdseg_display_set_align(struct lcdseg_display *display, unsigned int line, bool right)
{
	return set(display, LCDSEG_SET_ALIGN, "align the line", line,
		   right ? LCDSEG_ALIGN_RIGHT : LCDSEG_ALIGN_LEFT, LCDSEG_ALIGN_RIGHT);
}

int lcdseg_display_set_scroll_step(struct lcdseg_display *display, unsigned int line,
				   unsigned int ms)
{
	return set(display, LCDSEG_SET_SCROLL_STEP, "set the step", line, ms, INT_MAX);
}

int lcdseg_display_set_timeout(struct lcdseg_display *display, unsigned int line, unsigned int ms)
{
	return set(display, LCDSEG_SET_TIMEOUT, "set the timeout", line, ms, INT_MAX);
}

int lcdseg_display_set_enabled(struct lcdseg_display *display, bool enabled)
{
	return set(display, LCDSEG_SET_ENABLE, enabled ? "enable" : "disable", 0, enabled, true);
}

int lcdseg_display_set_contrast(struct lcdseg_display *display, unsigned int level)
{
	struct display_state state;

	if (display_read_state(display, &state))
		return display_fail_screen(display);
	if (state.max_contrast)
		return set(display, LCDSEG_SET_CONTRAST, "set the contrast", 0, level,
			   state.max_contrast);

	set_error(EINVAL, "%s: this %s has no contrast setting; VLCD decides", display->name,
		  display->chip);
	return display_fail_screen(display);
}

int lcdseg_display_set_bank(struct lcdseg_display *display, unsigned int bank)
{
	return set(display, LCDSEG_SET_BANK, "set the bank", 0, bank, 1);
}

int lcdseg_display_set_write_hidden(struct lcdseg_display *display, bool hidden)
{
	return set(display, LCDSEG_SET_WRITE_HIDDEN, "choose the bank to write", 0, hidden, true);
}

int lcdseg_display_reset(struct lcdseg_display *display)
{
	if (check(display, "reset it", 0, 0))
		return display_fail_screen(display);
	return display_explain(display, "reset it",
			       display_await_glass(display) ?: display->ops->reset(display));
}

int lcdseg_display_advance(struct lcdseg_display *display, unsigned int ms)
{
	if (!display->is_virtual)
		set_error(EINVAL, "%s: only a virtual display's time can be moved on",
			  display->name);
	if (!display->is_virtual || check(display, "move its time on", 0, 0))
		return display_fail_screen(display);
	return display_explain(display, "move its time on", direct_advance(display, ms));
}
