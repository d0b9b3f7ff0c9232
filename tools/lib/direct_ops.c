// SPDX-License-Identifier: GPL-2.0
/* The operations of a display without the module, each of them one transaction */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "direct_private.h"
#include "lcdseg/lib/reading.h"
#include "lib/table/table.h"
#include "state_file.h"
#include "table/chips.h"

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

static int direct_get_line(struct lcdseg_display *display, unsigned int index, struct display_line *line)
{
	struct direct_display *direct = to_direct(display);
	const struct saved_line *saved = &direct->saved->line[index];

	if (direct_begin(direct))
		return -1;

	line->num_digits = display->glass.lines[index].num_digits;
	line->align = saved->align;
	line->step_ms = saved->step_ms;
	line->stalled = direct_is_stalled(direct, index);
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

/* Without @bits it clears, and without @mask it takes whole bytes. */
static int write_raw(struct lcdseg_display *display, unsigned int plane, const u8 *bits, const u8 *mask,
		     unsigned int size)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	plane = lcdseg_wanted_resolve(&direct->wanted, plane);
	lcdseg_wanted_merge(&direct->wanted, plane, bits, mask, 0, size);
	if (plane != LCDSEG_PLANE_BLINK_MASK)
		direct_overwrite(direct, plane, mask, size);
	return direct_commit(direct);
}

static int direct_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size)
{
	if (size > display->frame_size)
		return set_errno(EFBIG);
	return write_raw(display, LCDSEG_PLANE_WRITTEN, bytes, NULL, size);
}

static int direct_clear(struct lcdseg_display *display)
{
	return write_raw(display, LCDSEG_PLANE_WRITTEN, NULL, NULL, display->frame_size);
}

static int direct_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits,
			 const u8 *mask)
{
	return write_raw(display, plane, bits, mask, display->frame_size);
}

static int show(struct lcdseg_display *display, unsigned int line, const char *text, size_t length,
		const char *reading)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	direct_show(direct, line, lcdseg_wanted_write_bank(&direct->wanted), text, length, reading);
	return direct_commit(direct);
}

static int direct_set_text(struct lcdseg_display *display, unsigned int line, const char *text)
{
	int length = lcdseg_text_check(text, strlen(text));

	return length < 0 ? set_errno(-length) : show(display, line, text, length, NULL);
}

static int direct_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	struct lcdseg_reading reading;

	return set_errno(-lcdseg_reading_parse(&reading, value)) ?:
	       show(display, line, "", 0, value);
}

static int direct_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	lcdseg_wanted_set_icon(&direct->wanted, &display->glass.icons[icon], level);
	return direct_commit(direct);
}

static int direct_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	struct direct_display *direct = to_direct(display);

	if (direct_begin(direct))
		return -1;

	if (lcdseg_wanted_set_blink(&direct->wanted, *blink) < 0) {
		direct_end(direct);
		return set_errno(EINVAL);
	}

	direct_take_blinking(direct);
	return direct_commit(direct);
}

static void set_enable(struct direct_display *direct, bool enable)
{
	/* A glass that is blank anyway cannot flicker, so it is written before it is lit. */
	if (!direct->wanted.enable) {
		lcdseg_link_invalidate(&direct->way.link, LCDSEG_INVALID);
		direct->wanted.blink_phase = false;
	}
	direct->wanted.enable = enable;

	/* This process is not to stay and scroll the messages that come back into view. */
	for (unsigned int bank = 0; bank < BANKS; bank++)
		direct->was_shown[bank] = true;
}

static int direct_set(struct lcdseg_display *display, enum display_setting setting,
		      unsigned int line, unsigned int value)
{
	struct direct_display *direct = to_direct(display);
	unsigned int max_contrast = lcdseg_cascade_max_contrast(&direct->way.link.cascade);

	if (setting == DISPLAY_CONTRAST && value > max_contrast)
		return set_errno(EINVAL);
	if (direct_begin(direct))
		return -1;

	switch (setting) {
	case DISPLAY_ALIGN:
		direct->saved->line[line].align = value;
		direct_realign(direct, line);
		break;
	case DISPLAY_SCROLL_STEP:
		direct->saved->line[line].step_ms = value;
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
	free(direct->saved);
	free(direct);
}

const struct display_ops direct_ops = {
	.get_state = direct_get_state,
	.get_line = direct_get_line,
	.get_frame = direct_get_frame,
	.get_wiring = direct_get_wiring,
	.write = direct_write,
	.clear = direct_clear,
	.update = direct_update,
	.set_text = direct_set_text,
	.set_number = direct_set_number,
	.set_icon = direct_set_icon,
	.set_blink = direct_set_blink,
	.set = direct_set,
	.try_lock = direct_try_lock,
	.close = direct_close,
};
