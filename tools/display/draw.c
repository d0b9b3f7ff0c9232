// SPDX-License-Identifier: GPL-2.0
/* Pictures of a frame, in characters */

#include <langinfo.h>
#include <linux/minmax.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw.h"
#include "lcdseg/lib/frame.h"
#include "lib/glyph.h"
#include "lib/svg.h"
#include "lib/util.h"
#include "terminal.h"

#define DIGITS_ACROSS	8
#define ICONS_ACROSS	4
#define COLUMNS_ACROSS	60
#define COLUMN_GROUP	10
#define HEIGHT		7
#define WIDTH		9
#define MIDDLE		3
#define SIGN_WIDTH	4

/*
 * Letters count the strokes of a 16-stroke digit, and '=' is the middle of a bar.
 * The marks are the degree '*', the colon's dots ':' and ';', and the point '.'.
 */
static const char picture[HEIGHT][WIDTH + 1] = {
	" aa=oo * ",
	"fi j kb  ",
	"f ijk b: ",
	" gg=hh   ",
	"e lmn c; ",
	"el m nc  ",
	" dd=pp . ",
};

/* The sign before a line */
static const char plus_picture[HEIGHT][SIGN_WIDTH + 1] = {
	"    ",
	"    ",
	" |  ",
	"-+- ",
	" |  ",
	"    ",
	"    ",
};

/* What each of the digit's strokes is drawn with */
static const char ink[] = "-||-||--\\|//|\\--";

#define MARK(name)	LCDSEG_GLYPH_MARK(LCDSEG_MARK_##name)

/* What a UTF-8 terminal gets in place of these characters */
static const char * const solid_ink[128] = {
	['-'] = "━", ['|'] = "┃", ['/'] = "╱", ['\\'] = "╲", ['+'] = "╋", ['o'] = "●",
	['*'] = "°", ['#'] = "█", ['.'] = "·",
};

static bool solid;

static void choose_ink(void)
{
	locale_t users = isatty(STDOUT_FILENO) ? newlocale(LC_CTYPE_MASK, "", NULL) : NULL;

	solid = users && !strcmp(nl_langinfo_l(CODESET, users), "UTF-8");
	if (users)
		freelocale(users);
}

/* In ASCII, the degree '*' looks like the other dots. */
static void put_ink(int c)
{
	if (solid && solid_ink[c])
		fputs(solid_ink[c], stdout);
	else
		putchar(c == '*' ? 'o' : c);
}

static int point_char(u32 glyph)
{
	if (glyph & MARK(COMMA))
		return ',';
	if ((glyph & MARK(COLON)) && (glyph & GLYPH_POINT_IS_DOT))
		return ' ';
	return glyph & MARK(POINT) ? 'o' : ' ';
}

/* On a digit with fewer strokes, the left half of a bar stands for all of it. */
static bool stroke_is_lit(const struct lcdseg_digit *digit, char place, u32 glyph)
{
	if (digit->num_strokes < 16 && place == 'o')
		place = 'a';
	if (digit->num_strokes < 16 && place == 'p')
		place = 'd';
	if (digit->num_strokes < 14 && place == 'h')
		place = 'g';

	return glyph & BIT(place - 'a');
}

/* The character at @x in @strip, which is one line of the picture */
static int digit_char(const struct lcdseg_digit *digit, const char *strip, unsigned int x,
		      const u8 *frame)
{
	u32 glyph = glyph_from_frame(digit, frame);

	switch (strip[x]) {
	case ' ':
		return ' ';
	case '*':
		return glyph & MARK(DEGREE) ? '*' : ' ';
	case ':':
		return glyph & GLYPH_UPPER_DOT ? 'o' : ' ';
	case ';':
		return glyph & MARK(COLON) ? 'o' : ' ';
	case '.':
		return point_char(glyph);
	case '=':
		if (!stroke_is_lit(digit, strip[MIDDLE - 1], glyph))
			return ' ';
		return stroke_is_lit(digit, strip[MIDDLE + 1], glyph) ? '-' : ' ';
	default:
		return stroke_is_lit(digit, strip[x], glyph) ? ink[strip[x] - 'a'] : ' ';
	}
}

