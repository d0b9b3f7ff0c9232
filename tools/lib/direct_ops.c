// SPDX-License-Identifier: LGPL-2.1-or-later
/* The operations of a display without the module, each of them one transaction */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "direct_private.h"
#include "state_file.h"
#include "table/chips.h"
#include "table/table.h"

static int direct_get_state(struct lcdseg_display *display, struct display_state *state)
{
	struct direct_display *direct = to_direct(display);
	unsigned int max_contrast = lcdseg_cascade_max_contrast(&direct->way.link.cascade);
	const struct lcdseg_wanted *wanted = &direct->wanted;

	if (direct_begin(direct))
		return -1;

	*state = (struct display_state){
		.enabled = wanted->enable,
		.failing = direct->saved->failing,
		.write_hidden = wanted->write_hidden,
		.bank = wanted->bank,
		.blink = wanted->blink,
		.frame_frequency_hz = wanted->abilities.frame_hz,
		.refresh_ms = LCDSEG_REFRESH_MS,
		.contrast = max_contrast - wanted->fade,
		.max_contrast = max_contrast,
	};
	state->blink.period_ms = lcdseg_wanted_blink_period(wanted);
	return direct_end(direct);
}

static int direct_get_line(struct lcdseg_display *display, unsigned int index,
			   struct display_line *line)
{
	struct direct_display *direct = to_direct(display);
	const struct saved_line *saved = &direct->saved->line[index];

	if (direct_begin(direct))
		return -1;

	line->num_digits = display->glass.lines[index].num_digits;
	line->align = saved->align;
	line->step_ms = saved->step_ms;
	line->timeout_ms = direct->tail->timeout[index].ms;
	line->stalled = direct_is_stalled(direct, index, direct->wanted.bank);
	line->message = format("%s",
			       saved->message[lcdseg_wanted_write_bank(&direct->wanted)].text);
	return direct_end(direct);
}

static int direct_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	plane = lcdseg_wanted_resolve(&direct->wanted, plane);
	memcpy(frame, direct->wanted.plane[plane], display->frame_size);
	return direct_end(direct);
}

static int direct_get_wiring(struct lcdseg_display *display, struct display_wiring *wiring)
{
	const struct bus_link *way = &to_direct(display)->way;
	const struct lcdseg_cascade *cascade = &way->link.cascade;

	*wiring = (struct display_wiring){ .options = cascade->options };
	if (lcdseg_chip_is_spi(cascade->chip))
		return 0;

	wiring->address = format("0x%02x", way->address);
	wiring->subaddresses = chip_positions(cascade, ' ');
	return 0;
}

/* Whether the text is there already, and some handle scrolls it */
static bool is_moving(struct direct_display *direct, const struct lcdseg_change *change)
{
	unsigned int bank = lcdseg_wanted_write_bank(&direct->wanted);
	struct lcdseg_message message = direct_message(direct, change->target, bank);

	return lcdseg_message_scrolls(&message, direct->saved->line[change->target].step_ms) &&
	       !direct_is_stalled(direct, change->target, bank) &&
	       !strcmp(message.string, change_pointer(change->data));
}

static void apply(struct direct_display *direct, const struct lcdseg_change *change)
{
	const void *data = change_pointer(change->data), *mask = change_pointer(change->mask);
	struct lcdseg_wanted *wanted = &direct->wanted;
	unsigned int bank = lcdseg_wanted_write_bank(wanted), plane;
	struct lcdseg_blink blink;

	switch (change->type) {
	case LCDSEG_CHANGE_TEXT:
		direct_show(direct, change->target, bank, data, change->size, NULL);
		break;
	case LCDSEG_CHANGE_NUMBER:
		direct_show(direct, change->target, bank, "", 0, data);
		direct_start_reading(direct, change->target, bank);
		break;
	case LCDSEG_CHANGE_UPDATE:
		plane = lcdseg_wanted_resolve(wanted, change->target);
		lcdseg_wanted_merge(wanted, plane, data, mask, 0, change->size);
		if (plane != LCDSEG_PLANE_BLINK_MASK)
			direct_overwrite(direct, plane, mask, change->size);
		break;
	case LCDSEG_CHANGE_ICONS:
		lcdseg_wanted_put_icons(wanted, data, mask, change->size);
		break;
	case LCDSEG_CHANGE_BLINK:
		blink = lcdseg_blink_resolve(*(const struct lcdseg_blink *)data, wanted->blink);
		direct->tail->blink_restarts += lcdseg_wanted_set_blink(wanted, blink) > 0;
		direct_take_blinking(direct);
		break;
	}
}

