/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A display, whichever way it is reached */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <linux/lcdseg.h>

#include "error.h"
#include "lcdseg/lib/frame.h"
#include "lcdseg/model/model.h"
#include "port.h"

#define VIRTUAL_PREFIX	"virtual:"

struct icon_key;
struct screen;
struct table;

/* The settings that change while a display runs */
struct display_state {
	bool enabled;
	bool failing;			/* the chips lack some change */
	bool write_hidden;		/* text and frames go to the bank that is not shown */
	unsigned int bank;		/* the one that is shown */
	struct lcdseg_blink blink;	/* with the period of any rate */
	bool second_half;		/* of that blink; known only of a virtual display */
	unsigned int frame_frequency_hz;
	unsigned int refresh_ms;
	unsigned int contrast;
	unsigned int max_contrast;	/* 0 if the contrast cannot be set */
};

struct display_line {
	unsigned int num_digits;
	enum lcdseg_align align;
	unsigned int step_ms;
	unsigned int timeout_ms;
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

/* What the glass shows */
struct display_view {
	bool enabled;
	bool second_half;
	unsigned int period_ms;		/* of a blink, or 0 if the two halves are alike */
	u8 half[2][LCDSEG_MAX_FRAME];	/* the lit one, and the other */
};

/*
 * One way to reach a display. An operation that fails sets only errno, and one that
 * changes something returns once the chips have the change. Its arguments have been checked.
 */
struct display_ops {
	int (*get_state)(struct lcdseg_display *display, struct display_state *state);
	int (*get_line)(struct lcdseg_display *display, unsigned int index,
			struct display_line *line);
	int (*get_frame)(struct lcdseg_display *display, unsigned int plane, u8 *frame);
	int (*get_wiring)(struct lcdseg_display *display, struct display_wiring *wiring);

	int (*change)(struct lcdseg_display *display, const struct lcdseg_change *changes,
		      unsigned int count);
	int (*set_icon)(struct lcdseg_display *display, unsigned int icon, unsigned int level);
	int (*set)(struct lcdseg_display *display, enum lcdseg_setting setting, unsigned int line,
		   unsigned int value);
	int (*reset)(struct lcdseg_display *display);

	/* A @frame of NULL ends the test pattern. Fails with EBUSY if another handle has one. */
	int (*set_pattern)(struct lcdseg_display *display, const u8 *frame);
	bool (*has_pattern)(struct lcdseg_display *display);
	void (*close)(struct lcdseg_display *display);
};

/* What a program wants of the displays that it opens. Any member may be 0. */
struct display_options {
	bool unfinished;		/* the pin table may lack strokes */
	bool brief;			/* a setting must not keep it running to scroll a text */
	void (*note)(const char *text);	/* gets what is worth telling, but is no failure */
	void (*review_table)(struct table *table, const char *path);	/* see table_request */

	/*
	 * Has to run @call, which sleeps for as long as a bus hangs or another process holds
	 * a lock, and to return as it does. @call changes no memory, so a child may run it.
	 */
	int (*block)(struct lcdseg_display *display, int (*call)(const void *argument),
		     const void *argument);

	/* Waits a little for another handle's test pattern to end, or returns false to go on. */
	bool (*wait)(struct lcdseg_display *display, unsigned int tries);
};

struct lcdseg_display {
	const struct display_ops *ops;
	struct display_options options;
	bool direct;			/* it is reached without the module */
	bool is_virtual;		/* and it has no bus either */
	char *name;			/* lcdseg0; without the module, i2c-1@0x38 or spi0.0 */
	char *device;			/* /dev/lcdseg0, or /dev/i2c-1 */
	char *chip;
	char *label;
	struct port port;
	unsigned int address;		/* of its first chip, or else the port's select */
	unsigned int frame_size;
	unsigned int num_lines;

	/* The driver's displays have no digits and no icons until those are loaded. */
	struct lcdseg_glass glass;
	char **icon_names;		/* the list ends with NULL */

	struct icon_key *icon_index;		/* or NULL until an icon is looked up */
	struct lcdseg_font *fonts;		/* of the lines, or NULL until one is needed */
	bool shows_pattern;
	struct screen *screen;			/* the open one, or NULL */
	struct lcdseg_description *description;	/* or NULL until it is asked for */
};

static inline struct lcdseg_change change_of(u32 type, u32 target, const void *data,
					     const void *mask, size_t size)
{
	return (struct lcdseg_change){
		.type = type, .target = target, .size = size,
		.data = (uintptr_t)data, .mask = (uintptr_t)mask,
	};
}

/* The kernel's struct holds addresses as numbers. */
static inline void *change_pointer(uint64_t address)
{
	return (void *)(uintptr_t)address;	/* NOLINT(performance-no-int-to-ptr) */
}

static inline int display_block(struct lcdseg_display *display, int (*call)(const void *argument),
				const void *argument)
{
	if (display->options.block)
		return display->options.block(display, call, argument);
	return call(argument);
}

/* The name that opens the display. Its member @name has had any control characters replaced. */
static inline const char *display_full_name(const struct lcdseg_display *display)
{
	return display->is_virtual ? display->device : display->name;
}

/* Whether this errno will last, unlike one of the bus, after which the display keeps the change */
static inline bool error_is_permanent(int error)
{
	return error == ENOENT || error == ENODEV || error == EACCES || error == EADDRINUSE ||
	       error == ESTALE || error == ENOTTY;
}

/* find.c; a list of displays ends with NULL */
struct lcdseg_display *display_open(const char *which, const struct display_options *options);
struct lcdseg_display *display_open_port(const struct port *port, struct table *table,
					 const struct display_options *options);
struct lcdseg_display **display_open_all(const struct display_options *options);
bool display_name_is_virtual(const char *name);
struct lcdseg_display *display_with_name(struct lcdseg_display * const *list, const char *name);
bool display_is_recorded(struct lcdseg_display * const *drivers, const char *name);

/* nearest.c */
char *nearest_text(const char *text);

/* parts.c */
int display_check_line(const struct lcdseg_display *display, unsigned int line);
int display_check_size(const struct lcdseg_display *display, size_t size);
int display_find_icon(struct lcdseg_display *display, const char *name);
void display_drop_icon_index(struct lcdseg_display *display);
int display_add_part(struct lcdseg_display *display, const char *part, u8 *mask);
int display_add_parts(struct lcdseg_display *display, const char *list, u8 *mask);

/* screen.c */
int display_fail_screen(struct lcdseg_display *display);
int display_submit(struct lcdseg_display *display, const char *action, struct lcdseg_change change);
int display_set_blink(struct lcdseg_display *display, struct lcdseg_blink blink, const u8 *mask);

/* display.c */
int display_explain(const struct lcdseg_display *display, const char *action, int result);
bool display_is_spi(const struct lcdseg_display *display);
const char *display_status_word(const struct lcdseg_display *display,
				const struct display_state *state);

int display_read_state(struct lcdseg_display *display, struct display_state *state);
int display_read_line(struct lcdseg_display *display, unsigned int index,
		      struct display_line *line);
int display_read_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame);
int display_read_wiring(struct lcdseg_display *display, struct display_wiring *wiring);
int display_load_digits(struct lcdseg_display *display);
int display_load_icons(struct lcdseg_display *display);
int display_model_line(struct lcdseg_display *display, unsigned int line, struct lcdseg_text *text);
int display_read_view(struct lcdseg_display *display, struct display_view *view);
int display_await_glass(struct lcdseg_display *display);
int display_show_pattern(struct lcdseg_display *display, const u8 *frame);

#endif
