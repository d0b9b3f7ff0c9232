/* SPDX-License-Identifier: GPL-2.0 */
/* A display, whichever way it is reached */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <linux/lcdseg.h>

#include "error.h"
#include "lcdseg/core/wanted.h"
#include "lcdseg/lib/frame.h"
#include "lcdseg/lib/text.h"
#include "port.h"

struct lcdseg_display;
struct table;

/* The settings that change while a display runs */
struct display_state {
	bool enabled;
	bool failing;			/* the chips lack some change */
	bool write_hidden;		/* text and frames go to the bank that is not shown */
	unsigned int bank;		/* the one that is shown */
	struct lcdseg_blink blink;	/* with the period of any rate */
	unsigned int frame_frequency_hz;
	unsigned int refresh_ms;
	unsigned int contrast;
	unsigned int max_contrast;	/* 0 if the contrast cannot be set */
};

struct display_line {
	unsigned int num_digits;
	enum lcdseg_align align;
	unsigned int step_ms;
	bool stalled;			/* the shown message is to scroll, but nothing moves it */
	char *message;			/* the caller frees it */
};

/* How the chips are connected, as a pin table says it. The caller frees the strings. */
struct display_wiring {
	char *address;			/* or NULL */
	char *subaddresses;		/* or NULL */
	unsigned int options;		/* a bit for each enum lcdseg_option */
	unsigned int retain;		/* a bit for each of retain_names */
};

/* The first two are those of a line. */
enum display_setting {
	DISPLAY_ALIGN,
	DISPLAY_SCROLL_STEP,
	DISPLAY_WRITE_HIDDEN,
	DISPLAY_CONTRAST,
	DISPLAY_BANK,
	DISPLAY_ENABLE,
};

/*
 * One way to reach a display. An operation that fails sets only errno, and one that
 * changes something returns once the chips have the change.
 */
struct display_ops {
	int (*get_state)(struct lcdseg_display *display, struct display_state *state);
	int (*get_line)(struct lcdseg_display *display, unsigned int index,
			struct display_line *line);
	int (*get_frame)(struct lcdseg_display *display, unsigned int plane, u8 *frame);
	int (*get_wiring)(struct lcdseg_display *display, struct display_wiring *wiring);

	int (*write)(struct lcdseg_display *display, const u8 *bytes, unsigned int size);
	int (*clear)(struct lcdseg_display *display);
	int (*update)(struct lcdseg_display *display, unsigned int plane, const u8 *bits,
		      const u8 *mask);
	int (*set_text)(struct lcdseg_display *display, unsigned int line, const char *text);
	int (*set_number)(struct lcdseg_display *display, unsigned int line, const char *value);
	int (*set_icon)(struct lcdseg_display *display, unsigned int icon, unsigned int level);
	int (*set_blink)(struct lcdseg_display *display, const struct lcdseg_blink *blink);
	int (*set)(struct lcdseg_display *display, enum display_setting setting, unsigned int line,
		   unsigned int value);

	int (*try_lock)(struct lcdseg_display *display, int operation);
	void (*close)(struct lcdseg_display *display);
};

/* What a program wants of the displays that it opens. Any member may be 0. */
struct display_options {
	bool unfinished;		/* the pin table may lack strokes */
	void (*note)(const char *text);	/* gets what is worth telling, but is no failure */

	/*
	 * Has to run @call, which sleeps for as long as a bus hangs or another process holds
	 * a lock, and to return as it does. @call changes no memory, so a child may run it.
	 */
	int (*block)(struct lcdseg_display *display, int (*call)(const void *argument),
		     const void *argument);
};

struct lcdseg_display {
	const struct display_ops *ops;
	struct display_options options;
	bool direct;			/* it is reached without the module */
	char *name;			/* lcdseg0; without the module, i2c-1@0x38 or spi0.0 */
	char *device;			/* /dev/lcdseg0, or /dev/i2c-1 */
	char *chip;
	char *label;
	unsigned int bus, address;	/* of its first chip; on SPI, its chip select */
	unsigned int columns, backplanes, frame_size;
	unsigned int num_lines;

	/* The driver's displays have no digits and no icons until those are loaded. */
	struct lcdseg_glass glass;
	char **icon_names;		/* the list ends with NULL */
};

static inline int display_block(struct lcdseg_display *display, int (*call)(const void *argument),
				const void *argument)
{
	if (display->options.block)
		return display->options.block(display, call, argument);
	return call(argument);
}

/* find.c; a list of displays ends with NULL */
struct lcdseg_display *display_open(const char *which, const struct display_options *options);
struct lcdseg_display *display_open_port(const struct port *port, struct table *table,
					 const struct display_options *options);
struct lcdseg_display **display_open_all(const struct display_options *options);
bool display_is_recorded(struct lcdseg_display * const *drivers, const char *name);

/* icon_lookup.c */
int display_find_icon(const struct lcdseg_display *display, const char *name);

/* display.c */
void lcdseg_display_close(struct lcdseg_display *display);
bool display_is_spi(const struct lcdseg_display *display);
bool display_is_out_of_reach(int error);
const char *display_text_refusal(int error);
const char *display_reading_refusal(int error);

int display_read_state(struct lcdseg_display *display, struct display_state *state);
int display_read_line(struct lcdseg_display *display, unsigned int index,
		      struct display_line *line);
int display_read_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame);
int display_read_wiring(struct lcdseg_display *display, struct display_wiring *wiring);
int display_load_digits(struct lcdseg_display *display);
int display_load_icons(struct lcdseg_display *display);
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text);

/* The first four work on the bank that text and frames go to. */
int display_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size);
int lcdseg_display_clear(struct lcdseg_display *display);
int lcdseg_display_set_text(struct lcdseg_display *display, unsigned int line, const char *text);
int lcdseg_display_set_number(struct lcdseg_display *display, unsigned int line, const char *value);
int display_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits,
		   const u8 *mask);
int display_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level);
int display_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink);
int display_set(struct lcdseg_display *display, enum display_setting setting, unsigned int value);
int display_set_line(struct lcdseg_display *display, enum display_setting setting,
		     unsigned int line, unsigned int value);
int display_try_lock(struct lcdseg_display *display, int operation);

int lcdseg_display_next_step(struct lcdseg_display *display);
int lcdseg_display_step(struct lcdseg_display *display);

#endif
