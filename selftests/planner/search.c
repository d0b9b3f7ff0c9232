// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest bus bytes for a small update, by trying every sequence of runs:
 * any chip, start and length, in any order, selected or not.
 * It knows the planner's safety rules, and nothing of how the planner works.
 */

#include <string.h>

#include "search.h"

#define NEVER		30000
#define HIGH_COLUMN	32

struct run {
	int covers;		/* a bit for each change that it writes */
	int bytes;
	int needs, leaves;	/* what is selected before it, and after it */
};

struct search {
	const struct question *question;
	struct run runs[2 << MAX_CHANGES];
	int num_runs;
	short memo[1 << MAX_CHANGES][NOT_KNOWN + 1];
};

static const struct part parts[] = {
	{ "pcf8566",   24, CASCADED,        16, 1, 0x00, false },
	{ "pcf85162",  32, CASCADED,        16, 1, 0x00, false },
	{ "pcf8576",   40, CASCADED,        16, 1, 0x00, false },
	{ "pcf85134",  60, CASCADED,        32, 2, 0x00, false },
	{ "pca85132", 160, CASCADED,        48, 2, 0x00, false },
	{ "bu9796",    20, COLUMNS,         16, 1, 0x00, true },
	{ "bu9792",    36, COLUMNS,         16, 1, 0x00, false },
	{ "pcf8551",   36, BACKPLANE_BYTES, 16, 0, 0x04, false },
	{ "pcf8553",   40, BACKPLANE_BYTES, 16, 0, 0x04, false },
	{ "pca8553",   40, BACKPLANE_BYTES, 16, 0, 0x04, false },
	{ "pca8561",   18, BACKPLANE_BYTES, 16, 0, 0x04, false },
	{ "ht16c21",   20, COLUMN_BYTES,    24, 0, 0x80, true },
	{ "ht16c22",   44, COLUMN_BYTES,    16, 0, 0x00, false },
	{ "ht16c23",   56, COLUMN_BYTES,    24, 0, 0x80, false },
	{ "ht1621",    32, NIBBLES,          9, 0, 0xa0, false },
	{ "ht1622",    32, NIBBLES,          9, 0, 0xa0, false },
	{ }
};

const struct part *find_part(const char *name)
{
	for (const struct part *part = parts; part->name; part++)
		if (!strcmp(name, part->name))
			return part;
	return NULL;
}

/* Returns where an element is among the bits of RAM, in the order of their addresses. */
int ram_bit(const struct part *part, int backplanes, int column, int backplane)
{
	if (part->layout == BACKPLANE_BYTES)
		return (part->columns + 7) / 8 * 8 * backplane + column;
	return column * (part->layout == NIBBLES && backplanes < 4 ? 4 : backplanes) + backplane;
}

int ram_bits(const struct part *part, int backplanes)
{
	/* In 1:8, four pins of an HT16C21 or HT16C23 are backplanes instead of columns. */
	int columns = part->columns - (part->layout == COLUMN_BYTES && backplanes == 8 ? 4 : 0);

	if (part->layout == BACKPLANE_BYTES)
		return ram_bit(part, backplanes, 0, backplanes);
	return ram_bit(part, backplanes, columns, 0);
}

/* Returns the changes of @chip that are among @width bits from @bit on. */
static int covered(const struct question *question, int chip, int bit, int width)
{
	int size = ram_bits(question->part, question->backplanes), covers = 0;

	for (int i = 0; i < question->count; i++) {
		int offset = question->change[i].bit - bit;

		if (question->part->wraps)
			offset = (offset + 2 * size) % size;
		if (question->change[i].chip == chip && offset >= 0 && offset < width)
			covers |= 1 << i;
	}
	return covers;
}

/* Of runs that have the same effect, the shortest is enough. */
static void add_run(struct search *search, struct run run)
{
	struct run *same = search->runs;

	while (same < search->runs + search->num_runs &&
	       (same->covers != run.covers || same->leaves != run.leaves))
		same++;
	if (same == search->runs + search->num_runs)
		search->runs[search->num_runs++] = run;
	else if (run.bytes < same->bytes)
		*same = run;
}

/* Only whole bytes or nibbles before the end of RAM are sure to be stored, unless it wraps. */
static void list_runs(struct search *search, int chip)
{
	const struct question *question = search->question;
	const struct part *part = question->part;
	int backplanes = question->backplanes, size = ram_bits(part, backplanes);
	int width = part->layout == NIBBLES ? 4 : 8;
	int cell = part->layout == CASCADED || part->layout == COLUMNS ? backplanes : width;
	/* In 1:3 a byte passes over three columns, and leaves their last bit as it is. */
	int stride = (width + cell - 1) / cell * cell;

	for (int start = 0; start < size; start += cell) {
		int end = part->wraps && backplanes != 8 ? start + size : size;
		int needs = part->layout == COLUMNS ? start / cell >= HIGH_COLUMN : chip;
		int covers = 0, sent = part->head_bits;

		for (int bit = start; bit + stride <= end; bit += stride) {
			bool steps_counter = part->layout == CASCADED && bit + stride == size;
			int more = covered(question, chip, bit, width);

			covers |= more;
			sent += width;
			if (more)
				add_run(search, (struct run){
					covers, (sent + 7) / 8, needs,
					steps_counter ? NOT_KNOWN : needs,
				});
		}
	}
	/* The one byte that may overrun is the only way to the last bit in 1:3. */
	if (cell == 3)
		add_run(search, (struct run){
			covered(question, chip, size - 2 * cell, width), part->head_bits / 8 + 1,
			chip, NOT_KNOWN,
		});
}

/* @left has a bit for each change that is still to be written. */
static int solve(struct search *search, int left, int selected)
{
	short *memo = &search->memo[left][selected];
	int best = NEVER;

	if (!left || *memo)
		return *memo;

	for (const struct run *run = search->runs; run < search->runs + search->num_runs; run++) {
		int bytes = run->bytes;

		if (!(run->covers & left))
			continue;
		if (run->needs != selected)
			bytes += search->question->part->select_bytes;
		bytes += solve(search, left & ~run->covers, run->leaves);
		if (bytes < best)
			best = bytes;
	}
	*memo = best;
	return best;
}

int fewest_bytes(const struct question *question)
{
	struct search search = { .question = question };
	int listed = 0;

	for (int i = 0; i < question->count; i++) {
		if (!(listed & 1 << question->change[i].chip))
			list_runs(&search, question->change[i].chip);
		listed |= 1 << question->change[i].chip;
	}
	return solve(&search, (1 << question->count) - 1, question->selected);
}
