/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef GLYPH_H
#define GLYPH_H

#include "lcdseg/lib/glass.h"

/* Two more bits of a glyph, for a colon whose dots are wired separately */
#define GLYPH_UPPER_DOT		LCDSEG_GLYPH_MARK(LCDSEG_MARKS)
#define GLYPH_POINT_IS_DOT	LCDSEG_GLYPH_MARK(LCDSEG_MARKS + 1)

u32 glyph_from_frame(const struct lcdseg_digit *digit, const u8 *frame);

#endif
