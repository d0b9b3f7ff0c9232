// SPDX-License-Identifier: LGPL-2.1-or-later
/* Applies users' changes to a model. All have been checked, so only a blink can be refused. */

#include <linux/errno.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "model.h"

static void lcdseg_rebase_messages(struct lcdseg_model *model, u64 now)
{
	lcdseg_for_each_message(model, message)
		lcdseg_message_rebase(model, message, now);
	model->valid_until_ms = 0;
}

/*
 * Blanks the raw bits that would falsify the new message. Beside a reading, or after one,
 * those are all of the line's. A text spares the symbols, and the marks that are icons too,
 * unless the text that it replaces has left them lit.
 */
static void lcdseg_clear_line(struct lcdseg_model *model, const struct lcdseg_message *old,
			      bool is_reading)
{
	u8 *raw = model->bank[old->bank].raw, mask[LCDSEG_MAX_FRAME];
	unsigned int size = model->frame_size;

	if (is_reading || old->state.is_reading) {
		memcpy(mask, old->line->elements, size);
	} else {
		for (unsigned int i = 0; i < size; i++)
			mask[i] = old->line->digits[i] & ~model->icon_elements[i];
		if (old->state.ended)
			lcdseg_text_draw(&old->text, mask);
	}

	for (unsigned int i = 0; i < size; i++)
		raw[i] &= ~mask[i];
}

static void lcdseg_apply_message(struct lcdseg_model *model, struct lcdseg_edit *edit, u64 now)
{
	struct lcdseg_message *message = lcdseg_model_message(model, edit->target);
	bool is_reading = edit->type == LCDSEG_CHANGE_NUMBER;
	struct lcdseg_bank bank = model->bank[message->bank];
	const u8 *elements = message->line->elements;
	unsigned int size = model->frame_size;
	char *string = edit->data;

	lcdseg_clear_line(model, message, is_reading);
	if (!is_reading && !edit->restart && lcdseg_message_scrolls(message) &&
	    lcdseg_text_length(string) == lcdseg_text_length(message->string))
		lcdseg_message_rebase(model, message, now);
	else
		message->state = (struct lcdseg_message_state) { now, .is_reading = is_reading };

	edit->data = message->string;
	message->string = string;
	lcdseg_message_place(message);
	lcdseg_message_draw(model, message, now);

	/* The message takes over what it lights, which then goes with it. */
	for (unsigned int i = 0; i < size; i++) {
		u8 unlit = ~(bank.messages[i] & elements[i]);

		bank.raw[i] &= unlit;
		bank.icons[i] &= unlit;
	}
}

/* A text ends at any write to its digits. A reading ends only if the write changes its line. */
static bool lcdseg_write_ends(const struct lcdseg_model *model,
			      const struct lcdseg_message *message, const struct lcdseg_edit *write)
{
	const struct lcdseg_bank *bank = &model->bank[message->bank];
	bool must_change = message->state.is_reading && (write->data || write->mask);
	const u8 *bits = write->data;

	for (unsigned int i = 0, at = write->offset; i < write->size; i++, at++) {
		u8 hit = message->line->digits[at];

		if (must_change)
			hit = message->line->elements[at] & ((bits ? bits[i] : 0) ^
			      (bank->raw[at] | bank->icons[at] | bank->messages[at]));
		if (hit & (write->mask ? write->mask[i] : 0xff))
			return true;
	}

	return false;
}

/* What the message lights stays lit, as raw bits. */
static void lcdseg_end_message(struct lcdseg_model *model, struct lcdseg_message *message, u64 now)
{
	lcdseg_text_draw(&message->text, model->bank[message->bank].raw);
	lcdseg_message_rebase(model, message, now);
	message->state.ended = true;
	lcdseg_message_draw(model, message, now);
}

/* Writes to @frame, and returns whether any element has changed. */
static bool lcdseg_merge(const struct lcdseg_model *model, u8 *frame, struct lcdseg_edit write)
{
	unsigned int last = model->elements / 8;
	u8 spare = 0xff >> (model->elements % 8);
	const u8 *bits = write.data;
	u8 changes = 0;

	for (unsigned int i = 0, at = write.offset; i < write.size; i++, at++) {
		u8 change = frame[at] ^ (bits ? bits[i] : 0);

		if (write.mask)
			change &= write.mask[i];
		/* The spare bits of the last byte stay 0. */
		if (at == last)
			change &= ~spare;
		frame[at] ^= change;
		changes |= change;
	}

	return changes;
}

