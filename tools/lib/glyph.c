// SPDX-License-Identifier: LGPL-2.1-or-later
/* Which strokes and marks of a digit are lit in a frame */

#include "glyph.h"
#include "lcdseg/lib/frame.h"

static unsigned int count_lit(const struct lcdseg_mark *mark, const u8 *frame)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < mark->num_elements; i++)
		count += lcdseg_element_is_on(frame, mark->elements[i]);
	return count;
}

u32 glyph_from_frame(const struct lcdseg_digit *digit, const u8 *frame)
{
	const struct lcdseg_mark *marks = digit->marks, *colon = &marks[LCDSEG_MARK_COLON];
	unsigned int dots = count_lit(colon, frame);
	u32 glyph = 0;

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		if (digit->strokes[i] != LCDSEG_NO_ELEMENT &&
		    lcdseg_element_is_on(frame, digit->strokes[i]))
			glyph |= BIT(i);

	/* Some of a mark's elements may be lit for another mark that shares them. */
	for (unsigned int i = 0; i < LCDSEG_MARKS; i++)
		if (marks[i].num_elements && count_lit(&marks[i], frame) == marks[i].num_elements)
			glyph |= LCDSEG_GLYPH_MARK(i);

	/* A colon that is lit in part shows its upper dot, unless the lit part is the point. */
	if ((glyph & LCDSEG_GLYPH_MARK(LCDSEG_MARK_POINT)) && colon->num_elements > 1 &&
	    lcdseg_mark_has_element(colon, marks[LCDSEG_MARK_POINT].elements[0])) {
		glyph |= GLYPH_POINT_IS_DOT;
		dots--;
	}
	return dots ? glyph | GLYPH_UPPER_DOT : glyph;
}