static int direct_change(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	apply(direct, change);
	return direct_commit(direct);
}

static int direct_commit_screen(struct lcdseg_display *display, const struct lcdseg_change *changes,
				unsigned int count)
{
	struct direct_display *direct = to_direct(display);
	u8 lit[LCDSEG_MAX_FRAME] = { };

	if (direct_begin(direct))
		return -1;

	lcdseg_wanted_track_blinking(&direct->wanted, lit);
	for (unsigned int i = 0; i < count; i++)
		if (changes[i].type != LCDSEG_CHANGE_TEXT || !is_moving(direct, &changes[i]))
			apply(direct, &changes[i]);
	if (lcdseg_wanted_track_blinking(&direct->wanted, lit)) {
		direct->wanted.blink_phase = false;
		direct->tail->blink_restarts++;
	}
	return direct_commit(direct);
}

static int direct_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	lcdseg_wanted_set_icon(&direct->wanted, &display->glass.icons[icon], level);
	return direct_commit(direct);
}

/* A handle scrolls the stalled texts of a bank that was not shown when its transaction began. */
static void adopt_stalled_texts(struct direct_display *direct)
{
	for (unsigned int bank = 0; bank < BANKS; bank++)
		direct->was_shown[bank] = direct->display.options.brief;
}

static void set_enable(struct direct_display *direct, bool enable)
{
	/* A glass that is blank anyway cannot flicker, so it is written before it is lit. */
	if (!direct->wanted.enable) {
		lcdseg_link_invalidate(&direct->way.link, LCDSEG_INVALID);
		direct->wanted.blink_phase = false;
	}
	direct->wanted.enable = enable;
	adopt_stalled_texts(direct);
}

static int direct_set(struct lcdseg_display *display, enum display_setting setting,
		      unsigned int line, unsigned int value)
{
	struct direct_display *direct = to_direct(display);
	unsigned int max_contrast = lcdseg_cascade_max_contrast(&direct->way.link.cascade);

	if (direct_begin(direct))
		return -1;

	switch (setting) {
	case DISPLAY_ALIGN:
		direct->saved->line[line].align = value;
		direct_realign(direct, line);
		break;
	case DISPLAY_SCROLL_STEP:
		direct->saved->line[line].step_ms = value;
		adopt_stalled_texts(direct);
		break;
	case DISPLAY_TIMEOUT:
		direct->tail->timeout[line].ms = value;
		for (unsigned int bank = 0; bank < BANKS; bank++)
			direct_watch_reading(direct, line, bank);
		break;
	case DISPLAY_WRITE_HIDDEN:
		direct->wanted.write_hidden = value;
		break;
	case DISPLAY_CONTRAST:
		direct->wanted.fade = max_contrast - value;
		break;
	case DISPLAY_BANK:
		direct->wanted.bank = value;
		break;
	case DISPLAY_ENABLE:
		set_enable(direct, value);
		break;
	}
	return direct_commit(direct);
}

static int direct_try_lock(struct lcdseg_display *display, int operation)
{
	return state_file_lock(to_direct(display)->state_fd, STATE_LOCK_GLASS, operation);
}

static void direct_close(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);

	if (direct->opener == getpid())
		direct_end_activity(direct);
	if (direct->state_fd >= 0)
		close(direct->state_fd);
	bus_link_close(&direct->way);

	free_strings(display->icon_names);
	free(display->glass.icons);
	free(display->chip);
	free(display->label);
	free(display->name);
	table_destroy(direct->own_table);
	free(direct->timers.scrollers);
	free(direct->timers.readings);
	free(direct->saved);
	free(direct);
}

const struct display_ops direct_ops = {
	.get_state = direct_get_state,
	.get_line = direct_get_line,
	.get_frame = direct_get_frame,
	.get_wiring = direct_get_wiring,
	.change = direct_change,
	.commit = direct_commit_screen,
	.set_icon = direct_set_icon,
	.set = direct_set,
	.try_lock = direct_try_lock,
	.close = direct_close,
};
