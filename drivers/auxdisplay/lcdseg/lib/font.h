/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_FONT_H
#define LCDSEG_FONT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "glass.h"

/* The one character outside ASCII, by its code point and as it is written */
#define LCDSEG_DEGREE		0xb0
#define LCDSEG_DEGREE_UTF8	"\xc2\xb0"

struct lcdseg_font {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

extern const struct lcdseg_font lcdseg_default_font;

void lcdseg_font_init(struct lcdseg_font *font, const struct lcdseg_glass *glass);
u32 lcdseg_font_strokes(struct lcdseg_font *font, unsigned int num_strokes, int c);
bool lcdseg_font_shape(struct lcdseg_font *font, const struct lcdseg_digit *digit, int c,
		       u32 *strokes);
bool lcdseg_font_can_show(struct lcdseg_font *font, const struct lcdseg_digit *digit, int c);

#endif
