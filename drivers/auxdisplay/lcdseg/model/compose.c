// SPDX-License-Identifier: LGPL-2.1-or-later
/* Composes the picture for a given time, and from that the image that the chips should hold */

#include <linux/minmax.h>
#include <linux/string.h>

#include "model.h"

static void lcdseg_join_layers(struct lcdseg_model *model, struct lcdseg_bank bank)
{
	unsigned int size = model->frame_size;
	u8 changes = 0;

	for (unsigned int i = 0; i < size; i++) {
		u8 lit = bank.raw[i] | bank.messages[i] | bank.icons[i];

		changes |= bank.picture[i] ^ lit;
		bank.picture[i] = lit;
	}
	if (changes)
		model->changed = true;
}

/* Brings the picture of each bank up to date. That costs nothing until it next changes. */
void lcdseg_model_render(struct lcdseg_model *model, u64 now)
{
	if (now < model->valid_until_ms)
		return;

	model->valid_until_ms = LCDSEG_NEVER;
	lcdseg_for_each_message(model, message) {
		u64 next;

		if (!message->string && !message->stale)
			continue;
		lcdseg_message_draw(model, message, now);
		next = lcdseg_message_next_change(model, message, now);
		if (next < model->valid_until_ms)
			model->valid_until_ms = next;
	}

	for (unsigned int i = 0; i < LCDSEG_BANKS; i++) {
		if (model->bank[i].stale)
			lcdseg_join_layers(model, model->bank[i]);
		model->bank[i].stale = false;
	}
}

/* Returns the frame of any LCDSEG_PLANE_*, which is valid until the next call. */
const u8 *lcdseg_model_frame(struct lcdseg_model *model, unsigned int plane, u64 now)
{
	if (plane == LCDSEG_PLANE_BLINK_MASK)
		return model->blink_mask;
	if (plane == LCDSEG_PLANE_PATTERN)
		return model->pattern;

	lcdseg_model_render(model, now);

	return model->bank[lcdseg_model_resolve(model, plane)].picture;
}

/* Returns the text of a line in the write bank, or what it shows of its reading. */
const char *lcdseg_model_read_line(struct lcdseg_model *model, unsigned int line, u64 now)
{
	const struct lcdseg_message *message = lcdseg_model_message(model, line);

	if (!lcdseg_message_is_live(message))
		return "";

	lcdseg_model_render(model, now);

	return message->state.is_reading ? message->formatted : message->string;
}

/* Composes the back frame: the other half of a blink, or else the hidden bank. */
static void lcdseg_compose_back(const struct lcdseg_model *model, u8 *frame)
{
	const struct lcdseg_model_state *settings = &model->settings;
	const u8 *shown = model->bank[settings->bank].picture;

	if (settings->blink.rate == LCDSEG_BLINK_OFF ||
	    settings->blink.mode != LCDSEG_BLINK_MODE_MASK) {
		memcpy(frame, model->bank[!settings->bank].picture, model->frame_size);
		return;
	}

	for (unsigned int i = 0; i < model->frame_size; i++)
		frame[i] = shown[i] & ~model->blink_mask[i];
}

static bool lcdseg_timer_blinks_now(const struct lcdseg_model *model)
{
	return lcdseg_blink_is_by_timer(model) && model->settings.enable &&
	       !model->settings.has_pattern && model->host == LCDSEG_HOST_RUNNING;
}

/* Fills in @image with what the chips should hold at the time @now. */
void lcdseg_model_compose(struct lcdseg_model *model, u64 now, struct lcdseg_image *image)
{
	const struct lcdseg_model_state *settings = &model->settings;
	bool second_half = lcdseg_timer_blinks_now(model) && (lcdseg_blink_halves(model, now) & 1);
	bool whole = settings->blink.mode == LCDSEG_BLINK_MODE_DISPLAY;
	const u8 *shown = model->bank[settings->bank].picture;
	bool back = second_half && !whole;

	lcdseg_model_render(model, now);
	if (settings->has_pattern)
		shown = model->pattern;

	if (model->abilities.ram_banks) {
		memcpy(image->ram[settings->bank], shown, model->frame_size);
		lcdseg_compose_back(model, image->ram[!settings->bank]);
		image->bank = settings->bank ^ back;
	} else if (back) {
		lcdseg_compose_back(model, image->ram[0]);
	} else {
		memcpy(image->ram[0], shown, model->frame_size);
	}

	image->standby = !lcdseg_model_is_lit(model);
	image->lit = !image->standby && !(second_half && whole);
	image->blink_rate = settings->blink.rate;
	if (lcdseg_blink_is_by_timer(model) || settings->has_pattern)
		image->blink_rate = LCDSEG_BLINK_OFF;
	image->blink_banks = image->blink_rate != LCDSEG_BLINK_OFF && !whole;
	image->frame_hz = model->abilities.frame_hz;
	image->fade = settings->fade;
}

/* Composes an image that stays true while @host sends no further one. */
void lcdseg_model_compose_last(struct lcdseg_model *model, u64 now, enum lcdseg_host host,
			       struct lcdseg_image *image)
{
	model->host = host;
	model->valid_until_ms = 0;
	lcdseg_model_compose(model, now, image);
	model->host = LCDSEG_HOST_RUNNING;
	model->valid_until_ms = 0;
}

/* Returns when a picture or the image next changes by itself, or LCDSEG_NEVER. */
u64 lcdseg_model_next_change(struct lcdseg_model *model, u64 now)
{
	u64 next = LCDSEG_NEVER;

	lcdseg_model_render(model, now);
	if (lcdseg_timer_blinks_now(model))
		next = model->settings.blink_began_ms +
		       (lcdseg_blink_halves(model, now) + 1) * (lcdseg_blink_period(model) / 2);

	return min(next, model->valid_until_ms);
}
