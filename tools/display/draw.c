// SPDX-License-Identifier: GPL-2.0
/* Pictures of a frame, in characters */

#include <langinfo.h>
#include <linux/minmax.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <unistr.h>
#include <uniwidth.h>

#include "draw.h"
#include "lcdseg/lib/frame.h"
#include "lib/glyph.h"
#include "lib/legend.h"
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
#define SMALL_HEIGHT	3
#define SMALL_WIDTH	7
#define BORDERS_WIDTH	4	/* of the box around the digits, with its padding */
#define ICON_GAP	3

#define SCREEN_WIDTH	80
#define SCREEN_HEIGHT	24	/* of a terminal that does not tell its size */
#define SPARE_ROWS	2	/* for a remark and the prompt */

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

/* A digit of seven strokes, for a glass that would be too tall for the terminal */
static const char small_picture[SMALL_HEIGHT][SMALL_WIDTH + 1] = {
	" aa *  ",
	"fggb : ",
	"eddc.; ",
};

/* The sign before a line. Small digits get its middle rows. */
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
	['*'] = "°", ['#'] = "█", ['.'] = "·", ['_'] = "▁",
};

static bool terminal;	/* Scripts read the picture from a pipe, so its layout is fixed there. */
static bool solid;
static bool small;

static void choose_ink(void)
{
	locale_t users;

	terminal = isatty(STDOUT_FILENO);
	users = terminal ? newlocale(LC_CTYPE_MASK, "", NULL) : NULL;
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
		if (!stroke_is_lit(digit, strip[x], glyph))
			return ' ';
		return small && ink[strip[x] - 'a'] == '-' ? '_' : ink[strip[x] - 'a'];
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

static unsigned int text_width(const char *text)
{
	return u8_strwidth((const uint8_t *)text, "UTF-8");
}

/* The width of the column of @legend that starts with the unit at @first */
static unsigned int column_width(const struct legend *legend, unsigned int first,
				 unsigned int height)
{
	unsigned int width = 0;

	for (unsigned int i = first; i < min(first + height, legend->count); i++)
		width = max(width, text_width(legend->unit[i]));
	return width + strlen(" [#] ");
}

/* Draws row @y of the units, which stand in columns of @height. */
static void draw_units(const struct legend *legend, unsigned int y, unsigned int height)
{
	size_t padding = 0;

	for (unsigned int i = y; i < legend->count; i += height) {
		const char *unit = legend->unit[i];

		printf("%*s [", (int)padding, "");
		put_ink(legend->lit[i] ? '#' : '.');
		printf("] %s", unit);
		padding = column_width(legend, i - y, height) - strlen(" [#] ") - text_width(unit);
	}
}

/* The width that @count digits of @line take, from the one at @first on */
static unsigned int digits_width(const struct lcdseg_line *line, unsigned int first,
				 unsigned int count)
{
	return (has_sign(&line->digits[first]) ? SIGN_WIDTH : 0) +
	       count * (small ? SMALL_WIDTH : WIDTH);
}

/* How many digits of @line go side by side, so that its units have room beside them */
static unsigned int digits_across(const struct lcdseg_line *line, const u8 *frame)
{
	unsigned int across = DIGITS_ACROSS, height = small ? SMALL_HEIGHT : HEIGHT;
	struct legend legend = legend_of_line(line, frame);
	unsigned int taken = BORDERS_WIDTH;

	for (unsigned int i = 0; terminal && i < legend.count; i += height)
		taken += column_width(&legend, i, height);
	while (across > DIGITS_ACROSS / 2 && taken + digits_width(line, 0, across) > SCREEN_WIDTH)
		across--;
	return min(across, line->num_digits);
}

/* Draws @count digits from the one at @first on, in @width. The units follow a line's last. */
static void draw_digits(const struct lcdseg_line *line, unsigned int first, unsigned int count,
			unsigned int width, const u8 *frame)
{
	unsigned int height = small ? SMALL_HEIGHT : HEIGHT;
	struct legend legend = legend_of_line(line, frame);

	for (unsigned int y = 0; y < height; y++) {
		const char *strip = small ? small_picture[y] : picture[y];

		fputs(solid ? "│  " : "#  ", stdout);
		if (has_sign(&line->digits[first]))
			draw_sign(&line->digits[first], y + (HEIGHT - height) / 2, frame);
		for (unsigned int i = first; i < first + count; i++)
			for (unsigned int x = 0; strip[x]; x++)
				put_ink(digit_char(&line->digits[i], strip, x, frame));
		printf("%*s%s", (int)(width - digits_width(line, first, count)), "",
		       solid ? "│" : "#");
		if (terminal && first + count == line->num_digits)
			draw_units(&legend, y, height);
		putchar('\n');
	}
}

/* Each row of large digits has a box of its own, and all small digits share one. */
static void draw_lines(const struct lcdseg_glass *glass, const u8 *frame)
{
	const struct lcdseg_line *line, *end = glass->lines + glass->num_lines;
	unsigned int width = 0;

	for (line = glass->lines; line < end; line++) {
		unsigned int step = digits_across(line, frame);

		for (unsigned int i = 0; i < line->num_digits; i += step)
			width = max(width, digits_width(line, i, min(step, line->num_digits - i)));
	}

	for (line = glass->lines; line < end; line++) {
		unsigned int across = digits_across(line, frame);

		for (unsigned int first = 0; first < line->num_digits; first += across) {
			unsigned int count = min(across, line->num_digits - first);

			if (!small)
				width = digits_width(line, first, count);
			if (!small || (line == glass->lines && !first))
				draw_rule(2 + width, "┌", "┐");
			draw_digits(line, first, count, width, frame);
			if (!small || (line + 1 == end && first + count == line->num_digits))
				draw_rule(2 + width, "└", "┘");
		}
	}
}

static void draw_icon(const struct lcdseg_icon *icon, const char *name, const u8 *frame)
{
	putchar('[');
	for (unsigned int i = 0; i < icon->num_elements; i++)
		put_ink(lcdseg_element_is_on(frame, icon->elements[i]) ? '#' : '.');
	printf("] %s", printable(name));
}

/* Returns how many rows the icons take, and draws them if @draw is set. */
static unsigned int lay_out_icons(const struct lcdseg_glass *glass, char * const *names,
				  const u8 *frame, bool draw)
{
	unsigned int rows = 0, x = 0;

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		const struct lcdseg_icon *icon = &glass->icons[i];
		unsigned int width = strlen("[] ") + icon->num_elements +
				     text_width(printable(names[i]));
		bool new_row = terminal ? !x || x + width > SCREEN_WIDTH : i % ICONS_ACROSS == 0;

		if (terminal && legend_has_icon(glass, icon, frame))
			continue;
		if (draw && rows)
			printf("%-*s", new_row ? 0 : ICON_GAP, new_row ? "\n" : "");
		if (draw)
			draw_icon(icon, names[i], frame);
		rows += new_row;
		x = (new_row ? 0 : x) + width + ICON_GAP;
	}
	if (draw && rows)
		putchar('\n');
	return rows;
}

