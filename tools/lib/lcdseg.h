/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * liblcdseg drives a segment LCD: through the kernel's driver, through i2c-dev, spidev or
 * GPIOs, or as a virtual display. The calls are the same for all three.
 *
 * A call that fails returns -1 or NULL, sets errno, and leaves a sentence for
 * lcdseg_last_error(). Otherwise it returns 0, unless it says what else.
 *
 *   EINVAL      a value is wrong, or the display has no such part; nothing has changed
 *   ENODEV      the display has gone; close the handle
 *   EACCES      the caller may not use the display
 *   ENOTTY      the loaded module is too old for this call
 *   EADDRINUSE  without the module: a kernel driver has taken the chips since
 *   EINTR       a signal handler has ended the wait for another program; nothing has changed
 *   ESTALE      without the module: another program uses them with another pin table
 *
 * Other errors are the system's or the bus's. After one of the bus, such as EREMOTEIO,
 * the display keeps the change and retries it. A change that succeeds has been sent. While
 * "lcdsegctl test" or "map" has the glass, a change waits.
 *
 * A display has two banks. Changes go to the write bank, which is the shown one unless
 * lcdseg_display_set_write_hidden() says otherwise, and get_message() and get_frame() read it.
 * Outside a screen, set_icon() writes both banks. get_icon() and get_svg() read the shown one.
 *
 * The library never prints, exits, handles a signal or starts a thread. It aborts if
 * memory runs out. One thread at a time may use a handle; threads and programs with a
 * handle each can share a display. A forked child holds none of its parent's locks, and
 * closing an inherited handle ends nothing. No call keeps a pointer that it is given.
 */
#ifndef LIBLCDSEG_H
#define LIBLCDSEG_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

struct lcdseg_display;

/* What never changes of a display. Later releases may add members at the end. */
struct lcdseg_description {
	const char *name;		/* one that lcdseg_display_open() takes */
	const char *label;		/* empty if it has none */
	const char *chip;
	unsigned int columns;
	unsigned int backplanes;
	unsigned int frame_size;	/* in bytes */
	unsigned int max_contrast;	/* 0 if the contrast cannot be set */
	unsigned int num_lines;
	unsigned int num_icons;
	const unsigned int *digits;	/* how many each line has */
	const char * const *icons;	/* the name of each icon */
};

/* The calling thread's last failure. The string is the library's, and lasts until the next. */
const char *lcdseg_last_error(void);

/*
 * Returns the names of the machine's displays, with a NULL after the last. One free()
 * releases the list and its names.
 */
char **lcdseg_list(void);

/*
 * Opens the display that @which names, as lcdsegctl does: a number, a name, a
 * label, a path, or "virtual:" and a known glass or the path of a pin table. NULL stands
 * for $LCDSEG_DISPLAY, or else for the only or the unnamed display. Opening changes nothing.
 *
 * Fails with ENODEV if there is no such display, ENOTUNIQ if several fit, ENOENT if a pin
 * table or a bus is missing, and EINVAL if a pin table is wrong.
 */
struct lcdseg_display *lcdseg_display_open(const char *which);

/*
 * Frees @display, which may be NULL, and drops an open screen. The glass keeps its picture.
 * On a bus without the module, what the handle has kept going ends: scrolling text is blanked,
 * a timed blink stops, and a reading that it has written or given a timeout becomes dashes,
 * if it is to time out. So a program that relies on this has to close at SIGTERM too.
 */
void lcdseg_display_close(struct lcdseg_display *display);

/* The result belongs to the handle, and lasts as long. */
const struct lcdseg_description *lcdseg_display_describe(struct lcdseg_display *display);

/* Returns the steps of a bar, or 1 for another icon. Case matters only to tell two apart. */
int lcdseg_display_icon_steps(struct lcdseg_display *display, const char *icon);

/*
 * Changes. Each is shown at once, unless a screen is open. Lines count from 0.
 */

/*
 * Shows a reading such as "23.456 °C" or "nan", rounded to fit, or dashes if it cannot fit.
 * "1,234" is refused, unless the locale of the environment has a decimal comma.
 */
int lcdseg_display_set_number(struct lcdseg_display *display, unsigned int line, const char *value);

#define LCDSEG_MAX_DECIMALS	20

/*
 * The same, rounded or padded to @decimals as far as they fit; -1 keeps as many of its own as
 * fit. A @unit that is not NULL is for a value that has none.
 */
int lcdseg_display_set_reading(struct lcdseg_display *display, unsigned int line, const char *value,
			       int decimals, const char *unit);

/* The same for a number, in any locale */
int lcdseg_display_set_value(struct lcdseg_display *display, unsigned int line, double value,
			     int decimals, const char *unit);

/*
 * Shows UTF-8 in the nearest ASCII and degree signs, of up to 1024 bytes. It scrolls if it does
 * not fit. A text that replaces a scrolling one of the same length keeps its place.
 */
int lcdseg_display_set_text(struct lcdseg_display *display, unsigned int line, const char *text);

/* Lights the first @level steps. */
int lcdseg_display_set_icon(struct lcdseg_display *display, const char *icon, unsigned int level);

/* Lights only @step of a bar, counted from 1, or none for 0. */
int lcdseg_display_set_needle(struct lcdseg_display *display, const char *icon, unsigned int step);

/*
 * Makes one change as "lcdsegctl set" does, such as "icon:battery" to "70%", or "text1" to
 * "HELP". A @value of NULL gives a reading dashes, and leaves an icon or a needle blank.
 */
