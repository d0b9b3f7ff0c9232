// SPDX-License-Identifier: LGPL-2.1-or-later
/* The unit of a reading: how it is spelt, and whether symbols or digits can show it */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "unit.h"

/* Units are compared and drawn in ASCII and the degree sign. */
static const struct {
	const char *typed;
	const char *plain;
} spellings[] = {
	{ "°", "°" },
	{ "deg", "°" },			/* as a device tree has it */
	{ "º", "°" },			/* the masculine ordinal, on many keyboards */
	{ "℃", "°C" },
	{ "℉", "°F" },
	{ "µ", "u" },			/* micro */
	{ "μ", "u" },			/* mu */
	{ "\xe2\x84\xa6", "Ohm" },	/* the ohm sign, which looks like omega */
	{ "Ω", "Ohm" },			/* omega */
	{ "²", "2" },
	{ "³", "3" },
};

/* Adds the first character of @text to @unit. Returns how many bytes it had, or 0. */
static size_t add_character(char *unit, const char *text)
{
	const char *plain = isascii(*text) ? text : NULL;
	size_t used = strlen(unit), taken = 1, len = 1;

	for (unsigned int i = 0; i < ARRAY_SIZE(spellings); i++) {
		if (strncmp(text, spellings[i].typed, strlen(spellings[i].typed)) != 0)
			continue;
		plain = spellings[i].plain;
		taken = strlen(spellings[i].typed);
		len = strlen(plain);
	}
	if (!plain || used + len >= LCDSEG_UNIT_SIZE)
		return 0;

	memcpy(unit + used, plain, len);

	return taken;
}

/*
 * A numeral in a unit is the power of a metre or a second, or part of H2O. Any other
 * belongs to a number in a form that would be misread, such as 0x1f, 4k7 or 1 000.
 */
static bool is_unit(const char *unit)
{
	for (const char *c = unit; *c; c++) {
		bool power = (*c == '2' || *c == '3') && c > unit && strchr("ms", c[-1]);
		bool water = c > unit && !strncmp(c - 1, "H2O", 3);

		if (isascii(*c) && !isalpha(*c) && !strchr("%/'\"$", *c) && !power && !water)
			return false;
	}

	/* A lone e is an exponent that was cut short. */
	return *unit && strcasecmp(unit, "e") != 0;
}

/* Reads @len bytes of the string @text into @unit, which has LCDSEG_UNIT_SIZE. */
bool lcdseg_unit_parse(char *unit, const char *text, size_t len)
{
	memset(unit, 0, LCDSEG_UNIT_SIZE);

	for (size_t done = 0, taken; done < len; done += taken) {
		taken = add_character(unit, text + done);
		if (!taken)
			return false;
	}

	return is_unit(unit);
}

/* Returns a bit for each of the line's symbols that is named by @len bytes of @name. */
static u32 symbols_named(const struct lcdseg_line *line, const char *name, size_t len)
{
	u32 symbols = 0;

	for (unsigned int i = 0; i < line->num_symbols; i++)
		if (!strncmp(line->symbols[i].unit, name, len) && !line->symbols[i].unit[len])
			symbols |= BIT(i);

	return symbols;
}

/* Returns whether lighting @element would put a point or a sign into the number. */
static bool changes_number(const struct lcdseg_line *line, unsigned int element)
{
	for (unsigned int i = 0; i < line->num_digits; i++)
		for (unsigned int kind = 0; kind < LCDSEG_MARKS; kind++)
			if (kind != LCDSEG_MARK_DEGREE &&
			    lcdseg_mark_has_element(&line->digits[i].marks[kind], element))
				return true;

	return false;
}

static bool symbols_have_element(const struct lcdseg_line *line, u32 symbols, unsigned int element)
{
	for (unsigned int i = 0; i < line->num_symbols; i++)
		if ((symbols & BIT(i)) && line->symbols[i].element == element)
			return true;

	return false;
}

/*
 * A symbol may be wired to a mark. Returns whether @symbols can be lit together with
 * @sign and @separator, which may be NULL, and without any other symbol or mark.
 */
bool lcdseg_unit_suits_marks(const struct lcdseg_line *line, u32 symbols,
			     const struct lcdseg_mark *sign, const struct lcdseg_mark *separator)
{
	for (unsigned int i = 0; i < line->num_symbols; i++) {
		unsigned int element = line->symbols[i].element;

		if (lcdseg_mark_has_element(sign, element) ||
		    lcdseg_mark_has_element(separator, element)) {
			if (!symbols_have_element(line, symbols, element))
				return false;
		} else if ((symbols & BIT(i)) && changes_number(line, element)) {
			return false;
		}
	}

	return true;
}

/* The prefix for each power of ten from LCDSEG_MIN_PREFIX on, or a dot if there is none */
static const char prefixes[] = "p..n..u..m....hk..M..G";

