// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The wanted state, and the image that is composed from it. Banks and blinking work in
 * every drive mode. The chips' own features are used where they exist, which takes no
 * bus traffic; the rest is emulated by a timer that changes the image.
 *
 * This file uses no device and no lock, so lcdsegctl compiles it too.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "wanted.h"

/*
 * @planes is zeroed memory for LCDSEG_PLANES frames, and @icons for two. The caller
 * fills in the abilities.
 */
void lcdseg_wanted_init(struct lcdseg_wanted *wanted, unsigned int elements, u8 *planes, u8 *icons)
{
	*wanted = (struct lcdseg_wanted) {
		.elements = elements,
		.frame_size = (elements + 7) / 8,
		.enable = true,
	};

	for (unsigned int i = 0; i < LCDSEG_PLANES; i++)
		wanted->plane[i] = planes + i * wanted->frame_size;
	wanted->icons[0] = icons;
	wanted->icons[1] = icons + wanted->frame_size;
}

/* Resolves the shown, hidden or write bank to its index. Other planes are returned as they are. */
unsigned int lcdseg_wanted_resolve(const struct lcdseg_wanted *wanted, unsigned int plane)
{
	switch (plane) {
	case LCDSEG_PLANE_SHOWN:
		return wanted->bank;
	case LCDSEG_PLANE_HIDDEN:
		return !wanted->bank;
	case LCDSEG_PLANE_WRITTEN:
		return lcdseg_wanted_write_bank(wanted);
	default:
		return plane;
	}
}

/*
 * Changes @size bytes from @offset on. A NULL @bits means zeros, and a NULL @mask all
 * bits. Returns whether any element changed.
 */
bool lcdseg_wanted_merge(struct lcdseg_wanted *wanted, unsigned int plane, const u8 *bits,
			 const u8 *mask, unsigned int offset, unsigned int size)
{
	u8 *frame = wanted->plane[plane] + offset;
	u8 changes = 0;

	for (unsigned int i = 0; i < size; i++) {
		u8 change = frame[i] ^ (bits ? bits[i] : 0);

		if (mask)
			change &= mask[i];
		/* The spare bits of the last byte stay 0. */
		if (offset + i == wanted->elements / 8)
			change &= ~(0xff >> (wanted->elements % 8));

		frame[i] ^= change;
		changes |= change;
	}

	return changes;
}

/*
 * Merges the output of lcdseg_message_draw(), and returns whether any element changed.
 * An element that a user has lit as an icon stays lit, until a message lights it too
 * and so takes it over.
 */
bool lcdseg_wanted_put_text(struct lcdseg_wanted *wanted, unsigned int bank, const u8 *bits,
			    const u8 *mask)
{
	u8 *frame = wanted->plane[bank], *icons = wanted->icons[bank];
	u8 changes = 0;

	for (unsigned int i = 0; i < wanted->frame_size; i++) {
		u8 change;

		icons[i] &= ~bits[i];
		change = (frame[i] ^ bits[i]) & mask[i] & ~icons[i];
		frame[i] ^= change;
		changes |= change;
	}

	return changes;
}

/* An icon is set in both banks. Returns whether any element changed. */
bool lcdseg_wanted_set_icon(struct lcdseg_wanted *wanted, const struct lcdseg_icon *icon,
			    unsigned int level)
{
	u8 changes = 0;

	/* This runs with interrupts off, so all four frames are changed in one pass. */
	for (unsigned int i = 0; i < icon->num_elements; i++) {
		unsigned int at = icon->elements[i] / 8;
		u8 bit = lcdseg_element_bit(icon->elements[i]), lit = i < level ? bit : 0;

		for (unsigned int bank = 0; bank < ARRAY_SIZE(wanted->icons); bank++) {
			u8 *frame = wanted->plane[bank], *icons = wanted->icons[bank];

			changes |= (frame[at] & bit) ^ lit;
			frame[at] = (frame[at] & ~bit) | lit;
			icons[at] = (icons[at] & ~bit) | lit;
		}
	}

	return changes;
}

/* Sets icons in the write bank alone. Returns whether any element is different now. */
bool lcdseg_wanted_put_icons(struct lcdseg_wanted *wanted, const u8 *bits, const u8 *mask,
			     unsigned int size)
{
	unsigned int bank = lcdseg_wanted_write_bank(wanted);

	for (unsigned int i = 0; i < size; i++)
		wanted->icons[bank][i] ^= (wanted->icons[bank][i] ^ bits[i]) & mask[i];

	return lcdseg_wanted_merge(wanted, bank, bits, mask, 0, size);
}

/* Returns @blink with a real rate in place of LCDSEG_BLINK_ON, given the blink of @now. */
struct lcdseg_blink lcdseg_blink_resolve(struct lcdseg_blink blink, struct lcdseg_blink now)
{
	if (blink.rate == LCDSEG_BLINK_ON && !blink.period_ms) {
		blink.rate = now.rate == LCDSEG_BLINK_OFF ? LCDSEG_BLINK_MEDIUM : now.rate;
		blink.period_ms = now.rate == LCDSEG_BLINK_CUSTOM ? now.period_ms : 0;
	}

	return blink;
}

/* Tells whether any display takes @blink. That rules out a period beside a named rate. */
bool lcdseg_blink_is_valid(struct lcdseg_blink blink)
{
	if (blink.rate > LCDSEG_BLINK_CUSTOM || blink.mode > LCDSEG_BLINK_MODE_MASK ||
	    blink.reserved)
		return false;
	if (blink.rate != LCDSEG_BLINK_CUSTOM)
		return !blink.period_ms;

	return blink.period_ms >= LCDSEG_BLINK_PERIOD_MIN_MS &&
	       blink.period_ms <= LCDSEG_BLINK_PERIOD_MAX_MS;
}

