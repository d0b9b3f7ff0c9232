// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A list has one element to a record: its name, its output and, unless the glass is
 * static, its backplane. The names stand under any heading, even SEGMENT.
 */

#include <string.h>

#include "layout.h"

static bool holds_backplanes(const struct field *field)
{
	return field->kind == 0 && backplane_number(field->heading) < 0 &&
	       field->bare + field->commons > field->names;
}

static bool may_hold_names(const struct field *field)
{
	return (field->kind == NO_HEADING || field->kind == HEADING_S) &&
	       field->names > field->labelled + field->bare;
}

/* If the fields up to @end are those of a list, gives them their kinds. */
void layout_find_list(struct layout *layout, const struct field *end)
{
	const struct field *names = NULL;
	unsigned int numbers = 0;
	struct field *field;

	for (field = layout->field; field < end; field++) {
		if (!field->heading)
			continue;
		if (field->kind >= 0 && !holds_backplanes(field))
			return;
		if (may_hold_names(field) && (!names || field->strokes > names->strokes))
			names = field;
	}
	if (!names)
		return;

	for (field = layout->field; field < end; field++) {
		if (!field->heading)
			continue;
		if (field->kind >= 0) {
			field->kind = HEADING_BACKPLANES;
			layout->list = true;
			numbers |= field->numbers;
		} else if (!strcasecmp(field->heading->text, names->heading->text) &&
			   field->names >= field->labelled + field->bare) {
			field->kind = 0;
		}
	}

	layout->base = !(numbers & 1);
	layout->backplanes = layout->max_backplanes;
	while (layout->backplanes > 1 && !(numbers >> (layout->base + layout->backplanes - 1)))
		layout->backplanes--;
}
