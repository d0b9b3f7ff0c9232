// SPDX-License-Identifier: GPL-2.0
/* Notes on cells that may mean something other than what they were read as */

#include <ctype.h>
#include <err.h>
#include <string.h>

#include "file.h"

static void note_point(struct table *table, const struct name *name, const struct cell *cell,
		       uint32_t *seen)
{
	const struct role *role = name->role;
	unsigned int number = digit_number(&table->settings.letters, role->digit);
	const char *side = table->settings.points_left ? "before" : "after";
	char copy[sizeof(name->text)], *text;

	if (!name->roles || role->part != PART_POINT)
		return;
	stpcpy(copy, name->text);
	text = unquote(copy);
	if (toupper((unsigned char)*text) == 'P' && isdigit((unsigned char)text[1]))
		note(&table->notes, cell,
		     "read as the point %s digit %u; if it is, write %uDP; if the sheet numbers its dots in sequence, write where this one is, as in 2DP or 2COL",
		     side, number, number);
	if (seen[role->digit]++)
		note(&table->notes, cell,
		     "read as a second element of the point %s digit %u; if it is another point, write the number of its own digit",
		     side, number);
}

/* A half digit leads its line, and few glasses have a point after every digit but the first. */
static void note_order(struct table *table, const struct name *name, const struct cell *cell)
{
	const struct role *role = name->role;
	struct span line = table_line_of(table, role->digit);
	const uint32_t *parts = &table->parts[line.first];
	bool points = role->part == PART_POINT && !(parts[0] & PART_BIT(PART_POINT)) &&
		      !table->setting[SET_POINTS].text;

	if (line.count < 2 || role->digit != line.first + line.count - 1)
		return;
	for (unsigned int i = 1; i < line.count; i++)
		points = points && parts[i] & PART_BIT(PART_POINT);

	if (points || (role->part == PART_B && (parts[line.count - 1] & ALL_STROKES) == HALF_DIGIT))
		note(&table->notes, cell, "digit %u is read as the rightmost of its line; %s",
		     digit_number(&table->settings.letters, role->digit),
		     "add the row 'order,right-to-left' if it is not, or 'order,left-to-right' if it is");
}

/* The lowest column that has a stroke of @digit */
static unsigned int first_column(const struct table *table, unsigned int digit)
{
	unsigned int first = 0;

	while (first < table->elements && !(name_parts(&table->name[first], digit) & ALL_STROKES))
		first++;
	return first / table->backplanes;
}

/* Whether the columns go from left to right, with each point before the strokes of its digit */
static bool points_come_first(const struct table *table, unsigned int line, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		unsigned int digit = table_digit_at(table, line, i);
		int point = table_find(table, digit, PART_POINT);
		unsigned int column = point / table->backplanes;

		if (point >= 0 &&
		    (column >= first_column(table, digit) ||
		     (i && column <= first_column(table, table_digit_at(table, line, i - 1)))))
			return false;
	}
	return count > 1;
}

/* A point after the last digit is of little use, so it may be meant to stand before that digit. */
static void note_side_of_points(struct table *table, unsigned int line, unsigned int count)
{
	unsigned int left = table_digit_at(table, line, 0);
	unsigned int right = table_digit_at(table, line, count - 1);
	int first = table_find(table, left, PART_POINT);
	int last = table_find(table, right, PART_POINT);

	if (table->settings.points_left && first >= 0)
		note(&table->notes, &table->source[first],
		     "text will not light a point before a line's first digit; write - or an icon's name");
	if (!table->setting[SET_POINTS].text && last >= 0 &&
	    (first < 0 || points_come_first(table, line, count)))
		note(&table->notes, &table->source[last],
		     "read as a point after the line's last digit, %s; add the row 'points,left' if each point is on the left of its digit, or 'points,right' if not",
		     first < 0 ? "and the first has none" : "but each is listed before its digit");
}

