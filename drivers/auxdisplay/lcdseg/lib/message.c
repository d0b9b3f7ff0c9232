// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Placing, drawing and ending a message, shared by the driver and lcdsegctl. The caller
 * provides the timers, and writes the result to the display.
 */

#include <linux/string.h>

#include "frame.h"
#include "message.h"
#include "reading.h"

void lcdseg_message_place(struct lcdseg_message *message, enum lcdseg_align align)
{
	const char *value = message->expired ? "nan" : message->reading;
	struct lcdseg_reading reading;

	if (value && !lcdseg_reading_parse(&reading, value))
		lcdseg_reading_place(&message->text, &reading, message->string);
	else
		lcdseg_text_place(&message->text, message->string, align);
}

/*
 * Call after a change of the font or the alignment. Returns false if the message
 * scrolls before and after, and so keeps its position and timer; otherwise true.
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

/* Tells whether the message scrolls while its bank is visible. */
bool lcdseg_message_scrolls(const struct lcdseg_message *message, unsigned int step_ms)
{
	return message->string && message->text.scrolls && step_ms;
}

static unsigned int frame_size(const struct lcdseg_text *text)
{
	return lcdseg_frame_size(text->glass->columns, text->glass->backplanes);
}

/* Makes @frame the set of all the strokes and marks of the line. */
static void cover_digits(const struct lcdseg_text *text, u8 *frame)
{
	memset(frame, 0, frame_size(text));
	for (unsigned int i = 0; i < text->line->num_digits; i++)
		lcdseg_digit_draw(&text->line->digits[i], LCDSEG_GLYPH_ALL, frame);
}

/* A reading owns a symbol that is another line's too only while it lights that symbol. */
static void disown_shared_symbols(struct lcdseg_message *message, const u8 *bits)
{
	const struct lcdseg_glass *glass = message->text.glass;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		const struct lcdseg_line *line = &glass->lines[i];

		for (unsigned int j = 0; line != message->text.line && j < line->num_symbols; j++) {
			unsigned int element = line->symbols[j].element;

			if (!lcdseg_element_is_on(bits, element))
				message->owned[element / 8] &= ~lcdseg_element_bit(element);
		}
	}
}

/**
 * lcdseg_message_draw() - render a placed message at its current scroll position
 * @message: its @owned is brought up to date
 * @bits: a frame; becomes the elements that the message lights
 * @mask: a frame; becomes the elements that are to be as in @bits
 *
 * A reading owns every mark and symbol of its line, since any that a raw write has
 * left lit would falsify it. Text owns an icon or a symbol only if it lights it.
 */
void lcdseg_message_draw(struct lcdseg_message *message, u8 *bits, u8 *mask)
{
	const struct lcdseg_text *text = &message->text;
	unsigned int size = frame_size(text);

	memset(bits, 0, size);
	lcdseg_text_draw(text, bits);
	cover_digits(text, mask);

	if (message->reading) {
		for (unsigned int i = 0; i < text->line->num_symbols; i++)
			lcdseg_element_set(mask, text->line->symbols[i].element);
		memcpy(message->owned, mask, size);
		disown_shared_symbols(message, bits);
		return;
	}

	for (unsigned int i = 0; i < text->glass->num_icons; i++)
		lcdseg_icon_draw(&text->glass->icons[i], 0, mask);
	for (unsigned int i = 0; i < size; i++)
		mask[i] |= message->owned[i] | bits[i];
	memcpy(message->owned, bits, size);
}

/*
 * Call after lcdseg_message_draw(), with the message that each other line has in the
 * same bank. Takes the symbols that @other lights out of @mask, so that they stay lit.
 */
void lcdseg_message_keep_symbols(const struct lcdseg_message *other, const u8 *bits, u8 *mask)
{
	if (!other->string || !other->text.line->num_symbols)
		return;

	for (unsigned int i = 0; i < frame_size(&other->text); i++)
		mask[i] &= bits[i] | ~other->owned[i];
}

/*
 * Tells whether a raw write of @size bytes from @offset on, whole or under @mask,
 * covers any element of the line. The message then has to end, and its elements stay.
 */
bool lcdseg_message_is_overwritten(const struct lcdseg_message *message, const u8 *mask,
				   unsigned int offset, unsigned int size)
{
	u8 line[LCDSEG_MAX_FRAME];

	if (!message->string)
		return false;

	cover_digits(&message->text, line);
	for (unsigned int i = 0; i < size; i++)
		if (line[offset + i] & (mask ? mask[i] : 0xff))
			return true;

	return false;
}
