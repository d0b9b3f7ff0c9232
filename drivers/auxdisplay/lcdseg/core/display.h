/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_DISPLAY_H
#define LCDSEG_DISPLAY_H

#include <linux/lcdseg.h>
#include <linux/types.h>

#include "lcdseg.h"

bool lcdseg_is_gone(struct lcdseg *lcd);
bool lcdseg_has_frame_rates(const struct lcdseg *lcd);
unsigned int lcdseg_max_contrast(const struct lcdseg *lcd);
unsigned int lcdseg_get_contrast(struct lcdseg *lcd);
void lcdseg_get_info(struct lcdseg *lcd, struct lcdseg_info *info);
int lcdseg_get_digit(struct lcdseg *lcd, unsigned int line, unsigned int index,
		     struct lcdseg_digit *digit);
void lcdseg_arm_segments(struct lcdseg *lcd);
void lcdseg_get_bytes(struct lcdseg *lcd, unsigned int plane, u8 *bits, unsigned int offset,
		      unsigned int size);

/* These change the wanted state and may sleep. lcdseg_wait() waits for the bus transfer. */
void lcdseg_set_watcher(struct lcdseg *lcd, struct lcdseg_watcher *watcher);
void lcdseg_set_bytes(struct lcdseg *lcd, unsigned int plane, const u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size);
void lcdseg_set_enable(struct lcdseg *lcd, bool enable);
void lcdseg_set_bank(struct lcdseg *lcd, unsigned int bank);
void lcdseg_set_write_hidden(struct lcdseg *lcd, bool hidden);
int lcdseg_set_blink(struct lcdseg *lcd, struct lcdseg_blink blink);
int lcdseg_set_blink_rate(struct lcdseg *lcd, unsigned int rate, unsigned int period_ms);
int lcdseg_set_blink_mode(struct lcdseg *lcd, unsigned int mode);
int lcdseg_set_frame_hz(struct lcdseg *lcd, unsigned int hz);
void lcdseg_set_contrast(struct lcdseg *lcd, unsigned int contrast);

/* With the display's @text_lock held */
unsigned int lcdseg_write_bank(struct lcdseg *lcd);
bool lcdseg_shows_bank(struct lcdseg *lcd, unsigned int bank);
void lcdseg_put_text(struct lcdseg *lcd, unsigned int bank, const u8 *bits, const u8 *mask);
void lcdseg_put_bytes(struct lcdseg *lcd, unsigned int plane, const u8 *bits, const u8 *mask,
		      unsigned int offset, unsigned int size);
void lcdseg_put_icons(struct lcdseg *lcd, const u8 *bits, const u8 *mask, unsigned int size);
int lcdseg_put_blink(struct lcdseg *lcd, struct lcdseg_blink blink);
void lcdseg_track_blinking(struct lcdseg *lcd, u8 *lit, bool after);

/* These may be called in any context. */
unsigned int lcdseg_get_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon);
void lcdseg_set_icon(struct lcdseg *lcd, const struct lcdseg_icon *icon, unsigned int level);

#endif
