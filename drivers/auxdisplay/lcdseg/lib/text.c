// SPDX-License-Identifier: LGPL-2.1-or-later
/* Where a message goes on a line of digits, and which elements it lights there */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "text.h"

#define DEGREE_LEN	2

/* How well a message fits at a position, from the weakest to the strictest level */
enum fit_level {
	ROOM,		/* the message ends within the line */
	MARKS,		/* no digit is skipped, and . , and : meet their elements */
	DEGREES,	/* degree signs meet theirs as well */
};

/* Returns the length without trailing newlines, or -EMSGSIZE, -EILSEQ or -EINVAL. */
int lcdseg_text_check(const char *message, size_t len)
{
	while (len && (message[len - 1] == '\n' || message[len - 1] == '\r'))
		len--;
	if (len > LCDSEG_MAX_MESSAGE)
		return -EMSGSIZE;

	for (size_t i = 0; i < len; i++) {
		if (len - i >= DEGREE_LEN && !memcmp(message + i, LCDSEG_DEGREE_UTF8, DEGREE_LEN))
			i += DEGREE_LEN - 1;
		else if (!isascii(message[i]))
			return -EILSEQ;
		else if (!message[i])
			return -EINVAL;
	}

	return (int)len;
}

static int peek(const char *rest)
{
	return isascii(*rest) ? *rest : LCDSEG_DEGREE;
}

static const char *skip(const char *rest)
{
	return rest + (isascii(*rest) ? 1 : DEGREE_LEN);
}

/* Returns the characters of a message that has passed lcdseg_text_check(). */
size_t lcdseg_text_length(const char *message)
{
	size_t length = 0;

	for (; *message; message = skip(message))
		length++;

	return length;
}

static bool is_punctuation(int c)
{
	return c == '.' || c == ',' || c == ':';
}

static u32 own_mark(const struct lcdseg_digit *digit, unsigned int mark)
{
	return lcdseg_digit_has_mark(digit, mark) ? LCDSEG_GLYPH_MARK(mark) : 0;
}

/* Returns the glyph of the mark that @c would light after @digit, or 0. */
static u32 find_mark(const struct lcdseg_text *text, const struct lcdseg_digit *digit, int c)
{
	u32 point = own_mark(digit, LCDSEG_MARK_POINT);
	u32 colon = own_mark(digit, LCDSEG_MARK_COLON);

	if (c == ',' && lcdseg_digit_has_mark(digit, LCDSEG_MARK_COMMA))
		return LCDSEG_GLYPH_MARK(LCDSEG_MARK_COMMA);

	switch (c) {
	case '.':
	case ',':
		return !point && text->stand_in ? colon : point;
	case ':':
		return !colon && text->stand_in ? point : colon;
	case LCDSEG_DEGREE:
		return own_mark(digit, LCDSEG_MARK_DEGREE);
	default:
		return 0;
	}
}

/*
 * Consumes from @rest, which is not empty, all that @digit can show: a character and
 * the marks after it. That may be nothing. A mark that is left over becomes the
 * character of the next digit. Returns the glyph.
 */
static u32 consume(const struct lcdseg_text *text, const struct lcdseg_digit *digit,
		   const char **rest)
{
	int c = peek(*rest);
	u32 glyph = is_punctuation(c) ? find_mark(text, digit, c) : 0;
	u32 mark;

	if (!glyph && !lcdseg_font_shape(text->font, digit, c, &glyph))
		return 0;

	do {
		*rest = skip(*rest);
		mark = find_mark(text, digit, peek(*rest)) & ~glyph;
		glyph |= mark;
	} while (mark);

	return glyph;
}

/* Returns whether @digit shows the text from @from up to @to as well as @level requires. */
static bool satisfies(const struct lcdseg_text *text, const struct lcdseg_digit *digit,
		      const char *from, const char *to, enum fit_level level)
{
	int next = peek(to);

	if (level == ROOM)
		return true;
	if (from == to || (is_punctuation(*from) && !find_mark(text, digit, *from)))
		return false;
	if (is_punctuation(next) || (next == LCDSEG_DEGREE && level == DEGREES))
		return find_mark(text, digit, next);

	return true;
}

static bool fits(const struct lcdseg_text *text, unsigned int start, enum fit_level level)
{
	const char *rest = text->body;

	for (unsigned int i = start; *rest && i < text->line->num_digits; i++) {
		const struct lcdseg_digit *digit = &text->line->digits[i];
		const char *from = rest;

		consume(text, digit, &rest);
		if (!satisfies(text, digit, from, rest, level))
			return false;
	}

	return !*rest;
}

/* Moves the text to the first position from the aligned side that fits, if there is one. */
static bool find_start(struct lcdseg_text *text, enum lcdseg_align align, enum fit_level level)
{
	unsigned int count = text->line->num_digits;

	for (unsigned int i = 0; i < count; i++) {
		unsigned int start = align == LCDSEG_ALIGN_RIGHT ? count - 1 - i : i;

		if (fits(text, start, level)) {
			text->start = start;
			return true;
		}
	}

	return false;
}

static bool find_exact_start(struct lcdseg_text *text, enum lcdseg_align align)
{
	return find_start(text, align, DEGREES) || find_start(text, align, MARKS);
}

/* Returns the glyph of the line's sign that @message starts with, or 0. */
static u32 find_sign(const struct lcdseg_line *line, const char *message)
{
	const char *number = message + 1;

	if (*message != '-' && *message != '+')
		return 0;
	if (*number == '.' || *number == ',')
		number++;
	if (!isdigit(*number))
		return 0;

	return own_mark(&line->digits[0], *message == '-' ? LCDSEG_MARK_MINUS : LCDSEG_MARK_PLUS);
}

/* @message has passed lcdseg_text_check(), and must last as long as @text shows it. */
void lcdseg_text_place(struct lcdseg_text *text, const char *message, enum lcdseg_align align)
{
	text->sign = find_sign(text->line, message);
	text->body = text->sign ? message + 1 : message;
	text->first = text->body;
	text->start = 0;
	text->symbols = 0;
	text->stand_in = false;
	text->scrolls = false;

	if (find_exact_start(text, align))
		return;

	/* With room to spare, a mark that misses its element gets a digit of its own. */
	if (fits(text, 0, ROOM)) {
		find_start(text, align, ROOM);
		return;
	}

	text->stand_in = true;
	if (find_exact_start(text, align))
		return;

	text->stand_in = false;
	text->scrolls = true;
}

/* Scrolls by one character and its marks. */
void lcdseg_text_step(struct lcdseg_text *text)
{
	const char *rest = text->first;

	for (unsigned int i = 0; rest == text->first && i < text->line->num_digits; i++)
		consume(text, &text->line->digits[i], &rest);

	/* A character that no digit can show must not hold up the rest. */
	if (rest == text->first)
		rest = skip(rest);

	text->first = *rest ? rest : text->body;
}

/* Adds the elements that the text lights, at its current scroll position, to @frame. */
void lcdseg_text_draw(const struct lcdseg_text *text, u8 *frame)
{
	const struct lcdseg_line *line = text->line;
	const char *rest = text->first;

	lcdseg_symbols_draw(line, text->symbols, frame);
	lcdseg_digit_draw(&line->digits[0], text->sign, frame);
	for (unsigned int i = text->start; *rest && i < line->num_digits; i++) {
		lcdseg_digit_draw(&line->digits[i], consume(text, &line->digits[i], &rest), frame);
		if (!*rest && text->scrolls)
			rest = text->body;
	}
}
