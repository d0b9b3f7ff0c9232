// SPDX-License-Identifier: LGPL-2.1-or-later
/* Applies lib/message.c to the saved messages of a display without the module */

#include <string.h>

#include "direct_private.h"

/* The result points into the saved state, and is yet to be placed. */
struct lcdseg_message direct_message(struct direct_display *direct, unsigned int line,
				     unsigned int bank)
{
	struct saved_message *saved = &direct->saved->line[line].message[bank];
	const struct lcdseg_glass *glass = &direct->display.glass;

	return (struct lcdseg_message){
		.string = saved->serial || *saved->text ? saved->text : NULL,
		.text.glass = glass,
		.text.line = &glass->lines[line],
		.text.font = &direct->font,
		.text.scrolls = saved->serial && saved->scrolls,
		.owned = saved->owned,
	};
}

void direct_draw(struct direct_display *direct, unsigned int bank, struct lcdseg_message *message)
{
	u8 bits[LCDSEG_MAX_FRAME], mask[LCDSEG_MAX_FRAME];

	lcdseg_message_draw(message, bits, mask);
	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		struct lcdseg_message other = direct_message(direct, line, bank);

		if (other.text.line != message->text.line)
			lcdseg_message_keep_symbols(&other, bits, mask);
	}
	lcdseg_wanted_put_text(&direct->wanted, bank, bits, mask);
}

/* Starts a message of @length bytes of @text, or else of a @reading. Both have been checked. */
void direct_show(struct direct_display *direct, unsigned int line, unsigned int bank,
		 const char *text, size_t length, const char *reading)
{
	struct saved_message *saved = &direct->saved->line[line].message[bank];
	struct lcdseg_message message = direct_message(direct, line, bank);

	memcpy(saved->text, text, length);
	saved->text[length] = '\0';
	message.string = saved->text;
	message.reading = reading;
	lcdseg_message_place(&message, direct->saved->line[line].align);
	direct_draw(direct, bank, &message);

	/* Without a serial, no release places a reading anew as if it were text. */
	saved->serial = reading ? 0 : direct_next_generation(direct);
	saved->scrolls = message.text.scrolls;
}

void direct_realign(struct direct_display *direct, unsigned int line)
{
	const struct saved_line *saved = &direct->saved->line[line];

	for (unsigned int bank = 0; bank < BANKS; bank++) {
		struct lcdseg_message message = direct_message(direct, line, bank);

		if (saved->message[bank].serial && lcdseg_message_refit(&message, saved->align))
			direct_draw(direct, bank, &message);
	}
}

/* Its elements stay as they are. */
void direct_end_message(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	struct saved_message *saved = &direct->saved->line[line].message[bank];

	saved->serial = 0;
	saved->text[0] = '\0';
}

/* Follows a raw write of the first @size bytes of a bank. */
void direct_overwrite(struct direct_display *direct, unsigned int bank, const u8 *mask,
		      unsigned int size)
{
	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		struct lcdseg_message message = direct_message(direct, line, bank);

		if (lcdseg_message_is_overwritten(&message, mask, 0, size))
			direct_end_message(direct, line, bank);
	}
}
