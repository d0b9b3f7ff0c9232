// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finds the lines, icons and digits of a display, as a user names them */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unicase.h>
#include <uninorm.h>

#include "display.h"

#define ICON_PREFIX	"icon:"

static bool has_icon_prefix(const char *name)
{
	return !strncasecmp(name, ICON_PREFIX, strlen(ICON_PREFIX));
}

/* An accented letter equals the letter followed by its accent. */
static bool same_name(const char *a, const char *b, bool any_case)
{
	const uint8_t *first = (const uint8_t *)a, *second = (const uint8_t *)b;
	int order = 1;

	if (any_case)
		u8_casecmp(first, strlen(a), second, strlen(b), NULL, UNINORM_NFD, &order);
	else
		u8_normcmp(first, strlen(a), second, strlen(b), UNINORM_NFD, &order);
	return order == 0;
}

/* Returns the index of the icon, or fails with ENOENT; or with EINVAL, if @name fits two. */
static int match(const struct lcdseg_display *display, const char *name, bool any_case)
{
	int found = -1;

	for (unsigned int i = 0; i < display->glass.num_icons; i++) {
		if (!same_name(name, display->icon_names[i], any_case))
			continue;
		if (found >= 0)
			return set_error(EINVAL, "%s has the icons '%s' and '%s'; name one exactly",
					 display->name, display->icon_names[found],
					 display->icon_names[i]);
		found = (int)i;
	}
	return found < 0 ? set_errno(ENOENT) : found;
}

/* Case matters only where it tells two icons apart, as it does m and M. */
static int lookup(const struct lcdseg_display *display, const char *name)
{
	int found = match(display, name, false);

	return found >= 0 || errno != ENOENT ? found : match(display, name, true);
}

int display_find_icon(struct lcdseg_display *display, const char *name)
{
	char *spelling;
	int found;

	if (display_load_icons(display))
		return -1;

	/* sysfs writes a slash as '!', so an icon's name has a slash for either. */
	spelling = format("%s", name);
	replace_char(spelling, '!', '/');
	found = lookup(display, spelling);
	if (found < 0 && errno == ENOENT && has_icon_prefix(spelling))
		found = lookup(display, spelling + strlen(ICON_PREFIX));
	free(spelling);

	if (found < 0 && errno == ENOENT)
		return set_error(EINVAL, "%s has no icon '%s'; see 'lcdsegctl icon'", display->name,
				 name);
	return found;
}

int display_check_line(const struct lcdseg_display *display, unsigned int line)
{
	if (line < display->num_lines)
		return 0;
	if (line)
		return set_error(EINVAL, "%s has no line %u", display->name, line);
	return set_error(EINVAL, "%s has no digits; 'lcdsegctl map' finds them", display->name);
}

int display_check_size(const struct lcdseg_display *display, size_t size)
{
	if (size <= display->frame_size)
		return 0;
	return set_error(EINVAL, "%s has frames of %u bytes, not %zu", display->name,
			 display->frame_size, size);
}

/* Digits count as in a pin table: from 1, and on through the lines. */
static int add_digit(const struct lcdseg_display *display, unsigned int number, u8 *mask)
{
	unsigned int index = number - 1;

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		if (index < line->num_digits) {
			const struct lcdseg_digit *digit = &line->digits[index];

			lcdseg_digit_draw(digit, lcdseg_digit_strokes(digit), mask);
			return 0;
		}
		index -= line->num_digits;
	}
	return set_error(EINVAL, "%s has no digit %u", display->name, number);
}

static int add_colons(const struct lcdseg_display *display, u8 *mask)
{
	bool any = false;

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		for (unsigned int j = 0; j < line->num_digits; j++) {
			const struct lcdseg_digit *digit = &line->digits[j];

			lcdseg_digit_draw(digit, LCDSEG_GLYPH_MARK(LCDSEG_MARK_COLON), mask);
			any |= lcdseg_digit_has_mark(digit, LCDSEG_MARK_COLON);
		}
	}
	return any ? 0 : set_error(EINVAL, "%s has no colon", display->name);
}

/* @name is that of an icon, or else that of a bar with "#STEP" after it. */
static int add_icon(struct lcdseg_display *display, const char *name, u8 *mask)
{
	const char *hash = strrchr(name, '#');
	int index = display_find_icon(display, name);
	unsigned int step;
	char *bar;

	if (index >= 0) {
		lcdseg_icon_draw(&display->glass.icons[index], LCDSEG_MAX_BAR, mask);
		return 0;
	}
	if (!hash)
		return -1;

	bar = format("%.*s", (int)(hash - name), name);
	index = display_find_icon(display, bar);
	free(bar);
	if (index < 0)
		return -1;
	if (!parse_number(hash + 1, display->glass.icons[index].num_elements, &step) || !step)
		return set_error(EINVAL, "%s has no step '%s'", display->name, name);
	lcdseg_element_set(mask, display->glass.icons[index].elements[step - 1]);
	return 0;
}

/* Sets in @mask the elements of one of the parts that lcdseg_display_set_blink() takes. */
int display_add_part(struct lcdseg_display *display, const char *part, u8 *mask)
{
	unsigned int number;

	if (has_icon_prefix(part))
		return add_icon(display, part + strlen(ICON_PREFIX), mask);
	if (!strcmp(part, "colon"))
		return display_load_digits(display) ?: add_colons(display, mask);
	if (parse_number(part, UINT_MAX, &number))
		return display_load_digits(display) ?: add_digit(display, number, mask);
	return set_error(EINVAL, "'%s' is not a digit's number, colon or icon:NAME", part);
}
