// SPDX-License-Identifier: LGPL-2.1-or-later
/* The operations of a display without the module, each of them one transaction */

#include <stdlib.h>
#include <string.h>

#include "direct_private.h"
#include "table/chips.h"
#include "table/table.h"

static int direct_get_state(struct lcdseg_display *display, struct display_state *state)
{
	struct direct_display *direct = to_direct(display);
	const struct lcdseg_model *model = &direct->model;

	if (direct_begin(direct))
		return -1;

	*state = (struct display_state){
		.enabled = model->settings.enable,
		.failing = direct->head.failing,
		.write_hidden = model->settings.write_hidden,
		.bank = model->settings.bank,
		.blink = model->settings.blink,
		.second_half = display->is_virtual && lcdseg_blink_halves(model, direct->now) % 2,
		.frame_frequency_hz = model->abilities.frame_hz,
		.refresh_ms = LCDSEG_REFRESH_MS,
		.contrast = model->max_contrast - model->settings.fade,
		.max_contrast = model->max_contrast,
	};
	state->blink.period_ms = lcdseg_blink_period(model);
	return direct_end(direct);
}

/* Whether @message should scroll now, but no handle takes the steps for it */
static bool is_stalled(struct direct_display *direct, const struct lcdseg_message *message)
{
	return !direct->display.is_virtual && lcdseg_message_moves(&direct->model, message) &&
	       !state_file_has_handle(&direct->file, *direct_owner(direct, message));
}

static int direct_get_line(struct lcdseg_display *display, unsigned int index,
			   struct display_line *line)
{
	struct direct_display *direct = to_direct(display);
	struct lcdseg_model *model = &direct->model;
	unsigned int bank;

	if (direct_begin(direct))
		return -1;

	bank = model->settings.bank;
	*line = (struct display_line){
		.num_digits = display->glass.lines[index].num_digits,
		.align = model->lines[index].settings.align,
		.step_ms = model->lines[index].settings.step_ms,
		.timeout_ms = model->lines[index].settings.timeout_ms,
		.stalled = is_stalled(direct, &model->messages[LCDSEG_BANKS * index + bank]),
		.message = format("%s", lcdseg_model_read_line(model, index, direct->now)),
	};
	return direct_end(direct);
}

static int direct_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	memcpy(frame, lcdseg_model_frame(&direct->model, plane, direct->now), display->frame_size);
	return direct_end(direct);
}

static int direct_get_wiring(struct lcdseg_display *display, struct display_wiring *wiring)
{
	const struct bus_link *bus = &to_direct(display)->bus;
	const struct lcdseg_cascade *cascade = &bus->link.cascade;

	*wiring = (struct display_wiring){ .options = cascade->options };
	if (lcdseg_chip_is_spi(cascade->chip))
		return 0;

	wiring->address = format("0x%02x", bus->address);
	wiring->subaddresses = chip_positions(cascade, ' ');
	return 0;
}

static void adopt_stalled_texts(struct direct_display *direct)
{
	lcdseg_for_each_message(&direct->model, message)
		if (is_stalled(direct, message))
			*direct_owner(direct, message) = direct->file.id;
}

/* A screen that repeats a text leaves it to the handle that scrolls it. */
static void apply_message(struct direct_display *direct, struct lcdseg_edit *edit)
{
	struct lcdseg_message *message = lcdseg_model_message(&direct->model, edit->target);
	char *string = zalloc(edit->size + 1);
	bool repeated;

	edit->data = memcpy(string, edit->data, edit->size);
	repeated = direct->display.screen && lcdseg_message_moves(&direct->model, message) &&
		   !strcmp(string, message->string) && !is_stalled(direct, message);
	lcdseg_model_apply(&direct->model, edit, 1, direct->now);
	free(edit->data);

	if (message->state.is_reading)
		*direct_owner(direct, message) = direct->file.id;
	else if (!repeated)
		*direct_owner(direct, message) =
			lcdseg_message_moves(&direct->model, message) ? direct->file.id : 0;
}

