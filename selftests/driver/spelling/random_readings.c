// SPDX-License-Identifier: GPL-2.0
/*
 * random_readings SEED: shows random readings on random glasses, and compares what
 * is lit with what the rules ask for. A reading starts here as an integer, which
 * is rounded by division, and only the driver's code gets to see it as a string.
 * Raw writes, an icon and empty messages come between the readings.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdseg/model/model.h"
#include "panel.h"

#define GLASSES		2000
#define READINGS	30
#define PLACES		10	/* more decimals than any of the glasses has */
#define LONG		1300
#define TOO_LARGE	(~0ULL / 2)

static struct {
	unsigned long long size;	/* in steps of 10 to the -PLACES, rounded down */
	int decimals;
	char sign;
	const char *unit;		/* a star is the degree sign */
} value;

/* The sign, and then a character and a mark for each digit */
struct picture {
	char cell[1 + 2 * MAX_DIGITS + 1];
	int places;
	unsigned long long rounded;	/* the numerals, without the point */
	bool symbols;			/* those of the unit are lit */
};

/* No unit here can take another prefix; the suite truth has those that can. */
static const char symbol_names[] = "mQC%";
static struct lcdseg_symbol symbols[LCDSEG_MAX_SYMBOLS];
static int symbol[4];
static int m_digit;		/* whose point is the symbol m as well, or NONE */

/* The symbol Q is an icon too. */
static u16 icon_element;
static struct lcdseg_icon icon = { .elements = &icon_element };
static bool user_lit_icon;

static struct lcdseg_model model;
static void *model_memory;

static void wire_symbols(void)
{
	line.symbols = symbols;
	line.num_symbols = 0;
	m_digit = roll(count);
	if (roll(3) || wired[m_digit].point == NONE)
		m_digit = NONE;

	for (int i = 0; i < 4; i++) {
		char name[] = { symbol_names[i], 0 };

		symbol[i] = roll(2) ? fresh() : NONE;
		if (!i && m_digit != NONE)
			symbol[i] = wired[m_digit].point;
		require(symbol[i] == NONE || !lcdseg_add_symbol(&builder, 0, name, symbol[i]),
			"a symbol was refused");
	}

	icon_element = symbol[1];
	icon.num_elements = symbol[1] != NONE;
	glass.icons = &icon;
	glass.num_icons = 1;
	user_lit_icon = false;

	lcdseg_for_each_message(&model, message)
		free(message->string);
	free(model_memory);
	model_memory = calloc(1, lcdseg_model_size(&glass));
	lcdseg_model_init(&model, &glass, model_memory);
}

static unsigned long long ten_to(int power)
{
	unsigned long long result = 1;

	while (power--)
		result *= 10;
	return result;
}

/* Nines, fives and zeros are where rounding goes wrong. */
static char random_numeral(int favourite)
{
	return '0' + (roll(3) ? favourite : roll(2) ? roll(10) : 4 + roll(2));
}

/* Writes @value in one of its many spellings, with the point moved and an exponent for that. */
static void choose_value(void)
{
	static const char * const units[] = { "", "", "", "Q", "mQ", "C", "%", "*C", "*", "bar" };
	int whole = roll(count + 2) % 9, favourite = roll(2) ? 9 : 0, huge = !roll(20);
	int zeros = roll(20) ? roll(2) : LONG, length, point;
	char numerals[3 * LONG] = "", *end = number;

	value.sign = roll(3) ? 0 : roll(4) ? '-' : '+';
	value.unit = units[roll(10)];
	value.decimals = roll(20) ? roll(PLACES) : LONG;
	value.size = 0;
	if (!whole && !value.decimals)
		zeros++;

	length = zeros + whole + value.decimals;
	memset(numerals, '0', sizeof(numerals) - 1);
	for (int i = zeros; i < length; i++)
		numerals[i] = random_numeral(favourite);
	for (int i = 0; i < whole + PLACES; i++)
		value.size = 10 * value.size + numerals[zeros + i] - '0';

	/* The zeros that end a whole number can be left to the exponent. */
	point = zeros + whole;
	if (!huge && !roll(3)) {
		while (!value.decimals && length > 1 && numerals[length - 1] == '0' && roll(4))
			length--;
		point = roll(length + 1);
	}

	if (value.sign)
		*end++ = value.sign;
	end += sprintf(end, "%.*s", point, numerals);
	if (point < length)
		end += sprintf(end, "%c%.*s", roll(4) ? '.' : ',', length - point,
			       numerals + point);
	if (point != zeros + whole)
		end += sprintf(end, roll(2) ? "e%d" : "E%+03d", zeros + whole - point);

	if (huge) {
		bool tiny = roll(2), zero = strspn(numerals, "0") >= (size_t)length;

		/* 2 to the 32 and to the 64 would wrap round to nothing. */
		end += sprintf(end, "e%c%s", tiny ? '-' : '+',
			       roll(2) ? "4294967296" : "18446744073709551616");
		value.size = tiny || zero ? 0 : TOO_LARGE;
		value.decimals = tiny ? LONG : 0;
	}
	sprintf(end, "%s%s%s", roll(3) ? "" : " ", *value.unit == '*' ? "\u00b0" : "",
		value.unit + (*value.unit == '*'));
}

