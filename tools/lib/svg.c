// SPDX-License-Identifier: LGPL-2.1-or-later
/* A picture of a frame, in SVG. All numbers are integers, so the locale does not matter. */

#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>
#include <uniwidth.h>

#include "glyph.h"
#include "lcdseg/lib/frame.h"
#include "legend.h"
#include "svg.h"
#include "util.h"

/* In pixels */
#define MARGIN		24U
#define DIGIT_WIDTH	48	/* between the centres of the upright strokes */
#define DIGIT_PITCH	76
#define SLANT		14	/* how far a digit's foot reaches to the left of its origin */
#define SIGN_PITCH	44
#define LINE_PITCH	116
#define CHAR_WIDTH	11	/* of a monospace font of 18 pixels */
#define ROW_PITCH	28
#define GAP		16
#define STEP_PITCH	8
#define CELL_PITCH	12
#define MIN_WRAP	400U	/* rows of icons may be this wide, even under fewer digits */

#define UNITS_DOWN	3
#define CELLS_ACROSS	40

#define SIGNS		(LCDSEG_GLYPH_MARK(LCDSEG_MARK_MINUS) | LCDSEG_GLYPH_MARK(LCDSEG_MARK_PLUS))

/* The shapes have the order of a glyph's bits. Those after them replace a left half. */
enum { STROKE_A = 0, STROKE_D = 3, STROKE_G = 6, WHOLE_A = 23, WHOLE_D, WHOLE_G, SHAPES };

#define HALF		"l4-4h14l4 4-4 4h-14z"
#define WHOLE		"l4-4h38l4 4-4 4h-38z"
#define UPRIGHT		"l4 4v32l-4 4-4-4v-32z"
#define FALLING		"h3l10 21v9h-3l-10-21z"
#define RISING		"h-3l-10 21v9h3l10-21z"
#define DOT		"a5 5 0 0 0 0 10a5 5 0 0 0 0-10"

static const char * const shapes[SHAPES] = {
	/* A1, B, C, D1, E, F, G1 and G2 */
	"M1 0" HALF, "M48 1" UPRIGHT, "M48 43" UPRIGHT, "M1 84" HALF,
	"M0 43" UPRIGHT, "M0 1" UPRIGHT, "M1 42" HALF, "M25 42" HALF,
	/* H to M, A2 and D2 */
	"M6 6" FALLING, "M21 6h6v31l-3 3-3-3z", "M42 6" RISING,
	"M19 48" RISING, "M21 78h6v-31l-3-3-3 3z", "M29 48" FALLING, "M25 0" HALF, "M25 84" HALF,
	/* Point, comma, the colon's lower dot, degree, minus, plus and the colon's upper dot */
	"M62 78" DOT, "M60 89h7q0 9-10 13q4-6 3-13", "M62 55" DOT,
	"M62-5a7 7 0 0 0 0 14a7 7 0 0 0 0-14m0 3a4 4 0 0 1 0 8a4 4 0 0 1 0-8",
	"M0 38h30v8h-30z", "M0 38h11v-11h8v11h11v8h-11v11h-8v-11h-11z", "M62 19" DOT,
	[WHOLE_A] = "M1 0" WHOLE, "M1 84" WHOLE, "M1 42" WHOLE,
};

struct picture {
	const u8 *frame;
	char *layer[2];		/* what is blank, and what is lit */
	u32 shapes;		/* a bit for each that is used */
	unsigned int right;	/* of all that has been drawn */
	unsigned int y;		/* the top of the current line or row */
};

static void put_shapes(struct picture *picture, unsigned int x, u32 present, u32 lit)
{
	for (int on = 0; on < 2; on++) {
		u32 chosen = present & (on ? lit : ~lit);

		if (!chosen)
			continue;
		append(&picture->layer[on], "<g transform=\"translate(%u %u)skewX(-7)\">", x,
		       picture->y);
		for (int i = 0; i < SHAPES; i++)
			if (chosen & BIT(i))
				append(&picture->layer[on], "<use href=\"#%c\"/>", 'a' + i);
		append(&picture->layer[on], "</g>");
	}
	picture->shapes |= present;
}

static void put_box(struct picture *picture, unsigned int x, unsigned int bottom,
		    unsigned int width, unsigned int height, unsigned int element)
{
	append(&picture->layer[lcdseg_element_is_on(picture->frame, element)],
	       "<path d=\"M%u %uh%uv-%uh-%uz\"/>", x, bottom, width, height, width);
	picture->right = max(picture->right, x + width);
}

