// SPDX-License-Identifier: LGPL-2.1-or-later
/* Tells headings and the numbers of outputs from other cells */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heading.h"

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

		/* A heading may end in a colon, but "Common:" is the start of a title. */
		if (!strcmp(text, ":") && last != WORD_BACKPLANE)
			break;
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
	replace_char(number, ',', '.');
	/* A cascade has that many columns, so this one could be a thousand. */
	if (!strcmp(number, "1.000"))
		return -1;

	value = strtod(number, &end);
	if (end[strspn(end, "\"")] || value > INT32_MAX || value != (int)value)
		return -1;
	return (int)value;
}

/* Takes PIN7 and Pin 7. Else -1. */
int pin_label(const struct cell *cell)
{
	char *text = cell->text;

	if (strncasecmp(text, "PIN", 3) != 0)
		return -1;
	text += 3 + strspn(text + 3, " #");
	return text[strspn(text, DIGITS)] ? -1 : output_number(&(struct cell){ .text = text });
}

/* Takes 2 and COM2, but not COM. Else -1. */
int backplane_number(const struct cell *cell)
{
	if (heading_kind(cell) >= 0)
		return strpbrk(cell->text, DIGITS) ? heading_kind(cell) : -1;
	return output_is_labelled(cell) ? -1 : output_number(cell);
}