/* Blanks those elements of @frame that @write covers. */
static void lcdseg_erase(u8 *frame, struct lcdseg_edit write)
{
	if (!write.mask)
		memset(frame + write.offset, 0, write.size);
	for (unsigned int i = 0; write.mask && i < write.size; i++)
		frame[write.offset + i] &= ~write.mask[i];
}

static void lcdseg_apply_write(struct lcdseg_model *model, const struct lcdseg_edit *write, u64 now)
{
	unsigned int plane = lcdseg_model_resolve(model, write->target);
	bool any_left = false;
	struct lcdseg_bank *bank;

	if (plane == LCDSEG_PLANE_BLINK_MASK) {
		if (!lcdseg_merge(model, model->blink_mask, *write))
			return;
		if (model->settings.blink.mode == LCDSEG_BLINK_MODE_MASK)
			model->settings.blink_began_ms = now;
		model->changed = true;
		return;
	}

	lcdseg_for_each_message(model, message) {
		if (message->bank != plane || !lcdseg_message_is_live(message))
			continue;
		if (lcdseg_write_ends(model, message, write))
			lcdseg_end_message(model, message, now);
		else
			any_left = true;
	}

	bank = &model->bank[plane];
	lcdseg_merge(model, bank->raw, *write);
	lcdseg_erase(bank->icons, *write);
	bank->stale = true;

	/* The elements of a reading that has been written back must go when it times out. */
	for (unsigned int i = 0; any_left && i < write->size; i++)
		bank->raw[write->offset + i] &= ~bank->messages[write->offset + i];
}

/* An icon that is switched off goes blank unless a message lights it. */
static void lcdseg_apply_icons(struct lcdseg_model *model, struct lcdseg_bank *bank,
			       struct lcdseg_edit write)
{
	lcdseg_merge(model, bank->icons, write);
	lcdseg_erase(bank->raw, write);
	bank->stale = true;
}

/**
 * lcdseg_model_apply() - apply a list of changes in their order
 * @model: the model
 * @edits: the changes; see struct lcdseg_edit for what becomes of their strings
 * @count: how many
 * @now: the time
 */
void lcdseg_model_apply(struct lcdseg_model *model, struct lcdseg_edit *edits, unsigned int count,
			u64 now)
{
	struct lcdseg_bank *bank = &model->bank[lcdseg_model_write_bank(model)];
	struct lcdseg_blink blink;

	lcdseg_model_render(model, now);

	for (struct lcdseg_edit *edit = edits; edit < edits + count; edit++) {
		switch (edit->type) {
		case LCDSEG_CHANGE_UPDATE:
			lcdseg_apply_write(model, edit, now);
			break;
		case LCDSEG_CHANGE_ICONS:
			lcdseg_apply_icons(model, bank, *edit);
			break;
		case LCDSEG_CHANGE_BLINK:
			memcpy(&blink, edit->data, sizeof(blink));
			blink = lcdseg_blink_resolve(blink, model->settings.blink);
			lcdseg_model_set_blink(model, blink, now);
			break;
		default:
			lcdseg_apply_message(model, edit, now);
		}
	}
	model->valid_until_ms = 0;
}

/* Sets the icons of the frame @mask in both banks. */
void lcdseg_model_set_icons(struct lcdseg_model *model, const u8 *bits, const u8 *mask)
{
	struct lcdseg_edit write = { .size = model->frame_size, .data = (u8 *)bits, .mask = mask };

	for (unsigned int i = 0; i < LCDSEG_BANKS; i++)
		lcdseg_apply_icons(model, &model->bank[i], write);
	model->valid_until_ms = 0;
}