/* If another handle does the blinking already, it goes on with the new setting. */
static void follow_blink(struct direct_display *direct)
{
	if (!lcdseg_blink_is_by_timer(&direct->model))
		direct->head.blink_owner = 0;
	else if (!direct->head.blink_owner)
		direct->head.blink_owner = direct->file.id;
	if (direct->model.settings.blink.mode == LCDSEG_BLINK_MODE_BANKS)
		adopt_stalled_texts(direct);
}

static int direct_change(struct lcdseg_display *display, const struct lcdseg_change *changes,
			 unsigned int count)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	for (const struct lcdseg_change *change = changes; change < changes + count; change++) {
		struct lcdseg_edit edit = {
			.type = change->type, .target = change->target, .size = change->size,
			.data = change_pointer(change->data), .mask = change_pointer(change->mask),
		};

		if (edit.type == LCDSEG_CHANGE_TEXT || edit.type == LCDSEG_CHANGE_NUMBER)
			apply_message(direct, &edit);
		else
			lcdseg_model_apply(&direct->model, &edit, 1, direct->now);
		if (edit.type == LCDSEG_CHANGE_BLINK)
			follow_blink(direct);
	}
	return direct_commit(direct);
}

static int direct_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	lcdseg_model_set_icon(&direct->model, &display->glass.icons[icon], level);
	return direct_commit(direct);
}

/* The handle that sets a timeout takes the steps for it, unless the writer does so already. */
static void adopt_readings(struct direct_display *direct, unsigned int line)
{
	lcdseg_for_each_message(&direct->model, message) {
		u32 *owner = direct_owner(direct, message);

		if (message->line == &direct->model.lines[line] && message->state.is_reading &&
		    (!message->line->settings.timeout_ms ||
		     !state_file_has_handle(&direct->file, *owner)))
			*owner = direct->file.id;
	}
}

static int direct_set(struct lcdseg_display *display, enum lcdseg_setting setting,
		      unsigned int line, unsigned int value)
{
	bool starts_texts = setting == LCDSEG_SET_ENABLE || setting == LCDSEG_SET_SCROLL_STEP;
	struct direct_display *direct = to_direct(display);
	unsigned int old_bank;

	if (direct_begin(direct))
		return -1;

	if (setting == LCDSEG_SET_TIMEOUT)
		adopt_readings(direct, line);
	old_bank = direct->model.settings.bank;
	lcdseg_model_set(&direct->model, setting, line, value, direct->now);
	if (direct->model.settings.bank != old_bank || (starts_texts && !display->options.brief))
		adopt_stalled_texts(direct);
	return direct_commit(direct);
}

static int direct_reset(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	lcdseg_model_reset(&direct->model);
	follow_blink(direct);
	return direct_commit(direct);
}

static int direct_set_pattern(struct lcdseg_display *display, const u8 *frame)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;
	if (state_file_lock_pattern(&direct->file, true)) {
		direct_end(direct);
		return set_errno(EBUSY);
	}

	lcdseg_model_set_pattern(&direct->model, frame, direct->now);
	if (!frame)
		state_file_lock_pattern(&direct->file, false);
	return direct_commit(direct);
}

static bool direct_has_pattern(struct lcdseg_display *display)
{
	return state_file_has_pattern(&to_direct(display)->file);
}

int direct_advance(struct lcdseg_display *display, unsigned int ms)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	direct->head.ahead_ms += ms;
	direct->now += ms;
	return direct_commit(direct);
}

static void direct_close(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);

	direct_finish(display);
	state_file_detach(&direct->file);
	bus_link_close(&direct->bus);

	free_strings(display->icon_names);
	free(display->glass.icons);
	free(display->chip);
	free(display->label);
	free(display->name);
	table_destroy(direct->own_table);
	direct_drop_messages(direct);
	free(direct->model_memory);
	free(direct->owners);
	free(direct->buffer);
	free(direct->file.name);
	free(direct->file.path);
	free(direct);
}

const struct display_ops direct_ops = {
	.get_state = direct_get_state,
	.get_line = direct_get_line,
	.get_frame = direct_get_frame,
	.get_wiring = direct_get_wiring,
	.change = direct_change,
	.set_icon = direct_set_icon,
	.set = direct_set,
	.reset = direct_reset,
	.set_pattern = direct_set_pattern,
	.has_pattern = direct_has_pattern,
	.close = direct_close,
};
