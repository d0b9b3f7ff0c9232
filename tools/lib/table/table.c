// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The steps from the bytes of a pin table to a description that is complete.
 *
 * table_parse() decodes the bytes and splits the text into a sheet of cells. It finds
 * the body, which starts at the header, and reads the body's layout, the settings above
 * it, and the name of each element. table_check() then looks at the names together, and
 * builds the driver's model of the glass. The wizard saves tables that only parse.
 */

#include <stdlib.h>
#include <string.h>

#include "layout.h"
#include "table.h"

/*
 * A lenient attempt also knows spaces, quotes, lists and empty corners. The first
 * attempt that succeeds counts, so a later one cannot change what a stricter one has read.
 */
static const struct attempt {
	bool lenient;
	unsigned int backplanes;
} attempts[] = {
	{ false, LCDSEG_USUAL_BACKPLANES },
	{ true, LCDSEG_USUAL_BACKPLANES },
	{ false, LCDSEG_MAX_BACKPLANES },
	{ true, LCDSEG_MAX_BACKPLANES },
};

/* Keeps @sheet if it has more headings than *@most. A wrong delimiter runs them together. */
static bool take_if_better(struct table *table, struct sheet sheet, size_t *most)
{
	size_t headings = 0;

	for (size_t i = 0; i < sheet.count; i++)
		headings += heading_kind(&sheet.cell[i]) >= HEADING_PIN;
	if (headings <= *most) {
		sheet_free(&sheet);
		return false;
	}
	sheet_free(&table->sheet);
	table->sheet = sheet;
	*most = headings;
	return true;
}

/* Fills in the sheet, with whichever delimiter gives the most headings. */
static bool split(struct table *table, const char *text, bool lenient)
{
	const struct notes before = table->notes;
	struct notes notes;
	unsigned int unclear;
	size_t most = 0;

	for (const char *delimiter = ",;\t|"; *delimiter; delimiter++) {
		/* A table of one column has none, and is read as CSV. */
		if (*delimiter != ',' && !strchr(text, *delimiter))
			continue;
		notes = before;
		if (take_if_better(table, sheet_parse(text, *delimiter, lenient, &notes), &most) ||
		    (!most && notes.count > table->notes.count))
			table->notes = notes;
	}

	notes = before;
	if (!lenient || !take_if_better(table, sheet_parse_spaced(text, &notes, &unclear), &most))
		return true;
	table->notes = notes;
	return !unclear ||
	       refuse(NULL, "row %u has not one word for each heading, %s; %s", unclear,
		      "and the columns are not lined up",
		      "write - in each empty cell, no space in a name, and # before a remark");
}

/* A chip that cannot drive so few backplanes drives some that the glass does not have. */
static bool set_size(struct table *table, const struct layout *layout)
{
	struct lcdseg_cascade *cascade = &table->settings.cascade;
	const struct lcdseg_chip *chip = cascade->chip;

	if (layout->backplanes > chip->max_backplanes)
		return refuse(NULL, "%s drives up to %u backplanes, and the table has %u",
			      a_chip(chip->name).text, chip->max_backplanes, layout->backplanes);

	table->backplanes = layout->backplanes;
	while (!lcdseg_chip_has_backplanes(chip, table->backplanes))
		table->backplanes++;
	cascade->backplanes = table->backplanes;
	table->elements = lcdseg_cascade_columns(cascade) * table->backplanes;

	for (unsigned int i = 0; i < table->elements; i++)
		if (i % table->backplanes >= layout->backplanes)
			table->name[i].kind = NAME_UNUSED;
	if (layout->base && layout->backplanes < table->backplanes)
		note(&table->notes, NULL, "backplane 1 is read as the chip's first, COM0; %s",
		     "if it is, count from BP0, and if it is not, add an empty BP0");
	return true;
}

static bool read_text(struct table *table, const char *text, const struct attempt *attempt,
		      const char * const override[SETTINGS])
{
	struct layout layout = { .max_backplanes = attempt->backplanes };
	bool good;

	if (!split(table, text, attempt->lenient))
		return false;
	if (!body_find(&layout.body, &table->sheet, attempt->lenient))
		return refuse(NULL, "no header: a row like 'S,BP0,BP1,BP2,BP3' is needed, %s",
			      "or 'name,S,BP' over a list; rows that start with # are remarks");

	layout.has_pins_setting = override && override[SET_PINS];
	for (const struct cell *cell = table->sheet.cell; cell < layout.body.first; cell++)
		layout.has_pins_setting |= !strncasecmp(cell->text, "pins", 4);

	good = layout_read(&layout, &table->notes) &&
	       table_read_settings(table, layout.body.first, override) &&
	       table_check_pins_setting(table, &layout) && set_size(table, &layout) &&
	       table_read_elements(table, &layout);
	free(layout.field);
	return good;
}

/* Some PDF viewers copy a table as one cell to a line, and leave out the empty cells. */
static bool has_lost_rows(const struct sheet *sheet)
{
	const struct cell *end = sheet->cell + sheet->count;
	size_t lone = 0, headings = 0;

	for (const struct cell *cell = sheet->cell; cell && cell < end; cell++) {
		if (cell->column == 1 && (cell + 1 == end || cell[1].row != cell->row)) {
			lone++;
			headings += heading_kind(cell) >= HEADING_PIN;
		}
	}
	return headings && lone >= headings + 8 && 3 * lone >= 2 * sheet->count;
}

