// SPDX-License-Identifier: GPL-2.0
/* Accessors for the front ends, which take the display's locks */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "bus.h"
#include "display.h"
#include "update.h"

bool lcdseg_is_gone(struct lcdseg *lcd)
{
	guard(spinlock_irqsave)(&lcd->lock);

	return lcd->update.state == LCDSEG_GONE;
}

bool lcdseg_has_frame_rates(const struct lcdseg *lcd)
{
	return lcdseg_cascade_has_frame_rates(&lcd->bus->link.cascade);
}

void lcdseg_get_info(struct lcdseg *lcd, struct lcdseg_info *info)
{
	const struct lcdseg_wanted *wanted = &lcd->wanted;

	guard(spinlock_irqsave)(&lcd->lock);

	*info = (struct lcdseg_info) {
		.columns = lcd->columns,
		.backplanes = lcd->backplanes,
		.frame_size = lcd->frame_size,
		.lines = lcd->glass.num_lines,
		.state = (wanted->enable ? LCDSEG_STATE_ENABLED : 0) |
			 (wanted->write_hidden ? LCDSEG_STATE_WRITE_HIDDEN : 0) |
			 (lcd->update.error ? LCDSEG_STATE_ERROR : 0) |
			 (lcd->unconfirmed ? LCDSEG_STATE_UNCONFIRMED : 0),
		.bank = wanted->bank,
		.blink_rate = wanted->blink.rate,
		.blink_mode = wanted->blink.mode,
		.blink_period_ms = lcdseg_wanted_blink_period(wanted),
		.frame_frequency_hz = wanted->abilities.frame_hz,
	};
}

/**
 * lcdseg_get_digit() - copy the wiring of a digit
 * @lcd: the display, which may have been unbound
 * @line: the line, from 0
 * @index: the digit, from 0 on the left
 * @digit: receives the copy
 *
 * Return: 0, -ENOENT if there is no such digit, or -ENODEV after unbind.
 */
int lcdseg_get_digit(struct lcdseg *lcd, unsigned int line, unsigned int index,
		     struct lcdseg_digit *digit)
{
	guard(spinlock_irqsave)(&lcd->lock);

	if (lcd->update.state == LCDSEG_GONE)
		return -ENODEV;
	if (line >= lcd->glass.num_lines || index >= lcd->glass.lines[line].num_digits)
		return -ENOENT;

	*digit = lcd->glass.lines[line].digits[index];

	return 0;
}

unsigned int lcdseg_write_bank(struct lcdseg *lcd)
{
	lockdep_assert_held(&lcd->text_lock);

	return lcdseg_wanted_write_bank(&lcd->wanted);
}

bool lcdseg_shows_bank(struct lcdseg *lcd, unsigned int bank)
{
	lockdep_assert_held(&lcd->text_lock);

	return lcdseg_wanted_shows_bank(&lcd->wanted, bank);
}

void lcdseg_get_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, unsigned int offset,
		      unsigned int size)
{
	guard(mutex)(&lcd->text_lock);
	guard(spinlock_irqsave)(&lcd->lock);

	memcpy(bits, lcd->wanted.plane[lcdseg_wanted_resolve(&lcd->wanted, plane)] + offset, size);
}

/* Call before each read of the "segments" attribute. */
void lcdseg_arm_segments(struct lcdseg *lcd)
{
	guard(spinlock_irqsave)(&lcd->lock);

	lcd->segments_armed = true;
}

/* A poller reads the attribute first, so notify only once for each read. */
static void lcdseg_notify_segments(struct lcdseg *lcd)
{
	if (lcd->segments_armed)
		lcdseg_notify(lcd->segments_file);
	lcd->segments_armed = false;
}

void lcdseg_set_watcher(struct lcdseg *lcd, struct lcdseg_watcher *watcher)
{
	guard(mutex)(&lcd->text_lock);

	lcd->watcher = watcher;
}

/**
 * lcdseg_put_bytes() - write raw bytes to a plane, ending any message that they overlap
 * @lcd: the display
 * @plane: LCDSEG_PLANE_* or LCDSEG_PLANE_WRITTEN
 * @bits: @size bytes, or NULL for zeros
 * @mask: @size bytes that select the bits to change, or NULL for all
 * @offset: of the first byte in the frame
 * @size: the caller checks that @offset + @size is within the frame
 *
 * Context: The caller holds the display's text_lock. Does no bus I/O.
 */
void lcdseg_put_bytes(struct lcdseg *lcd, unsigned int plane, const u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size)
{
	lockdep_assert_held(&lcd->text_lock);

	plane = lcdseg_wanted_resolve(&lcd->wanted, plane);
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		if (lcdseg_wanted_merge(&lcd->wanted, plane, bits, mask, offset, size))
			lcdseg_notify_segments(lcd);
		lcdseg_changed(lcd);
	}
	if (lcd->watcher && plane != LCDSEG_PLANE_BLINK_MASK)
		lcd->watcher->overwritten(lcd->watcher, plane, mask, offset, size);
}

void lcdseg_set_bytes(struct lcdseg *lcd, unsigned int plane, const u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size)
{
	guard(mutex)(&lcd->text_lock);

	lcdseg_put_bytes(lcd, plane, bits, mask, offset, size);
}

/* @mask selects only elements of icons. */
void lcdseg_put_icons(struct lcdseg *lcd, const u8 *bits, const u8 *mask, unsigned int size)
{
	lockdep_assert_held(&lcd->text_lock);

	guard(spinlock_irqsave)(&lcd->lock);

	if (lcdseg_wanted_put_icons(&lcd->wanted, bits, mask, size))
		lcdseg_notify_segments(lcd);
	lcdseg_changed(lcd);
}