static struct picture blank(void)
{
	struct picture picture = { };

	memset(picture.cell, ' ', 1 + 2 * count);
	return picture;
}

static bool has_points(void)
{
	for (int i = 0; i < count; i++)
		if (wired[i].point != NONE)
			return true;
	return false;
}

/* Lays @text out from the digit @start on, if each of its parts finds its elements. */
static bool lay_out(struct picture *picture, char sign, const char *text, int start)
{
	int digit = start - 1;

	*picture = blank();
	picture->cell[0] = sign;
	for (const char *c = text; *c; c++) {
		if (*c == '.') {
			if ((has_points() ? wired[digit].point : wired[digit].colon[0]) == NONE)
				return false;
			picture->cell[2 + 2 * digit] = has_points() ? '.' : ':';
		} else if (*c == '*' && wired[digit].degree != NONE) {
			picture->cell[2 + 2 * digit] = '*';
		} else if (++digit < count && (*c == ' ' || can_show(digit, *c))) {
			picture->cell[1 + 2 * digit] = *c;
		} else {
			return false;
		}
	}
	return true;
}

/* A reading with a unit lights the point that is also m just if it lights the symbol m. */
static bool suits_m(const struct picture *picture, bool symbols_lit)
{
	return m_digit == NONE || !*value.unit ||
	       (picture->cell[2 + 2 * m_digit] == '.') == (symbols_lit && *value.unit == 'm');
}

static bool expect_number(struct picture *picture, const char *unit, bool symbols_lit)
{
	for (int places = value.decimals < count ? value.decimals : count; places >= 0; places--) {
		unsigned long long step = ten_to(PLACES - places), one = ten_to(places);
		unsigned long long rounded = (value.size + step / 2) / step;
		char sign = rounded ? value.sign : 0, decimals[24] = "", text[64], no_zero[64];
		bool dash = sign == '-' && minus == NONE;

		if (!sign || dash || (sign == '+' && plus[0] == NONE))
			sign = ' ';
		if (places) {
			/* The 1 in front keeps their leading zeros. */
			sprintf(decimals, "%llu", one + rounded % one);
			*decimals = '.';
		}
		sprintf(text, "%s%llu%s%s", dash ? "-" : "", rounded / one, decimals, unit);
		sprintf(no_zero, "%c%s%s", dash ? '-' : ' ', decimals, unit);

		for (int start = count - 1; start >= 0; start--) {
			if ((lay_out(picture, sign, text, start) &&
			     suits_m(picture, symbols_lit)) ||
			    (places && rounded < one && !can_show(start, '0') &&
			     lay_out(picture, sign, no_zero, start) &&
			     suits_m(picture, symbols_lit))) {
				picture->places = places;
				picture->rounded = rounded;
				picture->symbols = symbols_lit;
				return true;
			}
		}
	}
	return false;
}

static bool has_symbols(void)
{
	for (const char *c = value.unit; *c; c++)
		if (!strchr(symbol_names, *c) ||
		    symbol[strchr(symbol_names, *c) - symbol_names] == NONE)
			return false;
	return true;
}

