// SPDX-License-Identifier: GPL-2.0
/* Tells headings and the numbers of outputs from other cells, and finds the header by them */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heading.h"
#include "settings.h"

#define MAX_HEADING	32

enum word {
	WORD_BACKPLANE, WORD_OUTPUT, WORD_PIN, WORD_NOTES, WORD_CHIP, WORD_FILLER, WORD_OTHER,
	WORD_NUMBER, WORDS
};

static enum word word_kind(const char *text, size_t len)
{
	static const char * const vocabulary[WORD_OTHER][8] = {
		[WORD_BACKPLANE] = { "BP", "COM", "common", "backplane" },
		[WORD_OUTPUT] = { "S", "SEG", "segment", "output" },
		[WORD_PIN] = { "pin", "pins", "pad" },
		[WORD_NOTES] = { "note", "notes", "remark", "remarks", "comment", "comments" },
		[WORD_CHIP] = { "IC", "I", "C", "chip", "driver" },
		[WORD_FILLER] = { "LCD", "glass", "panel", "no", "nr", "number", "name" },
	};
	char word[MAX_HEADING + 1];

	snprintf(word, sizeof(word), "%.*s", (int)len, text);
	for (enum word kind = 0; kind < WORD_OTHER; kind++)
		if (find_word(word, vocabulary[kind]) >= 0)
			return kind;
	return WORD_OTHER;
}

/* Counts the words of each kind. Returns the number that follows COM or BP, or -1. */
static int count_words(const char *text, unsigned int count[WORDS])
{
	enum word last = WORD_OTHER;
	int backplane = -1;

	if (strnlen(text, MAX_HEADING + 1) > MAX_HEADING)
		count[WORD_OTHER]++;
	while (!count[WORD_OTHER] && *(text += strspn(text, " .-_/#()"))) {
		size_t len = strspn(text, DIGITS);

		if (len) {
			if (last == WORD_BACKPLANE && len < 9)
				backplane = (int)strtol(text, NULL, 10);
			last = WORD_NUMBER;
		} else {
			while (isalpha((unsigned char)text[len]))
				len++;
			last = word_kind(text, len);
		}
		count[last]++;
		text += len;
	}
	return backplane;
}

/* A heading may have several words, as in "LCD Pin", "I.C.PIN" and "10 - COM1". */
int heading_kind(const struct cell *cell)
{
	unsigned int count[WORDS] = { };
	int backplane = count_words(cell->text, count);

	if (count[WORD_OTHER] || count[WORD_BACKPLANE] > 1)
		return NO_HEADING;
	if (backplane >= 0)
		return count[WORD_OUTPUT] ? NO_HEADING : backplane;
	if (count[WORD_NUMBER] || (count[WORD_BACKPLANE] && count[WORD_OUTPUT]))
		return NO_HEADING;
	if (count[WORD_BACKPLANE])
		return 0;
	if (count[WORD_NOTES])
		return HEADING_NOTES;
	if (count[WORD_PIN])
		return HEADING_PIN;
	return count[WORD_OUTPUT] ? HEADING_S : NO_HEADING;
}

bool heading_names_chip(const struct cell *cell)
{
	unsigned int count[WORDS] = { };

	count_words(cell->text, count);
	return count[WORD_CHIP];
}

bool output_is_labelled(const struct cell *cell)
{
	return toupper((unsigned char)*cell->text) == 'S' && output_number(cell) >= 0;
}

/* Takes 12, S12 and SEG 12, and what spreadsheets make of 12: '12, 12,00, 1.2E+01. Else -1. */
int output_number(const struct cell *cell)
{
	const char *text = cell->text + strspn(cell->text, "'=\"");
	char number[MAX_HEADING + 1], *end;
	double value;

	if (toupper((unsigned char)*text) == 'S') {
		text += strncasecmp(text, "SEG", 3) ? 1 : 3;
		text += strspn(text, " -_");
	}
	if (!isdigit((unsigned char)*text) || strlen(text) > MAX_HEADING)
		return -1;

	snprintf(number, sizeof(number), "%s", text);
	end = strchr(number, ',');
	if (end)
		*end = '.';
	/* A cascade has that many columns, so this one could be a thousand. */
	if (!strcmp(number, "1.000"))
		return -1;

	value = strtod(number, &end);
	if (end[strspn(end, "\"")] || value > INT32_MAX || value != (int)value)
		return -1;
	return (int)value;
}

/* Takes 2 and COM2, but not COM. Else -1. */
int backplane_number(const struct cell *cell)
{
	if (heading_kind(cell) >= 0)
		return strpbrk(cell->text, DIGITS) ? heading_kind(cell) : -1;
	return output_is_labelled(cell) ? -1 : output_number(cell);
}

/* What the cells of a row are */
struct row {
	const struct cell *next;
	int first;			/* the heading that it starts with */
	unsigned int outputs, labelled, strokes;
	bool backplane, s;		/* it has such a heading */
	bool several;			/* of S and the backplanes, other than its first */
};

static struct row row_at(const struct cell *first, const struct cell *end)
{
	struct row row = { .next = next_row(first, end), .first = heading_kind(first) };

	for (const struct cell *cell = first; cell < row.next; cell++) {
		int kind = heading_kind(cell);

		row.outputs += output_number(cell) >= 0;
		row.labelled += output_is_labelled(cell);
		row.strokes += name_is_stroke(cell->text);
		row.backplane |= kind >= 0;
		row.s |= kind == HEADING_S;
		row.several |= kind >= HEADING_S && kind != row.first;
	}
	return row;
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

/* In a table on its side, rows like "LCD,SEG1,SEG2" may stand above any known heading. */
static bool lists_pins(const struct row *row, const struct cell *first)
{
	return setting_find(first->text) < 0 && (row->labelled > 1 || row->outputs > 3);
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
	       setting_find(row->next->text) < 0;
}

/* In a list on its side, the names may come first. */
static bool lists_names(const struct row *row, const struct cell *first)
{
	return row->strokes > row->outputs + 1 && output_number(first) < 0 &&
	       !name_is_stroke(first->text) && setting_find(first->text) < 0;
}

bool body_find(struct body *body, const struct sheet *sheet, bool lenient)
{
	const struct cell *cell = sheet->cell, *end, *upright = NULL, *pins = NULL;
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
	if (cell >= end)
		return false;

	while ((cell = next_row(cell, end)) < end)
		body->sideways |= heading_kind(cell) >= HEADING_S;
	if (pins) {
		body->first = pins;
		body->sideways = true;
	}
	return true;
}
