// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The setting "message". Its values may be empty or hold commas, so its text is a row of
 * CSV, with a cell for each line of the glass.
 */

#include <csv.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lcdseg/lib/text.h"
#include "table.h"

/* Returns the cells after @name as a new string. A space keeps each from being a formula. */
char *message_join(const struct cell *name, const struct cell *end)
{
	unsigned int column = name->column + 1;
	char *text;
	size_t size;
	FILE *row = open_memstream(&text, &size);

	if (!row)
		abort();
	for (const struct cell *cell = name + 1; cell < end; cell++) {
		autofree char *value = format(strspn(cell->text, "=+-@") ? " %s" : "%s",
					      cell->text);

		for (; column < cell->column; column++)
			fputc(',', row);
		csv_fwrite(row, value, strlen(value));
	}
	fclose(row);
	return text;
}

/* Returns NULL, or what is wrong with the cells of @row, the first of which is the name. */
static const char *misfit(const char *text, const struct sheet *row, unsigned int lines)
{
	for (; *text; text++)
		if (iscntrl((unsigned char)*text))
			return "a message cannot have control characters";

	for (const struct cell *cell = row->cell + 1; cell < row->cell + row->count; cell++) {
		if (cell->column - 2 >= lines)
			return "message has more values than the glass has lines";
		if (lcdseg_text_check(cell->text, strlen(cell->text)) < 0)
			return "a message has up to 1024 bytes of ASCII and degree signs";
	}
	return NULL;
}

/* The row may be a title, so only a value from elsewhere can be refused. */
bool table_add_messages(struct table *table)
{
	autofree char *text = format("message,%s", table->setting[SET_MESSAGE].text ?: "");
	const struct cell *value = &table->setting[SET_MESSAGE];
	struct sheet row = sheet_parse(text, ',', false, &table->notes);
	const char *wrong = misfit(text, &row, table->glass.num_lines);

	for (size_t i = 1; !wrong && i < row.count; i++)
		table->glass.lines[row.cell[i].column - 2].message = format("%s", row.cell[i].text);
	sheet_free(&row);

	if (wrong && !value->column)
		return refuse(value, "%s", wrong);
	if (wrong)
		note(&table->notes, value, "%s; the row is passed over as a title", wrong);
	return true;
}
