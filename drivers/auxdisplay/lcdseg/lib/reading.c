// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Fits a number to a line of digits. The number is never converted to binary, so
 * neither its length nor its exponent can overflow anything.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "reading.h"
#include "unit.h"

#define NUMERALS	"0123456789"
#define BLANKS		" \t\r\n"

/* From here on, an exponent puts every numeral far off any glass. */
#define HUGE_EXPONENT	100000
#define TOP_OF_ZERO	(-100 * HUGE_EXPONENT)

/* Returns the numeral whose weight is 10 to the @power. */
static int numeral_at(const struct lcdseg_reading *reading, int power)
{
	int index = reading->whole - 1 + reading->exponent - power;

	if (index < 0 || index >= reading->count)
		return 0;

	return reading->numerals[index < reading->whole ? index : index + 1] - '0';
}

/* An e that no numeral follows is left for the unit, as in 5eV. */
static const char *parse_exponent(const char *rest, int *exponent)
{
	const char *numerals = rest + 1;
	size_t count;

	if (*rest != 'e' && *rest != 'E')
		return rest;
	if (*numerals == '-' || *numerals == '+')
		numerals++;

	count = strspn(numerals, NUMERALS);
	for (size_t i = 0; i < count && *exponent < HUGE_EXPONENT; i++)
		*exponent = 10 * *exponent + numerals[i] - '0';
	if (rest[1] == '-')
		*exponent = -*exponent;

	return count ? numerals + count : rest;
}

/* Returns what follows a word that stands for no finite number, or NULL. */
static const char *parse_word(const char *rest)
{
	static const char * const words[] = {
		"infinity", "inf", "nan", "none", "null", "unknown", "unavailable", "n/a",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(words); i++)
		if (!strncasecmp(rest, words[i], strlen(words[i])))
			return rest + strlen(words[i]);

	return NULL;
}

/* Returns what follows the number, or NULL if there is none. */
static const char *parse_number(struct lcdseg_reading *reading, const char *rest)
{
	int zeros;

	if (isalpha(*rest))
		return parse_word(rest);
	/* 0xff would otherwise be 0 of the unit xff. */
	if (rest[0] == '0' && (rest[1] == 'x' || rest[1] == 'X'))
		return NULL;

	reading->numerals = rest;
	reading->whole = (int)strspn(rest, NUMERALS);
	reading->count = reading->whole;
	zeros = (int)strspn(rest, "0");
	rest += reading->whole;

	if (*rest == '.' || *rest == ',') {
		reading->comma = *rest++ == ',';
		if (zeros == reading->whole)
			zeros += (int)strspn(rest, "0");
		reading->count += (int)strspn(rest, NUMERALS);
		rest += reading->count - reading->whole;
	}
	if (!reading->count)
		return NULL;

	rest = parse_exponent(rest, &reading->exponent);
	reading->top = reading->whole - 1 + reading->exponent - zeros;
	if (zeros == reading->count)
		reading->top = TOP_OF_ZERO;

	return rest;
}

/* Returns 0, -EINVAL or -EMSGSIZE. @reading points into @string from then on. */
int lcdseg_reading_parse(struct lcdseg_reading *reading, const char *string)
{
	const char *rest = string + strspn(string, BLANKS);
	size_t len;

	if (strlen(string) > LCDSEG_MAX_READING)
		return -EMSGSIZE;

	*reading = (struct lcdseg_reading) { };
	if (*rest == '-' || *rest == '+')
		reading->sign = *rest++;
	rest = parse_number(reading, rest);
	if (!rest)
		return -EINVAL;

	reading->end = rest;
	rest += strspn(rest, " ");
	len = strcspn(rest, BLANKS);
	if (len && !lcdseg_unit_parse(reading->unit, rest, len))
		return -EINVAL;
	rest += len;

	return rest[strspn(rest, BLANKS)] ? -EINVAL : 0;
}

/**
 * struct rounded - a reading rounded to a number of decimals
 * @reading: the exact number
 * @decimals: how many are kept
 * @carry: the power of ten whose numeral goes up by one, so that those below it
 *	become 0; below the last decimal if the reading is rounded down
 * @top: the power of ten of the first numeral, which is at least that of the ones
 * @sign: the reading's, or 0 if it has become zero
 */
struct rounded {
	const struct lcdseg_reading *reading;
	int decimals;
	int carry;
	int top;
	char sign;
};

static struct rounded round_to(const struct lcdseg_reading *reading, int decimals)
{
	struct rounded number = { reading, decimals, -decimals - 1, reading->top, reading->sign };

	if (numeral_at(reading, number.carry) >= 5) {
		do
			number.carry++;
		while (numeral_at(reading, number.carry) == 9);
	}

	if (number.top < number.carry)
		number.top = number.carry;
	if (number.top < -decimals)
		number.sign = 0;
	if (number.top < 0)
		number.top = 0;

	return number;
}

