/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_RUNS_H
#define LCDSEG_RUNS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip.h"

/* In a column's changes, the bit of its last backplane: BP2 in 1:3 */
#define LCDSEG_LAST_BACKPLANE	BIT(0)

/* A run is the data bytes that follow one load of the chip's RAM pointer. */
struct lcdseg_run {
	u8 column;
	u8 count;
};

/* The cheapest way found to reach a column, and the run or pair that it ends with */
struct lcdseg_path {
	u16 cost;
	bool pair;
	struct lcdseg_run run;
};

/**
 * struct lcdseg_runs - the search for one bank of one chip
 * @changes: for each column, the elements to change
 * @run: what to send, rightmost first
 * @count: how many runs
 * @path: scratch space for the search
 */
struct lcdseg_runs {
	u8 changes[LCDSEG_CHIP_MAX_COLUMNS];
	struct lcdseg_run run[LCDSEG_CHIP_MAX_COLUMNS / 2];
	unsigned int count;
	struct lcdseg_path path[LCDSEG_CHIP_MAX_COLUMNS + 1];
};

bool lcdseg_find_changes(struct lcdseg_runs *runs, const u8 *shadow, const u8 *frame,
			 unsigned int first, unsigned int columns, unsigned int backplanes);
void lcdseg_find_runs(struct lcdseg_runs *runs, unsigned int columns, unsigned int backplanes,
		      unsigned int run_cost);
unsigned int lcdseg_runs_cost(const struct lcdseg_runs *runs, unsigned int run_cost);

/* ring.c: for a RAM whose pointer wraps, and which has at most this many columns or bytes */
#define LCDSEG_RING_MAX	20

void lcdseg_find_runs_wrapping(struct lcdseg_runs *runs, unsigned int columns,
			       unsigned int backplanes, unsigned int run_cost);

#endif
