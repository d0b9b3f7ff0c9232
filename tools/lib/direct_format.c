// SPDX-License-Identifier: LGPL-2.1-or-later
/* Turns the shared state of a display without the module into bytes, and back */

#include <stdlib.h>
#include <string.h>

#include "direct_private.h"
#include "lcdseg/lib/reading.h"

struct cursor {
	u8 *at;
	bool packing;
};

size_t direct_max_size(const struct direct_display *direct)
{
	size_t message = sizeof(struct lcdseg_line_state) + sizeof(struct lcdseg_message_state) +
			 2 * sizeof(u32) + LCDSEG_MAX_READING + 1;

	return sizeof(struct saved_head) + sizeof(struct lcdseg_model_state) +
	       (size_t)LCDSEG_STATE_FRAMES * direct->model.frame_size +
	       direct->model.num_messages * message;
}

void direct_drop_messages(struct direct_display *direct)
{
	lcdseg_for_each_message(&direct->model, message)
		free(message->string);
}

/* Makes the model that of a blank display. */
void direct_init_model(struct direct_display *direct)
{
	const struct lcdseg_cascade *cascade = &direct->bus.link.cascade;
	const struct lcdseg_glass *glass = &direct->display.glass;
	struct lcdseg_model *model = &direct->model;

	direct_drop_messages(direct);
	free(direct->model_memory);
	free(direct->owners);

	direct->model_memory = zalloc(lcdseg_model_size(glass));
	lcdseg_model_init(model, glass, direct->model_memory);
	cascade->chip->family->describe(cascade, 0, &model->abilities);
	model->max_contrast = lcdseg_cascade_max_contrast(cascade);
	direct->owners = zalloc(model->num_messages * sizeof(*direct->owners));
}

static void copy(struct cursor *cursor, void *field, size_t size)
{
	memcpy(cursor->packing ? cursor->at : field, cursor->packing ? field : cursor->at, size);
	cursor->at += size;
}

static void copy_string(struct cursor *cursor, char **string)
{
	u32 size = *string ? strlen(*string) + 1 : 0;

	copy(cursor, &size, sizeof(size));
	if (!cursor->packing) {
		free(*string);
		*string = size && size <= LCDSEG_MAX_READING + 1 ? zalloc(size) : NULL;
	}
	if (*string)
		copy(cursor, *string, size - 1);
}

/* Copies the state to the buffer or from it, and returns its size. */
static size_t copy_state(struct direct_display *direct, bool packing)
{
	struct cursor cursor = { direct->buffer, packing };
	struct lcdseg_model *model = &direct->model;

	copy(&cursor, &direct->head, sizeof(direct->head));
	copy(&cursor, &model->settings, sizeof(model->settings));
	copy(&cursor, model->frames, (size_t)LCDSEG_STATE_FRAMES * model->frame_size);
	copy(&cursor, direct->owners, model->num_messages * sizeof(*direct->owners));
	lcdseg_for_each_message(model, message) {
		if (!message->bank)
			copy(&cursor, &message->line->settings, sizeof(message->line->settings));
		copy(&cursor, &message->state, sizeof(message->state));
		copy_string(&cursor, &message->string);
	}
	return cursor.at - direct->buffer;
}

/* Fills the buffer, and returns how much of it. */
size_t direct_pack(struct direct_display *direct)
{
	direct->head.size = copy_state(direct, true);
	memcpy(direct->buffer, &direct->head, sizeof(direct->head));
	return direct->head.size;
}

static bool message_is_sound(const struct lcdseg_message *message, u64 composed_ms)
{
	const char *string = message->string;
	struct lcdseg_reading reading;

	if (message->state.began_ms > composed_ms ||
	    message->line->settings.align > LCDSEG_ALIGN_RIGHT)
		return false;
	if (!string)
		return !message->state.is_reading && !message->state.ended;
	if (message->state.is_reading)
		return !lcdseg_reading_parse(&reading, string);
	return lcdseg_text_check(string, strlen(string)) >= 0;
}

/*
 * Takes the state from the @size bytes in the buffer. Other users can write to the file, so
 * this returns false if the state is not sound, and the model then has to be reset.
 */
bool direct_unpack(struct direct_display *direct, size_t size)
{
	const struct lcdseg_model_state *settings = &direct->model.settings;
	const struct saved_head *head = &direct->head;

	if (copy_state(direct, false) != head->size || head->size > size)
		return false;
	lcdseg_for_each_message(&direct->model, message)
		if (!message_is_sound(message, head->composed_ms))
			return false;

	return settings->bank < LCDSEG_BANKS && settings->write_hidden <= 1 &&
	       settings->fade <= direct->model.max_contrast &&
	       lcdseg_blink_is_valid(settings->blink) &&
	       settings->blink_began_ms <= FAR_FUTURE_MS && head->ahead_ms < FAR_FUTURE_MS &&
	       head->max_len >= direct->model.abilities.min_write;
}