/* Returns 1 if the setting changed, 0 if it did not, or -EINVAL. */
int lcdseg_wanted_set_blink(struct lcdseg_wanted *wanted, struct lcdseg_blink blink)
{
	const unsigned int *chip_ms = wanted->abilities.blink_ms;

	if (blink.rate < LCDSEG_BLINK_CUSTOM && blink.period_ms == chip_ms[blink.rate])
		blink.period_ms = 0;
	if (!lcdseg_blink_is_valid(blink))
		return -EINVAL;

	if (blink.rate == LCDSEG_BLINK_CUSTOM) {
		/* Use a hardware rate if one has exactly this period. */
		for (unsigned int rate = LCDSEG_BLINK_FAST; rate <= LCDSEG_BLINK_SLOW; rate++)
			if (blink.period_ms == chip_ms[rate])
				blink.rate = rate;
	}

	if (blink.rate == LCDSEG_BLINK_CUSTOM)
		wanted->custom_ms = blink.period_ms;
	else
		blink.period_ms = 0;
	if (!memcmp(&blink, &wanted->blink, sizeof(blink)))
		return 0;

	wanted->blink = blink;
	wanted->blink_phase = false;

	return 1;
}

unsigned int lcdseg_wanted_blink_period(const struct lcdseg_wanted *wanted)
{
	if (wanted->blink.rate == LCDSEG_BLINK_CUSTOM)
		return wanted->blink.period_ms;

	return wanted->abilities.blink_ms[wanted->blink.rate];
}

bool lcdseg_wanted_blinks_by_timer(const struct lcdseg_wanted *wanted)
{
	if (wanted->blink.rate == LCDSEG_BLINK_OFF)
		return false;
	if (wanted->blink.rate == LCDSEG_BLINK_CUSTOM || wanted->abilities.cannot_blink)
		return true;

	return wanted->blink.mode != LCDSEG_BLINK_MODE_DISPLAY && !wanted->abilities.ram_banks;
}

/*
 * Makes the frame @lit the lit elements that a timer blinks, and returns whether
 * that has changed it. Without such a blink it does nothing.
 */
bool lcdseg_wanted_track_blinking(const struct lcdseg_wanted *wanted, u8 *lit)
{
	bool masked = wanted->blink.mode == LCDSEG_BLINK_MODE_MASK;
	const u8 *shown = wanted->plane[wanted->bank];
	const u8 *mask = masked ? wanted->plane[LCDSEG_PLANE_BLINK_MASK] : shown;
	u8 changes = 0;

	if (!lcdseg_wanted_blinks_by_timer(wanted))
		return false;

	for (unsigned int i = 0; i < wanted->frame_size; i++) {
		changes |= lit[i] ^ (shown[i] & mask[i]);
		lit[i] = shown[i] & mask[i];
	}

	return changes;
}

/* Tells whether the glass shows @bank, all the time or in one half of a blink. */
bool lcdseg_wanted_shows_bank(const struct lcdseg_wanted *wanted, unsigned int bank)
{
	bool both = wanted->blink.rate != LCDSEG_BLINK_OFF &&
		    wanted->blink.mode == LCDSEG_BLINK_MODE_BANKS;

	return wanted->enable && (both || bank == wanted->bank);
}

/* Composes the back frame: the other half of a blink, or else the hidden bank. */
static void lcdseg_compose_back(const struct lcdseg_wanted *wanted, u8 *frame)
{
	const u8 *mask = wanted->plane[LCDSEG_PLANE_BLINK_MASK];
	const u8 *shown = wanted->plane[wanted->bank];

	if (wanted->blink.rate == LCDSEG_BLINK_OFF ||
	    wanted->blink.mode != LCDSEG_BLINK_MODE_MASK) {
		memcpy(frame, wanted->plane[!wanted->bank], wanted->frame_size);
		return;
	}

	for (unsigned int i = 0; i < wanted->frame_size; i++)
		frame[i] = shown[i] & ~mask[i];
}

/* Turns the wanted state into what the chips should hold at this moment. */
void lcdseg_wanted_compose(const struct lcdseg_wanted *wanted, struct lcdseg_image *image)
{
	bool whole = wanted->blink.mode == LCDSEG_BLINK_MODE_DISPLAY;
	bool back = wanted->blink_phase && !whole;
	const u8 *shown = wanted->plane[wanted->bank];

	if (wanted->abilities.ram_banks) {
		memcpy(image->ram[wanted->bank], shown, wanted->frame_size);
		lcdseg_compose_back(wanted, image->ram[!wanted->bank]);
		image->bank = wanted->bank ^ back;
	} else if (back) {
		lcdseg_compose_back(wanted, image->ram[0]);
	} else {
		memcpy(image->ram[0], shown, wanted->frame_size);
	}

	image->enable = wanted->enable && !(wanted->blink_phase && whole);
	image->disabled = !wanted->enable;
	image->blink_rate = wanted->blink.rate;
	if (lcdseg_wanted_blinks_by_timer(wanted))
		image->blink_rate = LCDSEG_BLINK_OFF;
	image->blink_banks = image->blink_rate != LCDSEG_BLINK_OFF && !whole;
	image->frame_hz = wanted->abilities.frame_hz;
	image->fade = wanted->fade;
}