static unsigned int text_width(const char *text)
{
	return u8_strwidth((const uint8_t *)text, "UTF-8") * CHAR_WIDTH;
}

/* @text has to be printable. */
static void put_text(struct picture *picture, unsigned int x, unsigned int baseline,
		     const char *text, bool lit)
{
	char **layer = &picture->layer[lit];
	ucs4_t c;

	append(layer, "<text x=\"%u\" y=\"%u\">", x, baseline);
	for (const uint8_t *rest = (const uint8_t *)text; (rest = u8_next(&c, rest));) {
		if (c == 0xfffe || c == 0xffff)	/* XML has no way to write these. */
			c = '?';
		append(layer, c > '~' || strchr("&<>", (int)c) ? "&#%u;" : "%c", c);
	}
	append(layer, "</text>");
	picture->right = max(picture->right, x + text_width(text));
}

static u32 widen(u32 glyph, unsigned int half, unsigned int whole)
{
	return glyph & BIT(half) ? glyph ^ BIT(half) ^ BIT(whole) : glyph;
}

static u32 lit_shapes(const struct lcdseg_digit *digit, const u8 *frame)
{
	u32 glyph = glyph_from_frame(digit, frame);

	if (glyph & GLYPH_POINT_IS_DOT)
		glyph &= ~(GLYPH_POINT_IS_DOT | LCDSEG_GLYPH_MARK(LCDSEG_MARK_COLON));
	if (digit->num_strokes < 16)
		glyph = widen(widen(glyph, STROKE_A, WHOLE_A), STROKE_D, WHOLE_D);
	return digit->num_strokes < 14 ? widen(glyph, STROKE_G, WHOLE_G) : glyph;
}

/* Returns where the digits end. */
static unsigned int draw_digits(struct picture *picture, const struct lcdseg_line *line)
{
	unsigned int x = MARGIN + SLANT;
	u8 all[LCDSEG_MAX_FRAME];

	memset(all, 0xff, sizeof(all));
	for (unsigned int i = 0; i < line->num_digits; i++, x += DIGIT_PITCH) {
		const struct lcdseg_digit *digit = &line->digits[i];
		u32 present = lit_shapes(digit, all), lit = lit_shapes(digit, picture->frame);

		if (present & SIGNS) {
			put_shapes(picture, x - SLANT / 2, present & SIGNS, lit);
			x += SIGN_PITCH - SLANT / 2;
		}
		if (lcdseg_digit_is_half(digit))
			x -= DIGIT_WIDTH - GAP;
		put_shapes(picture, x, present & ~SIGNS, lit);
	}
	picture->right = max(picture->right, x - GAP / 2);
	return x;
}

/* Draws the line's units in columns from @x on. The prefixes have columns of their own. */
static void draw_units(struct picture *picture, const struct lcdseg_line *line, unsigned int x)
{
	struct legend legend = legend_of_line(line, picture->frame);
	unsigned int row = 0, end = x;

	for (unsigned int i = 0; i < legend.count; i++) {
		autofree char *text = NULL;
		const char *unit = legend.unit[i], *ohm = strstr(unit, "Ohm");

		if (row == UNITS_DOWN || i == legend.prefixes) {
			x = end;
			row = 0;
		}
		text = ohm ? format("%.*s\u03a9%s", (int)(ohm - unit), unit, ohm + strlen("Ohm")) :
			     format("%s", unit);
		put_text(picture, x, picture->y + ++row * ROW_PITCH - GAP / 2, text, legend.lit[i]);
		end = max(end, x + text_width(text) + GAP / 2);
	}
}

/* Whether @element is a whole mark of @line, and so is in the picture already */
static bool line_shows(const struct lcdseg_line *line, unsigned int element)
{
	for (unsigned int i = 0; i < line->num_digits; i++)
		for (unsigned int kind = 0; kind < LCDSEG_MARKS; kind++)
			if (line->digits[i].marks[kind].num_elements == 1 &&
			    line->digits[i].marks[kind].elements[0] == element)
				return true;
	return false;
}

