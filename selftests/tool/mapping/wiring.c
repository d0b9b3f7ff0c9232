// SPDX-License-Identifier: GPL-2.0
/* Random glasses, from the plainest to the most hostile */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"

#define ROOM		640

const char * const kinds[] = { "regular", "flawed", "shuffled", "sparse", NULL };

/* Each list has the point last. */
static const char * const digit_parts[][18] = {
	{ "A", "B", "C", "D", "E", "F", "G", "DP" },
	{ "A", "B", "C", "D", "E", "F", "G1", "G2", "H", "I", "J", "K", "L", "M", "DP" },
	{ "A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H", "I", "J", "K", "L", "M",
	  "DP" },
};

static struct wiring {
	char cell[ROOM][24];
	unsigned int used, backplanes;
	unsigned int digits, first_line;
	bool seven;
	char missing[16];
} glass;

static PRINTF(2, 3) void name(unsigned int element, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(glass.cell[element], sizeof(glass.cell[0]), fmt, args);
	va_end(args);
}

static void swap(unsigned int a, unsigned int b)
{
	char cell[sizeof(glass.cell[0])];

	memcpy(cell, glass.cell[a], sizeof(cell));
	memmove(glass.cell[a], glass.cell[b], sizeof(cell));
	memcpy(glass.cell[b], cell, sizeof(cell));
}

/* Returns ROOM - 1, which stays outside the table, if there is no such part. */
static unsigned int find(unsigned int digit, const char *part)
{
	char cell[sizeof(glass.cell[0])];
	unsigned int element = 0;

	snprintf(cell, sizeof(cell), "%u%s", digit, part);
	while (element < ROOM - 1 && strcmp(glass.cell[element], cell))
		element++;
	return element;
}

/* Lays these parts of all the digits side by side, from the left or from the right. */
static void add_bank(const char * const *parts, unsigned int count)
{
	unsigned int pitch = count + !roll(3);
	bool backwards = roll(2);

	for (unsigned int i = 0; i < glass.digits; i++)
		for (unsigned int j = 0; j < count; j++)
			name(glass.used + i * pitch + j, "%u%s",
			     backwards ? glass.digits - i : i + 1, parts[j]);
	glass.used += glass.digits * pitch;
}

static void add_digits(void)
{
	const char * const *list = digit_parts[roll(3) ? 0 : 1 + roll(2)];
	unsigned int count = 0, split;
	const char *parts[18] = { };

	glass.seven = list == digit_parts[0];
	glass.digits = 2 + roll(7);
	glass.first_line = roll(3) ? glass.digits : 1 + roll(glass.digits);
	for (; list[count]; count++) {
		unsigned int place = roll(count + 1);

		parts[count] = parts[place];
		parts[place] = list[count];
	}

	split = roll(2) ? count : count / 2;
	add_bank(parts, split);
	if (split < count)
		add_bank(parts + split, count - split);
}

static void add_gap(unsigned int at, unsigned int size)
{
	memmove(glass.cell[at + size], glass.cell[at], (glass.used - at) * sizeof(glass.cell[0]));
	memset(glass.cell[at], 0, size * sizeof(glass.cell[0]));
	glass.used += size;
}

static void add_marks(void)
{
	if (!roll(3)) {
		name(glass.used++, "1MINUS/1PLUS");
		name(glass.used++, "1PLUS");
	}
	for (unsigned int dots = roll(3); dots; dots--)
		name(glass.used++, "1COL");
	for (unsigned int step = roll(4); step; step--)
		name(glass.used++, "gauge#%u", step);
	if (!roll(4))
		name(glass.used++, "%uDEG", glass.digits);
}

static void remove_strokes(unsigned int digit, const char *letters)
{
	for (; *letters; letters++)
		*glass.cell[find(digit, (char[]){ *letters, 0 })] = 0;
}

