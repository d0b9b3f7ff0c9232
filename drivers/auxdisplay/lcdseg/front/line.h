/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LINE_H
#define LCDSEG_LINE_H

#include <linux/types.h>
#include <linux/workqueue.h>

#include "../core/lcdseg.h"
#include "../lib/message.h"

/* One bank of a line */
struct lcdseg_line_bank {
	struct lcdseg_textline *line;
	unsigned int number;
	struct lcdseg_message message;
	struct delayed_work scroll_work;
	bool scrolling;		/* @scroll_work is active */
	struct delayed_work timeout_work;
	ktime_t written;	/* on the boot clock */
};

/* The display's @text_lock protects all mutable members. */
struct lcdseg_textline {
	struct lcdseg *lcd;
	const struct lcdseg_lines *lines;	/* all of the display's */
	const struct lcdseg_line *wiring;
	struct lcdseg_line_bank bank[2];
	enum lcdseg_align align;
	unsigned int scroll_step_ms;
	unsigned int timeout_ms;	/* of a reading, or 0 */
	struct lcdseg_font font;
	u8 *bits;		/* a frame to render into; two would not fit the stack */
};

struct lcdseg_lines {
	struct lcdseg *lcd;
	struct lcdseg_watcher watcher;
	u8 *icon_elements;	/* a frame of the elements of all icons */
	unsigned int count;
	struct lcdseg_textline line[];
};

struct lcdseg_lines *devm_lcdseg_lines_get(struct lcdseg *lcd);

/* With the display's @text_lock held */
void lcdseg_line_show(struct lcdseg_textline *line, char *string, char *reading);
bool lcdseg_line_is_scrolling(struct lcdseg_textline *line, const char *string);
void lcdseg_lines_retain(struct lcdseg *lcd, struct lcdseg_wanted *last);
void lcdseg_line_redraw(struct lcdseg_textline *line);
void lcdseg_line_set_scroll_step(struct lcdseg_textline *line, unsigned int ms);
void lcdseg_line_set_timeout(struct lcdseg_textline *line, unsigned int ms);

#endif