static char rounded_numeral(const struct rounded *number, int power)
{
	if (power < number->carry)
		return '0';

	return NUMERALS[numeral_at(number->reading, power) + (power == number->carry)];
}

/*
 * Writes the number alone, rounded or padded to @decimals, to @size bytes at @out. Returns
 * false if it is not finite, or has no room there.
 */
bool lcdseg_reading_round(const struct lcdseg_reading *reading, int decimals, char *out, int size)
{
	struct rounded number;

	if (!reading->numerals || reading->top >= size)
		return false;

	number = round_to(reading, decimals);
	if (number.top + decimals + (int)sizeof("-0.") > size)
		return false;

	if (number.sign)
		*out++ = number.sign;
	for (int power = number.top; power >= -decimals; power--) {
		if (power == -1)
			*out++ = reading->comma ? ',' : '.';
		*out++ = rounded_numeral(&number, power);
	}
	*out = '\0';

	return true;
}

static bool line_has_mark(const struct lcdseg_line *line, unsigned int mark)
{
	for (unsigned int i = 0; i < line->num_digits; i++)
		if (lcdseg_digit_has_mark(&line->digits[i], mark))
			return true;

	return false;
}

/* Returns the mark that is a decimal separator after the digit @ones, or LCDSEG_MARKS. */
static unsigned int find_separator(const struct lcdseg_line *line, int ones, bool comma)
{
	const struct lcdseg_digit *digit = &line->digits[ones];
	unsigned int mark = LCDSEG_MARK_COLON;

	if (comma && lcdseg_digit_has_mark(digit, LCDSEG_MARK_COMMA))
		mark = LCDSEG_MARK_COMMA;
	else if (line_has_mark(line, LCDSEG_MARK_POINT))
		mark = LCDSEG_MARK_POINT;
	else if (line_has_mark(line, LCDSEG_MARK_COMMA))
		mark = LCDSEG_MARK_COMMA;

	return lcdseg_digit_has_mark(digit, mark) ? mark : LCDSEG_MARKS;
}

static bool can_show(const struct lcdseg_text *text, int index, char c)
{
	return index >= 0 && lcdseg_font_can_show(text->font, &text->line->digits[index], c);
}

/* Tries to format @number and @unit in @message, with the ones on the digit @ones. */
static bool format_at(struct lcdseg_text *text, const struct rounded *number, int ones,
		      const char *unit, char *message)
{
	static const char separators[] = {
		[LCDSEG_MARK_POINT] = '.', [LCDSEG_MARK_COMMA] = ',', [LCDSEG_MARK_COLON] = ':',
	};
	unsigned int sign = number->sign == '-' ? LCDSEG_MARK_MINUS : LCDSEG_MARK_PLUS;
	unsigned int separator = find_separator(text->line, ones, number->reading->comma);
	const struct lcdseg_digit *digits = text->line->digits;
	int top = number->top, start = ones - top;

	if (number->decimals && separator == LCDSEG_MARKS)
		return false;
	if (!lcdseg_unit_fits(text->font, text->line, ones + number->decimals, unit))
		return false;

	/* The 0 of 0.5 may be left out, and its digit then holds only the point and a minus. */
	if (number->decimals && !top && rounded_numeral(number, 0) == '0' &&
	    !can_show(text, ones, '0'))
		top = -1;

	text->sign = 0;
	text->body = message;
	if (number->sign && lcdseg_digit_has_mark(&digits[0], sign)) {
		*message++ = number->sign;
		text->sign = LCDSEG_GLYPH_MARK(sign);
		text->body = message;
	} else if (number->sign == '-') {
		*message++ = '-';
		start = ones - top - 1;
		if (!can_show(text, start, '-'))
			return false;
	}

	for (int power = top; power >= -number->decimals; power--) {
		if (power == -1)
			*message++ = separators[separator];
		*message = rounded_numeral(number, power);
		if (!can_show(text, ones - power, *message++))
			return false;
	}

	memcpy(message, unit, strlen(unit) + 1);
	text->start = start;

	return !*number->reading->unit ||
	       lcdseg_unit_suits_marks(text->line, text->symbols,
				       text->sign ? &digits[0].marks[sign] : NULL,
				       number->decimals ? &digits[ones].marks[separator] : NULL);
}

/*
 * Looks for the most decimals, and then for the place that is furthest right, with
 * @unit on digits and with @symbols. Returns how many decimals there are, or -1.
 */
static int fit(struct lcdseg_text *text, const struct lcdseg_reading *reading, const char *unit,
	       u32 symbols, char *message)
{
	int decimals = reading->count - reading->whole - reading->exponent;
	int last = (int)text->line->num_digits - 1;

	text->symbols = symbols;
	if (!reading->numerals || reading->top > last)
		return -1;
	if (decimals > last)
		decimals = last;
	if (decimals < 0)
		decimals = 0;

	for (; decimals >= 0; decimals--) {
		struct rounded number = round_to(reading, decimals);

		for (int ones = last - decimals; ones >= number.top; ones--)
			if (format_at(text, &number, ones, unit, message))
				return decimals;
	}

	return -1;
}

