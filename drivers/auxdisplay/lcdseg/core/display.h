/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_DISPLAY_H
#define LCDSEG_DISPLAY_H

#include <linux/lcdseg.h>
#include <linux/types.h>

#include "lcdseg.h"

bool lcdseg_is_gone(struct lcdseg *lcd);
bool lcdseg_has_frame_rates(const struct lcdseg *lcd);
int lcdseg_get_digit(struct lcdseg *lcd, unsigned int line, unsigned int index,
		     struct lcdseg_digit *digit);

/* These read the model, and may sleep. */
void lcdseg_get_info(struct lcdseg *lcd, struct lcdseg_info *info);
void lcdseg_arm_segments(struct lcdseg *lcd);
void lcdseg_get_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, unsigned int offset,
		      unsigned int size);
unsigned int lcdseg_get_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon);

/* These change the model, and may sleep. lcdseg_wait() waits for the bus transfer. */
void lcdseg_apply(struct lcdseg *lcd, struct lcdseg_edit *edits, unsigned int count);
void lcdseg_set_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size);
void lcdseg_set(struct lcdseg *lcd, enum lcdseg_setting setting, unsigned int line,
		unsigned int value);
void lcdseg_set_font(struct lcdseg *lcd, unsigned int line, void *map, const void *shapes,
		     size_t size);
int lcdseg_set_blink(struct lcdseg *lcd, struct lcdseg_blink blink);
int lcdseg_set_blink_rate(struct lcdseg *lcd, unsigned int rate, unsigned int period_ms);
int lcdseg_set_blink_mode(struct lcdseg *lcd, unsigned int mode);
int lcdseg_set_frame_hz(struct lcdseg *lcd, unsigned int hz);
void lcdseg_reset(struct lcdseg *lcd);
int lcdseg_set_pattern(struct lcdseg *lcd, const void *owner, const u8 *frame);

/* This may be called in any context. */
void lcdseg_set_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon, unsigned int level);

#endif
