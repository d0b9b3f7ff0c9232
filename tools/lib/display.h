/* SPDX-License-Identifier: GPL-2.0 */
/* What the commands know of a display, whichever way it is reached */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <linux/lcdseg.h>
#include <sys/file.h>

#include "lcdseg/core/wanted.h"
#include "lcdseg/lib/frame.h"
#include "lcdseg/lib/text.h"
#include "port.h"
#include "util.h"

/* Besides LCDSEG_PLANE_*, a frame can be read from the bank that text and frames go to. */
#define DISPLAY_PLANE_WRITTEN	LCDSEG_WRITE_BANK

struct lcdseg_display;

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
};

/*
 * One way to reach a display. Each operation returns 0 or a negative errno, and
 * one that changes something returns once the chips have the change.
 */
struct display_ops {
	int (*get_state)(struct lcdseg_display *display, struct display_state *state);
	int (*get_line)(struct lcdseg_display *display, unsigned int index, struct display_line *line);
	int (*get_font)(struct lcdseg_display *display, unsigned int line, struct lcdseg_font *font);
	int (*get_frame)(struct lcdseg_display *display, unsigned int plane, u8 *frame);
	int (*get_wiring)(struct lcdseg_display *display, struct display_wiring *wiring);

	/* These fill in the display's @glass, and the second also its @icon_names. */
	int (*load_digits)(struct lcdseg_display *display);
	int (*load_icons)(struct lcdseg_display *display);

	/* These work on the bank that text and frames go to. */
	int (*write)(struct lcdseg_display *display, const u8 *bytes, unsigned int size);
	int (*clear)(struct lcdseg_display *display);
	int (*set_message)(struct lcdseg_display *display, unsigned int line, const char *text);
	int (*set_number)(struct lcdseg_display *display, unsigned int line, const char *value);

	int (*set_align)(struct lcdseg_display *display, unsigned int line, enum lcdseg_align align);
	int (*set_scroll_step)(struct lcdseg_display *display, unsigned int line, unsigned int ms);
	int (*set_icon)(struct lcdseg_display *display, unsigned int icon, unsigned int level);
	int (*set_write_hidden)(struct lcdseg_display *display, bool hidden);
	int (*set_contrast)(struct lcdseg_display *display, unsigned int contrast);

	/*
	 * A signal handler calls these four, though never during another operation.
	 * Without a @mask, update() changes the whole plane.
	 */
	int (*update)(struct lcdseg_display *display, unsigned int plane, const u8 *bits, const u8 *mask);
	int (*set_bank)(struct lcdseg_display *display, unsigned int bank);
	int (*set_blink)(struct lcdseg_display *display, const struct lcdseg_blink *blink);
	int (*set_enable)(struct lcdseg_display *display, bool enable);

	/* Takes the operations of flock(), and holds off only other runs of this program. */
	int (*lock)(struct lcdseg_display *display, int operation);
	/* Returns when a frame may have changed, or else after @timeout_ms. */
	int (*await_change)(struct lcdseg_display *display, int timeout_ms);
};

/* A display from display_list() lasts until the program ends. */
struct lcdseg_display {
	const struct display_ops *ops;
	char *name;			/* lcdseg0; without the module, i2c-1@0x38 or spi0.0 */
	char *device;			/* /dev/lcdseg0, or /dev/i2c-1 */
	char *chip;
	char *label;
	unsigned int bus, address;	/* of its first chip; on SPI, its chip select */
	unsigned int columns, backplanes, frame_size;
	unsigned int num_lines;

	/* Without digits and icons until they are loaded */
	struct lcdseg_glass glass;
	char **icon_names;
};

/* What --bus or --spi, and --glass say */
struct display_route {
	struct port port;
	const char *glass;	/* or NULL, for the driver's displays or the recorded one */
	bool unfinished;	/* the pin table may lack strokes */
};

/* By the values of LCDSEG_ALIGN_*, _BLINK_* and _BLINK_MODE_*; each list ends with NULL. */
extern const char * const alignment_words[];
extern const char * const blink_rate_words[];
extern const char * const blink_mode_words[];

void display_set_route(const struct display_route *route);
bool display_is_recorded(const char *name);
bool display_is_spi(const struct lcdseg_display *display);
const char *display_status(struct lcdseg_display *display);
const char *display_strerror(const struct lcdseg_display *display, int error);
const char *display_reading_refusal(int error);
bool display_is_out_of_reach(int error);
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text);

/* All of these end the program with a message when they fail. */
struct lcdseg_display * const *display_list(void);
struct lcdseg_display *display_find(const char *which);
struct lcdseg_display *display_find_locked(const char *which);
void display_finish(void);
void display_check(const struct lcdseg_display *display, const char *action, int error);
void display_need_line(const struct lcdseg_display *display, unsigned int line);
unsigned int display_find_icon(const struct lcdseg_display *display, const char *name);
void display_lock(struct lcdseg_display *display, int operation);
void display_warn_unseen(struct lcdseg_display *display, bool banked);

struct display_state display_get_state(struct lcdseg_display *display);
struct display_line display_get_line(struct lcdseg_display *display, unsigned int index);
void display_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame);
void display_load_digits(struct lcdseg_display *display);
void display_load_icons(struct lcdseg_display *display);

void display_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size);
void display_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits, const u8 *mask);
void display_set_bank(struct lcdseg_display *display, unsigned int bank);
void display_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink);
void display_set_enable(struct lcdseg_display *display, bool enable);

#endif
