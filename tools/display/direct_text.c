// SPDX-License-Identifier: GPL-2.0
/* Draws and ends the messages of a display without the module, during a turn */

#include "direct_state.h"

struct lcdseg_text direct_text_of_line(struct direct_display *direct, unsigned int line)
{
	const struct lcdseg_glass *glass = &direct->display.glass;

	return (struct lcdseg_text){
		.glass = glass,
		.row = &glass->rows[line],
		.font = &direct->font,
	};
}

/* @text points into @message from then on. */
void direct_place(struct direct_display *direct, unsigned int line, const char *message,
		  struct lcdseg_text *text)
{
	*text = direct_text_of_line(direct, line);
	lcdseg_text_place(text, message, direct->saved->line[line].align);
}

void direct_draw(struct direct_display *direct, unsigned int line, unsigned int bank,
		 const struct lcdseg_text *text)
{
	u8 *lit = direct->saved->line[line].message[bank].lit;
	u8 mask[LCDSEG_MAX_FRAME];

	lcdseg_text_draw(text, lit, mask);
	lcdseg_wanted_merge(&direct->wanted, bank, lit, mask, 0, direct->display.frame_size);
}

void direct_show_message(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	struct saved_message *message = &direct->saved->line[line].message[bank];
	struct lcdseg_text text;

	direct_place(direct, line, message->text, &text);
	direct_draw(direct, line, bank, &text);
	message->scrolls = text.scrolls;
}

void direct_blank_line(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	struct saved_message *message = &direct->saved->line[line].message[bank];

	message->serial = 0;
	message->text[0] = '\0';
	direct_show_message(direct, line, bank);
}

/* Ends the messages that a raw write has touched, and leaves their other elements be. */
void direct_end_messages(struct direct_display *direct, unsigned int bank, const u8 *mask,
			 unsigned int size)
{
	const struct lcdseg_glass *glass = &direct->display.glass;

	for (unsigned int i = 0; i < glass->num_rows; i++) {
		struct saved_message *message = &direct->saved->line[i].message[bank];
		struct lcdseg_text text = { .glass = glass, .row = &glass->rows[i] };

		lcdseg_text_forget(message->lit, mask, 0, size);
		if (lcdseg_text_is_touched(&text, mask, 0, size)) {
			message->serial = 0;
			message->text[0] = '\0';
		}
	}
}
