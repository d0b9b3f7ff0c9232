// SPDX-License-Identifier: GPL-2.0
/*
 * random_glasses SEED: writes random numbers on random glasses with the driver's
 * renderer, and reads them back from the lit elements as a person would.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdseg/lib/text.h"
#include "panel.h"

#define GLASSES		3000
#define NUMBERS		30

/* In @number, a star is the degree sign, which @message has in UTF-8. */
static void choose_number(char *message)
{
	int numerals = 1 + roll(count + 1), gap = roll(2) ? roll(numerals) : NONE;
	char *end = number;

	if (!roll(3))
		*end++ = roll(4) ? '-' : '+';
	for (int i = 0; i < numerals; i++) {
		if (i == gap)
			*end++ = i && !roll(3) ? ':' : '.';
		*end++ = roll(3) ? '0' + roll(10) : '1';
	}
	*end = 0;

	sprintf(message, "%.32s%s", number, roll(5) ? "" : "\u00b0");
	if (strlen(message) > strlen(number))
		sprintf(end, "*");
}

/* Returns the leftmost digit on which something is lit. */
static int read_glass(char *text)
{
	int leftmost = NONE;

	if (is_lit(minus))
		*text++ = is_lit(plus[0]) ? '+' : '-';
	for (int i = 0; i < count; i++) {
		const char *before = text;

		*text = read_digit(i);
		text += !!*text;
		if (is_lit(wired[i].colon[0]) && is_lit(wired[i].colon[1]))
			*text++ = ':';
		else if (is_lit(wired[i].point))
			*text++ = '.';
		if (is_lit(wired[i].degree))
			*text++ = '*';
		if (text != before && leftmost == NONE)
			leftmost = i;
	}
	*text = 0;
	return leftmost;
}

static bool suits(const char *text, int digit)
{
	/* A leading point goes on a blank digit. */
	if (*text != '.')
		digit--;

	for (; *text; text++) {
		if (!strchr(".:*", *text) && (++digit == count || !can_show(digit, *text)))
			return false;
		if ((*text == '.' && wired[digit].point == NONE) ||
		    (*text == ':' && wired[digit].colon[0] == NONE) ||
		    (*text == '*' && wired[digit].degree == NONE))
			return false;
	}
	return true;
}

/* The first position from the aligned side where everything meets its element, or NONE */
static int perfect_start(enum lcdseg_align align)
{
	bool sign = (*number == '-' && minus != NONE) || (*number == '+' && plus[0] != NONE);

	for (int i = 0; i < count; i++) {
		int start = align == LCDSEG_ALIGN_LEFT ? i : count - 1 - i;

		if (suits(number + sign, start))
			return start;
	}
	return NONE;
}

static void colons_to_points(char *text)
{
	while ((text = strchr(text, ':')))
		*text = '.';
}

int main(int argc, char **argv)
{
	struct lcdseg_font font = lcdseg_default_font;
	long perfect = 0, scrolled = 0, stood_in = 0;

	require(argc == 2, "usage: random_glasses SEED");
	srandom(atoi(argv[1]));

	for (int round = 0; round < GLASSES * NUMBERS; round++) {
		struct lcdseg_text text = { .glass = &glass, .line = &line, .font = &font };
		enum lcdseg_align align = roll(2);
		char message[40], seen[40];
		int start, leftmost;

		if (round % NUMBERS == 0)
			wire();
		choose_number(message);
		lcdseg_text_place(&text, message, align);
		memset(frame, 0, sizeof(frame));
		lcdseg_text_draw(&text, frame);
		leftmost = read_glass(seen);

		start = perfect_start(align);
		require(start == NONE || (!text.scrolls && !text.stand_in && leftmost == start),
			"it is not at the first position that suits it");
		perfect += start != NONE;
		scrolled += text.scrolls;
		stood_in += text.stand_in;

		if (text.stand_in) {
			colons_to_points(number);
			colons_to_points(seen);
		}
		require(text.scrolls || !strcmp(seen, number), seen);

		/* Scrolling always comes round, and never lights a shape that is no character. */
		for (int steps = 0; text.scrolls && (!steps || text.first != text.body); steps++) {
			require(steps < (int)strlen(number), "the scrolling is stuck");
			lcdseg_text_step(&text);
			memset(frame, 0, sizeof(frame));
			lcdseg_text_draw(&text, frame);
			read_glass(seen);
		}
	}

	printf("# of %d numbers, %ld had a perfect place, %ld a stand-in, and %ld scrolled\n",
	       GLASSES * NUMBERS, perfect, stood_in, scrolled);
	return !perfect || !stood_in || !scrolled;
}
