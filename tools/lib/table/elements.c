// SPDX-License-Identifier: LGPL-2.1-or-later
/* Gives each cell under a pin table's header to its element */

#include <stdlib.h>
#include <string.h>

#include "layout.h"
#include "table.h"

#define OTHER_ROWS	"settings stand above the header, and remarks start with #"

struct reader {
	struct table *table;
	const struct layout *layout;
	bool survey;		/* this pass only finds out which pins have elements */
};

/* The cells of a record that say where the elements of one block are; NULL if it has none */
struct where {
	const struct cell *output, *backplane;
};

/* The number of the output, or else of the pin, that @cell has; or -1 */
static int number_in(const struct layout *layout, const struct cell *cell)
{
	return layout->pins && pin_label(cell) >= 0 ? pin_label(cell) : output_number(cell);
}

/* A second header starts with S, or with whatever stands over the outputs. */
static bool is_header(const struct reader *reader, const struct cell *output)
{
	const struct cell *heading = field_of(reader->layout, output)->heading;

	return heading_kind(output) == HEADING_S ||
	       (heading && !strcasecmp(output->text, heading->text));
}

/* Rows without an output are backplanes' own pins, unconnected pins, or prose. */
static void check_output(const struct reader *reader, const struct cell *output)
{
	/* As in 4-7, for pins that are not connected */
	if (reader->layout->pins && strspn(output->text, DIGITS))
		return;
	if (number_in(reader->layout, output) < 0 && heading_kind(output) < 0 &&
	    !is_header(reader, output) && !name_is_unused(output->text))
		note(&reader->table->notes, output, "passed over, since it is no output; %s",
		     OTHER_ROWS);
}

static bool place(const struct reader *reader, const struct cell *cell, const struct cell *output,
		  unsigned int column, unsigned int backplane)
{
	struct table *table = reader->table;
	unsigned int element = column * table->backplanes + backplane;
	unsigned int columns = table->elements / table->backplanes;

	if (column >= columns)
		return name_is_unused(cell->text) ||
		       refuse(output, "column %u is past the last, %u; %s", column, columns - 1,
			      "outputs count from 0, and a cascade needs 'subaddresses'");

	if (table->source[element].row && reader->layout->list)
		return refuse(cell, "'%.48s' has this output and backplane too",
			      table->source[element].text);
	if (table->source[element].row)
		return refuse(output, "column %u is there twice%s", column,
			      reader->layout->backplanes > 1 ? "" :
			      "; in a list of elements, give each one's backplane under BP");
	table->source[element] = *cell;
	return name_parse(&table->name[element], cell, &table->settings.letters);
}

/* @number is that of the element's output, or else of its pin. */
static bool read_element(const struct reader *reader, const struct cell *cell,
			 const struct where *where, int number)
{
	const struct layout *layout = reader->layout;
	const struct cell *beside = where->backplane;
	const struct table *table = reader->table;
	int backplane = field_of(layout, cell)->kind;
	unsigned int most = table->settings.cascade.chip->max_backplanes;

	if (layout->pins) {
		if (number > MAX_PIN)
			return refuse(where->output, "pins count up to %d", MAX_PIN);
		if (table->pin[number].kind != PIN_COLUMN)
			return true;
		number = table->pin[number].output;
	}
	if (layout->list)
		backplane = (beside ? backplane_number(beside) : -1) - layout->base;

	if (backplane >= 0 && backplane < (int)layout->backplanes)
		return place(reader, cell, where->output, number, backplane);
	return name_is_unused(cell->text) ||
	       refuse(beside ?: cell,
		      "an element needs its backplane, which in this list is %d to %u",
		      layout->base, layout->base + most - 1);
}

static bool read_cell(const struct reader *reader, const struct cell *cell,
		      const struct where *where)
{
	const struct field *field = field_of(reader->layout, cell);
	const struct cell *output = where->output;
	int column = output ? number_in(reader->layout, output) : -1;

	if (column >= 0 && field->heading)
		return read_element(reader, cell, where, column);

	if (output && is_header(reader, output))
		return (field->heading && !strcasecmp(field->heading->text, cell->text)) ||
		       refuse(cell, "a second header has to be like the first");
	/* A rule after the mark of a comment is left to a lenient attempt, which drops both. */
	if (!reader->layout->body.lenient && strstr(cell->text, "----"))
		return refuse(cell, "this row has no output");
	/* Data sheets list the backplanes' own pins too, with their names as elements. */
	if ((column < 0 && heading_kind(cell) >= 0) || name_is_unused(cell->text))
		return true;
	if (field->heading)
		return refuse(output ? output : cell, "%s, as in 12",
			      reader->layout->pins ? "an element needs the number of one pin" :
						     "S needs the number of an output");
	if (output || name_is_stroke(cell->text))
		return refuse(cell,
			      "this cell has no heading; if it is a remark, write Notes over it");

	note(&reader->table->notes, cell, "passed over, since it has no heading and no output; %s",
	     OTHER_ROWS);
	return true;
}

