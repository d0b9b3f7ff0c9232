// SPDX-License-Identifier: GPL-2.0
/* The operations of a display, for callers to whom a failure is the end */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "display.h"
#include "lcdseg/chips/link.h"

const char * const alignment_words[] = { "left", "right", NULL };
const char * const blink_rate_words[] = { "off", "fast", "medium", "slow", "custom", NULL };
const char * const blink_mode_words[] = { "display", "banks", "mask", NULL };

bool display_is_spi(const struct lcdseg_display *display)
{
	const struct lcdseg_chip *chip = lcdseg_find_chip(display->chip);

	return chip && lcdseg_chip_is_spi(chip);
}

/* The word of the driver's file "status". A chip on SPI never confirms that it is there. */
const char *display_status(struct lcdseg_display *display)
{
	if (display_get_state(display).failing)
		return "error";
	return display_is_spi(display) ? "unconfirmed" : "ok";
}

/* @error is the result of an operation. @display is NULL if it was on none. */
const char *display_strerror(const struct lcdseg_display *display, int error)
{
	if (display && lcdseg_is_nack(error) && !display_is_spi(display))
		return "the chips do not answer; try 'lcdsegctl doctor'";

	switch (-error) {
	case EACCES:
		return "permission denied; join the group lcdseg, or use sudo";
	case ENODEV:
		return "the display has gone";
	case EILSEQ:
		return "only ASCII and the degree sign can be shown";
	case EMSGSIZE:
		return "longer than 1024 bytes";
	case ENOTTY:
		return "the loaded module is older than this program; reboot, or load it anew";
	case EADDRINUSE:
		return "a kernel driver now holds its address; if that is lcdseg, leave --bus out";
	case EWOULDBLOCK:
		return "another program holds its lock, or the bus";
	case ESTALE:
		return "another run has taken the display over, with another pin table";
	default:
		return strerror(-error);
	}
}

/* Completes a sentence about a value for which lcdseg_reading_parse() has given @error. */
const char *display_reading_refusal(int error)
{
	if (error == -EMSGSIZE)
		return "is longer than 4095 bytes";
	return "is not a reading, such as 23.456, -1e-2, 12.5mV or nan";
}

/* Whether @error will last, unlike one of the bus, after which the display keeps the change */
bool display_is_out_of_reach(int error)
{
	return error == -ENOENT || error == -ENODEV || error == -EACCES ||
	       error == -EADDRINUSE || error == -ESTALE || error == -ENOTTY;
}

/* Readies @text, which has room for a font, to place messages as @line does. */
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text)
{
	int error = display->ops->load_digits(display);

	if (error)
		return error;

	text->glass = &display->glass;
	text->line = &display->glass.lines[line];
	return display->ops->get_font(display, line, text->font);
}

/* @action completes "cannot". */
void display_check(const struct lcdseg_display *display, const char *action, int error)
{
	if (error)
		errx(EXIT_FAILURE, "%s: cannot %s: %s", display->name, action,
		     display_strerror(display, error));
}

void display_need_line(const struct lcdseg_display *display, unsigned int line)
{
	if (line < display->num_lines)
		return;
	if (line)
		errx(EXIT_FAILURE, "%s has no line %u", display->name, line);
	errx(EXIT_FAILURE, "%s has no digits; 'lcdsegctl map' finds them", display->name);
}

/*
 * Takes LOCK_SH for a change, LOCK_EX to borrow the glass, or LOCK_UN. A change during
 * a loan would be lost. One who may write to sysfs but not open the device goes without.
 */
void display_lock(struct lcdseg_display *display, int operation)
{
	int error = display->ops->lock(display, operation | LOCK_NB);

	if (error == -EWOULDBLOCK) {
		warnx("waiting for another run to finish with %s", display->name);
		error = display->ops->lock(display, operation);
	}
	if (operation == LOCK_EX)
		display_check(display, "borrow the glass", error);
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

struct display_state display_get_state(struct lcdseg_display *display)
{
	struct display_state state;

	display_check(display, "read its state", display->ops->get_state(display, &state));
	return state;
}

struct display_line display_get_line(struct lcdseg_display *display, unsigned int index)
{
	struct display_line line;

	display_check(display, "read a line", display->ops->get_line(display, index, &line));
	return line;
}

void display_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	display_check(display, "read the frame", display->ops->get_frame(display, plane, frame));
}

void display_load_digits(struct lcdseg_display *display)
{
	display_check(display, "read its digits", display->ops->load_digits(display));
}

void display_load_icons(struct lcdseg_display *display)
{
	display_check(display, "read its icons", display->ops->load_icons(display));
}

void display_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size)
{
	display_check(display, "write", display->ops->write(display, bytes, size));
}

/* Changes the elements that @mask has lit, or all if it is NULL. */
void display_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits, const u8 *mask)
{
	display_check(display, "write", display->ops->update(display, plane, bits, mask));
}

void display_set_bank(struct lcdseg_display *display, unsigned int bank)
{
	display_check(display, "set the bank", display->ops->set_bank(display, bank));
}

void display_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	display_check(display, "set the blinking", display->ops->set_blink(display, blink));
}

void display_set_enable(struct lcdseg_display *display, bool enable)
{
	display_check(display, enable ? "enable" : "disable",
		      display->ops->set_enable(display, enable));
}
