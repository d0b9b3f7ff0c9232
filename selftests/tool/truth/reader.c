// SPDX-License-Identifier: GPL-2.0
/* Each digit is one byte of the frame: the strokes a to g, and then the point. */

#include <string.h>

#include "reader.h"

#define POINT		0x01
#define DASH		0x02
#define SMALL_U		0x38
#define CAPITAL_A	0xee
#define SYMBOLS		4	/* the byte that has the sign, the prefixes and the units */

const unsigned char line_elements[LINES][FRAME] = {
	{ [SYMBOLS] = 0xf8, [14] = 0xff, 0xff, 0xff, 0xfe },
	{ 0xff, 0xff, 0xfe, [SYMBOLS] = 0x0e },
};

static const struct {
	int first, digits;
	unsigned char minus, unit, micro, milli, kilo;
} lines[LINES] = {
	{ 14, 4, .minus = 0x80, .unit = 0x10, .micro = 0x08, .milli = 0x40, .kilo = 0x20 },
	{ 0, 3, .unit = 0x02, .micro = 0x08, .milli = 0x04 },
};

/* Returns -1 for a shape that is no numeral. A 7 may have a hook. */
static int numeral(unsigned char strokes)
{
	static const unsigned char shapes[] = {
		0xfc, 0x60, 0xda, 0xf2, 0x66, 0xb6, 0xbe, 0xe0, 0xfe, 0xf6,
	};
	const unsigned char *shape = memchr(shapes, strokes == 0xe4 ? 0xe0 : strokes, 10);

	return shape ? shape - shapes : -1;
}

static bool all_are(const unsigned char *digits, int count, unsigned char strokes)
{
	while (count && (digits[count - 1] & ~POINT) == strokes)
		count--;
	return !count;
}

/* A number is blanks, perhaps a minus, numerals with at most one point, and then blanks. */
static bool read_number(const unsigned char *digit, const unsigned char *end, struct sight *seen)
{
	bool negative = false, point = false;
	const unsigned char *first;

	while (digit < end && !*digit)
		digit++;
	if (digit < end && (*digit & ~POINT) == DASH) {
		negative = true;
		point = *digit++ & POINT;
	}

	for (first = digit; digit < end && *digit; digit++) {
		if (numeral(*digit & ~POINT) < 0 || (point && (*digit & POINT)))
			return false;
		seen->numerals = 10 * seen->numerals + numeral(*digit & ~POINT);
		seen->decimals += point;
		point |= *digit & POINT;
	}
	if (negative)
		seen->numerals = -seen->numerals;

	return digit > first && all_are(digit, end - digit, 0);
}

struct sight read_line(const unsigned char *frame, int line, bool second_chip_silent)
{
	unsigned char digits[4];
	unsigned char symbols = frame[SYMBOLS];
	unsigned char micro = symbols & lines[line].micro, milli = symbols & lines[line].milli;
	unsigned char kilo = symbols & lines[line].kilo;
	int count = lines[line].digits;
	struct sight seen = {
		.kind = SEEN_NUMBER,
		.prefix = micro ? -6 : milli ? -3 : kilo ? 3 : 0,
		.unit = symbols & lines[line].unit,
	};

	for (int i = 0, at = lines[line].first; i < count; i++, at++)
		digits[i] = frame[at] & line_elements[line][at];

	/* A unit without symbols is drawn on the last digits. */
	if (digits[count - 2] == SMALL_U && digits[count - 1] == CAPITAL_A && !seen.prefix) {
		seen.prefix = -6;
		seen.unit = true;
		count -= 2;
	}

	if (all_are(digits, count, 0))
		seen.kind = SEEN_NOTHING;
	else if (all_are(digits, second_chip_silent && !line ? 2 : count, DASH))
		seen.kind = SEEN_DASHES;
	else if (!read_number(digits, digits + count, &seen) || !!micro + !!milli + !!kilo > 1)
		seen.kind = SEEN_NONSENSE;

	if (symbols & lines[line].minus)
		seen.numerals = -seen.numerals;
	return seen;
}
