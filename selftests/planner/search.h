/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SEARCH_H
#define SEARCH_H

#include <stdbool.h>

#define MAX_CHANGES	8
#define NOT_KNOWN	8	/* one more than the last subaddress */

/* What a RAM address stands for */
enum layout {
	CASCADED,		/* a column of the selected chip */
	COLUMNS,		/* a column, with a command for bit 5 of the address */
	COLUMN_BYTES,		/* a byte: two columns, or one of eight backplanes */
	BACKPLANE_BYTES,	/* a byte: eight columns of one backplane */
	NIBBLES,		/* up to four backplanes of a column, in a stream of bits */
};

/* A chip, as its sources describe a transfer to its RAM */
struct part {
	const char *name;
	int columns;
	enum layout layout;
	int head_bits;		/* before the data, with the I2C address but with no select */
	int select_bytes;	/* to select another chip, or another bit 5 */
	unsigned char opcode;	/* the first byte of a write to address 0 */
	bool wraps;
};

/* An update of the chips on one address */
struct question {
	const struct part *part;
	int backplanes;
	int selected;		/* a subaddress or NOT_KNOWN, bit 5, or else 0 */
	int count;
	struct change {
		int chip, bit;
	} change[MAX_CHANGES];
};

const struct part *find_part(const char *name);
int ram_bit(const struct part *part, int backplanes, int column, int backplane);
int ram_bits(const struct part *part, int backplanes);
int fewest_bytes(const struct question *question);

#endif
