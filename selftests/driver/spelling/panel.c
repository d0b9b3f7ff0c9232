// SPDX-License-Identifier: GPL-2.0
/*
 * A random line of digits, and a reader of what is lit on it. The reader has its
 * own shapes and its own note of the wiring.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdseg/lib/frame.h"
#include "panel.h"

struct wired_digit wired[MAX_DIGITS];
int minus, plus[2], count;
u8 frame[ELEMENTS / 8];
char number[NUMBER_SIZE];

static struct lcdseg_digit digits[MAX_DIGITS];
static struct lcdseg_roles roles[ELEMENTS];
static int used;

struct lcdseg_line line = { .digits = digits };
struct lcdseg_glass glass = {
	.columns = ELEMENTS / 4, .backplanes = 4, .num_lines = 1, .lines = &line,
};

struct lcdseg_builder builder = { &glass, roles };

static const char characters[] = "0123456789-+.:*ACbr";
static const char * const shapes[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	"g", "bcg", "e", "dg", "abfg", "abcefg", "adef", "cdefg", "eg",
};

void require(bool ok, const char *what)
{
	if (ok)
		return;
	printf("# '%s' on %d digits: %s\n", number, count, what);
	exit(1);
}

/* 37 shares no factor with the number of elements, so this scatters them. */
int fresh(void)
{
	return 37 * used++ % ELEMENTS;
}

static int mark(int digit, int kind, int element)
{
	require(!lcdseg_add_mark(&builder, 0, digit, kind, element), "an element was refused");
	return element;
}

static void wire_strokes(int digit)
{
	int *stroke = wired[digit].stroke;
	bool half = !digit && !roll(3);

	for (int i = 0; i < 7; i++)
		stroke[i] = half && i != 1 && i != 2 ? NONE : fresh();
	if (half && roll(2))
		stroke[2] = stroke[1];
	if (!half && !roll(6))
		stroke[roll(7)] = stroke[roll(7)];
	if (!half && !roll(8))
		stroke[roll(7)] = NONE;

	lcdseg_digit_init(&digits[digit], 7);
	for (int i = 0; i < 7; i++)
		require(stroke[i] == NONE || !lcdseg_add_stroke(&builder, 0, digit, i, stroke[i]),
			"a stroke was refused");
}

static void wire_marks(int digit)
{
	int point = roll(3) ? mark(digit, LCDSEG_MARK_POINT, fresh()) : NONE;
	int *colon = wired[digit].colon;

	wired[digit].point = point;
	wired[digit].degree = roll(4) ? NONE : mark(digit, LCDSEG_MARK_DEGREE, fresh());
	colon[0] = roll(3) ? NONE : mark(digit, LCDSEG_MARK_COLON, fresh());
	colon[1] = colon[0];
	if (colon[0] != NONE && roll(2))
		colon[1] = mark(digit, LCDSEG_MARK_COLON, point != NONE ? point : fresh());
}

void wire(void)
{
	memset(roles, 0, sizeof(roles));
	used = 0;
	count = 1 + roll(MAX_DIGITS);
	line.num_digits = count;
	for (int i = 0; i < count; i++) {
		wire_strokes(i);
		wire_marks(i);
	}

	minus = roll(2) ? mark(0, LCDSEG_MARK_MINUS, fresh()) : NONE;
	plus[0] = minus != NONE && roll(2) ? mark(0, LCDSEG_MARK_PLUS, fresh()) : NONE;
	plus[1] = plus[0] != NONE ? mark(0, LCDSEG_MARK_PLUS, minus) : NONE;
}

bool is_lit(int element)
{
	return element != NONE && lcdseg_element_is_on(frame, element);
}

char read_digit(int digit)
{
	char seen[8] = "", *end = seen;

	for (int i = 0; i < 7; i++)
		if (is_lit(wired[digit].stroke[i]))
			*end++ = 'a' + i;
	for (int i = 0; *seen && characters[i]; i++)
		if (!strcmp(seen, shapes[i]))
			return characters[i];
	require(!*seen, "a digit shows no character at all");
	return 0;
}

/* Tries it: lights the strokes of @c, and looks whether they and no others are lit. */
bool can_show(int digit, char c)
{
	const char *shape = shapes[strchr(characters, c) - characters];
	const int *stroke = wired[digit].stroke;
	bool lit[ELEMENTS] = { };

	for (const char *name = shape; *name; name++)
		if (stroke[*name - 'a'] != NONE)
			lit[stroke[*name - 'a']] = true;
	for (int i = 0; i < 7; i++)
		if ((stroke[i] != NONE && lit[stroke[i]]) != !!strchr(shape, 'a' + i))
			return false;
	return true;
}
