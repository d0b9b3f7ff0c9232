// SPDX-License-Identifier: LGPL-2.1-or-later
/* From a character to the strokes that draw it */

#include <linux/bits.h>
#include <linux/ctype.h>

#include "font.h"

/* The degree sign is the upper ring. */
#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

/* The right halves of a and d */
#define BIT_SEG16_A2	14
#define BIT_SEG16_D2	15

const struct lcdseg_font lcdseg_default_font = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

/* Initialises @font to the default for the lines of @glass. */
void lcdseg_font_init(struct lcdseg_font *font, const struct lcdseg_glass *glass)
{
	u8 *shapes = font->seg7.table;

	*font = lcdseg_default_font;
	if (!glass->legible)
		return;

	/* These capitals look like numerals, or like A and M. S and Z have no other shape. */
	for (const char *letter = "BDINOQRY"; *letter; letter++)
		shapes[(u8)*letter] = shapes[(u8)tolower(*letter)];

	/* The kernel draws G as 9 in either case. */
	shapes['G'] = shapes['C'] | BIT(BIT_SEG7_C);
	shapes['g'] = shapes['G'];
}

/* A digit of 16 strokes draws a and d with both of their halves. */
static u32 add_right_halves(u32 strokes, unsigned int num_strokes)
{
	if (num_strokes == 16 && (strokes & BIT(BIT_SEG14_A)))
		strokes |= BIT(BIT_SEG16_A2);
	if (num_strokes == 16 && (strokes & BIT(BIT_SEG14_D)))
		strokes |= BIT(BIT_SEG16_D2);

	return strokes;
}

/* Returns a bit for each stroke of @c, which is ASCII or LCDSEG_DEGREE. */
u32 lcdseg_font_strokes(struct lcdseg_font *font, unsigned int num_strokes, int c)
{
	u32 strokes;

	if (c == LCDSEG_DEGREE)
		strokes = num_strokes == 7 ? DEGREE_SEG7 : DEGREE_SEG14;
	else if (num_strokes == 7)
		strokes = map_to_seg7(&font->seg7, c) & GENMASK(6, 0);
	else
		strokes = map_to_seg14(&font->seg14, c) & GENMASK(13, 0);

	return add_right_halves(strokes, num_strokes);
}

/*
 * Finds the strokes with which @digit shows @c: those of its own font, or else
 * the seven-stroke shape. Returns false if it can show neither.
 */
bool lcdseg_font_shape(struct lcdseg_font *font, const struct lcdseg_digit *digit, int c,
		       u32 *strokes)
{
	/* A half digit has nothing that the larger font needs. */
	unsigned int num_strokes = lcdseg_digit_is_half(digit) ? 7 : digit->num_strokes;

	*strokes = lcdseg_font_strokes(font, num_strokes, c);
	if (lcdseg_digit_can_show(digit, *strokes))
		return true;
	if (num_strokes == 7)
		return false;

	/* The fonts number a to f alike, and g as g1. */
	*strokes = add_right_halves(lcdseg_font_strokes(font, 7, c), num_strokes);
	if (*strokes & BIT(BIT_SEG14_G1))
		*strokes |= BIT(BIT_SEG14_G2);

	return lcdseg_digit_can_show(digit, *strokes);
}

bool lcdseg_font_can_show(struct lcdseg_font *font, const struct lcdseg_digit *digit, int c)
{
	u32 strokes;

	return lcdseg_font_shape(font, digit, c, &strokes);
}
