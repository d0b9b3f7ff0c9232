// SPDX-License-Identifier: GPL-2.0
/* The operations of a display, and the sentences that explain their failures */

#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "direct.h"
#include "driver.h"
#include "lcdseg/chips/link.h"

/* Without the module, this ends the scrolling and the blinking that the handle keeps going. */
void lcdseg_display_close(struct lcdseg_display *display)
{
	if (display)
		display->ops->close(display);
}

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
	case EILSEQ:
	case EMSGSIZE:
		return display_text_refusal(-error);
	case ENOTTY:
		return "the loaded module is older than this program; reboot, or load it anew";
	case EADDRINUSE:
		return "a kernel driver now holds its address; if that is lcdseg, leave --bus out";
	case EWOULDBLOCK:
		return "another program holds its lock, or the bus";
	case ESTALE:
		return "another run has taken the display over, with another pin table";
	default:
		return strerror(error);
	}
}

/* @action completes "cannot", and @result is that of an operation. */
static int explain(const struct lcdseg_display *display, const char *action, int result)
{
	if (!result)
		return 0;
	return set_error(errno, "%s: cannot %s: %s", display->name, action, reason(display, errno));
}

/* Says why lcdseg_text_check() has given @error. */
const char *display_text_refusal(int error)
{
	if (error == -EMSGSIZE)
		return "longer than 1024 bytes";
	return "only ASCII and the degree sign can be shown";
}

/* Completes a sentence about a value for which lcdseg_reading_parse() has given @error. */
const char *display_reading_refusal(int error)
{
	if (error == -EMSGSIZE)
		return "is longer than 4095 bytes";
	return "is not a reading, such as 23.456, -1e-2, 12.5mV or nan";
}

/* Whether this errno will last, unlike one of the bus, after which the display keeps the change */
bool display_is_out_of_reach(int error)
{
	return error == ENOENT || error == ENODEV || error == EACCES || error == EADDRINUSE ||
	       error == ESTALE || error == ENOTTY;
}

int display_read_state(struct lcdseg_display *display, struct display_state *state)
{
	return explain(display, "read its state", display->ops->get_state(display, state));
}

int display_read_line(struct lcdseg_display *display, unsigned int index, struct display_line *line)
{
	return explain(display, "read a line", display->ops->get_line(display, index, line));
}

int display_read_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	return explain(display, "read the frame", display->ops->get_frame(display, plane, frame));
}

int display_read_wiring(struct lcdseg_display *display, struct display_wiring *wiring)
{
	return explain(display, "read its wiring", display->ops->get_wiring(display, wiring));
}

int display_load_digits(struct lcdseg_display *display)
{
	if (display->glass.num_lines == display->num_lines)
		return 0;
	return explain(display, "read its digits", driver_load_digits(display));
}

int display_load_icons(struct lcdseg_display *display)
{
	if (display->icon_names)
		return 0;
	return explain(display, "read its icons", driver_load_icons(display));
}

/* Readies @text, which has room for a font, to place messages as @line does. */
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text)
{
	if (display_load_digits(display))
		return -1;

	text->glass = &display->glass;
	text->line = &display->glass.lines[line];
	lcdseg_font_init(text->font, &display->glass);
	if (!display->direct)
		driver_get_font(display, line, text->font);
	return 0;
}

int display_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size)
{
	return explain(display, "write", display->ops->write(display, bytes, size));
}

int lcdseg_display_clear(struct lcdseg_display *display)
{
	return explain(display, "clear", display->ops->clear(display));
}

int lcdseg_display_set_text(struct lcdseg_display *display, unsigned int line, const char *text)
{
	return explain(display, "show the text", display->ops->set_text(display, line, text));
}

int lcdseg_display_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	return explain(display, "show the number", display->ops->set_number(display, line, value));
}

/* Changes the elements that @mask has lit, or all if it is NULL. */
int display_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits,
		   const u8 *mask)
{
	return explain(display, "write", display->ops->update(display, plane, bits, mask));
}

int display_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	return explain(display, "set the icon", display->ops->set_icon(display, icon, level));
}

int display_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	struct lcdseg_blink request = *blink;

	/* The other rates have periods of their own. */
	if (request.rate != LCDSEG_BLINK_CUSTOM)
		request.period_ms = 0;
	return explain(display, "set the blinking", display->ops->set_blink(display, &request));
}

int display_set_line(struct lcdseg_display *display, enum display_setting setting,
		     unsigned int line, unsigned int value)
{
	const char * const actions[] = {
		[DISPLAY_ALIGN] = "align the line",
		[DISPLAY_SCROLL_STEP] = "set the step",
		[DISPLAY_WRITE_HIDDEN] = "choose the bank to write",
		[DISPLAY_CONTRAST] = "set the contrast",
		[DISPLAY_BANK] = "set the bank",
		[DISPLAY_ENABLE] = value ? "enable" : "disable",
	};

	return explain(display, actions[setting], display->ops->set(display, setting, line, value));
}

int display_set(struct lcdseg_display *display, enum display_setting setting, unsigned int value)
{
	return display_set_line(display, setting, 0, value);
}

/* An advisory lock on the glass, with the operations of flock(). It fails with EWOULDBLOCK. */
int display_try_lock(struct lcdseg_display *display, int operation)
{
	return explain(display, "lock the glass",
		       display->ops->try_lock(display, operation | LOCK_NB));
}

/* Returns the milliseconds until a step is due, or -1 for never, as poll() takes them. */
int lcdseg_display_next_step(struct lcdseg_display *display)
{
	return display->direct ? direct_next_step(display) : -1;
}

/* Does the scrolling, blinking, retry or refresh that is due. With the module, none ever is. */
int lcdseg_display_step(struct lcdseg_display *display)
{
	if (lcdseg_display_next_step(display))
		return 0;
	return explain(display, "go on", direct_step(display));
}
