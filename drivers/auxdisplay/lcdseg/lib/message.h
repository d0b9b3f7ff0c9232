/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_MESSAGE_H
#define LCDSEG_MESSAGE_H

#include <linux/types.h>

#include "text.h"

/**
 * struct lcdseg_message - the message in one bank of a line
 * @string: the text, which has passed lcdseg_text_check(); or NULL if there is none
 * @reading: a number that lcdseg_reading_parse() takes, or NULL. With it, @string is
 *	lcdseg_reading_room() bytes, and receives the formatted number.
 * @expired: @reading is too old, and is placed as dashes
 * @text: the placement of @string on the line
 * @owned: a frame of the elements that the next message has to blank, unless it lights
 *	them. It outlives the message, since a raw write may restore the message's elements.
 *
 * The owner provides the memory, and the glass, line and font of @text.
 */
struct lcdseg_message {
	char *string;
	const char *reading;
	bool expired;
	struct lcdseg_text text;
	u8 *owned;
};

void lcdseg_message_place(struct lcdseg_message *message, enum lcdseg_align align);
bool lcdseg_message_refit(struct lcdseg_message *message, enum lcdseg_align align);
bool lcdseg_message_scrolls(const struct lcdseg_message *message, unsigned int step_ms);
void lcdseg_message_draw(struct lcdseg_message *message, u8 *bits, u8 *mask);
void lcdseg_message_keep_symbols(const struct lcdseg_message *other, const u8 *bits, u8 *mask);
bool lcdseg_message_is_overwritten(const struct lcdseg_message *message, const u8 *mask,
				   unsigned int offset, unsigned int size);

#endif
