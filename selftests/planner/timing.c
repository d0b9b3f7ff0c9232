// SPDX-License-Identifier: GPL-2.0
/* How long the planner takes on this processor, with a bus that takes no time */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "lcdseg/chips/commit.h"
#include "lcdseg/lib/frame.h"

#define FRAMES	256
#define REPEATS	15

static int send(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	return 0;
}

static double microseconds(void)
{
	struct timespec time;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
	return time.tv_sec * 1e6 + time.tv_nsec / 1e3;
}

static double measure(unsigned int num_chips, unsigned int backplanes, unsigned int percent)
{
	static u8 frames[FRAMES][LCDSEG_MAX_FRAME], shadow[2][LCDSEG_MAX_FRAME];
	static const u8 blank[LCDSEG_MAX_FRAME];
	const struct lcdseg_chip *chip = lcdseg_find_chip("pca85132");
	struct lcdseg_link link = {
		.cascade = {
			.chip = chip, .backplanes = backplanes, .num_chips = num_chips,
			.num_addresses = num_chips > 4 ? 2 : 1,
			.position = { 0, 1, 2, 3, 8, 9, 10, 11 },
		},
		.write = send, .shadow = { shadow[0], shadow[1] },
		.state = calloc(1, chip->family->state_size),
	};
	struct lcdseg_abilities abilities;
	double best = 1e9;

	chip->family->describe(&link.cascade, 0, &abilities);
	link.max_len = abilities.max_write;

	for (int i = 1; i < FRAMES; i++) {
		memcpy(frames[i], frames[i - 1], LCDSEG_MAX_FRAME);
		for (int element = 0; element < LCDSEG_MAX_ELEMENTS; element++)
			if (random() % 100 < percent)
				frames[i][element / 8] ^= lcdseg_element_bit(element);
	}

	for (int repeat = 0; repeat < REPEATS; repeat++) {
		double time = microseconds();

		for (int i = 0; i < FRAMES; i++)
			lcdseg_commit(&link, &(struct lcdseg_image){
				.ram = { frames[i], (u8 *)blank }, .lit = true,
				.frame_hz = abilities.frame_hz,
			});
		time = (microseconds() - time) / FRAMES;
		best = time < best ? time : best;
	}
	free(link.state);
	return best;
}

int main(void)
{
	static const char * const modes[] = { "static", "1:2", "1:3", "1:4" };

	puts("| Planning time, microseconds | 160 columns | 1280 columns |\n|---|--:|--:|");
	for (unsigned int backplanes = 1; backplanes <= 4; backplanes++)
		printf("| %s, 10%% of the elements change | %.1f | %.1f |\n", modes[backplanes - 1],
		       measure(1, backplanes, 10), measure(8, backplanes, 10));
	return 0;
}
