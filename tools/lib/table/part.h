/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef TABLE_PART_H
#define TABLE_PART_H

#include <stdbool.h>
#include <stdint.h>

/* The strokes of all kinds of digit, then the marks in the order of LCDSEG_MARK_* */
enum part {
	PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G, PART_G1, PART_G2,
	PART_H, PART_I, PART_J, PART_K, PART_L, PART_M, PART_A1, PART_A2, PART_D1, PART_D2,
	PART_POINT, PART_COMMA, PART_COLON, PART_DEGREE, PART_MINUS, PART_PLUS,
	PARTS
};

#define PART_BIT(part)	(1U << (part))
#define ALL_STROKES	(PART_BIT(PART_POINT) - 1)
#define SEVEN_STROKES	(PART_BIT(PART_G1) - 1)
#define HALF_DIGIT	(PART_BIT(PART_B) | PART_BIT(PART_C))

/* What a sheet calls the digits and their parts, where it differs from lcdseg */
struct letters {
	bool from_zero;			/* its digit 0 is our digit 1 */
	unsigned int count;
	struct letter {
		char sheet[4];
		uint32_t ours;		/* several, if they are one element */
	} letter[PARTS];
};

extern const char * const part_names[PARTS + 1];
extern const char * const part_places[PARTS];

/* What the sheet calls @digit */
static inline unsigned int digit_number(const struct letters *letters, unsigned int digit)
{
	return digit - letters->from_zero;
}

uint32_t parts_named(const struct letters *letters, const char *text);
const char *part_text(const struct letters *letters, enum part part);
enum part part_upside_down(enum part stroke);
unsigned int digit_strokes(uint32_t parts, const enum part **strokes);
uint32_t digit_whole(uint32_t parts);

#endif
