// SPDX-License-Identifier: GPL-2.0
/* Shows pictures and text through a pin table, and asks whether the glass agrees */

#include <string.h>

#include "display/choice.h"
#include "display/draw.h"
#include "lcdseg/lib/font.h"
#include "setup.h"

/* Characters for the digits of one kind, and how many of them have been drawn */
struct pattern {
	const char *text;
	unsigned int shown;
};

/* Counts on through the lines, with a point near the middle of each. Returns a new string. */
char *sample_text(const struct lcdseg_glass *glass, unsigned int line)
{
	const struct lcdseg_line *wiring = &glass->lines[line];
	char *text = format("%s", "");
	unsigned int number = 1;
	bool pointed = false;

	for (unsigned int i = 0; i < line; i++)
		number += glass->lines[i].num_digits;

	for (unsigned int i = 0; i < wiring->num_digits; i++, number++) {
		const struct lcdseg_digit *digit = &wiring->digits[i];

		append(&text, "%u", lcdseg_digit_is_half(digit) ? 1 : number % 10);
		if (!pointed && i + 1 >= wiring->num_digits / 2 && i + 1 < wiring->num_digits &&
		    lcdseg_digit_has_mark(digit, LCDSEG_MARK_POINT)) {
			append(&text, ".");
			pointed = true;
		}
	}
	return text;
}

static bool glass_agrees(struct lcdseg_display *display)
{
	u8 frame[LCDSEG_MAX_FRAME];

	must(display_read_frame(display, LCDSEG_PLANE_WRITTEN, frame));
	draw_glass(&display->glass, display->icon_names, frame);
	return question_permit("Does the glass show exactly that?");
}

/* A pattern's characters go to the digits in turn, continuing in the next picture. */
static u32 next_strokes(struct pattern *pattern, const struct lcdseg_digit *digit)
{
	struct lcdseg_font font = lcdseg_default_font;
	char c = '1';

	if (!lcdseg_digit_is_half(digit))
		c = pattern->text[pattern->shown++ % strlen(pattern->text)];
	return lcdseg_font_strokes(&font, digit->num_strokes, c);
}

/*
 * Marks are numbered from 1 in *@marks, and each lights in the pictures that are
 * the bits of its number. So no two of them are always lit together.
 */
static u32 next_marks(unsigned int *marks, const struct lcdseg_digit *digit, unsigned int picture)
{
	u32 glyph = 0;

	for (unsigned int mark = 0; mark < LCDSEG_MARKS; mark++)
		if (lcdseg_digit_has_mark(digit, mark) && ++*marks >> picture & 1)
			glyph |= LCDSEG_GLYPH_MARK(mark);
	return glyph;
}

/* Returns whether another picture is needed. */
static bool draw_patterns(const struct lcdseg_glass *glass, struct pattern patterns[2],
			  unsigned int picture, u8 *frame)
{
	unsigned int marks = 0;

	for (const struct lcdseg_line *line = glass->lines; line < glass->lines + glass->num_lines;
	     line++) {
		for (unsigned int i = 0; i < line->num_digits; i++) {
			const struct lcdseg_digit *digit = &line->digits[i];
			u32 strokes = next_strokes(&patterns[digit->num_strokes > 7], digit);

			lcdseg_digit_draw(digit, strokes | next_marks(&marks, digit, picture),
					  frame);
		}
	}

	for (unsigned int i = 0; i < 2; i++)
		if (patterns[i].shown && patterns[i].shown < strlen(patterns[i].text))
			return true;
	return marks >> (picture + 1);
}

static bool patterns_are_right(struct lcdseg_display *display)
{
	/* No two strokes are in the same ones of these characters. In 1234, A and D are. */
	struct pattern patterns[] = { { .text = "34567" }, { .text = "027KMT" } };
	bool more = true;

	puts("\nA few pictures now show whether the table suits the glass. Compare every\n"
	     "stroke, and every point, colon and sign. An o in a picture is a dot.");
	for (unsigned int picture = 0; more; picture++) {
		u8 frame[LCDSEG_MAX_FRAME] = { };

		more = draw_patterns(&display->glass, patterns, picture, frame);
		light_frame(display, frame);
		puts("\nThe glass should now look like this:");
		if (!glass_agrees(display))
			return false;
	}
	return true;
}

static bool text_is_right(struct lcdseg_display *display)
{
	const struct lcdseg_glass *glass = &display->glass;
	bool right;

	must(lcdseg_display_clear(display));
	must(lcdseg_display_set_enabled(display, true));
	for (unsigned int line = 0; line < glass->num_lines; line++) {
		autofree char *text = sample_text(glass, line);

		must(lcdseg_display_set_text(display, line, text));
		printf("%s %s", line ? ", then" : "\nThe glass should now show", text);
	}
	puts(", like this:");
	right = glass_agrees(display);

	/* Text goes to the first line unless told otherwise, so the others would stay for good. */
	for (unsigned int line = 1; line < glass->num_lines; line++)
		must(lcdseg_display_set_text(display, line, ""));
	return right;
}

static bool icons_are_right(struct lcdseg_display *display)
{
	u8 frame[LCDSEG_MAX_FRAME] = { };

	lcdseg_icons_cover(&display->glass, frame);
	light_frame(display, frame);
	puts("\nThe table has no digits, so the glass should now show its icons, like this:");
	return glass_agrees(display);
}

bool sample_is_right(const struct setup *setup)
{
	struct lcdseg_display *display = must_exist(display_open_table(&setup->port, setup->table));
	bool right;

	/* With --yes, nobody would look at the patterns. */
	if (display->glass.num_lines)
		right = (setup->options->yes || patterns_are_right(display)) &&
			text_is_right(display);
	else
		right = icons_are_right(display);
	display_close(display);
	return right;
}
