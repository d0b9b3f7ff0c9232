// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "person.h"

#define MAX_COLUMNS	1280
#define MAX_DIGITS	64
#define MAX_PICTURES	128

/* The first 14 are in the order of the kernel's font. */
enum { A, D = 3, G1 = 6, G = 14, A1, A2, D1, D2, DP, PARTS = 25 };
#define STROKES		((1U << DP) - 1)

static const char * const parts[PARTS] = {
	"A", "B", "C", "D", "E", "F", "G1", "G2", "H", "I", "J", "K", "L", "M",
	"G", "A1", "A2", "D1", "D2", "DP", "COMMA", "COL", "DEG", "MINUS", "PLUS",
};

/* What can be seen: a bit for each part of each digit. Digit 0 has a sum of the symbols. */
struct sight {
	unsigned int digit[MAX_DIGITS + 1];
};

static struct {
	char cell[MAX_COLUMNS][8][48];
	char lines[64];
	unsigned int columns, backplanes;
	char commons[2];	/* what they say of the COM pins */
	struct sight whole;
	enum habit habit;
	unsigned int repeats;	/* they go through the checks again only once */
} glass;

static struct {
	char question[256];
	bool questioned, offered_steps, offered_done;
	unsigned int digits_read;		/* of a text */
	unsigned int promised, seen;
	struct sight promise[MAX_PICTURES];
	bool disappointed;
	unsigned int lit;			/* in the first picture */
	unsigned char before[MAX_COLUMNS / 2];
	const char *name;			/* of what is lit, or blinks */
} mind;

static unsigned int part_bit(const char *word)
{
	for (unsigned int i = 0; i < PARTS; i++)
		if (!strcmp(word, parts[i]))
			return 1U << i;
	return 0;
}

/* Case counts only after "icon:". */
static unsigned int symbol_hash(const char *word)
{
	bool literal = !strncmp(word, "icon:", 5);
	unsigned int hash = 0;

	for (word += literal ? 5 : 0; *word; word++)
		hash = (hash + (literal ? *word : tolower(*word))) * 2654435761U;
	return hash;
}

static unsigned int line_of(unsigned long digit)
{
	char *rest = glass.lines;
	unsigned int line = 0;

	for (unsigned long last = strtoul(rest, &rest, 10); digit > last && *rest; line++)
		last += strtoul(rest + 1, &rest, 10);
	return line;
}

static void add_cell(struct sight *sight, const char *cell)
{
	char *copy = strdup(cell), *rest = copy, *word;

	while ((word = strsep(&rest, "/"))) {
		unsigned long digit = strtoul(word, &word, 10);

		if (!digit || digit > MAX_DIGITS)
			sight->digit[0] += symbol_hash(word);
		else if (!strncmp(word, "UNIT:", 5))
			sight->digit[0] += symbol_hash(word) + line_of(digit);
		else if (part_bit(word))
			sight->digit[digit] |= part_bit(word);
		else
			for (; *word; word++)
				sight->digit[digit] |= part_bit((char[]){ *word, 0 });
	}
	free(copy);
}

static void learn_row(char *row)
{
	unsigned int column = atoi(strsep(&row, ","));

	if (column >= glass.columns)
		glass.columns = column + 1;
	for (unsigned int i = 0; row; i++) {
		const char *cell = strsep(&row, ",");

		if (*cell && strcmp(cell, "-")) {
			snprintf(glass.cell[column][i], sizeof(glass.cell[0][0]), "%s", cell);
			add_cell(&glass.whole, cell);
		}
	}
}

void person_arrive(FILE *truth, unsigned int backplanes, enum habit habit)
{
	char row[256];

	memset(&glass, 0, sizeof(glass));
	memset(&mind, 0, sizeof(mind));
	stpcpy(glass.lines, "0");
	glass.habit = habit;

	while (fscanf(truth, " %255[^\n]", row) == 1) {
		if (sscanf(row, "lines,%63s", glass.lines) == 1)
			continue;
		if (!strncmp(row, "S,", 2)) {
			unsigned int own = strlen(row) / strlen(",BP0");

			/* They know the number only where the display was set to it. */
			glass.backplanes = backplanes ? backplanes : own;
			glass.commons[0] = glass.backplanes == own && own > 1 ? '0' + own : 0;
		} else if (isdigit(*row)) {
			learn_row(row);
		}
	}
}

/* @words are such as "all strokes and DP (the point on its right)". */
static void expect_parts(struct sight *sight, unsigned int digit, const char *words)
{
	char word[16];

	for (int len; sscanf(words, "%15s%n", word, &len) == 1; words += len) {
		if (!strcmp(word, "all"))
			sight->digit[digit] |= glass.whole.digit[digit] & STROKES;
		sight->digit[digit] |= part_bit(word);
	}
}

