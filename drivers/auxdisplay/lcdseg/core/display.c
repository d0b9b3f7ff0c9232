// SPDX-License-Identifier: GPL-2.0
/* Accessors for the front ends, which take the display's locks */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "bus.h"
#include "display.h"
#include "picture.h"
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
	const struct lcdseg_model_state *settings = &lcd->model.settings;

	guard(mutex)(&lcd->text_lock);
	guard(spinlock_irqsave)(&lcd->lock);

	*info = (struct lcdseg_info) {
		.columns = lcd->glass.columns,
		.backplanes = lcd->glass.backplanes,
		.frame_size = lcd->frame_size,
		.lines = lcd->glass.num_lines,
		.state = (settings->enable ? LCDSEG_STATE_ENABLED : 0) |
			 (settings->write_hidden ? LCDSEG_STATE_WRITE_HIDDEN : 0) |
			 (settings->has_pattern ? LCDSEG_STATE_PATTERN : 0) |
			 (lcd->update.error ? LCDSEG_STATE_ERROR : 0) |
			 (lcd->unconfirmed ? LCDSEG_STATE_UNCONFIRMED : 0),
		.bank = settings->bank,
		.blink_rate = settings->blink.rate,
		.blink_mode = settings->blink.mode,
		.blink_period_ms = lcdseg_blink_period(&lcd->model),
		.frame_frequency_hz = lcd->model.abilities.frame_hz,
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

void lcdseg_get_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, unsigned int offset,
		      unsigned int size)
{
	guard(mutex)(&lcd->text_lock);

	memcpy(bits, lcdseg_model_frame(&lcd->model, plane, lcdseg_render_locked(lcd)) + offset,
	       size);
}

/* A message or a raw write can light an icon too, so read the level from the picture. */
unsigned int lcdseg_get_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon)
{
	guard(mutex)(&lcd->text_lock);

	return lcdseg_icon_level(icon, lcdseg_model_frame(&lcd->model, LCDSEG_PLANE_SHOWN,
							  lcdseg_render_locked(lcd)));
}

/* Call before each read of the "segments" attribute. */
void lcdseg_arm_segments(struct lcdseg *lcd)
{
	guard(mutex)(&lcd->text_lock);

	lcdseg_render_locked(lcd);

	guard(spinlock_irqsave)(&lcd->lock);

	lcd->segments_armed = true;
}

/* A trigger cannot take the model's mutex, so its level waits for lcdseg_render_locked(). */
void lcdseg_set_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon, unsigned int level)
{
	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_icon_draw(icon, level, lcd->leds);
	lcdseg_icon_draw(icon, icon->num_elements, lcd->leds + lcd->frame_size);
	WRITE_ONCE(lcd->leds_pending, true);
	lcdseg_changed_unrendered_locked(lcd);
}

/**
 * lcdseg_apply() - apply changes that are to reach the glass in one update
 * @lcd: the display. After unbind this does nothing.
 * @edits: as for lcdseg_model_apply(). The caller frees their strings, which are from kmalloc().
 * @count: how many
 *
 * Context: Process context. Does no bus I/O.
 */
void lcdseg_apply(struct lcdseg *lcd, struct lcdseg_edit *edits, unsigned int count)
{
	guard(mutex)(&lcd->text_lock);

	if (lcd->unbound)
		return;

	lcdseg_model_apply(&lcd->model, edits, count, lcdseg_render_locked(lcd));
	lcdseg_model_changed_locked(lcd);
}

/* A NULL @bits means zeros, and a NULL @mask all bits. The caller checks the range. */
void lcdseg_set_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size)
{
	struct lcdseg_edit edit = { LCDSEG_CHANGE_UPDATE, plane, offset, size, bits, mask };

	lcdseg_apply(lcd, &edit, 1);
}

void lcdseg_set(struct lcdseg *lcd, enum lcdseg_setting setting, unsigned int line,
		unsigned int value)
{
	guard(mutex)(&lcd->text_lock);

	lcdseg_model_set(&lcd->model, setting, line, value, lcdseg_render_locked(lcd));
	lcdseg_model_changed_locked(lcd);
}

/* @map is one of the two in the line's font. */
void lcdseg_set_font(struct lcdseg *lcd, unsigned int line, void *map, const void *shapes,
		     size_t size)
{
	u64 now;

	guard(mutex)(&lcd->text_lock);

	now = lcdseg_render_locked(lcd);
	memcpy(map, shapes, size);
	lcdseg_model_refit(&lcd->model, line, now);
	lcdseg_model_changed_locked(lcd);
}

static int lcdseg_set_blink_locked(struct lcdseg *lcd, struct lcdseg_blink blink)
{
	int err;

	err = lcdseg_model_set_blink(&lcd->model, blink, lcdseg_render_locked(lcd));
	if (!err)
		lcdseg_model_changed_locked(lcd);

	return err;
}

int lcdseg_set_blink(struct lcdseg *lcd, struct lcdseg_blink blink)
{
	guard(mutex)(&lcd->text_lock);

	return lcdseg_set_blink_locked(lcd, blink);
}

/* LCDSEG_BLINK_CUSTOM without a period reuses the last custom period. */
int lcdseg_set_blink_rate(struct lcdseg *lcd, unsigned int rate, unsigned int period_ms)
{
	struct lcdseg_blink blink = { .rate = rate, .period_ms = period_ms };

	guard(mutex)(&lcd->text_lock);

	blink.mode = lcd->model.settings.blink.mode;
	if (rate == LCDSEG_BLINK_CUSTOM && !period_ms)
		blink.period_ms = lcd->model.settings.custom_ms;

	return lcdseg_set_blink_locked(lcd, blink);
}

int lcdseg_set_blink_mode(struct lcdseg *lcd, unsigned int mode)
{
	struct lcdseg_blink blink;

	guard(mutex)(&lcd->text_lock);

	blink = lcd->model.settings.blink;
	blink.mode = mode;

	return lcdseg_set_blink_locked(lcd, blink);
}

int lcdseg_set_frame_hz(struct lcdseg *lcd, unsigned int hz)
{
	const struct lcdseg_cascade *cascade = &lcd->bus->link.cascade;

	if (!lcdseg_cascade_has_frame_rate(cascade, hz))
		return -EINVAL;

	guard(mutex)(&lcd->text_lock);

	cascade->chip->family->describe(cascade, hz, &lcd->model.abilities);
	lcdseg_model_changed_locked(lcd);

	return 0;
}

void lcdseg_reset(struct lcdseg *lcd)
{
	lcdseg_set_refresh(lcd, LCDSEG_REFRESH_MS);

	guard(mutex)(&lcd->text_lock);

	lcdseg_render_locked(lcd);
	lcd->model.abilities = lcd->default_abilities;
	lcdseg_model_reset(&lcd->model);
	lcdseg_model_changed_locked(lcd);
}

/* A NULL @frame ends the pattern. Returns -EBUSY if another @owner has one on the glass. */
int lcdseg_set_pattern(struct lcdseg *lcd, const void *owner, const u8 *frame)
{
	guard(mutex)(&lcd->text_lock);

	if (lcd->pattern_owner && lcd->pattern_owner != owner)
		return -EBUSY;
	if (!lcd->pattern_owner && !frame)
		return 0;

	lcd->pattern_owner = frame ? owner : NULL;
	lcdseg_model_set_pattern(&lcd->model, frame, lcdseg_render_locked(lcd));
	lcdseg_model_changed_locked(lcd);

	return 0;
}