/* @bits and @mask are whole frames. */
void lcdseg_put_text(struct lcdseg *lcd, unsigned int bank, const u8 *bits, const u8 *mask)
{
	lockdep_assert_held(&lcd->text_lock);

	guard(spinlock_irqsave)(&lcd->lock);

	if (lcdseg_wanted_put_text(&lcd->wanted, bank, bits, mask))
		lcdseg_notify_segments(lcd);
	lcdseg_changed(lcd);
}

/* Raw writes can change icons too, so read the level from the frame. */
unsigned int lcdseg_get_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon)
{
	guard(spinlock_irqsave)(&lcd->lock);

	return lcdseg_icon_level(icon, lcd->wanted.plane[lcd->wanted.bank]);
}

void lcdseg_set_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon, unsigned int level)
{
	guard(spinlock_irqsave)(&lcd->lock);

	if (lcdseg_wanted_set_icon(&lcd->wanted, icon, level))
		lcdseg_notify_segments(lcd);
	lcdseg_changed(lcd);
}

static void lcdseg_visibility_changed(struct lcdseg *lcd)
{
	if (lcd->watcher)
		lcd->watcher->visibility_changed(lcd->watcher);
}

void lcdseg_set_enable(struct lcdseg *lcd, bool enable)
{
	guard(mutex)(&lcd->text_lock);

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		if (lcd->wanted.enable != enable) {
			lcd->wanted.enable = enable;
			lcdseg_enable_changed(lcd);
			lcdseg_blink_restart(lcd);
		}
		lcdseg_changed(lcd);
	}
	lcdseg_visibility_changed(lcd);
}

void lcdseg_set_bank(struct lcdseg *lcd, unsigned int bank)
{
	guard(mutex)(&lcd->text_lock);

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		if (lcd->wanted.bank != bank)
			lcdseg_notify_segments(lcd);
		lcd->wanted.bank = bank;
		lcdseg_changed(lcd);
	}
	lcdseg_visibility_changed(lcd);
}

void lcdseg_set_write_hidden(struct lcdseg *lcd, bool hidden)
{
	guard(mutex)(&lcd->text_lock);
	guard(spinlock_irqsave)(&lcd->lock);

	if (lcd->wanted.write_hidden != hidden)
		lcdseg_notify_segments(lcd);
	lcd->wanted.write_hidden = hidden;
	lcdseg_changed(lcd);
}

int lcdseg_put_blink(struct lcdseg *lcd, struct lcdseg_blink blink)
{
	int ret;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		ret = lcdseg_wanted_set_blink(&lcd->wanted, blink);
		if (ret < 0)
			return ret;

		/* Do not restart the timer if nothing has changed. */
		if (ret)
			lcdseg_blink_restart(lcd);
		lcdseg_changed(lcd);
	}
	lcdseg_visibility_changed(lcd);

	return 0;
}

int lcdseg_set_blink(struct lcdseg *lcd, struct lcdseg_blink blink)
{
	guard(mutex)(&lcd->text_lock);

	return lcdseg_put_blink(lcd, blink);
}

/*
 * Call before and after a screen, with the same frame @lit, which starts as zeros. If the
 * screen has changed a part that the timer blinks, the second call restarts the lit half.
 */
void lcdseg_track_blinking(struct lcdseg *lcd, u8 *lit, bool after)
{
	guard(spinlock_irqsave)(&lcd->lock);

	if (lcdseg_wanted_track_blinking(&lcd->wanted, lit) && after)
		lcdseg_blink_restart(lcd);
}

/* LCDSEG_BLINK_CUSTOM without a period reuses the last custom period. */
int lcdseg_set_blink_rate(struct lcdseg *lcd, unsigned int rate, unsigned int period_ms)
{
	struct lcdseg_blink blink = { .rate = rate, .period_ms = period_ms };

	guard(mutex)(&lcd->text_lock);

	blink.mode = lcd->wanted.blink.mode;
	if (rate == LCDSEG_BLINK_CUSTOM && !period_ms)
		blink.period_ms = lcd->wanted.custom_ms;

	return lcdseg_put_blink(lcd, blink);
}

int lcdseg_set_blink_mode(struct lcdseg *lcd, unsigned int mode)
{
	struct lcdseg_blink blink;

	guard(mutex)(&lcd->text_lock);

	blink = lcd->wanted.blink;
	blink.mode = mode;

	return lcdseg_put_blink(lcd, blink);
}

int lcdseg_set_frame_hz(struct lcdseg *lcd, unsigned int hz)
{
	const struct lcdseg_cascade *cascade = &lcd->bus->link.cascade;

	if (!lcdseg_cascade_has_frame_rate(cascade, hz))
		return -EINVAL;

	guard(spinlock_irqsave)(&lcd->lock);

	cascade->chip->family->describe(cascade, hz, &lcd->wanted.abilities);
	lcdseg_changed(lcd);

	return 0;
}

/* Returns 0 if the contrast cannot be set. */
unsigned int lcdseg_max_contrast(const struct lcdseg *lcd)
{
	return lcdseg_cascade_max_contrast(&lcd->bus->link.cascade);
}

unsigned int lcdseg_get_contrast(struct lcdseg *lcd)
{
	guard(spinlock_irqsave)(&lcd->lock);

	return lcdseg_max_contrast(lcd) - lcd->wanted.fade;
}

/* @contrast is at most lcdseg_max_contrast(). */
void lcdseg_set_contrast(struct lcdseg *lcd, unsigned int contrast)
{
	guard(spinlock_irqsave)(&lcd->lock);

	lcd->wanted.fade = lcdseg_max_contrast(lcd) - contrast;
	lcdseg_changed(lcd);
}
