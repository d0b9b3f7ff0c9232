// SPDX-License-Identifier: GPL-2.0
/*
 * The rules for a message from its start to its end, which are the same with and
 * without the module. The caller has the timers, and draws what has been placed.
 */

#include "frame.h"
#include "message.h"
#include "reading.h"

void lcdseg_message_place(struct lcdseg_message *message, enum lcdseg_align align)
{
	struct lcdseg_reading reading;

	if (message->reading && !lcdseg_reading_parse(&reading, message->reading))
		lcdseg_reading_place(&message->text, &reading, message->string);
	else
		lcdseg_text_place(&message->text, message->string, align);
}

/*
 * Follows a change of the font or the alignment. A message that goes on scrolling
 * keeps its place and its pace. Returns true for any other, which starts anew.
 */
bool lcdseg_message_refit(struct lcdseg_message *message, enum lcdseg_align align)
{
	struct lcdseg_text old = message->text;

	lcdseg_message_place(message, align);
	if (!old.scrolls || !message->text.scrolls)
		return true;

	message->text = old;

	return false;
}

/* Tells whether it takes steps while its bank is in sight. */
bool lcdseg_message_scrolls(const struct lcdseg_message *message, unsigned int step_ms)
{
	return message->string && message->text.scrolls && step_ms;
}

/*
 * Follows a raw write of @size bytes from @offset on, whole or under @mask. What
 * it covers no longer counts as lit by the message. Returns true if it covers any
 * element of the line: the message then has to end, and its other elements stay.
 */
bool lcdseg_message_overwrite(struct lcdseg_message *message, const u8 *mask, unsigned int offset,
			      unsigned int size)
{
	u8 row[LCDSEG_MAX_FRAME];

	for (unsigned int i = 0; i < size; i++)
		message->lit[offset + i] &= mask ? ~mask[i] : 0;
	if (!message->string)
		return false;

	lcdseg_text_cover_row(&message->text, row);
	for (unsigned int i = 0; i < size; i++)
		if (row[offset + i] & (mask ? mask[i] : 0xff))
			return true;

	return false;
}
