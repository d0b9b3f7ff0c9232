// SPDX-License-Identifier: LGPL-2.1-or-later
/* Reads a pin table's header: where the outputs and the backplanes are */

#include <linux/minmax.h>
#include <string.h>

#include "layout.h"
#include "name.h"

#define HEADINGS	"headings are S, PIN, Notes, and BP0 to BP7 or COM1 to COM8"

struct block {
	struct field *first;
	bool has_outputs;
	unsigned int backplanes;	/* a bit for each number */
};

static void survey_cell(struct field *field, const struct cell *cell, unsigned int max_backplanes)
{
	int number = backplane_number(cell);

	if (number >= 0 && number <= (int)max_backplanes)
		field->numbers |= 1U << number;

	if (output_is_labelled(cell))
		field->labelled++;
	else if (output_number(cell) >= 0)
		field->bare++;
	else if (number >= 0)
		field->commons++;
	else if (!field->heading || strcasecmp(cell->text, field->heading->text) != 0)
		field->names += !name_is_unused(cell->text);
	field->pins += pin_label(cell) >= 0;
	field->strokes += name_is_stroke(cell->text);
}

/* Makes the fields, and returns their end. */
static struct field *survey_fields(struct layout *layout)
{
	const struct body *body = &layout->body;
	unsigned int last = 0;
	const struct cell *cell;

	for (cell = body->first; cell < body->end; cell++)
		last = max(last, body->sideways ? cell->row : cell->column);
	layout->field = zalloc((last + 1) * sizeof(*layout->field));
	for (unsigned int i = 0; i <= last; i++)
		layout->field[i].kind = HEADING_EMPTY;

	for (cell = body->first; cell < body->end; cell++) {
		struct field *field = field_of(layout, cell);

		if (record_of(layout, cell) == layout->header) {
			field->heading = cell;
			field->kind = heading_kind(cell);
		} else {
			survey_cell(field, cell, layout->max_backplanes);
		}
	}
	return layout->field + last + 1;
}

/* What to do about a table that does not say where its elements are */
static const char *remedy(const struct layout *layout)
{
	return layout->has_pins_setting ?
	       "'pins' needs the glass's pin numbers under one heading PIN, in each block" :
	       ADD_OUTPUTS;
}

static bool may_hold_outputs(const struct field *field)
{
	return field->heading && field->kind < 0 && field->labelled && !field->bare;
}

/* Without a heading S, cells like SEG12 say where the outputs are, if only one field has them. */
static struct field *guess_outputs(struct field *field, const struct field *end)
{
	struct field *any = NULL, *of_chip = NULL;
	unsigned int count = 0, chip_count = 0;

	for (; field < end; field++) {
		if (!may_hold_outputs(field))
			continue;
		any = field;
		count++;
		if (heading_names_chip(field->heading)) {
			of_chip = field;
			chip_count++;
		}
	}
	if (chip_count == 1)
		return of_chip;
	return count == 1 ? any : NULL;
}

/* Cells like SEG0 need no heading, where no other field can be the outputs. */
static void fill_corners(struct layout *layout, const struct field *end, struct notes *notes)
{
	static const struct cell corner = { .text = "S" };
	bool filled = false, has_zero = false;
	struct field *field;

	for (field = layout->field; field < end; field++)
		if (field->kind == HEADING_S || may_hold_outputs(field))
			return;

	for (field = layout->field; field < end; field++) {
		if (!field->heading && field->labelled && !field->bare && !field->strokes) {
			field->heading = &corner;
			field->kind = HEADING_S;
			filled = true;
		}
	}

	for (const struct cell *cell = layout->body.first; cell < layout->body.end; cell++)
		has_zero |= field_of(layout, cell)->heading == &corner && !output_number(cell);
	if (filled && !has_zero)
		note(notes, NULL, "SEG1 and the like are read as outputs, with SEG1 on S1; %s%s",
		     "if that is so write S in the corner, and if not, ", remedy(layout));
}

/* Nor do cells like PIN7, in a table that has neither outputs nor a heading PIN. */
static void fill_pin_corners(struct layout *layout, const struct field *end)
{
	static const struct cell corner = { .text = "PIN" };
	struct field *field;

	for (field = layout->field; field < end; field++)
		if (field->heading && field->kind < 0 &&
		    (field->kind >= HEADING_PIN || field->labelled))
			return;

	for (field = layout->field; field < end; field++) {
		if (!field->heading && field->pins && field->pins == field->names) {
			field->heading = &corner;
			field->kind = HEADING_PIN;
		}
	}
}