static bool has_two_significant_digits(const struct lcdseg_reading *reading, int decimals)
{
	return reading->top > -decimals || round_to(reading, decimals).carry > -decimals;
}

/* Text skips the digits that cannot show its next character. */
static void format_dashes(struct lcdseg_text *text, char *message)
{
	text->sign = 0;
	text->body = message;
	text->start = 0;

	for (int i = 0; i < (int)text->line->num_digits; i++)
		if (can_show(text, i, '-'))
			*message++ = '-';
	*message = '\0';
}

/* Places the reading under its own prefix. @decimals gets the number of decimals shown. */
static enum lcdseg_fit fit_as_given(struct lcdseg_text *text, const struct lcdseg_reading *reading,
				    char *message, int *decimals)
{
	u32 symbols = lcdseg_unit_find_symbols(text->glass, text->line, reading->unit);
	const char *drawn = symbols ? "" : reading->unit;

	*decimals = fit(text, reading, drawn, symbols, message);

	/* A unit may cost decimals only if that leaves two significant digits. */
	if (*reading->unit && (*decimals < 0 || !has_two_significant_digits(reading, *decimals))) {
		int bare = fit(text, reading, "", 0, message);

		if (bare > *decimals) {
			*decimals = bare;
			return LCDSEG_FIT_NUMBER;
		}
		fit(text, reading, drawn, symbols, message);
	}
	if (*decimals >= 0)
		return LCDSEG_FIT_ALL;

	format_dashes(text, message);
	if (!lcdseg_unit_suits_marks(text->line, symbols, NULL, NULL))
		text->symbols = 0;

	return LCDSEG_FIT_NONE;
}

static bool vanishes(const struct lcdseg_reading *reading, int decimals)
{
	return reading->top != TOP_OF_ZERO && reading->top < -decimals &&
	       round_to(reading, decimals).carry < -decimals;
}

/* Returns how many significant digits the reading has, if it is cut after @decimals. */
static int significant_digits(const struct lcdseg_reading *reading, int decimals)
{
	int own = reading->count - reading->whole - reading->exponent;

	if (reading->top == TOP_OF_ZERO)
		return 0;

	return reading->top + 1 + min(decimals, own);
}

/*
 * Places the reading under the prefix for 10 to the @power, where its own stands for @own.
 * Returns the significant digits that it then shows, or -1.
 */
static int fit_with_prefix(struct lcdseg_text *text, struct lcdseg_reading reading, int own,
			   int power, char *message)
{
	u32 symbols;
	int decimals;

	if (!lcdseg_unit_set_prefix(reading.unit, power))
		return -1;
	symbols = lcdseg_unit_find_symbols(text->glass, text->line, reading.unit);
	if (!symbols)
		return -1;

	reading.exponent += own - power;
	if (reading.top != TOP_OF_ZERO)
		reading.top += own - power;
	decimals = fit(text, &reading, "", symbols, message);

	return decimals < 0 ? -1 : significant_digits(&reading, decimals);
}

/* Looks for the prefix with the most significant digits, and the nearest of equals. */
static bool fit_other_prefix(struct lcdseg_text *text, const struct lcdseg_reading *reading,
			     int own, char *message)
{
	int needed = significant_digits(reading, 2 * HUGE_EXPONENT), most = -1, best = own;

	for (int power = LCDSEG_MIN_PREFIX; power <= LCDSEG_MAX_PREFIX; power++) {
		int digits = fit_with_prefix(text, *reading, own, power, message);

		if (digits > most || (digits == most && abs(power - own) < abs(best - own))) {
			most = digits;
			best = power;
		}
	}

	return (most >= 2 || most >= needed) &&
	       fit_with_prefix(text, *reading, own, best, message) >= 0;
}

/**
 * lcdseg_reading_place() - make a text that shows a reading, as lcdseg_text_place() does
 * @text: has its glass, line and font
 * @reading: the number
 * @message: lcdseg_reading_room() bytes, which must last as long as @text shows them;
 *	gets what the sign and the digits show, without the blank ones
 *
 * Return: how much of the reading the line shows.
 */
enum lcdseg_fit lcdseg_reading_place(struct lcdseg_text *text, const struct lcdseg_reading *reading,
				     char *message)
{
	enum lcdseg_fit result;
	int decimals, own;

	result = fit_as_given(text, reading, message, &decimals);
	if (reading->numerals && text->line->num_symbols &&
	    (result != LCDSEG_FIT_ALL || vanishes(reading, decimals)) &&
	    lcdseg_unit_get_prefix(reading->unit, &own)) {
		if (fit_other_prefix(text, reading, own, message))
			result = LCDSEG_FIT_RESCALED;
		else
			fit_as_given(text, reading, message, &decimals);
	}

	text->first = text->body;
	text->stand_in = false;
	text->scrolls = false;

	return result;
}
