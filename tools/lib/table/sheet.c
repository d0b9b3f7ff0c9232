// SPDX-License-Identifier: LGPL-2.1-or-later
/* From the text of a CSV or Markdown table to its cells */

#include <csv.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

static char *without_emphasis(char *text)
{
	static const char * const markers[] = { "**", "__", "*", "`" };

	for (size_t i = 0; i < ARRAY_SIZE(markers); i++) {
		size_t len = strlen(text), size = strlen(markers[i]);

		if (len > strspn(text, markers[i]) && !strncmp(text, markers[i], size) &&
		    !strcmp(text + len - size, markers[i])) {
			text[len - size] = 0;
			text = trim(text + size);
		}
	}
	return text;
}

/* Takes off a pair of quotes, also such as a program's source or a word processor has. */
char *unquote(char *text)
{
	static const char * const quotes[][2] = {
		{ "'", "'" }, { "\"", "\"" }, { "`", "`" }, { "\u2018", "\u2019" },
		{ "\u201c", "\u201d" }, { "\u201e", "\u201c" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		size_t len = strlen(text), size = strlen(quotes[i][0]);

		if (len >= 2 * size && !strncmp(text, quotes[i][0], size) &&
		    !strcmp(text + len - size, quotes[i][1])) {
			text[len - size] = 0;
			return trim(text + size);
		}
	}
	return text;
}

/* An empty cell is left out. */
void sheet_add(struct sheet *sheet, unsigned int row, unsigned int column, const char *text)
{
	if (!*text)
		return;
	sheet->cell = grow(sheet->cell, sheet->count, sizeof(*sheet->cell));
	sheet->cell[sheet->count++] = (struct cell){ row, column, format("%s", text) };
}

struct parse {
	struct sheet sheet;
	bool markdown, lenient;
	unsigned int row, column;
};

/* The fence around a block of code, or the marks of a comment before a row of bars */
static bool is_wrapping(const char *text, bool markdown)
{
	return !strncmp(text, "```", 3) || (markdown && !text[strspn(text, "/*")]);
}

static void take_cell(void *field, size_t len, void *data)
{
	struct parse *parse = data;
	char *text = field ? trim(field) : "";

	parse->column++;
	if (parse->markdown)
		text = without_emphasis(text);
	if (parse->lenient && parse->column == 1 && is_wrapping(text, parse->markdown))
		return;
	sheet_add(&parse->sheet, parse->row, parse->column, parse->lenient ? unquote(text) : text);
}

static void drop_cells(struct sheet *sheet, size_t first)
{
	while (sheet->count > first)
		free(sheet->cell[--sheet->count].text);
}

/* As in |---|:-:| */
static bool is_rule(const struct cell *cells, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (cells[i].text[strspn(cells[i].text, "-=:+")] || !strpbrk(cells[i].text, "-="))
			return false;
	return true;
}

/* Looks over the last row, which starts at cell @first. */
static void end_row(struct sheet *sheet, size_t first, bool in_quotes, struct notes *notes)
{
	const struct cell *cells = &sheet->cell[first];
	size_t count = sheet->count - first;
	const char *text = cells[0].text;

	if (*text == '#') {
		/* Pins are numbered like #1, and spreadsheets write errors like #REF!. */
		if (count > 1 && !text[1 + strspn(text + 1, DIGITS "ABCDEFGILMNRUV/!?")])
			note(notes, cells, "the row is passed over as a remark; %s",
			     "if it is none, write its number without a #");
		drop_cells(sheet, first);
	} else if (is_rule(cells, count)) {
		drop_cells(sheet, first);
	} else if (in_quotes) {
		note(notes, &cells[count - 1],
		     "read as far as the line break, with its quote open; write it on one line");
	}
}

static bool has_odd_quotes(const char *line, size_t len)
{
	bool odd = false;

	while (len--)
		odd ^= line[len] == '"';
	return odd;
}

/*
 * Remarks and rules are left out; if @lenient, also quotes and wrapping. Each line
 * is parsed by itself, so that a stray quote cannot swallow the rest of the table.
 */
struct sheet sheet_parse(const char *text, char delimiter, bool lenient, struct notes *notes)
{
	struct parse parse = { .markdown = delimiter == '|', .lenient = lenient };
	struct csv_parser parser;

	csv_init(&parser, CSV_APPEND_NULL);
	csv_set_delim(&parser, delimiter);
	csv_set_blk_size(&parser, strlen(text) + 2);
	while (*text) {
		size_t len = strcspn(text, "\n"), first = parse.sheet.count;
		bool in_quotes;

		parse.row++;
		parse.column = 0;
		/* Without CSV_STRICT, only a lack of memory stops the parser. */
		if (csv_parse(&parser, text, len, take_cell, NULL, &parse) != len)
			abort();
		in_quotes = parser.quoted && has_odd_quotes(text, len);
		csv_fini(&parser, take_cell, NULL, &parse);
		if (parse.sheet.count > first)
			end_row(&parse.sheet, first, in_quotes, notes);
		text += len + !!text[len];
	}
	csv_free(&parser);
	return parse.sheet;
}

/* The first cell after the row of @cell, or @end */
const struct cell *next_row(const struct cell *cell, const struct cell *end)
{
	for (unsigned int row = cell->row; cell < end && cell->row == row;)
		cell++;
	return cell;
}

void sheet_free(struct sheet *sheet)
{
	drop_cells(sheet, 0);
	free(sheet->cell);
	*sheet = (struct sheet){ };
}
