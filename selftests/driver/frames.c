// SPDX-License-Identifier: GPL-2.0
/* Frames arrive on the glass as they were written, whatever the chips */

#include "harness.h"

/* No element but those that differ may so much as flicker. */
static void go(unsigned char *from, const unsigned char *to)
{
	long flips = counter("flips");

	draw(to);
	CHECK(counter("flips") - flips == (long)distance(from, to));
	memcpy(from, to, size);
}

/* Things go wrong at the ends of each chip. */
static void arrive(void)
{
	unsigned char old[MAX_FRAME] = { }, new[MAX_FRAME];
	int per_chip = elements / count_chips();

	CHECK(glass_is(old));
	for (int round = 0; round < 3; round++) {
		random_frame(new);
		go(old, new);
		for (int i = 0; i < 5; i++)
			flip(new, roll(elements));
		go(old, new);
	}
	for (int end = per_chip; end <= elements; end += per_chip) {
		flip(new, end - 1);
		go(old, new);
		flip(new, end - per_chip);
		go(old, new);
	}
	for (int i = 0; i < elements; i++)
		flip(new, i);
	go(old, new);
}

static void walk(void)
{
	unsigned char old[MAX_FRAME] = { }, new[MAX_FRAME] = { };

	for (int i = 0; i < elements; i++) {
		flip(new, i);
		go(old, new);
	}
}

const struct test_case cases[] = {
	{ "arrive", arrive },
	{ "walk", walk },
	{ }
};