/* Returns @unit without its prefix, or NULL if it cannot take another prefix. */
static const char *find_base(const char *unit)
{
	static const char * const bases[] = {
		"V", "A", "W", "VA", "Wh", "Ah", "Hz", "Ohm", "F", "g", "Pa",
	};

	for (unsigned int i = 0; *unit && i < ARRAY_SIZE(bases); i++) {
		if (!strcmp(unit, bases[i]))
			return bases[i];
		if (strchr(prefixes, *unit) && !strcmp(unit + 1, bases[i]))
			return bases[i];
	}

	return NULL;
}

/* Finds the power of ten of @unit's prefix. Returns false if the unit takes no other prefix. */
bool lcdseg_unit_get_prefix(const char *unit, int *power)
{
	const char *base = find_base(unit);

	*power = 0;
	if (base && strcmp(base, unit) != 0)
		*power = (int)(strchr(prefixes, *unit) - prefixes) + LCDSEG_MIN_PREFIX;

	return base;
}

/* Gives such a @unit the prefix for 10 to the @power. Returns false if there is none. */
bool lcdseg_unit_set_prefix(char *unit, int power)
{
	char prefix = prefixes[power - LCDSEG_MIN_PREFIX];
	const char *base = find_base(unit);

	/* A glass has an h for hours, and would show nonsense such as hW. */
	if ((power && prefix == '.') || (prefix == 'h' && strcmp(base, "Pa") != 0))
		return false;

	snprintf(unit, LCDSEG_UNIT_SIZE, "%.*s%s", !!power, &prefix, base);

	return true;
}

bool lcdseg_symbol_is_prefix(const struct lcdseg_symbol *symbol)
{
	return !symbol->unit[1] && strchr("pnumkKMG", symbol->unit[0]);
}

/* Returns whether @symbol is a prefix of another line too, whose reading it would scale. */
static bool scales_other_line(const struct lcdseg_glass *glass, const struct lcdseg_line *line,
			      const struct lcdseg_symbol *symbol)
{
	for (const struct lcdseg_line *other = glass->lines;
	     other < glass->lines + glass->num_lines; other++)
		for (unsigned int i = 0; other != line && i < other->num_symbols; i++)
			if (other->symbols[i].element == symbol->element &&
			    lcdseg_symbol_is_prefix(&other->symbols[i]))
				return true;

	return false;
}

/*
 * Returns a bit for each of the line's symbols that together spell all of @unit,
 * each of them once; or 0. V alone must not stand for mV, nor m for mm.
 */
u32 lcdseg_unit_find_symbols(const struct lcdseg_glass *glass, const struct lcdseg_line *line,
			     const char *unit)
{
	/* The symbols that spell the unit from each byte on, with the longest names */
	u32 from[LCDSEG_UNIT_SIZE] = { };
	size_t len = strlen(unit);

	for (size_t start = len; start--;) {
		for (size_t end = len; end > start && !from[start]; end--) {
			u32 first = symbols_named(line, unit + start, end - start);

			if (first && (end == len || from[end]) && !(first & from[end]))
				from[start] = first | from[end];
		}
	}

	for (unsigned int i = 0; from[0] && i < line->num_symbols; i++)
		if ((from[0] & BIT(i)) && scales_other_line(glass, line, &line->symbols[i]))
			return 0;

	return from[0];
}

static bool is_legible_on_seven(struct lcdseg_font *font, int c)
{
	u32 strokes = lcdseg_font_strokes(font, 7, c);

	if (!isalpha(c) || strchr("KkMmQqRVvWwXx", c))
		return false;

	/* 12 s must not read as 125. */
	for (int numeral = '0'; numeral <= '9'; numeral++)
		if (strokes == lcdseg_font_strokes(font, 7, numeral))
			return false;

	return true;
}

/* @c is ASCII, and comes right after the number if it is the @first of its unit. */
static bool is_legible(struct lcdseg_font *font, const struct lcdseg_digit *digit, int c,
		       bool first)
{
	u32 strokes;

	if (!lcdseg_font_shape(font, digit, c, &strokes))
		return false;
	if (digit->num_strokes == 7 || strokes != lcdseg_font_strokes(font, digit->num_strokes, c))
		return is_legible_on_seven(font, c);

	/* Even the larger font draws these like 0, 5 and 1. */
	return !first || !strchr("OSl", c);
}

/* Returns whether the digits after @last, where a number ends, can draw @unit legibly. */
bool lcdseg_unit_fits(struct lcdseg_font *font, const struct lcdseg_line *line, unsigned int last,
		      const char *unit)
{
	const char *rest = unit;

	if (!isascii(*rest)) {
		rest += strlen(LCDSEG_DEGREE_UTF8);
		if (!lcdseg_digit_has_mark(&line->digits[last], LCDSEG_MARK_DEGREE) &&
		    (++last == line->num_digits ||
		     !lcdseg_font_can_show(font, &line->digits[last], LCDSEG_DEGREE)))
			return false;
	}

	for (; *rest; rest++)
		if (++last == line->num_digits || !isascii(*rest) ||
		    !is_legible(font, &line->digits[last], *rest, rest == unit))
			return false;

	return true;
}
