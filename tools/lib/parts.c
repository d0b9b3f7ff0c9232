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

/* An icon's name in a form that disregards case, and how an accent is encoded */
struct icon_key {
	char *folded;
	unsigned int icon;
};

static char *fold(const char *name)
{
	size_t size;

	return (char *)u8_casefold((const uint8_t *)name, strlen(name) + 1, NULL, UNINORM_NFD, NULL,
				   &size) ?: format("%s", name);
}

static int compare_keys(const void *a, const void *b)
{
	const struct icon_key *first = a, *second = b;

	return strcmp(first->folded, second->folded);
}

static void make_icon_index(struct lcdseg_display *display)
{
	unsigned int count = display->glass.num_icons;

	display->icon_index = zalloc(count * sizeof(*display->icon_index));
	for (unsigned int i = 0; i < count; i++)
		display->icon_index[i] = (struct icon_key){ fold(display->icon_names[i]), i };
	qsort(display->icon_index, count, sizeof(*display->icon_index), compare_keys);
}

void display_drop_icon_index(struct lcdseg_display *display)
{
	for (unsigned int i = 0; display->icon_index && i < display->glass.num_icons; i++)
		free(display->icon_index[i].folded);
	free(display->icon_index);
}

static bool has_same_case(const char *a, const char *b)
{
	int order = 1;

	u8_normcmp((const uint8_t *)a, strlen(a), (const uint8_t *)b, strlen(b), UNINORM_NFD,
		   &order);
	return order == 0;
}

/*
 * Returns the index of the icon, or fails with ENOENT; or with EINVAL, if @name fits two.
 * Case matters only where it tells two icons apart, as it does m and M.
 */
static int lookup(const struct lcdseg_display *display, const char *name)
{
	autofree char *folded = fold(name);
	const struct icon_key *index = display->icon_index, *end = index + display->glass.num_icons;
	const struct icon_key wanted = { .folded = folded }, *first, *key;

	first = bsearch(&wanted, index, end - index, sizeof(*index), compare_keys);
	if (!first)
		return set_errno(ENOENT);
	while (first > index && !compare_keys(first - 1, &wanted))
		first--;
	if (first + 1 == end || compare_keys(first + 1, &wanted))
		return (int)first->icon;

	for (key = first; key < end && !compare_keys(key, &wanted); key++)
		if (has_same_case(name, display->icon_names[key->icon]))
			return (int)key->icon;
	return set_error(EINVAL, "%s has the icons '%s' and '%s'; name one exactly", display->name,
			 display->icon_names[first[0].icon], display->icon_names[first[1].icon]);
}

int display_find_icon(struct lcdseg_display *display, const char *name)
{
	autofree char *spelling = NULL;
	int found;

	if (display_load_icons(display))
		return -1;
	if (!display->icon_index)
		make_icon_index(display);

	/* sysfs writes a slash as '!', so an icon's name has a slash for either. */
	spelling = format("%s", name);
	replace_char(spelling, '!', '/');
	found = lookup(display, spelling);
	if (found < 0 && errno == ENOENT && has_icon_prefix(spelling))
		found = lookup(display, spelling + strlen(ICON_PREFIX));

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

static bool add_marks(const struct lcdseg_display *display, unsigned int mark, u8 *mask)
{
	bool any = false;

	for (unsigned int i = 0; i < display->glass.num_lines; i++) {
		const struct lcdseg_line *line = &display->glass.lines[i];

		for (unsigned int j = 0; j < line->num_digits; j++) {
			lcdseg_digit_draw(&line->digits[j], LCDSEG_GLYPH_MARK(mark), mask);
			any |= lcdseg_digit_has_mark(&line->digits[j], mark);
		}
	}
	return any;
}

/* On a glass without a colon, a point stands in for one. */
static int add_colons(const struct lcdseg_display *display, u8 *mask)
{
	if (add_marks(display, LCDSEG_MARK_COLON, mask) ||
	    add_marks(display, LCDSEG_MARK_POINT, mask))
		return 0;
	return set_error(EINVAL, "%s has no colon", display->name);
}

/* @name is that of an icon, or else that of a bar with "#STEP" after it. */
static int add_icon(struct lcdseg_display *display, const char *name, u8 *mask)
{
	autofree char *bar = NULL;
	const char *hash = strrchr(name, '#');
	int index = display_find_icon(display, name);
	unsigned int step;

	if (index >= 0) {
		lcdseg_icon_draw(&display->glass.icons[index], LCDSEG_MAX_BAR, mask);
		return 0;
	}
	if (!hash)
		return -1;

	bar = format("%.*s", (int)(hash - name), name);
	index = display_find_icon(display, bar);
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
	if (!strcasecmp(part, "colon"))
		return display_load_digits(display) ?: add_colons(display, mask);
	if (parse_number(part, UINT_MAX, &number))
		return display_load_digits(display) ?: add_digit(display, number, mask);
	if (!parse_line_name(part, "line", &number))
		return set_error(EINVAL, "'%s' is not a digit's number, lineN, colon or icon:NAME",
				 part);
	if (display_check_line(display, number) || display_load_digits(display))
		return -1;

	lcdseg_line_cover(&display->glass.lines[number], mask);
	return 0;
}

/* The same for a @list of them, with commas between */
int display_add_parts(struct lcdseg_display *display, const char *list, u8 *mask)
{
	autofree char *copy = format("%s", list);
	int result = 0;

	for (char *rest = copy; rest && !result;)
		result = display_add_part(display, trim(strsep(&rest, ",")), mask);
	return result;
}
