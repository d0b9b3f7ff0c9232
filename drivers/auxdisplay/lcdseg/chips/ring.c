// SPDX-License-Identifier: LGPL-2.1-or-later
/* The cheapest runs for a RAM whose pointer wraps from the last column to the first */

#include <linux/string.h>
#include <linux/types.h>

#include "runs.h"

struct ring {
	u8 changes[LCDSEG_RING_MAX];
	unsigned int columns;
	unsigned int backplanes;
	unsigned int run_cost;
};

/* Finds the runs as if RAM began at column @cut, and returns their cost. */
static unsigned int cut_ring(const struct ring *ring, unsigned int cut, struct lcdseg_runs *runs)
{
	for (unsigned int i = 0; i < ring->columns; i++)
		runs->changes[i] = ring->changes[(cut + i) % ring->columns];

	lcdseg_find_runs(runs, ring->columns, ring->backplanes, ring->run_cost);
	for (unsigned int i = 0; i < runs->count; i++)
		runs->run[i].column = (cut + runs->run[i].column) % ring->columns;

	return lcdseg_runs_cost(runs, ring->run_cost);
}

/* Like lcdseg_find_runs(), but a run may pass the last column if that is cheaper. */
void lcdseg_find_runs_wrapping(struct lcdseg_runs *runs, unsigned int columns,
			       unsigned int backplanes, unsigned int run_cost)
{
	struct ring ring = { .columns = columns, .backplanes = backplanes, .run_cost = run_cost };
	unsigned int best_cut = 0, best_cost;

	memcpy(ring.changes, runs->changes, columns);
	best_cost = cut_ring(&ring, 0, runs);
	if (best_cost <= run_cost + 1)
		return;

	/* Some run of the best plan starts where a stretch of changes does. */
	for (unsigned int cut = 1; cut < columns; cut++) {
		unsigned int cost;

		if (!ring.changes[cut] || ring.changes[cut - 1])
			continue;

		cost = cut_ring(&ring, cut, runs);
		if (cost < best_cost) {
			best_cost = cost;
			best_cut = cut;
		}
	}

	cut_ring(&ring, best_cut, runs);
}
