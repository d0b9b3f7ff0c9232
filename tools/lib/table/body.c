// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Finds where the settings and titles end and the header starts, and whether the table
 * is transposed
 */

#include "heading.h"
#include "settings.h"

/* What the cells of a row are */
struct row {
	const struct cell *next;
	int first;			/* the heading that it starts with */
	unsigned int outputs, labelled, pins, strokes;
	bool backplane, s, pin;		/* it has such a heading */
	bool several;			/* of S and the backplanes, other than its first */
};

static struct row row_at(const struct cell *first, const struct cell *end)
{
	struct row row = { .next = next_row(first, end), .first = heading_kind(first) };

	for (const struct cell *cell = first; cell < row.next; cell++) {
		int kind = heading_kind(cell);

		row.outputs += output_number(cell) >= 0;
		row.labelled += output_is_labelled(cell);
		row.pins += pin_label(cell) >= 0;
		row.strokes += name_is_stroke(cell->text);
		row.backplane |= kind >= 0;
		row.s |= kind == HEADING_S;
		row.pin |= kind == HEADING_PIN;
		row.several |= kind >= HEADING_S && kind != row.first;
	}
	return row;
}

/* Those that an icon may be named after do not count, since a list may start with one. */
static bool is_setting(const struct cell *cell)
{
	int setting = setting_find(cell->text);

	return setting >= 0 && setting <= SET_SELECT && setting != SET_MESSAGE;
}

static bool is_upright_header(const struct row *row)
{
	return row->backplane && row->several && !row->outputs;
}

/* A title may start with such a word too, but has no outputs or backplanes after it. */
static bool starts_with_heading(const struct row *row)
{
	return row->first >= 0 || (row->first >= HEADING_PIN && (row->outputs || row->backplane));
}

/* In a transposed table, rows like "LCD,SEG1,SEG2" may stand above any known heading. */
static bool lists_pins(const struct row *row, const struct cell *first)
{
	return !is_setting(first) && (row->labelled > 1 || row->outputs > 3);
}

/* A list needs no backplane in its header, so the next row has to show that this is no title. */
static bool is_list_header(const struct row *row, const struct cell *first, const struct cell *end)
{
	struct row next;

	if (!row->s || row->outputs || row->strokes || row->next == first + 1 || row->next == end)
		return false;
	next = row_at(row->next, end);
	return (next.outputs || next.backplane) && !is_upright_header(&next) &&
	       next.first != HEADING_S && next.first != HEADING_PIN &&
	       !is_setting(row->next);
}

/* In a transposed list, the names may come first. */
static bool lists_names(const struct row *row, const struct cell *first)
{
	return row->strokes > row->outputs + 1 && output_number(first) < 0 &&
	       !name_is_stroke(first->text) && !is_setting(first);
}

bool body_find(struct body *body, const struct sheet *sheet, bool lenient)
{
	const struct cell *cell = sheet->cell, *end, *upright = NULL, *pins = NULL;
	const struct cell *pin_list = NULL, *labels = NULL;
	struct row row = { };

	if (!sheet->count)
		return false;

	for (end = cell + sheet->count; cell < end; cell = row.next) {
		row = row_at(cell, end);
		if (lenient && !upright && is_list_header(&row, cell, end)) {
			*body = (struct body){ .first = cell, .end = end, .lenient = true };
			return true;
		}
		if (starts_with_heading(&row) || (lenient && !upright && lists_names(&row, cell)))
			break;
		if (!upright && is_upright_header(&row))
			upright = cell;
		if (lenient && row.pin && row.next < end && row_at(row.next, end).outputs)
			pin_list = cell;
		labels = lenient && cell + row.pins == row.next ? cell : NULL;
		if (!lists_pins(&row, cell))
			pins = NULL;
		else if (!pins)
			pins = cell;
	}

	*body = (struct body){ .first = cell, .end = end, .lenient = lenient };
	if (cell < end && is_upright_header(&row))
		return true;
	if (upright && (cell == end || row.first >= 0 || !row.outputs)) {
		body->first = upright;
		return true;
	}
	/* A header such as "PIN,name" is the last resort, since a title can look like it. */
	if (cell >= end) {
		body->first = pin_list;
		return pin_list;
	}

	/* A row like ",PIN7,PIN8" counts only above rows that all start with a backplane. */
	if (labels && row.first >= 0 && !pins)
		pins = labels;
	while ((cell = next_row(cell, end)) < end) {
		body->sideways |= heading_kind(cell) >= HEADING_S;
		if (pins == labels && heading_kind(cell) < 0)
			pins = NULL;
	}
	if (pins) {
		body->first = pins;
		body->sideways = true;
	}
	return true;
}