/* Whether large digits and @icon_rows are too tall for the terminal, and small ones would do */
static bool needs_small_digits(const struct lcdseg_glass *glass, unsigned int icon_rows,
			       const u8 *frame)
{
	unsigned int rows = icon_rows + SPARE_ROWS;
	struct winsize size;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		const struct lcdseg_line *line = &glass->lines[i];
		unsigned int across = digits_across(line, frame);

		for (unsigned int j = 0; j < line->num_digits; j++) {
			if (line->digits[j].num_strokes > 7)
				return false;
			if (j % across == 0)
				rows += HEIGHT + 2;
		}
	}
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_row)
		size.ws_row = SCREEN_HEIGHT;
	return rows > size.ws_row;
}

/* @icon_names has a name for each icon of @glass. */
void draw_glass(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame)
{
	choose_ink();
	small = false;
	if (terminal)
		small = needs_small_digits(glass, lay_out_icons(glass, icon_names, frame, false),
					   frame);
	draw_lines(glass, frame);
	lay_out_icons(glass, icon_names, frame, true);
}

void draw_svg(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame)
{
	autofree char *svg = svg_draw(glass, icon_names, frame, NULL, 0);

	fputs(svg, stdout);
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

/* The same as draw_glass(), but a glass without digits gets a grid of its elements too. */
void draw_glass_or_grid(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame)
{
	choose_ink();
	for (unsigned int i = 0; !glass->num_lines && i < glass->columns; i += COLUMNS_ACROSS)
		draw_columns(i, min(i + COLUMNS_ACROSS, glass->columns), glass->backplanes, frame);
	draw_glass(glass, icon_names, frame);
}