/* Without outputs, the glass's pin numbers take their place, and need the setting "pins". */
static struct field *find_pins(struct field *field, const struct field *end)
{
	struct field *pins = NULL;

	for (; field < end; field++) {
		if (field->kind != HEADING_PIN || heading_names_chip(field->heading))
			continue;
		if (pins)
			return NULL;
		pins = field;
	}
	return pins;
}

/* Checks the block that ends at @end, and makes its backplanes count from 0. */
static bool end_block(struct layout *layout, const struct block *block, const struct field *end,
		      struct notes *notes)
{
	unsigned int base = !(block->backplanes & 1), planes = block->backplanes >> base;
	const struct cell *first = block->first->heading;

	if (layout->pins && block->has_outputs)
		return refuse(layout->pins, "%s", remedy(layout));
	if (!block->has_outputs) {
		struct field *field = layout->pins ? NULL : guess_outputs(block->first, end);

		if (field) {
			note(notes, field->heading,
			     "read as the chip's outputs, with SEG1 on S1; %s%s",
			     "if that is so write S here, and if not, ", remedy(layout));
		} else if (layout->pins || !layout->blocks) {
			field = find_pins(block->first, end);
			layout->pins = field ? field->heading : NULL;
		}
		if (!field)
			return refuse(first, "%s%s",
				      layout->blocks ? "this heading is there twice, or else " : "",
				      remedy(layout));
		field->kind = HEADING_S;
	}

	for (struct field *field = block->first; field < end; field++) {
		if (field->kind == NO_HEADING && field->strokes)
			return refuse(field->heading, HEADINGS);
		if (field->kind == NO_HEADING)
			note(notes, field->heading,
			     "passed over with its cells; if that is right, write Notes here; %s",
			     HEADINGS);
		if (field->kind >= 0)
			field->kind -= (int)base;
		field->block = layout->blocks;
	}

	if (!planes || planes & (planes + 1) || planes >> layout->max_backplanes)
		return refuse(first, "the header needs 1 to 8 backplanes, counting up from 0 or 1");
	if (!layout->list) {
		layout->backplanes = __builtin_popcount(planes);
		layout->base = (int)base;
	}
	layout->blocks++;
	return true;
}

static bool starts_block(const struct block *block, const struct field *field)
{
	if (field->kind >= 0)
		return block->backplanes & 1U << field->kind;
	if (field->kind == HEADING_S)
		return block->has_outputs && block->backplanes;
	return block->backplanes && field->kind != HEADING_NOTES &&
	       !strcasecmp(field->heading->text, block->first->heading->text);
}

bool layout_read(struct layout *layout, struct notes *notes)
{
	const struct body *body = &layout->body;
	const struct cell *second = next_row(body->first, body->end);
	unsigned int earlier = 0;	/* the backplanes of the blocks before this one */
	struct block block = { };
	struct field *end;

	layout->header = record_of(layout, body->first);
	/* If transposed and with an empty corner, the first row starts after the headings. */
	if (body->lenient && body->sideways && second < body->end &&
	    second->column < layout->header)
		layout->header = second->column;

	end = survey_fields(layout);
	if (body->lenient) {
		fill_corners(layout, end, notes);
		fill_pin_corners(layout, end);
		layout_find_list(layout, end);
	}
	for (block.first = layout->field; !block.first->heading;)
		block.first++;

	for (struct field *field = block.first; field < end; field++) {
		if (!field->heading)
			continue;
		if (field->kind > (int)layout->max_backplanes)
			return refuse(field->heading,
				      "lcdseg drives up to %u backplanes; " HEADINGS,
				      layout->max_backplanes);
		if (starts_block(&block, field)) {
			if (!end_block(layout, &block, field, notes))
				return false;
			if (earlier && block.backplanes != earlier)
				break;
			earlier = block.backplanes;
			block = (struct block){ .first = field };
		}

		if (field->kind == HEADING_S && block.has_outputs)
			return refuse(field->heading, "this heading is there twice; %s",
				      "write PIN over the glass's own numbers");
		block.has_outputs |= field->kind == HEADING_S;
		if (field->kind >= 0)
			block.backplanes |= 1U << field->kind;
	}

	if (earlier && block.backplanes != earlier)
		return refuse(block.first->heading, "this heading is there twice, %s",
			      "and a second block needs the backplanes of the first");
	return end_block(layout, &block, end, notes);
}
