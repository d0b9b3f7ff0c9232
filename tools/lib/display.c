// SPDX-License-Identifier: LGPL-2.1-or-later
/* The operations of a display, and the sentences that explain their failures */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "direct.h"
#include "driver.h"
#include "lcdseg/chips/link.h"

#define PATTERN_POLL_MS		20

bool display_is_spi(const struct lcdseg_display *display)
{
	const struct lcdseg_chip *chip = lcdseg_find_chip(display->chip);

	return chip && lcdseg_chip_is_spi(chip);
}

static const char *reason(const struct lcdseg_display *display, int error)
{
	if (lcdseg_is_nack(-error) && !display_is_spi(display))
		return "the chips do not answer; try 'lcdsegctl doctor'";

	switch (error) {
	case EACCES:
		return "permission denied; join the group lcdseg, or use sudo";
	case ENODEV:
		return "the display has gone";
	case ENOTTY:
		return "the loaded module is older than this program; reboot, or load it anew";
	case EADDRINUSE:
		return "a driver now holds its address or pins; for lcdseg, open its display";
	case EWOULDBLOCK:
		return "another program holds its lock, or the bus";
	case EINTR:
		return "a signal has ended the wait for another program";
	case ESTALE:
		return "another run has taken the display over, with another pin table";
	default:
		return strerror(error);
	}
}

/* @action completes "cannot", and @result is that of an operation. */
int display_explain(const struct lcdseg_display *display, const char *action, int result)
{
	if (!result)
		return 0;

	/* EINVAL is kept for wrong arguments, but some adapters give it too. */
	return set_error(errno == EINVAL ? EIO : errno, "%s: cannot %s: %s", display->name, action,
			 reason(display, errno));
}

/* The word of the driver's file "status". A chip on SPI never confirms that it is there. */
const char *display_status_word(const struct lcdseg_display *display,
				const struct display_state *state)
{
	if (state->failing)
		return "error";
	return display_is_spi(display) ? "unconfirmed" : "ok";
}

int display_read_state(struct lcdseg_display *display, struct display_state *state)
{
	return display_explain(display, "read its state",
			       display->ops->get_state(display, state));
}

int display_read_line(struct lcdseg_display *display, unsigned int index, struct display_line *line)
{
	return display_explain(display, "read a line",
			       display->ops->get_line(display, index, line));
}

int display_read_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	return display_explain(display, "read the frame",
			       display->ops->get_frame(display, plane, frame));
}

int display_read_wiring(struct lcdseg_display *display, struct display_wiring *wiring)
{
	return display_explain(display, "read its wiring",
			       display->ops->get_wiring(display, wiring));
}

int display_load_digits(struct lcdseg_display *display)
{
	if (display->glass.num_lines == display->num_lines)
		return 0;
	return display_explain(display, "read its digits", driver_load_digits(display));
}

int display_load_icons(struct lcdseg_display *display)
{
	if (display->icon_names)
		return 0;
	return display_explain(display, "read its icons", driver_load_icons(display));
}

/* Readies @text to place messages as @line does, with the font that it had at the first call. */
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text)
{
	if (display_load_digits(display))
		return -1;

	if (!display->fonts) {
		display->fonts = zalloc(display->num_lines * sizeof(*display->fonts));
		for (unsigned int i = 0; i < display->num_lines; i++) {
			lcdseg_font_init(&display->fonts[i], &display->glass);
			if (!display->direct)
				driver_get_font(display, i, &display->fonts[i]);
		}
	}
	*text = (struct lcdseg_text){
		.glass = &display->glass, .line = &display->glass.lines[line],
		.font = &display->fonts[line],
	};
	return 0;
}

static int read_other_half(struct lcdseg_display *display, unsigned int mode,
			   struct display_view *view)
{
	if (mode == LCDSEG_BLINK_MODE_BANKS)
		return display_read_frame(display, LCDSEG_PLANE_HIDDEN, view->half[1]);
	if (mode == LCDSEG_BLINK_MODE_DISPLAY)
		return 0;
	if (display_read_frame(display, LCDSEG_PLANE_BLINK_MASK, view->half[1]))
		return -1;

	for (unsigned int i = 0; i < display->frame_size; i++)
		view->half[1][i] = view->half[0][i] & ~view->half[1][i];
	return 0;
}

/* The frames of a disabled display are those that it would show. */
int display_read_view(struct lcdseg_display *display, struct display_view *view)
{
	struct display_state state;

	*view = (struct display_view){ .enabled = true };
	if (display->shows_pattern || display->ops->has_pattern(display))
		return display_read_frame(display, LCDSEG_PLANE_PATTERN, view->half[0]);
	if (display_read_state(display, &state) ||
	    display_read_frame(display, LCDSEG_PLANE_SHOWN, view->half[0]))
		return -1;

	view->enabled = state.enabled;
	if (!state.enabled || state.blink.rate == LCDSEG_BLINK_OFF)
		return 0;
	if (read_other_half(display, state.blink.mode, view))
		return -1;
	if (memcmp(view->half[0], view->half[1], display->frame_size) != 0) {
		view->period_ms = state.blink.period_ms;
		view->second_half = state.second_half;
	}
	return 0;
}

/* Comes before each change, which would not be seen while another handle shows a test pattern. */
int display_await_glass(struct lcdseg_display *display)
{
	if (display->shows_pattern)
		return 0;

	for (unsigned int i = 0; display->ops->has_pattern(display); i++) {
		if (!display->options.wait && lcdseg_display_sleep(display, PATTERN_POLL_MS))
			return -1;
		if (display->options.wait && !display->options.wait(display, i))
			break;
	}
	return 0;
}

/* Shows @frame in place of the picture, which comes back with NULL, or when the program ends. */
int display_show_pattern(struct lcdseg_display *display, const u8 *frame)
{
	int result;

	if (!frame && !display->shows_pattern)
		return 0;
	do
		result = display_await_glass(display) ?: display->ops->set_pattern(display, frame);
	while (result && errno == EBUSY && display->ops->has_pattern(display));

	/* The display keeps the change even if its bus fails. */
	display->shows_pattern = frame && !(result && error_is_permanent(errno));
	return display_explain(display, frame ? "show a test pattern" : "show its picture again",
			       result);
}

int lcdseg_display_next_step(struct lcdseg_display *display)
{
	return display->direct ? direct_next_step(display) : -1;
}

int lcdseg_display_step(struct lcdseg_display *display)
{
	if (lcdseg_display_next_step(display))
		return 0;
	return display_explain(display, "go on", direct_step(display));
}

int lcdseg_display_sleep(struct lcdseg_display *display, unsigned int ms)
{
	/* now_ms() rounds down, and the sleep must not be short. */
	uint64_t end_ms = now_ms() + ms + !!ms;

	do {
		uint64_t now = now_ms(), left_ms = end_ms > now ? end_ms - now : 0;
		int step_ms = lcdseg_display_next_step(display);

		if (step_ms >= 0 && (uint64_t)step_ms < left_ms)
			left_ms = step_ms;
		if (sleep_ms(left_ms > INT_MAX ? INT_MAX : (int)left_ms) < 0)
			return set_error(errno, "%s: a signal has ended the sleep", display->name);
		if (lcdseg_display_step(display) && error_is_permanent(errno))
			return -1;
	} while (now_ms() < end_ms);
	return 0;
}