/* A backplane's own pin has one name. Several, out of place, look like another header. */
static void check_own_pins(const struct reader *reader, const struct cell *cell,
			   const struct cell *end)
{
	for (unsigned int strays = 0; cell < end; cell++) {
		const struct field *field = field_of(reader->layout, cell);
		int kind = heading_kind(cell);

		if (field->kind >= 0 && kind >= 0 && kind != heading_kind(field->heading) &&
		    ++strays == 2)
			note(&reader->table->notes, cell,
			     "passed over as a backplane's own pin; a second header has to be like the first");
	}
}

/* @where has room for each block. */
static bool read_record(const struct reader *reader, const struct cell *cells,
			const struct cell *end, struct where *where)
{
	const struct layout *layout = reader->layout;
	const struct cell *cell;
	struct where any = { };		/* for the cells without a heading, which have no block */

	for (cell = cells; cell < end; cell++) {
		const struct field *field = field_of(layout, cell);

		if (field->kind == HEADING_S) {
			where[field->block].output = cell;
			any.output = cell;
		} else if (field->kind == HEADING_BACKPLANES) {
			where[field->block].backplane = cell;
		}
	}
	if (!any.output && !reader->survey)
		check_own_pins(reader, cells, end);

	for (cell = cells; cell < end; cell++) {
		const struct field *field = field_of(layout, cell);
		const struct where *own = field->heading ? &where[field->block] : &any;

		if (field->heading && field->kind < 0)
			continue;
		if (reader->survey && field->heading && own->output)
			table_survey_pin(reader->table, layout, cell,
					 number_in(layout, own->output), own->backplane);
		if (!reader->survey && !read_cell(reader, cell, own))
			return false;
	}

	for (cell = cells; cell < end; cell++) {
		const struct field *field = field_of(layout, cell);

		if (field->kind == HEADING_S && !reader->survey)
			check_output(reader, cell);
		where[field->block] = (struct where){ };
	}
	return true;
}

static int by_column(const void *left, const void *right)
{
	const struct cell *a = left, *b = right;

	if (a->column != b->column)
		return (int)a->column - (int)b->column;
	return (int)a->row - (int)b->row;
}

static bool read_records(const struct reader *reader, const struct cell *cells, size_t count)
{
	autofree struct where *where = zalloc(reader->layout->blocks * sizeof(*where));
	const struct layout *layout = reader->layout;

	for (size_t first = 0, end = 0; first < count; first = end) {
		unsigned int record = record_of(layout, &cells[first]);

		while (end < count && record_of(layout, &cells[end]) == record)
			end++;
		if (record != layout->header &&
		    !read_record(reader, cells + first, cells + end, where))
			return false;
	}
	return true;
}

/* With one heading for all names, the backplanes that a sheet lists would share one output. */
static bool check_one_backplane(const struct reader *reader)
{
	static const char remedy[] =
		"spread each pin's names under one heading for each backplane: 'PIN,COM1,COM2'";
	const struct layout *layout = reader->layout;
	const struct cell *first = NULL;

	for (const struct cell *cell = layout->body.first; cell < layout->body.end; cell++) {
		const struct field *field = field_of(layout, cell);

		if (field->kind < 0 || cell == field->heading || heading_kind(cell) < 0 ||
		    backplane_number(cell) < 0)
			continue;
		first = first ?: cell;
		if (backplane_number(cell) == backplane_number(first))
			continue;
		if (layout->pins)
			return refuse(cell, "this and '%.24s' would both be on BP0; %s",
				      first->text, remedy);
		note(&reader->table->notes, cell, "only one backplane is driven; %s", remedy);
		break;
	}
	return true;
}

bool table_read_elements(struct table *table, const struct layout *layout)
{
	autofree struct cell *cells = NULL;
	const struct reader surveyor = { table, layout, true };
	const struct reader reader = { table, layout, false };
	size_t count = layout->body.end - layout->body.first;

	if (layout->backplanes == 1 && !check_one_backplane(&reader))
		return false;

	cells = zalloc(count * sizeof(*cells));
	memcpy(cells, layout->body.first, count * sizeof(*cells));
	if (layout->body.sideways)
		qsort(cells, count, sizeof(*cells), by_column);

	if (layout->pins &&
	    (!read_records(&surveyor, cells, count) || !table_wire_pins(table, layout)))
		return false;
	return read_records(&reader, cells, count);
}