static void add_odd_digit(void)
{
	unsigned int digit = 1 + roll(glass.digits);

	switch (roll(6)) {
	case 0:
		remove_strokes(1, "ADEFG");
		break;
	case 1:
		remove_strokes(1, "ACDEFG");
		name(find(1, "B"), "1BC");
		break;
	case 2:
		remove_strokes(digit, "DG");
		name(find(digit, "A"), "%uA/%uD/%uG", digit, digit, digit);
		break;
	case 3:
		remove_strokes(digit, "F");
		snprintf(glass.missing, sizeof(glass.missing), "%uF", digit);
		break;
	}
}

static void add_flaw(void)
{
	unsigned int digit = 1 + roll(glass.digits), other = 1 + roll(glass.digits);
	const char *part = roll(2) ? "DP" : "E";

	switch (roll(6)) {
	case 0:
		swap(roll(glass.used), roll(glass.used));
		break;
	case 1:
		if (find(digit, part) < glass.used && find(other, part) < glass.used)
			swap(find(digit, part), find(other, part));
		break;
	case 2:
		*glass.cell[find(digit, "DP")] = 0;
		break;
	case 3:
		name(find(digit, "DP"), "%uDP/%uCOL", digit, digit);
		break;
	case 4:
		name(find(digit, "DP"), "lamp%u", digit);
		break;
	default:
		add_gap(roll(glass.used), 1 + roll(12));
	}
}

/* Symbols with gaps between them are the worst case for a search, and earn nothing back. */
static void add_sparse_symbols(void)
{
	unsigned int least = roll(4), spread = 1 + roll(8);

	for (unsigned int i = 1 + roll(40); i; i--) {
		glass.used += least + roll(spread);
		name(glass.used++, "lamp%u", i);
	}
}

static void make_glass(enum kind kind)
{
	bool last_backplane_used = false;

	glass = (struct wiring){ .backplanes = 1 + roll(4) };
	glass.used = roll(2) ? 0 : roll(60);
	if (kind == SPARSE) {
		add_sparse_symbols();
	} else {
		add_digits();
		add_marks();
	}

	if ((kind == FLAWED || kind == SHUFFLED) && glass.seven)
		add_odd_digit();
	for (unsigned int i = kind == FLAWED ? 1 + roll(3) : 0; i; i--)
		add_flaw();
	if (kind == SHUFFLED) {
		glass.used += roll(2) * roll(200);
		for (unsigned int i = 1; i < glass.used; i++)
			swap(i, roll(i + 1));
	}

	/* Otherwise it would be a glass with fewer backplanes. */
	for (unsigned int i = glass.backplanes - 1; i < glass.used; i += glass.backplanes)
		last_backplane_used |= *glass.cell[i];
	if (!last_backplane_used)
		name(glass.backplanes - 1, "alarm");
	glass.used += glass.backplanes;
}

static void write_glass(const char *path)
{
	unsigned int columns = glass.used / glass.backplanes;
	FILE *file = fopen(path, "w");

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	fputs("chip,pca85132\norder,left-to-right\nsubaddresses,0", file);
	for (unsigned int i = 1; i * 160 < columns; i++)
		fprintf(file, ",%u", i);
	if (glass.digits)
		fprintf(file, "\nlines,%u", glass.first_line);
	if (glass.digits > glass.first_line)
		fprintf(file, ",%u", glass.digits - glass.first_line);
	if (*glass.missing)
		fprintf(file, "\nmissing,%s", glass.missing);

	fputs("\nS", file);
	for (unsigned int i = 0; i < glass.backplanes; i++)
		fprintf(file, ",BP%u", i);
	for (unsigned int i = 0; i < columns * glass.backplanes; i++) {
		if (!(i % glass.backplanes))
			fprintf(file, "\n%u", i / glass.backplanes);
		fprintf(file, ",%s", glass.cell[i]);
	}
	fputc('\n', file);
	fclose(file);
}

unsigned int write_random_glass(const char *path, enum kind kind, unsigned int seed)
{
	srandom(seed);
	make_glass(kind);
	write_glass(path);
	return glass.backplanes;
}