static bool expect(struct picture *picture)
{
	const char *drawn = *value.unit == 'b' ? "bAr" : value.unit;
	bool number_fits, unit_fits;
	struct picture bare;

	number_fits = expect_number(&bare, "", false);
	if (has_symbols())
		unit_fits = expect_number(picture, "", true);
	else
		unit_fits = strchr("Cb*", *drawn) && expect_number(picture, drawn, false);

	if (unit_fits && (!number_fits || picture->places >= bare.places || picture->rounded >= 10))
		return true;
	*picture = bare;
	if (number_fits)
		return true;

	*picture = blank();
	picture->symbols = has_symbols() && (m_digit == NONE || *value.unit != 'm');
	for (int i = 0; i < count; i++)
		if (can_show(i, '-'))
			picture->cell[1 + 2 * i] = '-';
	return false;
}

static struct picture look(void)
{
	struct picture picture = blank();

	if (is_lit(minus))
		picture.cell[0] = is_lit(plus[0]) ? '+' : '-';
	for (int i = 0; i < count; i++) {
		bool colon = is_lit(wired[i].colon[0]) && is_lit(wired[i].colon[1]);
		bool point = is_lit(wired[i].point), degree = is_lit(wired[i].degree);

		require(colon + point + degree <= 1, "a digit has two marks");
		picture.cell[1 + 2 * i] = read_digit(i) ?: ' ';
		picture.cell[2 + 2 * i] = colon ? ':' : point ? '.' : degree ? '*' : ' ';
	}
	return picture;
}

static void disturb(void)
{
	u8 noise[sizeof(frame)];
	struct lcdseg_edit write = { LCDSEG_CHANGE_UPDATE, .size = sizeof(noise), .data = noise };

	if (!roll(6)) {
		user_lit_icon = icon.num_elements && roll(2);
		lcdseg_model_set_icon(&model, &icon, user_lit_icon);
	}
	for (size_t i = 0; i < sizeof(noise); i++)
		noise[i] = roll(256);
	if (roll(2)) {
		lcdseg_model_apply(&model, &write, 1, 0);
		user_lit_icon = false;
	}
}

static void show(u32 type, const char *string)
{
	struct lcdseg_edit edit = { type, .data = strdup(string) };

	disturb();
	lcdseg_model_apply(&model, &edit, 1, 0);
	require(lcdseg_model_next_change(&model, 0) == LCDSEG_NEVER, "it scrolls");
	memcpy(frame, lcdseg_model_frame(&model, LCDSEG_PLANE_SHOWN, 0), sizeof(frame));
	free(edit.data);
}

static void require_picture(const struct picture *wanted)
{
	struct picture seen = look();
	char report[100];

	sprintf(report, "the glass has [%s], not [%s]", seen.cell, wanted->cell);
	require(!strcmp(seen.cell, wanted->cell), report);

	if (wanted->symbols && strchr(value.unit, 'Q'))
		user_lit_icon = false;
	for (int i = m_digit != NONE; i < 4; i++)
		require(is_lit(symbol[i]) ==
			((i == 1 && user_lit_icon) ||
			 (wanted->symbols && strchr(value.unit, symbol_names[i]))),
			"the wrong symbols are lit");
}

/* Returns whether the reading fits. */
static bool try_reading(void)
{
	struct picture wanted, bare;
	bool fits = expect(&wanted);

	show(LCDSEG_CHANGE_NUMBER, number);
	require_picture(&wanted);
	require(!fits || wanted.rounded || !expect_number(&bare, "", false) || !bare.rounded,
		"it shows 0, though the number could be shown");

	if (!roll(4)) {
		wanted = blank();
		show(LCDSEG_CHANGE_TEXT, "");
		require_picture(&wanted);
	}
	return fits;
}

int main(int argc, char **argv)
{
	long fitted = 0, long_ones = 0;

	require(argc == 2, "usage: random_readings SEED");
	srandom(atoi(argv[1]));

	for (int round = 0; round < GLASSES * READINGS; round++) {
		if (round % READINGS == 0) {
			wire();
			wire_symbols();
		}
		choose_value();
		fitted += try_reading();
		long_ones += strlen(number) > LONG;
	}

	printf("# of %d readings, %ld fitted, and %ld had over %d numerals\n",
	       GLASSES * READINGS, fitted, long_ones, LONG);
	return !fitted || fitted == GLASSES * READINGS || !long_ones;
}