static bool has_sign(const struct lcdseg_digit *digit)
{
	return lcdseg_digit_has_mark(digit, LCDSEG_MARK_MINUS) ||
	       lcdseg_digit_has_mark(digit, LCDSEG_MARK_PLUS);
}

/* Draws line @y of the picture. */
static void draw_sign(const struct lcdseg_digit *digit, unsigned int y, const u8 *frame)
{
	u32 glyph = glyph_from_frame(digit, frame);
	const char *strip = (glyph & MARK(MINUS)) && y == MIDDLE ? "--- " : "    ";

	for (unsigned int x = 0; x < SIGN_WIDTH; x++)
		put_ink(glyph & MARK(PLUS) ? plus_picture[y][x] : strip[x]);
}

static void draw_rule(unsigned int width, const char *left, const char *right)
{
	fputs(solid ? left : "+", stdout);
	for (unsigned int x = 0; x < width; x++)
		fputs(solid ? "─" : "=", stdout);
	puts(solid ? right : "+");
}

/* Draws as many digits as fit across, from the one at @first on. */
static void draw_digits(const struct lcdseg_line *line, unsigned int first, const u8 *frame)
{
	unsigned int count = min(line->num_digits - first, DIGITS_ACROSS);
	bool signed_line = has_sign(&line->digits[first]);
	unsigned int width = 2 + (signed_line ? SIGN_WIDTH : 0) + count * WIDTH;

	draw_rule(width, "┌", "┐");
	for (unsigned int y = 0; y < HEIGHT; y++) {
		fputs(solid ? "│  " : "#  ", stdout);
		if (signed_line)
			draw_sign(&line->digits[first], y, frame);
		for (unsigned int i = first; i < first + count; i++)
			for (unsigned int x = 0; x < WIDTH; x++)
				put_ink(digit_char(&line->digits[i], picture[y], x, frame));
		puts(solid ? "│" : "#");
	}
	draw_rule(width, "└", "┘");
}

static void draw_icon(const struct lcdseg_icon *icon, const char *name, const u8 *frame)
{
	putchar('[');
	for (unsigned int i = 0; i < icon->num_elements; i++)
		put_ink(lcdseg_element_is_on(frame, icon->elements[i]) ? '#' : '.');
	printf("] %s", printable(name));
}

/* @icon_names has a name for each icon of @glass. */
void draw_glass(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame)
{
	choose_ink();
	for (unsigned int i = 0; i < glass->num_lines; i++) {
		const struct lcdseg_line *line = &glass->lines[i];

		for (unsigned int first = 0; first < line->num_digits; first += DIGITS_ACROSS)
			draw_digits(line, first, frame);
	}

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		bool ends_line = (i + 1) % ICONS_ACROSS == 0 || i + 1 == glass->num_icons;

		draw_icon(&glass->icons[i], icon_names[i], frame);
		fputs(ends_line ? "\n" : "   ", stdout);
	}
}

void draw_svg(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame)
{
	char *svg = svg_draw(glass, icon_names, frame, NULL, 0);

	fputs(svg, stdout);
	free(svg);
}

static void draw_columns(unsigned int first, unsigned int end, unsigned int backplanes,
			 const u8 *frame)
{
	fputs("   ", stdout);
	for (unsigned int column = first; column < end; column += COLUMN_GROUP) {
		int width = column + COLUMN_GROUP < end ? COLUMN_GROUP - 1 : 0;

		printf(" S%-*u", width, column);
	}
	putchar('\n');

	for (unsigned int backplane = 0; backplane < backplanes; backplane++) {
		printf("BP%u", backplane);
		for (unsigned int column = first; column < end; column++) {
			unsigned int element = column * backplanes + backplane;

			if (column % COLUMN_GROUP == 0)
				putchar(' ');
			put_ink(lcdseg_element_is_on(frame, element) ? '#' : '.');
		}
		putchar('\n');
	}
}

void draw_grid(unsigned int columns, unsigned int backplanes, const u8 *frame)
{
	choose_ink();
	for (unsigned int first = 0; first < columns; first += COLUMNS_ACROSS)
		draw_columns(first, min(first + COLUMNS_ACROSS, columns), backplanes, frame);
}
