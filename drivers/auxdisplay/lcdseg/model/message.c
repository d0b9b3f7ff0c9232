// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a message shows at a given time: its scroll position, or whether it has timed out */

#include <linux/math64.h>

#include "../lib/reading.h"
#include "model.h"

static void lcdseg_place_reading(struct lcdseg_message *message)
{
	struct lcdseg_reading reading;

	lcdseg_reading_parse(&reading, message->position ? "nan" : message->string);
	lcdseg_reading_place(&message->text, &reading, message->formatted);
}

/* Call after a change of the string, the font or the alignment. */
void lcdseg_message_place(struct lcdseg_message *message)
{
	struct lcdseg_text *text = &message->text;

	message->steps = 0;
	message->position = 0;
	message->stale = true;
	if (!message->string)
		return;
	if (message->state.is_reading) {
		lcdseg_place_reading(message);
		return;
	}

	lcdseg_text_place(text, message->string, message->line->settings.align);
	while (text->scrolls && (!message->steps || text->first != text->body)) {
		lcdseg_text_step(text);
		message->steps++;
	}
}

/* Returns whether the message scrolls while its bank can be seen. */
bool lcdseg_message_scrolls(const struct lcdseg_message *message)
{
	return message->steps && !message->state.ended && message->line->settings.step_ms;
}

/* Returns whether @message scrolls now. Its bank may be visible always, or for half a blink. */
bool lcdseg_message_moves(const struct lcdseg_model *model, const struct lcdseg_message *message)
{
	const struct lcdseg_model_state *settings = &model->settings;

	if (!lcdseg_message_scrolls(message) || !settings->enable || settings->has_pattern)
		return false;

	return message->bank == settings->bank || (settings->blink.rate != LCDSEG_BLINK_OFF &&
						   settings->blink.mode == LCDSEG_BLINK_MODE_BANKS);
}

static u64 lcdseg_expiry(const struct lcdseg_message *message)
{
	u32 timeout_ms = message->line->settings.timeout_ms;

	if (!message->state.is_reading || message->state.ended)
		return LCDSEG_NEVER;
	if (message->state.expired)
		return 0;

	return timeout_ms ? message->state.began_ms + timeout_ms : LCDSEG_NEVER;
}

/* Returns how many steps a moving text has taken since it was at its first step. */
static u64 lcdseg_steps_taken(const struct lcdseg_message *message, u64 now)
{
	return div_u64(now - message->state.began_ms, message->line->settings.step_ms);
}

static unsigned int lcdseg_position(const struct lcdseg_model *model,
				    const struct lcdseg_message *message, u64 now)
{
	u64 step = message->state.first_step;
	u32 position;

	/* After a shutdown, nothing could expire a reading any more. */
	if (model->host == LCDSEG_HOST_OFF && !message->steps)
		now = LCDSEG_NEVER - 1;
	if (!message->steps)
		return now >= lcdseg_expiry(message);

	if (lcdseg_message_moves(model, message))
		step += lcdseg_steps_taken(message, now);
	div_u64_rem(step, message->steps, &position);

	return position;
}

/* Returns when the message next looks different, or LCDSEG_NEVER. */
u64 lcdseg_message_next_change(const struct lcdseg_model *model,
			       const struct lcdseg_message *message, u64 now)
{
	u64 expiry = lcdseg_expiry(message);

	if (lcdseg_message_moves(model, message))
		return message->state.began_ms +
		       (lcdseg_steps_taken(message, now) + 1) * message->line->settings.step_ms;

	return expiry > now ? expiry : LCDSEG_NEVER;
}

/*
 * Call before a change of anything that decides how a message moves or times out, so that
 * the change has no effect on the past.
 */
void lcdseg_message_rebase(const struct lcdseg_model *model, struct lcdseg_message *message,
			   u64 now)
{
	struct lcdseg_message_state *state = &message->state;
	unsigned int step_ms = message->line->settings.step_ms;
	unsigned int position = lcdseg_position(model, message, now);

	if (state->is_reading) {
		state->expired = position;
		return;
	}

	state->first_step = position;
	if (lcdseg_message_moves(model, message))
		state->began_ms += lcdseg_steps_taken(message, now) * step_ms;
	else
		state->began_ms = now;
}

static void lcdseg_seek(struct lcdseg_message *message, unsigned int position)
{
	if (message->state.is_reading) {
		message->position = position;
		lcdseg_place_reading(message);
		return;
	}

	for (; message->position != position; message->position %= message->steps) {
		lcdseg_text_step(&message->text);
		message->position++;
	}
}

/* Brings the message's part of its bank's frame of messages up to date. */
void lcdseg_message_draw(struct lcdseg_model *model, struct lcdseg_message *message, u64 now)
{
	unsigned int position = lcdseg_position(model, message, now);
	struct lcdseg_bank *bank = &model->bank[message->bank];
	const u8 *elements = message->line->elements;
	bool drawn = lcdseg_message_is_live(message);
	unsigned int size = model->frame_size;
	u8 *frame = bank->messages;

	/* A part of a text that stands still would pass for the whole. */
	if (model->host != LCDSEG_HOST_RUNNING && lcdseg_message_moves(model, message))
		drawn = false;
	if (!message->stale && drawn == message->drawn && position == message->position)
		return;

	if (position != message->position)
		lcdseg_seek(message, position);
	for (unsigned int i = 0; i < size; i++)
		frame[i] &= ~elements[i];
	if (drawn)
		lcdseg_text_draw(&message->text, frame);
	message->drawn = drawn;
	message->stale = false;
	bank->stale = true;

	/* Another line may light a symbol that it shares with this one. */
	if (message->text.line->num_symbols)
		lcdseg_for_each_message(model, other)
			if (other->drawn && other->bank == message->bank && other->text.symbols)
				lcdseg_symbols_draw(other->text.line, other->text.symbols, frame);
}