/* Finds a heading like PIN that starts a row of numbers, over rows that have none; or NULL. */
static const struct cell *find_lone_heading(const struct sheet *sheet)
{
	const struct cell *cell = sheet->cell, *end = cell + sheet->count, *heading = NULL;

	for (const struct cell *next; cell < end; cell = next) {
		next = next_row(cell, end);
		if (heading && cell->column <= heading->column)
			return NULL;
		if (!heading && next > cell + 1 && next < end &&
		    heading_kind(cell) >= HEADING_PIN && output_number(cell + 1) >= 0)
			heading = cell;
	}
	return heading;
}

/* @table starts out zeroed, and needs table_free() whatever the result. */
int table_parse(struct table *table, const char *bytes, size_t size,
		const char * const override[SETTINGS])
{
	autofree char *text = decode_text(bytes, size, &table->notes);
	const struct notes notes = table->notes;

	for (size_t i = 0; text && i < ARRAY_SIZE(attempts); i++) {
		if (i) {
			table_free(table);
			memset(table, 0, sizeof(*table));
			table->notes = notes;
		}
		if (read_text(table, text, &attempts[i], override))
			return 0;
	}

	if (find_lone_heading(&table->sheet))
		refuse(find_lone_heading(&table->sheet),
		       "the rows under this need headings; start each with its backplane, such as COM1");
	if (has_lost_rows(&table->sheet))
		refuse(NULL,
		       "each cell is on a line of its own, so the paste has lost its rows; copy the table from another PDF viewer or from 'pdftotext -layout', or type it");
	return -1;
}

/* Which names a check takes for icons, although they look like something else */
enum tolerance { NO_MISFITS, MISFITS, MISFITS_AND_QUOTED };

/* Puts the names back to what each says by itself. They have been parsed before. */
static void reset_names(struct table *table, enum tolerance tolerance)
{
	for (struct name *name = table->name; name < table->name + table->elements; name++) {
		if (name->kind != NAME_USED)
			continue;
		name_from_text(name, name->text, &table->settings.letters);
		/* A mark is checked by itself later. */
		if (tolerance == MISFITS_AND_QUOTED &&
		    (*name->icon || name->role->part < PART_POINT))
			name_keep_quotes(name);
	}
	table_name_units(table);
}

/* A lone COL can only be in the middle of a clock. It stays an icon too. */
static void place_clock_colon(struct table *table)
{
	if (table->digits != 4 || table_all_parts(table) & PART_BIT(PART_COLON))
		return;

	for (unsigned int i = 0; i < table->elements; i++) {
		struct name *name = &table->name[i];

		if (!strcmp(name->icon, "col") && !name->literal && !name->step)
			name_add_role(name, table->settings.right_to_left ? 3 : 2, PART_COLON);
	}
	table_count_parts(table);
}

/* With 'strokes,G=G1/G2', the G of a digit that has no inner strokes is still G. */
static void join_middle_bars(struct table *table)
{
	const uint32_t halves = PART_BIT(PART_G1) | PART_BIT(PART_G2);

	for (struct name *name = table->name; name < table->name + table->elements; name++) {
		struct role *role = name->role;
		uint32_t parts = table->parts[role->digit] | table->settings.missing[role->digit];

		if (name->roles == 2 && role[0].digit == role[1].digit &&
		    (PART_BIT(role[0].part) | PART_BIT(role[1].part)) == halves &&
		    (parts & ALL_STROKES & ~SEVEN_STROKES) == halves) {
			role->part = PART_G;
			name->roles = 1;
		}
	}
}

/* The parts are counted anew whenever roles have changed, since the next step depends on them. */
static bool check_names(struct table *table, enum tolerance tolerance)
{
	unsigned int notes = table->notes.count;

	reset_names(table, tolerance);
	table_count_parts(table);
	table_read_loose_names(table);
	table_count_parts(table);
	join_middle_bars(table);
	if (tolerance != NO_MISFITS)
		table_make_misfits_icons(table);
	table_count_parts(table);
	place_clock_colon(table);
	table_sort_icons(table);

	if (table_check_strokes_unique(table) && table_check_icons(table) &&
	    table_check_digits(table) && table_build_glass(table))
		return true;
	table->notes.count = notes;
	return false;
}

/* Settles what depends on other cells, and checks the result. */
int table_check(struct table *table)
{
	table->checked = true;
	if (check_names(table, NO_MISFITS) || check_names(table, MISFITS) ||
	    check_names(table, MISFITS_AND_QUOTED))
		return 0;

	/* A refusal and its notes speak of the names as they were written. */
	check_names(table, NO_MISFITS);
	return -1;
}

void table_free(struct table *table)
{
	table_free_glass(table);
	sheet_free(&table->sheet);
	for (unsigned int i = 0; i < SETTINGS; i++)
		free(table->setting[i].text);
}
