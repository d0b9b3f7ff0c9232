/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_TEXT_H
#define LCDSEG_TEXT_H

#include <linux/types.h>

#include "font.h"
#include "glass.h"

#define LCDSEG_MAX_MESSAGE		1024
#define LCDSEG_DEFAULT_SCROLL_STEP_MS	500

/**
 * struct lcdseg_text - a message on a line
 * @glass: the whole panel
 * @line: the line's digits
 * @font: the shapes of characters
 * @sign: the glyph of the line's sign that the message lights, or 0
 * @body: the message without that sign
 * @first: the part of @body that digit @start shows
 * @start: the leftmost digit that is used
 * @symbols: a bit for each of the line's symbols that a reading lights
 * @stand_in: points and colons substitute for each other
 * @scrolls: the message does not fit
 *
 * The caller sets the first three members, and lcdseg_text_place() the rest.
 */
struct lcdseg_text {
	const struct lcdseg_glass *glass;
	const struct lcdseg_line *line;
	struct lcdseg_font *font;

	u32 sign;
	const char *body;
	const char *first;
	unsigned int start;
	u32 symbols;
	bool stand_in;
	bool scrolls;
};

int lcdseg_text_check(const char *message, size_t len);
size_t lcdseg_text_length(const char *message);
void lcdseg_text_place(struct lcdseg_text *text, const char *message, enum lcdseg_align align);
void lcdseg_text_step(struct lcdseg_text *text);
void lcdseg_text_draw(const struct lcdseg_text *text, u8 *frame);

#endif
