/* SPDX-License-Identifier: GPL-2.0 */
/* Reads glass.csv's glass as a person would. It shares nothing with the product. */
#ifndef READER_H
#define READER_H

#include <stdbool.h>

#define FRAME	32
#define LINES	2

struct sight {
	enum { SEEN_NOTHING, SEEN_DASHES, SEEN_NUMBER, SEEN_NONSENSE } kind;
	long long numerals;	/* with their sign, and without the point */
	int decimals;
	int prefix;		/* the power of ten that the lit prefix stands for, or 0 */
	bool unit;		/* V is lit on the first line, or A on the second */
};

/* For each line, a frame of its strokes, marks and symbols */
extern const unsigned char line_elements[LINES][FRAME];

struct sight read_line(const unsigned char *frame, int line, bool second_chip_silent);

#endif
