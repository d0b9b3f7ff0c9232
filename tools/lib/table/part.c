// SPDX-License-Identifier: LGPL-2.1-or-later
/* The parts of a digit, and their letters */

#include <strings.h>

#include "lib/util.h"
#include "part.h"

const char * const part_names[PARTS + 1] = {
	"A", "B", "C", "D", "E", "F", "G", "G1", "G2", "H", "I", "J", "K", "L", "M",
	"A1", "A2", "D1", "D2", "DP", "COMMA", "COL", "DEG", "MINUS", "PLUS",
};

/* Where each is on its digit, in words */
const char * const part_places[PARTS] = {
	[PART_A] = "top", [PART_B] = "upper right", [PART_C] = "lower right", [PART_D] = "bottom",
	[PART_E] = "lower left", [PART_F] = "upper left", [PART_G] = "middle",
	[PART_G1] = "middle, left half", [PART_G2] = "middle, right half",
	[PART_H] = "upper left diagonal", [PART_I] = "upper centre",
	[PART_J] = "upper right diagonal", [PART_K] = "lower left diagonal",
	[PART_L] = "lower centre", [PART_M] = "lower right diagonal",
	[PART_A1] = "top, left half", [PART_A2] = "top, right half",
	[PART_D1] = "bottom, left half", [PART_D2] = "bottom, right half",
	[PART_POINT] = "the point on its right", [PART_COMMA] = "the comma on its right",
	[PART_COLON] = "the colon on its right, or one dot of it",
	[PART_DEGREE] = "the degree sign on its right",
	[PART_MINUS] = "the minus on its left", [PART_PLUS] = "the plus on its left, or part of it",
};

/* Returns a bit for each part, or 0. */
uint32_t parts_named(const struct letters *letters, const char *text)
{
	int part = strcasecmp(text, "P") ? find_word(text, part_names) : PART_POINT;

	for (unsigned int i = 0; i < letters->count; i++)
		if (!strcasecmp(text, letters->letter[i].sheet))
			return letters->letter[i].ours;
	return part < 0 ? 0 : PART_BIT(part);
}

/* What the sheet calls @part */
const char *part_text(const struct letters *letters, enum part part)
{
	for (unsigned int i = 0; i < letters->count; i++)
		if (letters->letter[i].ours == PART_BIT(part))
			return letters->letter[i].sheet;
	return part_names[part];
}

/* The stroke that comes to lie where @stroke was, when the digit is turned by 180 degrees */
enum part part_upside_down(enum part stroke)
{
	static const enum part opposite[PART_POINT] = {
		[PART_A] = PART_D, [PART_B] = PART_E, [PART_C] = PART_F, [PART_G] = PART_G,
		[PART_D] = PART_A, [PART_E] = PART_B, [PART_F] = PART_C,
		[PART_G1] = PART_G2, [PART_H] = PART_M, [PART_I] = PART_L, [PART_J] = PART_K,
		[PART_G2] = PART_G1, [PART_M] = PART_H, [PART_L] = PART_I, [PART_K] = PART_J,
		[PART_A1] = PART_D2, [PART_A2] = PART_D1, [PART_D2] = PART_A1, [PART_D1] = PART_A2,
	};

	return opposite[stroke];
}

/*
 * The strokes, in the driver's order, of the smallest kind of digit that has
 * the @parts whose bits are set. Returns how many there are.
 */
unsigned int digit_strokes(uint32_t parts, const enum part **strokes)
{
	static const enum part seven[] = { PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G };
	static const enum part fourteen[] = {
		PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G1, PART_G2,
		PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	};
	static const enum part sixteen[] = {
		PART_A1, PART_B, PART_C, PART_D1, PART_E, PART_F, PART_G1, PART_G2,
		PART_H, PART_I, PART_J, PART_K, PART_L, PART_M, PART_A2, PART_D2,
	};

	parts &= ALL_STROKES;
	if (parts >> PART_A1) {
		*strokes = sixteen;
		return ARRAY_SIZE(sixteen);
	}
	if (parts >> PART_G1) {
		*strokes = fourteen;
		return ARRAY_SIZE(fourteen);
	}
	*strokes = seven;
	return ARRAY_SIZE(seven);
}

/* The same strokes, as bits */
uint32_t digit_whole(uint32_t parts)
{
	const enum part *strokes;
	unsigned int count = digit_strokes(parts, &strokes);
	uint32_t whole = 0;

	while (count--)
		whole |= PART_BIT(strokes[count]);
	return whole;
}