/* Lights the first @level steps of @icon in both banks. */
void lcdseg_model_set_icon(struct lcdseg_model *model, const struct lcdseg_icon *icon,
			   unsigned int level)
{
	for (unsigned int i = 0; i < LCDSEG_BANKS; i++) {
		lcdseg_icon_draw(icon, level, model->bank[i].icons);
		lcdseg_icon_draw(icon, 0, model->bank[i].raw);
		model->bank[i].stale = true;
	}
	model->valid_until_ms = 0;
}

static void lcdseg_place_line(struct lcdseg_model *model, unsigned int line)
{
	for (unsigned int bank = 0; bank < LCDSEG_BANKS; bank++)
		lcdseg_message_place(&model->messages[LCDSEG_BANKS * line + bank]);
}

/* Call after a change of the line's font. A text that scrolls keeps its place. */
void lcdseg_model_refit(struct lcdseg_model *model, unsigned int line, u64 now)
{
	lcdseg_rebase_messages(model, now);
	lcdseg_place_line(model, line);
}

/* The first step at the new pace is a whole one. */
static void lcdseg_set_scroll_step(struct lcdseg_model *model, unsigned int line, unsigned int ms,
				   u64 now)
{
	lcdseg_for_each_message(model, message)
		if (message->line == &model->lines[line] && !message->state.is_reading)
			message->state.began_ms = now;
	model->lines[line].settings.step_ms = ms;
}

/* @line counts only for the settings of a line. */
void lcdseg_model_set(struct lcdseg_model *model, enum lcdseg_setting setting, unsigned int line,
		      unsigned int value, u64 now)
{
	struct lcdseg_model_state *settings = &model->settings;

	lcdseg_rebase_messages(model, now);

	switch (setting) {
	case LCDSEG_SET_ALIGN:
		model->lines[line].settings.align = value;
		lcdseg_place_line(model, line);
		break;
	case LCDSEG_SET_SCROLL_STEP:
		if (value != model->lines[line].settings.step_ms)
			lcdseg_set_scroll_step(model, line, value, now);
		break;
	case LCDSEG_SET_TIMEOUT:
		model->lines[line].settings.timeout_ms = value;
		break;
	case LCDSEG_SET_WRITE_HIDDEN:
		model->changed |= value != settings->write_hidden;
		settings->write_hidden = value;
		break;
	case LCDSEG_SET_CONTRAST:
		settings->fade = model->max_contrast - value;
		break;
	case LCDSEG_SET_BANK:
		model->changed |= value != settings->bank;
		settings->bank = value;
		break;
	case LCDSEG_SET_ENABLE:
		if (!settings->enable)
			settings->blink_began_ms = now;
		settings->enable = value;
		break;
	}
}

/* @blink may have the nominal period beside a named rate. Returns 0 or -EINVAL. */
int lcdseg_model_set_blink(struct lcdseg_model *model, struct lcdseg_blink blink, u64 now)
{
	const unsigned int *chip_ms = model->abilities.blink_ms;
	struct lcdseg_model_state *settings = &model->settings;

	if (blink.rate < LCDSEG_BLINK_CUSTOM && blink.period_ms == chip_ms[blink.rate])
		blink.period_ms = 0;
	if (!lcdseg_blink_is_valid(blink))
		return -EINVAL;

	/* Use a hardware rate if one has exactly this period. */
	for (unsigned int rate = LCDSEG_BLINK_FAST; rate <= LCDSEG_BLINK_SLOW; rate++)
		if (blink.rate == LCDSEG_BLINK_CUSTOM && blink.period_ms == chip_ms[rate])
			blink = (struct lcdseg_blink) { .rate = rate, .mode = blink.mode };
	if (!memcmp(&blink, &settings->blink, sizeof(blink)))
		return 0;

	lcdseg_rebase_messages(model, now);
	settings->blink = blink;
	settings->blink_began_ms = now;
	settings->custom_ms = blink.period_ms ?: settings->custom_ms;

	return 0;
}

/* Shows the whole @frame in place of the picture, or with NULL the picture again. */
void lcdseg_model_set_pattern(struct lcdseg_model *model, const u8 *frame, u64 now)
{
	struct lcdseg_edit write = { .size = model->frame_size, .data = (u8 *)frame };

	lcdseg_rebase_messages(model, now);
	lcdseg_merge(model, model->pattern, write);
	model->settings.has_pattern = !!frame;
	model->changed = true;
}
