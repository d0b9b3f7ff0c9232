// SPDX-License-Identifier: GPL-2.0
/* The operations of a display without the module, each of them one turn */

#include <errno.h>
#include <string.h>

#include "direct_private.h"
#include "lcdseg/lib/reading.h"
#include "state_file.h"
#include "table/chips.h"

/* How often await_change() returns, since a write to a file wakes no one */
#define WATCH_MS	50

static int direct_get_state(struct lcdseg_display *display, struct display_state *state)
{
	struct direct_display *direct = to_direct(display);
	unsigned int max_contrast = lcdseg_cascade_max_contrast(&direct->way.link.cascade);
	const struct lcdseg_wanted *wanted = &direct->wanted;
	int error = direct_begin(direct);

	if (error)
		return error;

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
	int error = direct_begin(direct);

	if (error)
		return error;

	line->num_digits = display->glass.lines[index].num_digits;
	line->align = saved->align;
	line->step_ms = saved->step_ms;
	line->stalled = direct_is_stalled(direct, index);
	line->message = format("%s",
			       saved->message[lcdseg_wanted_write_bank(&direct->wanted)].text);
	return direct_end(direct);
}

static int direct_get_font(struct lcdseg_display *display, unsigned int line, struct lcdseg_font *font)
{
	*font = to_direct(display)->font;
	return 0;
}

static int direct_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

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

/* Digits and icons came with the table. */
static int direct_load_glass(struct lcdseg_display *display)
{
	return 0;
}

/* Without @bits it clears, and without @mask it takes whole bytes. */
static int write_raw(struct lcdseg_display *display, unsigned int plane, const u8 *bits, const u8 *mask,
		     unsigned int size)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	plane = lcdseg_wanted_resolve(&direct->wanted, plane);
	lcdseg_wanted_merge(&direct->wanted, plane, bits, mask, 0, size);
	if (plane != LCDSEG_PLANE_BLINK_MASK)
		direct_overwrite(direct, plane, mask, size);
	return direct_commit(direct);
}

static int direct_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size)
{
	if (size > display->frame_size)
		return -EFBIG;
	return write_raw(display, DISPLAY_PLANE_WRITTEN, bytes, NULL, size);
}

static int direct_clear(struct lcdseg_display *display)
{
	return write_raw(display, DISPLAY_PLANE_WRITTEN, NULL, NULL, display->frame_size);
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
	int error = direct_begin(direct);

	if (error)
		return error;

	direct_show(direct, line, lcdseg_wanted_write_bank(&direct->wanted), text, length, reading);
	return direct_commit(direct);
}

static int direct_set_message(struct lcdseg_display *display, unsigned int line, const char *text)
{
	int length = lcdseg_text_check(text, strlen(text));

	return length < 0 ? length : show(display, line, text, length, NULL);
}

static int direct_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	struct lcdseg_reading reading;

	return lcdseg_reading_parse(&reading, value) ?: show(display, line, "", 0, value);
}

static int direct_set_align(struct lcdseg_display *display, unsigned int line, enum lcdseg_align align)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	direct->saved->line[line].align = align;
	direct_realign(direct, line);
	return direct_commit(direct);
}

static int direct_set_scroll_step(struct lcdseg_display *display, unsigned int line, unsigned int ms)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	direct->saved->line[line].step_ms = ms;
	return direct_commit(direct);
}

static int direct_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	lcdseg_wanted_set_icon(&direct->wanted, &display->glass.icons[icon], level);
	return direct_commit(direct);
}

static int direct_set_write_hidden(struct lcdseg_display *display, bool hidden)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	direct->wanted.write_hidden = hidden;
	return direct_commit(direct);
}

static int direct_set_contrast(struct lcdseg_display *display, unsigned int contrast)
{
	struct direct_display *direct = to_direct(display);
	unsigned int max = lcdseg_cascade_max_contrast(&direct->way.link.cascade);
	int error;

	if (contrast > max)
		return -EINVAL;
	error = direct_begin(direct);
	if (error)
		return error;

	direct->wanted.fade = max - contrast;
	return direct_commit(direct);
}

static int direct_set_bank(struct lcdseg_display *display, unsigned int bank)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	direct->wanted.bank = bank;
	return direct_commit(direct);
}

static int direct_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	struct direct_display *direct = to_direct(display);
	struct lcdseg_blink request = *blink;
	int result = direct_begin(direct);

	if (result)
		return result;

	/* The other rates have periods of their own. */
	if (request.rate != LCDSEG_BLINK_CUSTOM)
		request.period_ms = 0;
	result = lcdseg_wanted_set_blink(&direct->wanted, request);
	if (result < 0) {
		direct_end(direct);
		return result;
	}

	direct_take_blinking(direct);
	return direct_commit(direct);
}

static int direct_set_enable(struct lcdseg_display *display, bool enable)
{
	struct direct_display *direct = to_direct(display);
	int error = direct_begin(direct);

	if (error)
		return error;

	/* A glass that is blank anyway cannot flicker, so it is written before it is lit. */
	if (!direct->wanted.enable) {
		lcdseg_link_invalidate(&direct->way.link, LCDSEG_INVALID);
		direct->wanted.blink_phase = false;
	}
	direct->wanted.enable = enable;

	/* This run is not to stay and scroll the messages that come back into view. */
	for (unsigned int bank = 0; bank < BANKS; bank++)
		direct->was_shown[bank] = true;
	return direct_commit(direct);
}

static int direct_lock(struct lcdseg_display *display, int operation)
{
	return state_file_lock(to_direct(display)->state_fd, STATE_LOCK_GLASS, operation);
}

static int direct_await_change(struct lcdseg_display *display, int timeout_ms)
{
	sleep_ms(timeout_ms < WATCH_MS ? timeout_ms : WATCH_MS);
	return 0;
}

const struct display_ops direct_ops = {
	.get_state = direct_get_state,
	.get_line = direct_get_line,
	.get_font = direct_get_font,
	.get_frame = direct_get_frame,
	.get_wiring = direct_get_wiring,
	.load_digits = direct_load_glass,
	.load_icons = direct_load_glass,
	.write = direct_write,
	.clear = direct_clear,
	.set_message = direct_set_message,
	.set_number = direct_set_number,
	.set_align = direct_set_align,
	.set_scroll_step = direct_set_scroll_step,
	.set_icon = direct_set_icon,
	.set_write_hidden = direct_set_write_hidden,
	.set_contrast = direct_set_contrast,
	.update = direct_update,
	.set_bank = direct_set_bank,
	.set_blink = direct_set_blink,
	.set_enable = direct_set_enable,
	.lock = direct_lock,
	.await_change = direct_await_change,
};
