// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest bus bytes for a small update of a chip that cannot be cascaded, by
 * trying every sequence of runs: any start and length, in any order. It knows
 * nothing of how the back ends work.
 */

#include <string.h>

#include "lone_search.h"

#define NEVER		30000
#define HIGH_ADDRESS	32
/* On three wires, 101 and an address of six bits come before the nibbles. */
#define HEAD_BITS	9
#define MAX_CELLS	64

struct search {
	const struct lone_question *question;
	int change_in[MAX_CELLS];	/* the bit of that cell's change, or 0 */
	short memo[1 << LONE_MAX_CHANGES][2];
};

static const struct lone_part parts[] = {
	{ "bu9796", 20, LONE_COLUMN, 1, { 0x00 }, true },
	{ "bu9792", 36, LONE_COLUMN, 1, { 0x00 }, false },
	{ "pcf8551", 36, LONE_EIGHT_OF_A_BACKPLANE, 1, { 0x04 }, false },
	{ "pcf8553", 40, LONE_EIGHT_OF_A_BACKPLANE, 1, { 0x04 }, false },
	{ "pca8553", 40, LONE_EIGHT_OF_A_BACKPLANE, 1, { 0x04 }, false },
	{ "pca8561", 18, LONE_EIGHT_OF_A_BACKPLANE, 1, { 0x04 }, false },
	{ "ht16c21", 20, LONE_TWO_COLUMNS, 2, { 0x80, 0x00 }, true },
	{ "ht16c22", 44, LONE_TWO_COLUMNS, 1, { 0x00 }, false },
	{ "ht16c23", 56, LONE_TWO_COLUMNS, 2, { 0x80, 0x00 }, false },
	{ "ht1621", 32, LONE_NIBBLE, 0, { }, false },
	{ "ht1622", 32, LONE_NIBBLE, 0, { }, false },
	{ }
};

/* @name may end with a newline. Returns NULL for any other chip. */
const struct lone_part *lone_find_part(const char *name)
{
	for (const struct lone_part *part = parts; part->name; part++)
		if (!strncmp(name, part->name, strlen(part->name)))
			return part;
	return NULL;
}

static int columns_of(const struct lone_part *part, int backplanes)
{
	if (part->cell == LONE_TWO_COLUMNS && backplanes == 8)
		return part->columns - 4;
	return part->columns;
}

static int cell_of(const struct lone_part *part, int backplanes, int column, int backplane)
{
	if (part->cell == LONE_EIGHT_OF_A_BACKPLANE)
		return backplane * ((part->columns + 7) / 8) + column / 8;
	if (part->cell == LONE_NIBBLE)
		return backplanes == 8 ? 2 * column + backplane / 4 : column;
	return part->cell == LONE_COLUMN ? column : column * backplanes / 8;
}

static int cells_of(const struct lone_part *part, int backplanes)
{
	return 1 + cell_of(part, backplanes, columns_of(part, backplanes) - 1, backplanes - 1);
}

/* Returns false if there are too many. */
bool lone_add(struct lone_question *question, int column, int backplane)
{
	int cell = cell_of(question->part, question->backplanes, column, backplane);

	for (int i = 0; i < question->count; i++)
		if (question->cell[i] == cell)
			return true;
	if (question->count == LONE_MAX_CHANGES)
		return false;
	question->cell[question->count++] = cell;
	return true;
}

/* @left has a bit for each change that is still to be written. */
static int solve(struct search *search, int left, bool high)
{
	const struct lone_question *question = search->question;
	const struct lone_part *part = question->part;
	int cells = cells_of(part, question->backplanes);
	bool wraps = part->wraps && question->backplanes != 8;
	int per_byte = part->cell == LONE_COLUMN ? 2 : 1, best = NEVER;

	if (!left || search->memo[left][high])
		return search->memo[left][high];

	for (int start = 0; start < cells; start++) {
		int end = wraps ? start + cells : cells, rest = left;
		bool needs_high = part->cell == LONE_COLUMN && start >= HIGH_ADDRESS;
		int bytes = 1 + (needs_high != high) + part->head_size;

		for (int cell = start; cell + per_byte <= end; cell += per_byte) {
			int before = rest, total;

			bytes++;
			rest &= ~search->change_in[cell % cells];
			rest &= ~search->change_in[(cell + per_byte - 1) % cells];
			if (rest == before)
				continue;

			total = bytes + solve(search, rest, needs_high);
			if (total < best)
				best = total;
		}
	}
	search->memo[left][high] = best;
	return best;
}

/* Only whole nibbles before the end of RAM are sure to be stored. */
static int solve_nibbles(struct search *search, int left)
{
	const struct lone_question *question = search->question;
	int cells = cells_of(question->part, question->backplanes), best = NEVER;

	if (!left || search->memo[left][0])
		return search->memo[left][0];

	for (int start = 0; start < cells; start++) {
		int rest = left;

		for (int cell = start; cell < cells; cell++) {
			int before = rest, total = (HEAD_BITS + 4 * (cell - start + 1) + 7) / 8;

			rest &= ~search->change_in[cell];
			if (rest == before)
				continue;

			total += solve_nibbles(search, rest);
			if (total < best)
				best = total;
		}
	}
	search->memo[left][0] = best;
	return best;
}

int lone_fewest_bytes(const struct lone_question *question)
{
	struct search search = { .question = question };
	int all = (1 << question->count) - 1;

	for (int i = 0; i < question->count; i++)
		search.change_in[question->cell[i]] = 1 << i;
	if (question->part->cell == LONE_NIBBLE)
		return solve_nibbles(&search, all);
	return solve(&search, all, question->high);
}

/* The spare bits start the picture again. */
static int rewrite_nibbles(const struct lone_part *part, int backplanes,
			   const unsigned char *frame, unsigned char *buf)
{
	int rows = backplanes == 8 ? 8 : 4, len = (HEAD_BITS + part->columns * rows + 7) / 8;

	buf[0] = 0xa0;
	for (int bit = HEAD_BITS; bit < 8 * len; bit++) {
		int column = (bit - HEAD_BITS) / rows % part->columns;
		int row = (bit - HEAD_BITS) % rows, i = column * backplanes + row;

		if (row < backplanes && frame[i / 8] & 0x80 >> i % 8)
			buf[bit / 8] |= 0x80 >> bit % 8;
	}
	return len;
}

/* Fills the zeroed @buf with one transfer of all RAM, and returns its length. */
int lone_rewrite(const struct lone_part *part, int backplanes, const unsigned char *frame,
		 unsigned char *buf)
{
	unsigned char *data = buf + part->head_size;
	int byte = 0;

	if (part->cell == LONE_NIBBLE)
		return rewrite_nibbles(part, backplanes, frame, buf);

	memcpy(buf, part->head, part->head_size);
	for (int i = 0; i < columns_of(part, backplanes) * backplanes; i++) {
		int column = i / backplanes, bit;

		if (part->cell == LONE_EIGHT_OF_A_BACKPLANE) {
			byte = cell_of(part, backplanes, column, i % backplanes);
			bit = column % 8;
		} else {
			byte = i / 8;
			bit = part->cell == LONE_COLUMN ? 7 - i % 8 : i % 8;
		}
		if (frame[i / 8] & 0x80 >> i % 8)
			data[byte] |= 1 << bit;
	}
	return part->head_size + byte + 1;
}