static void draw_icons(struct picture *picture, const struct lcdseg_glass *glass,
		       char * const *names)
{
	unsigned int wrap = max(picture->right, MIN_WRAP), x = wrap;

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		autofree char *name = NULL;
		const struct lcdseg_icon *icon = &glass->icons[i];
		unsigned int steps = icon->num_elements > 1 ? icon->num_elements : 0, baseline;
		bool shown = !icon->num_elements || legend_has_icon(glass, icon, picture->frame);

		for (unsigned int line = 0; line < glass->num_lines && !steps && !shown; line++)
			shown = line_shows(&glass->lines[line], icon->elements[0]);
		if (shown)
			continue;

		name = format("%s", names[i]);
		make_printable(name);
		if (x + text_width(name) + steps * STEP_PITCH >= wrap) {
			x = MARGIN;
			picture->y += ROW_PITCH;
		}
		baseline = picture->y - GAP;
		put_text(picture, x, baseline, name, lcdseg_icon_level(icon, picture->frame));
		x += text_width(name);
		for (unsigned int step = 0; step < steps; step++, x += STEP_PITCH)
			put_box(picture, x + 4, baseline, STEP_PITCH - 2,
				6 + 12 * step / (steps - 1), icon->elements[step]);
		x += GAP;
	}
}

static void draw_grid(struct picture *picture, unsigned int columns, unsigned int backplanes)
{
	for (unsigned int first = 0; first < columns; first += CELLS_ACROSS) {
		unsigned int count = min(columns - first, CELLS_ACROSS) * backplanes;

		for (unsigned int i = 0; i < count; i++)
			put_box(picture, MARGIN + i / backplanes * CELL_PITCH,
				picture->y + (1 + i % backplanes) * CELL_PITCH, CELL_PITCH - 2,
				CELL_PITCH - 2, first * backplanes + i);
		picture->y += backplanes * CELL_PITCH + MARGIN;
	}
}

static struct picture draw(const struct lcdseg_glass *glass, char * const *icon_names,
			   const u8 *frame)
{
	struct picture picture = {
		.frame = frame, .layer = { format("%s", ""), format("%s", "") }, .y = MARGIN + 4,
	};

	for (unsigned int i = 0; i < glass->num_lines; i++, picture.y += LINE_PITCH) {
		const struct lcdseg_line *line = &glass->lines[i];

		draw_units(&picture, line, draw_digits(&picture, line));
	}
	draw_icons(&picture, glass, icon_names);
	if (!glass->num_lines && !glass->num_icons)
		draw_grid(&picture, glass->columns, glass->backplanes);
	return picture;
}

/* Takes the layers of @picture. @prefix keeps the classes of a blink's two halves apart. */
static void put_layers(char **svg, struct picture picture, const char *prefix)
{
	append(svg, "<g class=\"%sblank\" opacity=\".1\">%s</g>\n", prefix, picture.layer[false]);
	append(svg, "<g class=\"%slit\">%s</g>", prefix, picture.layer[true]);
	free(picture.layer[false]);
	free(picture.layer[true]);
}

/* A viewer that cannot animate shows the first half. */
static void put_half(char **svg, struct picture picture, bool first, unsigned int period_ms)
{
	append(svg, "<g opacity=\"%d\"><animate attributeName=\"opacity\" values=\"%d;%d\" ", first,
	       first, !first);
	append(svg, "calcMode=\"discrete\" dur=\"%ums\" repeatCount=\"indefinite\"/>\n", period_ms);
	put_layers(svg, picture, first ? "" : "other-");
	append(svg, "</g>\n");
}

char *svg_draw(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame,
	       const u8 *other, unsigned int period_ms)
{
	struct picture picture = draw(glass, icon_names, frame);
	unsigned int width = picture.right + MARGIN;
	char *svg;

	svg = format("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%u\" height=\"%u\" ",
		     width, picture.y);
	append(&svg, "viewBox=\"0 0 %u %u\" fill=\"#18211b\" %s>", width, picture.y,
	       "font-family=\"monospace\" font-size=\"18\" font-weight=\"bold\"");
	append(&svg, "<rect width=\"100%%\" height=\"100%%\" rx=\"10\" fill=\"#b9c6ae\"/><defs>");
	for (int i = 0; i < SHAPES; i++)
		if (picture.shapes & BIT(i))
			append(&svg, "<path id=\"%c\" d=\"%s\"/>", 'a' + i, shapes[i]);
	append(&svg, "</defs>\n");
	if (period_ms) {
		put_half(&svg, picture, true, period_ms);
		put_half(&svg, draw(glass, icon_names, other), false, period_ms);
	} else {
		put_layers(&svg, picture, "");
	}
	append(&svg, "</svg>\n");
	return svg;
}
