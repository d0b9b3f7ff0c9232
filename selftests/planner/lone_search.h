/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LONE_SEARCH_H
#define LONE_SEARCH_H

#include <stdbool.h>

#define LONE_MAX_CHANGES	12

/* What one RAM address stands for */
enum lone_cell {
	LONE_COLUMN,		/* so a byte fills two */
	LONE_TWO_COLUMNS,	/* or one, with eight backplanes */
	LONE_EIGHT_OF_A_BACKPLANE,
	LONE_NIBBLE,		/* up to four backplanes of a column, in a stream of bits */
};

/* A chip that cannot be cascaded, as its sources describe its RAM */
struct lone_part {
	const char *name;
	int columns;
	enum lone_cell cell;
	int head_size;
	unsigned char head[2];	/* what leads to the first cell */
	bool wraps;
};

struct lone_question {
	const struct lone_part *part;
	int backplanes;
	bool high;		/* ROHM's address bit 5 is set */
	int count;
	int cell[LONE_MAX_CHANGES];
};

const struct lone_part *lone_find_part(const char *name);
bool lone_add(struct lone_question *question, int column, int backplane);
int lone_fewest_bytes(const struct lone_question *question);
int lone_rewrite(const struct lone_part *part, int backplanes, const unsigned char *frame,
		 unsigned char *buf);

#endif
