/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_RUNS_H
#define LCDSEG_RUNS_H

#include <linux/types.h>

#include "protocol.h"

/* In a column's changes, the bit of its last backplane: BP2 in 1:3 */
#define LCDSEG_LAST_BACKPLANE	BIT(0)

/* Data bytes that follow one load of the pointer */
struct lcdseg_run {
	u16 column:8;
	u16 count:7;
	u16 chained:1;
};

/* The cheapest way found to reach a column, and the run that it ends with */
struct lcdseg_path {
	u32 cost:14;
	u32 shape:3;
	u32 count:7;
	u32 column:8;
};

/**
 * struct lcdseg_runs - the search for one bank of one chip
 * @changes: in: for each column, the elements to change
 * @run: out: what to send, rightmost first
 * @count: out: how many runs
 * @open: out: all runs are chained, so the transfer can go on to another chip
 * @path: scratch; the first index tells if the path has a run that is not chained
 *
 * It is packed so that a display's whole plan fits an allocation of 2 KiB.
 */
struct lcdseg_runs {
	union {
		u8 changes[LCDSEG_CHIP_MAX_COLUMNS];
		struct lcdseg_run run[LCDSEG_CHIP_MAX_COLUMNS / 2];
	};
	unsigned int count;
	bool open;
	struct lcdseg_path path[2][LCDSEG_CHIP_MAX_COLUMNS + 1];
};

void lcdseg_find_runs(struct lcdseg_runs *runs, const struct lcdseg_chip *chip,
		      unsigned int backplanes);

#endif
