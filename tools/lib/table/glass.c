// SPDX-License-Identifier: LGPL-2.1-or-later
/* Fills in the driver's model of a glass from a pin table, with "order" and "rotate" resolved */

#include <stdlib.h>

#include "lcdseg/lib/build.h"
#include "table.h"

static bool is_mirrored(const struct table *table)
{
	return table->settings.right_to_left != table->settings.rotated;
}

static unsigned int line_length(const struct table *table, unsigned int line)
{
	return table->settings.num_lines ? table->settings.line[line] : table->digits;
}

/* The table's number for the digit that a viewer sees at @index of @line */
unsigned int table_digit_at(const struct table *table, unsigned int line, unsigned int index)
{
	unsigned int digit = is_mirrored(table) ? line_length(table, line) - index : index + 1;

	while (line--)
		digit += line_length(table, line);
	return digit;
}

static unsigned int strokes_of(const struct table *table, unsigned int digit,
			       const enum part **strokes)
{
	return digit_strokes(table->parts[digit] | table->settings.missing[digit], strokes);
}

/* Which of the driver's strokes @role is. The digits have been checked, so there is one. */
static unsigned int stroke_index(const struct table *table, const struct role *role)
{
	bool half = (table->parts[role->digit] & ALL_STROKES) == HALF_DIGIT;
	enum part part = role->part;
	const enum part *strokes;
	unsigned int index = 0;

	/* Upside down, a half digit is still a 1. */
	if (table->settings.rotated && half)
		part = part == PART_B ? PART_C : PART_B;
	else if (table->settings.rotated)
		part = part_upside_down(part);

	strokes_of(table, role->digit, &strokes);
	while (strokes[index] != part)
		index++;
	return index;
}

static enum lcdseg_flaw add_role(struct lcdseg_builder *builder, const struct table *table,
				 const struct role *role, unsigned int element)
{
	struct span line = table_line_of(table, role->digit);
	unsigned int index = role->digit - line.first;

	if (is_mirrored(table))
		index = line.count - 1 - index;
	if (role->part < PART_POINT)
		return lcdseg_add_stroke(builder, line.line, index, stroke_index(table, role),
					 element);

	/* Upside down, a colon follows the digit before, and no other mark is of use. */
	if (table->settings.rotated) {
		if (role->part != PART_COLON || !index)
			return LCDSEG_FLAW_NONE;
		index--;
	}
	/* The driver knows only the point after a digit, and so none before the first. */
	if (role->part == PART_POINT && table->settings.points_left && !index--)
		return LCDSEG_FLAW_NONE;
	return lcdseg_add_mark(builder, line.line, index, role->part - PART_POINT, element);
}

static bool is_sound(enum lcdseg_flaw flaw, const struct cell *cell)
{
	switch (flaw) {
	case LCDSEG_FLAW_NONE:
		return true;
	case LCDSEG_FLAW_FULL:
		return refuse(cell, "a mark has %d elements at most", LCDSEG_MAX_MARK_ELEMENTS);
	case LCDSEG_FLAW_SIGN:
		return refuse(cell, SIGN_IS_LEFTMOST);
	default:
		return refuse(cell, "an element can be %s; %s",
			      "strokes of one digit, or marks of one line and an icon",
			      "if this is one icon, write icon: before it");
	}
}

static bool add_lines(struct lcdseg_builder *builder, struct table *table)
{
	struct lcdseg_glass *glass = builder->glass;
	const enum part *strokes;

	glass->num_lines = table->settings.num_lines ? table->settings.num_lines : !!table->digits;
	glass->lines = zalloc(glass->num_lines * sizeof(*glass->lines));
	for (unsigned int line = 0; line < glass->num_lines; line++) {
		struct lcdseg_line *wiring = &glass->lines[line];

		wiring->num_digits = line_length(table, line);
		wiring->symbols = zalloc(LCDSEG_MAX_SYMBOLS * sizeof(*wiring->symbols));
		wiring->digits = zalloc(wiring->num_digits * sizeof(*wiring->digits));
		for (unsigned int i = 0; i < wiring->num_digits; i++) {
			unsigned int digit = table_digit_at(table, line, i);

			lcdseg_digit_init(&wiring->digits[i], strokes_of(table, digit, &strokes));
		}
	}

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];

		for (const struct role *role = name->role; role < roles_end(name); role++)
			if (!is_sound(add_role(builder, table, role, i), &table->source[i]))
				return false;
	}

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		if (!table->setting[SET_ALIGN].text)
			glass->lines[i].align = lcdseg_line_default_align(&glass->lines[i]);
		else if (table->settings.align_right)
			glass->lines[i].align = LCDSEG_ALIGN_RIGHT;
	}
	return true;
}

/* A mark in quotes that text cannot light stays an icon, so that something can. */
static bool keep_unlit_marks(const struct lcdseg_builder *builder, struct table *table)
{
	bool any = false;

	for (unsigned int i = 0; i < table->elements; i++)
		if (!*table->name[i].icon && !builder->roles[i].stroke && !builder->roles[i].mark)
			any |= name_keep_quotes(&table->name[i]);
	if (!any)
		return true;

	table_count_parts(table);
	table_sort_icons(table);
	return table_check_icons(table);
}

static bool add_icons(struct lcdseg_builder *builder, struct table *table)
{
	struct lcdseg_glass *glass = builder->glass;

	glass->icons = zalloc(table->elements * sizeof(*glass->icons));
	table->icon_names = zalloc(table->elements * sizeof(*table->icon_names));

	for (unsigned int i = 0; i < table->elements; i++) {
		struct name *name = &table->name[i];
		unsigned int icon = glass->num_icons;

		if (!*name->icon || name->step > 1)
			continue;
		glass->num_icons++;
		glass->icons[icon].elements = zalloc(LCDSEG_MAX_BAR * sizeof(u16));
		table->icon_names[icon] = name->icon;

		for (int step = (int)i; step >= 0;
		     step = table_find_icon(table, name->icon, table->name[step].step + 1))
			if (!is_sound(lcdseg_add_icon_element(builder, icon, step),
				      &table->source[step]))
				return false;
	}
	return true;
}

bool table_build_glass(struct table *table)
{
	autofree struct lcdseg_roles *roles = zalloc(table->elements * sizeof(*roles));
	struct lcdseg_builder builder = { .glass = &table->glass, .roles = roles };

	table_free_glass(table);
	table->glass.columns = table->elements / table->backplanes;
	table->glass.backplanes = table->backplanes;
	table->glass.legible = table->settings.legible;
	return add_lines(&builder, table) && keep_unlit_marks(&builder, table) &&
	       add_icons(&builder, table) && table_add_units(&builder, table) &&
	       table_add_messages(table);
}

void table_free_glass(struct table *table)
{
	struct lcdseg_glass *glass = &table->glass;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		free(glass->lines[i].digits);
		free(glass->lines[i].symbols);
		free((char *)glass->lines[i].message);
	}
	for (unsigned int i = 0; i < glass->num_icons; i++)
		free(glass->icons[i].elements);
	free(glass->lines);
	free(glass->icons);
	free(table->icon_names);
	*glass = (struct lcdseg_glass){ };
	table->icon_names = NULL;
}
