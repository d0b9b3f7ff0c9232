/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <linux/bits.h>
#include <linux/lcdseg.h>
#include <linux/types.h>

#define LCDSEG_MARKS	(LCDSEG_MARK_PLUS + 1)
#define LCDSEG_MAX_BAR	255

#define LCDSEG_MAX_SYMBOLS	32	/* of one line */
#define LCDSEG_UNIT_SIZE	16	/* bytes, with the NUL */

/* A glyph says what is lit of one digit: a bit for each stroke, then one for each mark. */
#define LCDSEG_GLYPH_MARK(mark)	BIT(LCDSEG_MAX_STROKES + (mark))
#define LCDSEG_GLYPH_ALL	GENMASK(LCDSEG_MAX_STROKES + LCDSEG_MARKS - 1, 0)

enum lcdseg_align {
	LCDSEG_ALIGN_LEFT,
	LCDSEG_ALIGN_RIGHT,
};

/* A digit that lacks the mark has no elements for it. */
struct lcdseg_mark {
	u16 num_elements;
	u16 elements[LCDSEG_MAX_MARK_ELEMENTS];
};

/**
 * struct lcdseg_digit - the elements of one digit
 * @num_strokes: 7, 14 or 16, counting those that are absent
 * @strokes: in the binding's order; LCDSEG_NO_ELEMENT for one that is absent
 * @marks: by LCDSEG_MARK_*
 */
struct lcdseg_digit {
	u16 num_strokes;
	u16 strokes[LCDSEG_MAX_STROKES];
	struct lcdseg_mark marks[LCDSEG_MARKS];
};

/* An element that shows a unit or a prefix. A unit may have several, and share them. */
struct lcdseg_symbol {
	char unit[LCDSEG_UNIT_SIZE];
	u16 element;
};

/* The digits of a line, from the left, its symbols, and its first alignment and message */
struct lcdseg_line {
	unsigned int num_digits;
	struct lcdseg_digit *digits;
	enum lcdseg_align align;
	unsigned int num_symbols;
	struct lcdseg_symbol *symbols;
	const char *message;	/* has passed lcdseg_text_check(); or NULL */
};

/* A bar's elements are in the order in which they fill. */
struct lcdseg_icon {
	unsigned int num_elements;
	u16 *elements;
};

/* The wiring of a glass, which is the LCD panel itself. build.h has the calls that fill it in. */
struct lcdseg_glass {
	unsigned int columns;
	unsigned int backplanes;
	unsigned int num_lines;
	struct lcdseg_line *lines;
	unsigned int num_icons;
	struct lcdseg_icon *icons;
	bool legible;		/* letters on seven strokes avoid the numerals' shapes */
};

extern const char * const lcdseg_align_names[LCDSEG_ALIGN_RIGHT + 1];

static inline bool lcdseg_digit_has_mark(const struct lcdseg_digit *digit, unsigned int mark)
{
	return digit->marks[mark].num_elements;
}

u32 lcdseg_digit_strokes(const struct lcdseg_digit *digit);
bool lcdseg_mark_has_element(const struct lcdseg_mark *mark, unsigned int element);
bool lcdseg_digit_is_half(const struct lcdseg_digit *digit);
bool lcdseg_digit_can_show(const struct lcdseg_digit *digit, u32 strokes);
void lcdseg_digit_draw(const struct lcdseg_digit *digit, u32 glyph, u8 *frame);
void lcdseg_line_cover(const struct lcdseg_line *line, u8 *frame);
void lcdseg_line_dash(const struct lcdseg_line *line, u8 *frame);
void lcdseg_symbols_draw(const struct lcdseg_line *line, u32 symbols, u8 *frame);
enum lcdseg_align lcdseg_line_default_align(const struct lcdseg_line *line);
unsigned int lcdseg_icon_level(const struct lcdseg_icon *icon, const u8 *frame);
void lcdseg_icon_draw(const struct lcdseg_icon *icon, unsigned int level, u8 *frame);
void lcdseg_icons_cover(const struct lcdseg_glass *glass, u8 *frame);

#endif