static void expect_caption(const char *caption)
{
	struct sight *sight = &mind.promise[mind.promised++];
	char *copy = strdup(caption), *rest = copy, *item;

	while ((item = strsep(&rest, ";"))) {
		unsigned int first, last;
		char symbol[48];

		if (sscanf(item, " digits %u to %u:", &first, &last) == 2) {
			while (first <= last)
				expect_parts(sight, first++, strchr(item, ':') + 1);
		} else if (sscanf(item, " digit %u:", &first) == 1) {
			expect_parts(sight, first, strchr(item, ':') + 1);
		} else if (sscanf(item, " the symbol %47s", symbol) == 1) {
			add_cell(sight, symbol);
		}
	}
	free(copy);
}

static unsigned int shape(unsigned int digit, char c)
{
	static SEG14_DEFAULT_MAP(fourteen);
	static SEG7_DEFAULT_MAP(seven);
	unsigned int has = glass.whole.digit[digit], bits;

	if (!(has & ((1U << G) - (1U << G1)))) {
		bits = map_to_seg7(&seven, c);
		return (bits & ~(1U << G1)) | (bits >> G1 & 1) << G;
	}

	bits = map_to_seg14(&fourteen, c);
	if (has & 1U << A1 && bits & 1U << A)
		bits ^= 1U << A | 1U << A1 | 1U << A2;
	if (has & 1U << D1 && bits & 1U << D)
		bits ^= 1U << D | 1U << D1 | 1U << D2;
	return bits;
}

static void expect_text(const char *text)
{
	for (; *text != '"'; text++) {
		mind.digits_read++;
		mind.promise[0].digit[mind.digits_read] = shape(mind.digits_read, *text);
	}
	mind.promised = 1;
}

bool person_read(const char *line)
{
	char *end;

	if (strtoul(line, &end, 10) && !strncmp(end, ". ", 2))
		expect_caption(end + 2);
	if (strstr(line, "should be lit: "))
		expect_caption(strchr(line, ':') + 1);
	if (strstr(line, "should read \""))
		expect_text(strchr(line, '"') + 1);
	if (strstr(line, "type icon: before it"))
		mind.questioned = true;
	mind.offered_steps |= !!strstr(line, "To step through them");
	mind.offered_done |= !!strstr(line, "Type done");

	snprintf(mind.question, sizeof(mind.question), "%s", line);
	return *line && *line != ' ' && line[strlen(line) - 1] == '?';
}

static bool is_on(const unsigned char *frame, unsigned int element)
{
	return frame[element / 8] & 0x80 >> element % 8;
}

static bool asked(const char *words)
{
	return strstr(mind.question, words);
}

bool person_look(const unsigned char *frame)
{
	unsigned int elements = glass.columns * glass.backplanes, changes = 0;
	struct sight sight = { };

	for (unsigned int i = 0; i < elements; i++) {
		const char *cell = glass.cell[i / glass.backplanes][i % glass.backplanes];

		if (*cell && is_on(frame, i))
			add_cell(&sight, cell);
		if (*cell && is_on(frame, i) != is_on(mind.before, i)) {
			mind.name = cell;
			changes++;
		}
	}
	if (!mind.seen)
		mind.lit = changes;
	if (changes != 1)
		mind.name = changes ? "several things" : "";
	memcpy(mind.before, frame, (elements + 7) / 8);

	/* Of a text they check only the numerals, which leaves the marks to the other checks. */
	for (unsigned int digit = 0; mind.digits_read && digit <= MAX_DIGITS; digit++)
		sight.digit[digit] &= digit ? STROKES : 0;
	if (mind.promised && memcmp(&sight, &mind.promise[mind.seen], sizeof(sight)))
		mind.disappointed = true;

	mind.seen++;
	if (asked("what blinks"))
		return mind.seen < 2;
	return mind.seen < mind.promised && (glass.habit == WATCHES || !mind.offered_steps);
}

static const char *reply(void)
{
	/* The question whether a name is right follows the one in which they saw the element. */
	static const char *last_seen = "";
	char name[48];

	if (asked("How many COM"))
		return glass.commons;
	if (asked("How many digits"))
		return glass.lines;
	if (asked("Is anything lit"))
		return mind.lit ? "y" : "n";
	if (mind.offered_done && !mind.lit)
		return "done";
	if (asked("what is lit") || asked("what blinks")) {
		last_seen = mind.name;
		return mind.name;
	}
	if (sscanf(mind.question, "Is this one really %47s", name) == 1)
		return strcmp(name + (strncmp(name, "icon:", 5) ? 0 : 5), last_seen) ? "n" : "y";
	/* They have typed UNIT: wherever the glass has one. */
	if (asked("Which lines"))
		return "";
	if (asked("want to repeat") && !glass.repeats++)
		return "";
	if (glass.habit == STEPS && mind.offered_steps)
		return "";
	if (mind.promised || asked("Does the glass show that"))
		return mind.disappointed ? "n" : "y";
	return "quit";
}

const char *person_answer(void)
{
	static char answer[64];

	snprintf(answer, sizeof(answer), "%s", reply());
	/* Told that a symbol's name looks like a slip, they insist on it. */
	if (mind.questioned && islower(*mind.name))
		snprintf(answer, sizeof(answer), "icon:%s", mind.name);
	memset(&mind, 0, sizeof(mind));
	return answer;
}
