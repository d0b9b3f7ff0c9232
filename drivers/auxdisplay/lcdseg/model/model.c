// SPDX-License-Identifier: LGPL-2.1-or-later
/* Sets a model up in the memory that its owner provides */

#include <linux/string.h>

#include "../lib/frame.h"
#include "../lib/reading.h"
#include "model.h"

/* Returns the bytes that lcdseg_model_init() needs. */
size_t lcdseg_model_size(const struct lcdseg_glass *glass)
{
	size_t frame_size = lcdseg_frame_size(glass->columns, glass->backplanes);
	size_t size = (LCDSEG_STATE_FRAMES + 2 * LCDSEG_BANKS + 1) * frame_size;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		size += sizeof(struct lcdseg_model_line) + 2 * frame_size;
		size += LCDSEG_BANKS * sizeof(struct lcdseg_message);
		size += LCDSEG_BANKS * lcdseg_reading_room(&glass->lines[i]);
	}

	return size;
}

static void *lcdseg_take(u8 **memory, size_t size)
{
	*memory += size;

	return *memory - size;
}

static void lcdseg_default_line(struct lcdseg_model_line *line, const struct lcdseg_glass *glass,
				const struct lcdseg_line *wiring)
{
	line->settings = (struct lcdseg_line_state) {
		.align = wiring->align, .step_ms = LCDSEG_DEFAULT_SCROLL_STEP_MS,
	};
	lcdseg_font_init(&line->font, glass);
}

static void lcdseg_init_line(struct lcdseg_model *model, const struct lcdseg_glass *glass,
			     unsigned int index, u8 **memory)
{
	const struct lcdseg_line *wiring = &glass->lines[index];
	struct lcdseg_model_line *line = &model->lines[index];

	lcdseg_default_line(line, glass, wiring);
	line->digits = lcdseg_take(memory, model->frame_size);
	line->elements = lcdseg_take(memory, model->frame_size);
	lcdseg_line_cover(wiring, line->digits);
	memcpy(line->elements, line->digits, model->frame_size);
	lcdseg_symbols_draw(wiring, ~0U, line->elements);

	for (unsigned int bank = 0; bank < LCDSEG_BANKS; bank++)
		model->messages[LCDSEG_BANKS * index + bank] = (struct lcdseg_message) {
			.line = line,
			.bank = bank,
			.text = { .glass = glass, .line = wiring, .font = &line->font },
			.formatted = lcdseg_take(memory, lcdseg_reading_room(wiring)),
		};
}

/**
 * lcdseg_model_init() - make the model of a blank, enabled display
 * @model: receives it
 * @glass: must last for as long as the model has messages
 * @memory: lcdseg_model_size() bytes of zeros, aligned for any type
 */
void lcdseg_model_init(struct lcdseg_model *model, const struct lcdseg_glass *glass, void *memory)
{
	size_t size = lcdseg_frame_size(glass->columns, glass->backplanes);
	u8 *rest = memory;

	*model = (struct lcdseg_model) {
		.elements = glass->columns * glass->backplanes,
		.frame_size = size,
		.settings.enable = true,
		.num_messages = LCDSEG_BANKS * glass->num_lines,
	};
	model->messages = lcdseg_take(&rest, model->num_messages * sizeof(*model->messages));
	model->lines = lcdseg_take(&rest, glass->num_lines * sizeof(*model->lines));

	model->frames = rest;
	model->blink_mask = lcdseg_take(&rest, size);
	model->pattern = lcdseg_take(&rest, size);
	for (unsigned int i = 0; i < LCDSEG_BANKS; i++) {
		model->bank[i].raw = lcdseg_take(&rest, size);
		model->bank[i].icons = lcdseg_take(&rest, size);
	}

	for (unsigned int i = 0; i < LCDSEG_BANKS; i++) {
		model->bank[i].messages = lcdseg_take(&rest, size);
		model->bank[i].picture = lcdseg_take(&rest, size);
	}
	model->icon_elements = lcdseg_take(&rest, size);
	lcdseg_icons_cover(glass, model->icon_elements);
	for (unsigned int i = 0; i < glass->num_lines; i++)
		lcdseg_init_line(model, glass, i, &rest);
}

/* Resolves the shown, hidden or write bank to its index. Other planes are returned as they are. */
unsigned int lcdseg_model_resolve(const struct lcdseg_model *model, unsigned int plane)
{
	switch (plane) {
	case LCDSEG_PLANE_SHOWN:
		return model->settings.bank;
	case LCDSEG_PLANE_HIDDEN:
		return !model->settings.bank;
	case LCDSEG_PLANE_WRITTEN:
		return lcdseg_model_write_bank(model);
	default:
		return plane;
	}
}

/* Drops the caches, after the owner has changed the state by itself. */
void lcdseg_model_invalidate(struct lcdseg_model *model)
{
	lcdseg_for_each_message(model, message)
		lcdseg_message_place(message);
	for (unsigned int i = 0; i < LCDSEG_BANKS; i++)
		model->bank[i].stale = true;
	model->valid_until_ms = 0;
}

/* Blanks both banks, and gives every setting its default. A test pattern stays. */
void lcdseg_model_reset(struct lcdseg_model *model)
{
	model->settings = (struct lcdseg_model_state) {
		.enable = true,
		.fade = model->default_fade,
		.has_pattern = model->settings.has_pattern,
	};
	memset(model->blink_mask, 0, model->frame_size);
	for (unsigned int i = 0; i < LCDSEG_BANKS; i++) {
		memset(model->bank[i].raw, 0, model->frame_size);
		memset(model->bank[i].icons, 0, model->frame_size);
	}

	lcdseg_for_each_message(model, message) {
		lcdseg_default_line(message->line, message->text.glass, message->text.line);
		message->state = (struct lcdseg_message_state) { };
		if (message->string)
			*message->string = '\0';
	}
	lcdseg_model_invalidate(model);
	model->changed = true;
}