int lcdseg_display_set(struct lcdseg_display *display, const char *key, const char *value);

enum lcdseg_rate {
	LCDSEG_RATE_KEEP,	/* the present rate, or medium if nothing blinks */
	LCDSEG_RATE_FAST,
	LCDSEG_RATE_MEDIUM,
	LCDSEG_RATE_SLOW,
};

/*
 * @parts is "off", "all", "banks" for the two in turn, or a list with commas of: a digit,
 * counted from 1 through all lines; "line0", "line1" and on; "colon"; "icon:NAME"; and
 * "icon:NAME#STEP". @rate is an enum lcdseg_rate, or a period from 100 to 60000 ms.
 */
int lcdseg_display_set_blink(struct lcdseg_display *display, const char *parts, unsigned int rate);

/*
 * Writes the first @size bytes of a frame, in which an element is the bit at column *
 * backplanes + backplane, highest bit first. Only the elements that are set in @mask
 * change, or all if it is NULL. A text ends if any element of its line is written, and a
 * reading if any changes.
 */
int lcdseg_display_set_frame(struct lcdseg_display *display, const void *bits, const void *mask,
			     size_t size);

/* Blanks every element, and ends the messages. */
int lcdseg_display_clear(struct lcdseg_display *display);

/*
 * Screens. Up to 128 changes between begin and commit reach the glass in one update, or
 * not at all: after a failure of one, the commit fails in the same way. What they do not
 * name stays as it is. Commit and cancel both end the screen, and screens do not nest.
 * A blink of parts counts as two changes, and icons that follow each other as one.
 */
int lcdseg_display_begin(struct lcdseg_display *display);
int lcdseg_display_commit(struct lcdseg_display *display);
void lcdseg_display_cancel(struct lcdseg_display *display);

/*
 * Settings. They belong to the display, so they outlast the handle. In a screen they fail.
 */

/* Text that does not fill the line stands on the right, or else on the left. */
int lcdseg_display_set_align(struct lcdseg_display *display, unsigned int line, bool right);

/* The time between scroll steps. With 0, long text is cut. */
int lcdseg_display_set_scroll_step(struct lcdseg_display *display, unsigned int line,
				   unsigned int ms);

/* A reading that is not replaced or repeated within @ms becomes dashes. 0 is never. */
int lcdseg_display_set_timeout(struct lcdseg_display *display, unsigned int line, unsigned int ms);

/* A disabled display is blank, and keeps its picture and any changes for later. */
int lcdseg_display_set_enabled(struct lcdseg_display *display, bool enabled);

/* @level is from 0 to the description's max_contrast. */
int lcdseg_display_set_contrast(struct lcdseg_display *display, unsigned int level);

/* Shows bank 0 or 1. */
int lcdseg_display_set_bank(struct lcdseg_display *display, unsigned int bank);

/* Makes changes go to the hidden bank, or again to the shown one. */
int lcdseg_display_set_write_hidden(struct lcdseg_display *display, bool hidden);

/* Blanks both banks, ends the blinking, and gives every setting its default. */
int lcdseg_display_reset(struct lcdseg_display *display);

/*
 * Reading back. These tell what the display has been given, without an open screen's changes.
 */

struct lcdseg_line_settings {
	bool align_right;
	unsigned int scroll_step_ms;
	unsigned int timeout_ms;
};

/* Later releases may add members at the end. */
struct lcdseg_settings {
	bool enabled;
	bool write_hidden;
	unsigned int bank;
	unsigned int contrast;
	const char *blink;			/* "off", "all", "banks" or "parts" */
	unsigned int blink_period_ms;		/* 0 if it is off */
	const unsigned char *blink_elements;	/* a frame of those that blink */
	const char *status;			/* "ok", "error" or "unconfirmed" */
	unsigned int num_lines;
	const struct lcdseg_line_settings *lines;
};

/* One free() releases the result, and all that it points to. */
struct lcdseg_settings *lcdseg_display_get_settings(struct lcdseg_display *display);

/* Returns the bank that is shown. */
int lcdseg_display_get_bank(struct lcdseg_display *display);

/* Returns how many steps of the icon are lit. */
int lcdseg_display_get_icon(struct lcdseg_display *display, const char *icon);

/* Returns the text, or the rounded reading. The caller frees it. */
char *lcdseg_display_get_message(struct lcdseg_display *display, unsigned int line);

/* Copies the first @size bytes of the frame. */
int lcdseg_display_get_frame(struct lcdseg_display *display, void *bits, size_t size);

/* Returns an SVG picture of the glass, blinking or blank as that is. The caller frees it. */
char *lcdseg_display_get_svg(struct lcdseg_display *display);

/*
 * Steps. On a bus without the module, scrolling, timed blinking, timeouts, retries and the
 * refresh go on only while the caller takes steps. On other displays, none is ever due.
 */

/* Returns the milliseconds until a step is due, or -1 for never, as poll() takes them. */
int lcdseg_display_next_step(struct lcdseg_display *display);

/* Does what is due, if anything is. */
int lcdseg_display_step(struct lcdseg_display *display);

/*
 * Sleeps for @ms, and takes the steps meanwhile. It goes on after an error of the bus,
 * and fails with EINTR if a signal handler has run.
 */
int lcdseg_display_sleep(struct lcdseg_display *display, unsigned int ms);

/* Moves a virtual display's time on, so that a test need not sleep. Others refuse with EINVAL. */
int lcdseg_display_advance(struct lcdseg_display *display, unsigned int ms);

#ifdef __cplusplus
}
#endif

#endif