/* A meter's line has a half digit and a point. Returns that digit if it has no minus, or else 0. */
unsigned int table_unsigned_half_digit(const struct table *table, unsigned int line)
{
	unsigned int digit = table_digit_at(table, line, 0);
	uint32_t parts = table->parts[digit], all = 0;
	struct span span = table_line_of(table, digit);

	for (unsigned int i = 0; i < span.count; i++)
		all |= table->parts[span.first + i];
	parts &= ALL_STROKES | PART_BIT(PART_MINUS);
	return parts == HALF_DIGIT && all & PART_BIT(PART_POINT) ? digit : 0;
}

static void note_sign(struct table *table, unsigned int line)
{
	unsigned int digit = table_unsigned_half_digit(table, line);
	unsigned int number = digit_number(&table->settings.letters, digit);

	if (digit && !table->settings.no_sign)
		note(&table->notes, &table->source[table_find(table, digit, PART_B)],
		     "this half digit has no sign; if the glass has one, write %uMINUS in its cell, and if not, add %uMINUS to the row 'missing'",
		     number, number);
}

/* On a glass of one line, a bare name is that unit. Data sheets have other uses for these. */
static void note_unit(struct table *table, const struct name *name, const struct cell *cell)
{
	static const char * const words[] = { "lb", "min", "in", "bar", NULL };
	const char *unit = name_usual_unit(name);

	if (unit && !name->literal && table->digits && table->settings.num_lines <= 1 &&
	    (find_word(name->as_unit, words) >= 0 ||
	     (!name->as_unit[1] && strchr("HKLMNST", *name->as_unit))))
		note(&table->notes, cell,
		     "read as the unit %s; if it is, write icon:%s; if it is a sign, write %uMINUS; and if it is another symbol, give it a longer name",
		     unit, unit,
		     digit_number(&table->settings.letters, table_digit_at(table, 0, 0)));
}

/* Upside down, a colon follows the digit before its own, which the leftmost digit lacks. */
static void note_upside_down(struct table *table)
{
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];

		for (const struct role *role = name->role; role < roles_end(name); role++) {
			unsigned int line = table_line_of(table, role->digit).line;
			bool leftmost = role->digit == table_digit_at(table, line, 0);

			if (role->part < PART_POINT || (role->part == PART_COLON && !leftmost))
				continue;
			note(&table->notes, &table->source[i],
			     "text will not light this; upside down only the colons between digits are in their place, so write - or an icon's name for other marks");
			return;
		}
	}
}

static void note_lines(struct table *table)
{
	for (unsigned int digit = 1; digit <= table->digits;) {
		struct span line = table_line_of(table, digit);

		note_side_of_points(table, line.line, line.count);
		note_sign(table, line.line);
		digit += line.count;
	}
}

void table_note_doubts(struct table *table)
{
	unsigned int lines_digits = settings_digits(&table->settings);
	bool lines_agree = !lines_digits || lines_digits == table->digits;
	uint32_t points[MAX_DIGITS + 1] = { };

	table_note_unknown_strokes(table);
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const struct cell *cell = &table->source[i];

		table_note_icon(table, i);
		if (lines_agree)
			note_unit(table, name, cell);
		note_point(table, name, cell, points);
		if (name->roles && lines_agree && !table->setting[SET_ORDER].text)
			note_order(table, name, cell);
	}
	if (lines_agree && table->settings.rotated)
		note_upside_down(table);
	else if (lines_agree)
		note_lines(table);
	table_note_numbered_icons(table);
}

/* Prints the notes from reading @table, and those on its names if it has been checked. */
void table_print_notes(struct table *table, const char *path)
{
	const struct notes *notes = &table->notes;

	if (table->checked)
		table_note_doubts(table);
	for (unsigned int i = 0; i < notes->count && i < MAX_NOTES; i++)
		warnx("%s: note: %s", path, notes->text[i]);
	if (notes->count > MAX_NOTES)
		warnx("%s: note: and %u more", path, notes->count - MAX_NOTES);
}
