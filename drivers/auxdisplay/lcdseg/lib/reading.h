/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_READING_H
#define LCDSEG_READING_H

#include <linux/types.h>

#include "glass.h"
#include "text.h"

/* sysfs cuts a longer write into pieces, and each might pass for a reading. */
#define LCDSEG_MAX_READING	4095

/**
 * struct lcdseg_reading - a decimal number and its unit
 * @numerals: in the parsed string, with the separator among them; NULL for nan and inf
 * @end: where the number ends in that string
 * @whole: how many numerals come before the separator
 * @count: how many numerals there are
 * @exponent: the power of ten that the number is multiplied by
 * @top: the power of ten of the first numeral that is not 0; below any other for zero
 * @sign: '-', '+' or 0
 * @comma: the separator is a comma
 * @unit: in ASCII and the degree sign, or empty
 */
struct lcdseg_reading {
	const char *numerals;
	const char *end;
	int whole;
	int count;
	int exponent;
	int top;
	char sign;
	bool comma;
	char unit[LCDSEG_UNIT_SIZE];
};

enum lcdseg_fit {
	LCDSEG_FIT_NONE,	/* the line shows dashes */
	LCDSEG_FIT_NUMBER,	/* the unit is left out */
	LCDSEG_FIT_RESCALED,	/* the unit has another prefix */
	LCDSEG_FIT_ALL,
};

/* Buffer size for a formatted reading on @line: a sign, numerals, a point and a unit */
static inline size_t lcdseg_reading_room(const struct lcdseg_line *line)
{
	return 1 + line->num_digits + 1 + LCDSEG_UNIT_SIZE;
}

int lcdseg_reading_parse(struct lcdseg_reading *reading, const char *string);
bool lcdseg_reading_round(const struct lcdseg_reading *reading, int decimals, char *out, int size);
enum lcdseg_fit lcdseg_reading_place(struct lcdseg_text *text, const struct lcdseg_reading *reading,
				     char *message);

#endif
