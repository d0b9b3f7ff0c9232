// SPDX-License-Identifier: LGPL-2.1-or-later
/* The model of a glass: the elements of its digits and icons */

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "frame.h"
#include "glass.h"

const char * const lcdseg_align_names[] = {
	[LCDSEG_ALIGN_LEFT] = "left",
	[LCDSEG_ALIGN_RIGHT] = "right",
};

/* Returns a bit for each stroke that @digit has. */
u32 lcdseg_digit_strokes(const struct lcdseg_digit *digit)
{
	u32 strokes = 0;

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		if (digit->strokes[i] != LCDSEG_NO_ELEMENT)
			strokes |= BIT(i);

	return strokes;
}

/* @mark may be NULL. */
bool lcdseg_mark_has_element(const struct lcdseg_mark *mark, unsigned int element)
{
	for (unsigned int i = 0; mark && i < mark->num_elements; i++)
		if (mark->elements[i] == element)
			return true;

	return false;
}

/* A half digit can show 1, and nothing else. */
bool lcdseg_digit_is_half(const struct lcdseg_digit *digit)
{
	return lcdseg_digit_strokes(digit) == (BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C));
}

/* Returns whether @digit has all these strokes, and can light them without any other. */
bool lcdseg_digit_can_show(const struct lcdseg_digit *digit, u32 strokes)
{
	for (unsigned int i = 0; i < digit->num_strokes; i++) {
		if (!(strokes & BIT(i)))
			continue;
		if (digit->strokes[i] == LCDSEG_NO_ELEMENT)
			return false;

		for (unsigned int j = 0; j < digit->num_strokes; j++)
			if (!(strokes & BIT(j)) && digit->strokes[j] == digit->strokes[i])
				return false;
	}

	return true;
}

/* Lights in @frame those parts of @glyph that @digit has. */
void lcdseg_digit_draw(const struct lcdseg_digit *digit, u32 glyph, u8 *frame)
{
	for (unsigned int i = 0; i < digit->num_strokes; i++)
		if ((glyph & BIT(i)) && digit->strokes[i] != LCDSEG_NO_ELEMENT)
			lcdseg_element_set(frame, digit->strokes[i]);

	for (unsigned int mark = 0; mark < LCDSEG_MARKS; mark++) {
		if (!(glyph & LCDSEG_GLYPH_MARK(mark)))
			continue;
		for (unsigned int i = 0; i < digit->marks[mark].num_elements; i++)
			lcdseg_element_set(frame, digit->marks[mark].elements[i]);
	}
}

/* Lights every stroke and mark of @line in @frame. */
void lcdseg_line_cover(const struct lcdseg_line *line, u8 *frame)
{
	for (unsigned int i = 0; i < line->num_digits; i++)
		lcdseg_digit_draw(&line->digits[i], LCDSEG_GLYPH_ALL, frame);
}

/* Makes each digit of @line in @frame a dash, or blank if it cannot show one, without marks. */
void lcdseg_line_dash(const struct lcdseg_line *line, u8 *frame)
{
	for (unsigned int i = 0; i < line->num_digits; i++) {
		const struct lcdseg_digit *digit = &line->digits[i];
		u32 dash = BIT(BIT_SEG14_G1) | (digit->num_strokes > 7 ? BIT(BIT_SEG14_G2) : 0);

		for (unsigned int j = 0; j < digit->num_strokes; j++)
			if (digit->strokes[j] != LCDSEG_NO_ELEMENT)
				lcdseg_element_clear(frame, digit->strokes[j]);
		for (unsigned int mark = 0; mark < LCDSEG_MARKS; mark++)
			for (unsigned int j = 0; j < digit->marks[mark].num_elements; j++)
				lcdseg_element_clear(frame, digit->marks[mark].elements[j]);
		if (lcdseg_digit_can_show(digit, dash))
			lcdseg_digit_draw(digit, dash, frame);
	}
}

/* @symbols has a bit for each of the line's symbols that is to be lit in @frame. */
void lcdseg_symbols_draw(const struct lcdseg_line *line, u32 symbols, u8 *frame)
{
	for (unsigned int i = 0; i < line->num_symbols; i++)
		if (symbols & BIT(i))
			lcdseg_element_set(frame, line->symbols[i].element);
}

/* A line that begins with a half digit is made for numbers, which end on the right. */
enum lcdseg_align lcdseg_line_default_align(const struct lcdseg_line *line)
{
	return lcdseg_digit_is_half(&line->digits[0]) ? LCDSEG_ALIGN_RIGHT : LCDSEG_ALIGN_LEFT;
}

/* Returns how many of the icon's elements are lit in @frame. */
unsigned int lcdseg_icon_level(const struct lcdseg_icon *icon, const u8 *frame)
{
	unsigned int level = 0;

	for (unsigned int i = 0; i < icon->num_elements; i++)
		level += lcdseg_element_is_on(frame, icon->elements[i]);

	return level;
}

/* Lights the first @level elements and blanks the rest. */
void lcdseg_icon_draw(const struct lcdseg_icon *icon, unsigned int level, u8 *frame)
{
	for (unsigned int i = 0; i < icon->num_elements; i++) {
		if (i < level)
			lcdseg_element_set(frame, icon->elements[i]);
		else
			lcdseg_element_clear(frame, icon->elements[i]);
	}
}

/* Lights every element of every icon in @frame. */
void lcdseg_icons_cover(const struct lcdseg_glass *glass, u8 *frame)
{
	for (unsigned int i = 0; i < glass->num_icons; i++)
		lcdseg_icon_draw(&glass->icons[i], glass->icons[i].num_elements, frame);
}
