/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_WANTED_H
#define LCDSEG_WANTED_H

#include <linux/lcdseg.h>
#include <linux/types.h>

#include "../chips/family.h"
#include "../lib/glass.h"

#define LCDSEG_PLANES	3

/**
 * struct lcdseg_wanted - what users have asked a display to show
 * @elements: number of elements in a frame
 * @frame_size: bytes in each of @plane
 * @plane: the two banks and the blink mask, by LCDSEG_PLANE_*
 * @icons: for each bank, a frame of the elements that users have lit as icons
 * @abilities: of the chips, at the frame frequency that is asked for
 * @enable: the glass is lit
 * @write_hidden: writes go to the bank that is not shown
 * @bank: the bank that is shown
 * @fade: steps below the full contrast
 * @blink: how to blink; it has a period only with LCDSEG_BLINK_CUSTOM
 * @custom_ms: the period that LCDSEG_BLINK_CUSTOM last had, or 0
 * @blink_phase: a software blink is in its second half
 */
struct lcdseg_wanted {
	unsigned int elements;
	unsigned int frame_size;
	u8 *plane[LCDSEG_PLANES];
	u8 *icons[2];
	struct lcdseg_abilities abilities;
	bool enable;
	bool write_hidden;
	unsigned int bank;
	unsigned int fade;
	struct lcdseg_blink blink;
	unsigned int custom_ms;
	bool blink_phase;
};

static inline bool lcdseg_is_plane(u32 plane)
{
	return plane < LCDSEG_PLANES || plane == LCDSEG_PLANE_SHOWN || plane == LCDSEG_PLANE_HIDDEN;
}

static inline unsigned int lcdseg_wanted_write_bank(const struct lcdseg_wanted *wanted)
{
	return wanted->bank ^ wanted->write_hidden;
}

void lcdseg_wanted_init(struct lcdseg_wanted *wanted, unsigned int elements, u8 *planes, u8 *icons);
unsigned int lcdseg_wanted_resolve(const struct lcdseg_wanted *wanted, unsigned int plane);
bool lcdseg_wanted_merge(struct lcdseg_wanted *wanted, unsigned int plane, const u8 *bits,
			 const u8 *mask, unsigned int offset, unsigned int size);
bool lcdseg_wanted_put_text(struct lcdseg_wanted *wanted, unsigned int bank, const u8 *bits,
			    const u8 *mask);
bool lcdseg_wanted_set_icon(struct lcdseg_wanted *wanted, const struct lcdseg_icon *icon,
			    unsigned int level);
bool lcdseg_wanted_put_icons(struct lcdseg_wanted *wanted, const u8 *bits, const u8 *mask,
			     unsigned int size);
struct lcdseg_blink lcdseg_blink_resolve(struct lcdseg_blink blink, struct lcdseg_blink now);
bool lcdseg_blink_is_valid(struct lcdseg_blink blink);
int lcdseg_wanted_set_blink(struct lcdseg_wanted *wanted, struct lcdseg_blink blink);
unsigned int lcdseg_wanted_blink_period(const struct lcdseg_wanted *wanted);
bool lcdseg_wanted_blinks_by_timer(const struct lcdseg_wanted *wanted);
bool lcdseg_wanted_track_blinking(const struct lcdseg_wanted *wanted, u8 *lit);
bool lcdseg_wanted_shows_bank(const struct lcdseg_wanted *wanted, unsigned int bank);
void lcdseg_wanted_compose(const struct lcdseg_wanted *wanted, struct lcdseg_image *image);

#endif
