// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest runs of data that cover the changed columns of one chip.
 *
 * This is a shortest path over the columns, in one pass from left to right. A
 * run may start on any column and rewrite unchanged ones, but never passes the
 * last. A run that is not chained pays for the address byte of its transfer,
 * and chained runs ride in front of it. A path with only chained runs is "open":
 * it has yet to find a transfer, and is kept apart for that reason.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "runs.h"

#define UNREACHED	GENMASK(13, 0)
#define MAX_STRIDE	8

/*
 * In 1:3 a byte skips BP2 of its third column. A pair is two runs, the second
 * two columns behind the first, which fill in each other's gaps.
 */
#define PAIR_OFFSET	2

static const struct shape {
	bool was_closed;
	bool chained;
	bool pair;
} shapes[] = {
	{ .was_closed = false, .chained = true },
	{ .was_closed = true, .chained = true },
	{ .was_closed = false },
	{ .was_closed = true },
	{ .was_closed = false, .pair = true },
	{ .was_closed = true, .pair = true },
};

struct search {
	struct lcdseg_runs *runs;
	unsigned int columns;
	unsigned int stride;
	bool skips;
	/* For each shape, the price of a run without data and of each byte */
	u8 start_cost[ARRAY_SIZE(shapes)];
	u8 byte_cost[ARRAY_SIZE(shapes)];
	/* The runs that could take another byte, by shape and column % stride */
	struct lcdseg_path growing[ARRAY_SIZE(shapes)][MAX_STRIDE];
};

static bool skipped_change(const struct search *search, unsigned int column)
{
	return search->skips && (search->runs->changes[column] & LCDSEG_LAST_BACKPLANE);
}

/* Tries a byte at @column, as more of a run or as the start of one. */
static void try_byte(struct search *search, unsigned int index, unsigned int column)
{
	struct lcdseg_path *run = &search->growing[index][column % search->stride];
	const struct shape *shape = &shapes[index];
	unsigned int end = column + search->stride + (shape->pair ? PAIR_OFFSET : 0);
	unsigned int fresh = search->runs->path[shape->was_closed][column].cost;
	bool closed = shape->was_closed || !shape->chained;

	/* Filling the last column steps the subaddress, so that run must come last. */
	if (end > search->columns || (end == search->columns && closed && shape->chained))
		return;

	if (fresh + search->start_cost[index] < run->cost)
		*run = (struct lcdseg_path) {
			.cost = fresh + search->start_cost[index],
			.column = column,
			.shape = index,
		};
	if (run->cost == UNREACHED)
		return;

	run->cost += search->byte_cost[index];
	run->count++;

	for (unsigned int to = end - skipped_change(search, end - 1); to > column; to--) {
		struct lcdseg_path *path = &search->runs->path[closed][to];

		if (run->cost < path->cost)
			*path = *run;
	}

	if (!shape->pair && skipped_change(search, end - 1))
		run->cost = UNREACHED;
}

/* On a tie the run that ends sooner wins, and spares the last column. */
static void pass_column(struct lcdseg_path *path)
{
	if (path[0].cost <= path[1].cost)
		path[1] = path[0];
}

static void trace_back(struct lcdseg_runs *runs, unsigned int columns)
{
	const struct lcdseg_path *path;

	runs->open = runs->path[false][columns].cost < runs->path[true][columns].cost;
	runs->count = 0;

	for (path = &runs->path[!runs->open][columns]; path->count;
	     path = &runs->path[shapes[path->shape].was_closed][path->column]) {
		const struct shape *shape = &shapes[path->shape];
		struct lcdseg_run run = { path->column, path->count, shape->chained };

		if (shape->pair) {
			runs->run[runs->count] = run;
			runs->run[runs->count++].column += PAIR_OFFSET;
		}
		runs->run[runs->count++] = run;
	}
}

void lcdseg_find_runs(struct lcdseg_runs *runs, const struct lcdseg_chip *chip,
		      unsigned int backplanes)
{
	struct search search = {
		.runs = runs,
		.columns = chip->columns,
		.stride = lcdseg_columns_per_byte(backplanes),
		.skips = backplanes == 3,
	};
	struct lcdseg_commands pointer = { };
	unsigned int i;

	lcdseg_add_pointer(chip, &pointer, 0);
	for (i = 0; i < ARRAY_SIZE(shapes); i++) {
		bool chained = shapes[i].chained;
		unsigned int layers = shapes[i].pair ? 2 : 1;

		if ((chained && !chip->control_byte) || (shapes[i].pair && !search.skips))
			continue;
		search.start_cost[i] = layers * (lcdseg_run_size(chip, pointer.count, 0, chained) +
						 (chained ? 0 : 1));
		search.byte_cost[i] = layers * (chained ? 2 : 1);
	}

	memset(search.growing, 0xff, sizeof(search.growing));
	memset(runs->path, 0xff, sizeof(runs->path));
	runs->path[false][0] = (struct lcdseg_path) { };

	for (unsigned int column = 0; column < chip->columns; column++) {
		for (i = 0; i < ARRAY_SIZE(shapes); i++)
			if (search.byte_cost[i])
				try_byte(&search, i, column);

		if (!runs->changes[column]) {
			pass_column(&runs->path[false][column]);
			pass_column(&runs->path[true][column]);
		}
	}

	trace_back(runs, chip->columns);
}
