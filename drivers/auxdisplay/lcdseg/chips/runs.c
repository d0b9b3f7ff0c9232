// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The cheapest runs of data that cover the changed columns of one chip.
 *
 * This is a shortest path over the columns, in one pass from left to right. A
 * run may start on any column and rewrite unchanged ones, but never passes the
 * last. Each run is a transfer of its own.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../lib/frame.h"
#include "runs.h"

#define UNREACHED	0xffff
#define MAX_STRIDE	8

/*
 * In 1:3 a byte skips BP2 of its third column. A pair is two runs, the second
 * two columns behind the first, which fill in each other's gaps.
 */
#define PAIR_OFFSET	2

struct search {
	struct lcdseg_runs *runs;
	unsigned int columns;
	unsigned int stride;
	unsigned int run_cost;
	bool skips;
	/* The single runs and the pairs that could take another byte, by column % stride */
	struct lcdseg_path growing[2][MAX_STRIDE];
};

/*
 * Compares @columns columns from @first on. Without @shadow, all of them count as
 * changed. Returns whether any has changed.
 */
bool lcdseg_find_changes(struct lcdseg_runs *runs, const u8 *shadow, const u8 *frame,
			 unsigned int first, unsigned int columns, unsigned int backplanes)
{
	unsigned int start = first * backplanes, end = start + columns * backplanes;
	bool found = false;

	memset(runs->changes, shadow ? 0 : 0xff, columns);
	if (!shadow)
		return true;

	for (unsigned int byte = start / 8; 8 * byte < end; byte++) {
		if (shadow[byte] == frame[byte])
			continue;

		/* A byte at either end may be shared with another chip. */
		for (unsigned int i = max(8 * byte, start); i < min(8 * byte + 8, end); i++) {
			unsigned int column = i / backplanes - first;

			if (lcdseg_element_is_on(shadow, i) == lcdseg_element_is_on(frame, i))
				continue;
			runs->changes[column] |= BIT(backplanes - 1 - i % backplanes);
			found = true;
		}
	}

	return found;
}

static bool skipped_change(const struct search *search, unsigned int column)
{
	return search->skips && (search->runs->changes[column] & LCDSEG_LAST_BACKPLANE);
}

/* Tries a byte at @column, as more of a run or as the start of one. */
static void try_byte(struct search *search, unsigned int column, bool pair)
{
	struct lcdseg_path *growing = &search->growing[pair][column % search->stride];
	unsigned int end = column + search->stride + (pair ? PAIR_OFFSET : 0);
	struct lcdseg_path *path = search->runs->path;
	unsigned int layers = pair ? 2 : 1;
	unsigned int fresh = path[column].cost + layers * search->run_cost;

	if (end > search->columns)
		return;

	if (fresh < growing->cost)
		*growing = (struct lcdseg_path) {
			.cost = fresh,
			.pair = pair,
			.run.column = column,
		};
	if (growing->cost == UNREACHED)
		return;

	growing->cost += layers;
	growing->run.count++;

	for (unsigned int to = end - skipped_change(search, end - 1); to > column; to--)
		if (growing->cost < path[to].cost)
			path[to] = *growing;

	if (!pair && skipped_change(search, end - 1))
		growing->cost = UNREACHED;
}

static void trace_back(struct lcdseg_runs *runs, unsigned int end)
{
	const struct lcdseg_path *path;

	for (path = &runs->path[end]; path->run.count; path = &runs->path[path->run.column]) {
		if (path->pair) {
			runs->run[runs->count] = path->run;
			runs->run[runs->count++].column += PAIR_OFFSET;
		}
		runs->run[runs->count++] = path->run;
	}
}

/* @run_cost is the bus bytes that a run takes besides its data. */
void lcdseg_find_runs(struct lcdseg_runs *runs, unsigned int columns, unsigned int backplanes,
		      unsigned int run_cost)
{
	struct lcdseg_path *path = runs->path;
	struct search search = {
		.runs = runs,
		.columns = columns,
		.stride = lcdseg_columns_per_byte(backplanes),
		.run_cost = run_cost,
		.skips = backplanes == 3,
	};
	unsigned int reach = search.stride + (search.skips ? PAIR_OFFSET : 0);
	const u8 *first = memchr_inv(runs->changes, 0, columns);
	unsigned int start, end, column;

	runs->count = 0;
	if (!first)
		return;

	/* No run need start after the last change, or out of reach of the first. */
	start = first - runs->changes;
	start -= min(start, reach - 1);
	for (end = columns; !runs->changes[end - 1]; end--)
		;

	for (column = 0; column < search.stride; column++) {
		search.growing[false][column].cost = UNREACHED;
		search.growing[true][column].cost = UNREACHED;
	}
	path[start] = (struct lcdseg_path) { };
	for (column = start + 1; column <= min(end + reach, columns); column++)
		path[column].cost = UNREACHED;

	for (column = start; column < end; column++) {
		try_byte(&search, column, false);
		if (search.skips)
			try_byte(&search, column, true);

		/* On a tie the run that ends sooner wins, and avoids the last column. */
		if (!runs->changes[column] && path[column].cost <= path[column + 1].cost)
			path[column + 1] = path[column];
	}

	trace_back(runs, end);
}

/* Returns the bus bytes of the runs that were found. */
unsigned int lcdseg_runs_cost(const struct lcdseg_runs *runs, unsigned int run_cost)
{
	unsigned int cost = 0;

	for (unsigned int i = 0; i < runs->count; i++)
		cost += run_cost + runs->run[i].count;

	return cost;
}
