// SPDX-License-Identifier: GPL-2.0
/*
 * properties holds|fewest BACKPLANES: seeded checks of the planner, on random
 * cascades of every chip, against the simulator's model and a full search.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/roll.h"
#include "../sim/model.h"
#include "lcdseg/chips/commit.h"
#include "lcdseg/lib/frame.h"
#include "search.h"

#define ROUNDS	150

static struct lcdseg_link link;
static struct lcdseg_abilities abilities;
static struct lcdseg_image image;
static struct sim_chip chips[LCDSEG_MAX_CHIPS];
static unsigned int bytes, elements, backplanes;
static const char *name;
static bool repeats;

static void require(bool ok, const char *what)
{
	if (ok)
		return;
	printf("# %u x %s, %u backplanes: %s\n", link.cascade.num_chips, name, backplanes, what);
	exit(1);
}

static int deliver(unsigned int address, const u8 *buf, unsigned int len)
{
	for (unsigned int i = 0; i < link.cascade.num_chips; i++)
		sim_chip_start(&chips[i]);

	for (; len; len--, buf++) {
		bool ack = false;

		for (unsigned int i = 0; i < link.cascade.num_chips; i++) {
			if (chips[i].address == address)
				ack |= sim_chip_receive(&chips[i], *buf);
			require(!chips[i].violation, chips[i].violation);
		}
		if (!ack)
			return -EREMOTEIO;
	}
	return 0;
}

static int send(struct lcdseg_link *unused, unsigned int address, u8 *buf, unsigned int len)
{
	require(len && len <= link.max_len, "the adapter cannot take a transfer");
	bytes += 1 + len;

	/* As when arbitration is lost, and the I2C core starts over */
	if (repeats && roll(2))
		deliver(address, buf, roll(len));
	return deliver(address, buf, len);
}

static void choose_positions(struct lcdseg_cascade *cascade)
{
	unsigned int each = cascade->chip->subaddresses, used = 0;

	cascade->num_addresses = 1;
	cascade->num_chips = 1 + roll(roll(4) ? 3 : 2 * each);
	for (unsigned int i = 0; i < cascade->num_chips;) {
		unsigned int position = roll(each) + (i && !roll(3) ? 8 : 0);

		if (used & BIT(position))
			continue;
		used |= BIT(position);
		cascade->position[i++] = position;
		if (position >= 8)
			cascade->num_addresses = 2;
	}
}

static void build(const struct lcdseg_chip *chip)
{
	static u8 frames[4][LCDSEG_MAX_FRAME];
	const char *part = chip->columns == 24 ? "pcf8566" : chip->columns == 32 ? "pcf85162" :
			   chip->columns == 40 ? "pcf8576" : chip->columns == 60 ? "pcf85134" :
			   "pca85132";
	bool drops = roll(2);

	name = chip->name;
	memset(frames, 0, sizeof(frames));
	free(link.state);
	link = (struct lcdseg_link){
		.cascade = { .chip = chip, .backplanes = backplanes },
		.write = send, .shadow = { frames[2], frames[3] },
		.state = calloc(1, chip->family->state_size),
	};
	choose_positions(&link.cascade);
	chip->family->describe(&link.cascade, 0, &abilities);
	link.max_len = abilities.max_write;
	image = (struct lcdseg_image){
		.ram = { frames[0], frames[1] }, .lit = true, .frame_hz = abilities.frame_hz,
	};
	elements = lcdseg_cascade_columns(&link.cascade) * backplanes;

	for (unsigned int i = 0; i < link.cascade.num_chips; i++) {
		chips[i] = (struct sim_chip){
			.part = sim_find_part(part), .glass_backplanes = backplanes,
			.address = link.cascade.position[i] / 8,
			.subaddress = link.cascade.position[i] % 8, .drops_overrun = drops,
		};
		sim_chip_power_on(&chips[i]);
	}
}

static bool glass_has(unsigned int element, bool alternate)
{
	unsigned int column = element / backplanes, columns = link.cascade.chip->columns;

	return sim_chip_shows(&chips[column / columns], column % columns, alternate) &
	       BIT(element % backplanes);
}

static void commit(void)
{
	bytes = 0;
	require(!link.cascade.chip->family->commit(&link, &image), "a transfer failed");
	link.validity = LCDSEG_VALID;
	for (unsigned int i = 0; i < elements; i++) {
		require(glass_has(i, false) == lcdseg_element_is_on(image.ram[image.bank], i),
			"the glass differs from the frame");
		require(!image.blink_banks ||
			glass_has(i, true) == lcdseg_element_is_on(image.ram[!image.bank], i),
			"the other bank differs from its frame");
	}
}

static int refuse_data(struct lcdseg_link *unused, unsigned int address, u8 *buf, unsigned int len)
{
	return link.last.index == LCDSEG_ALL_CHIPS ? 0 : -EREMOTEIO;
}

/* Shorter transfers are tried, and are given up again when they do not help. */
static void keeps_its_length(void)
{
	unsigned int max_len = link.max_len;

	link.write = refuse_data;
	require(lcdseg_commit(&link, &image) == -EREMOTEIO, "a failure was not reported");
	require(link.max_len == max_len, "transfers stay short although that did not help");
	link.write = send;
}

static void holds(void)
{
	unsigned int banks = abilities.ram_banks ? 2 : 1;

	keeps_its_length();
	repeats = true;
	if (roll(2))
		link.max_len = abilities.min_write + roll(30);

	for (unsigned int step = 0; step < 6; step++) {
		for (unsigned int count = 1 + roll(elements >> roll(5)); count; count--) {
			unsigned int element = roll(elements);

			image.ram[roll(banks)][element / 8] ^= lcdseg_element_bit(element);
		}
		image.bank = roll(banks);
		image.blink_banks = roll(banks);
		image.blink_rate = image.blink_banks ? LCDSEG_BLINK_FAST : LCDSEG_BLINK_OFF;
		if (!roll(8))
			lcdseg_link_invalidate(&link, roll(2) ? LCDSEG_STALE : LCDSEG_INVALID);
		commit();
	}
	commit();
	require(!bytes, "the same frame was sent again");
}

/* Changes lie close together and near the ends, where the choices are hard. */
static void change_some(struct question *questions)
{
	unsigned int columns = link.cascade.chip->columns, chip = 0, column = 0;

	for (unsigned int i = 0, count = 1 + roll(8); i < count; i++) {
		unsigned int backplane = roll(backplanes), element;

		if (!i || !roll(3)) {
			chip = roll(link.cascade.num_chips);
			column = roll(3) ? roll(columns) : columns - 1 - roll(4);
		} else {
			column = (column + columns - roll(24 / backplanes)) % columns;
		}

		element = (chip * columns + column) * backplanes + backplane;
		if (lcdseg_element_is_on(image.ram[0], element) != glass_has(element, false))
			continue;
		image.ram[0][element / 8] ^= lcdseg_element_bit(element);
		search_add(&questions[chips[chip].address],
			   (struct change){ chips[chip].subaddress, column, backplane });
	}
}

static unsigned long cases, over, worst, planned, searched;

static void fewest(void)
{
	struct question questions[2];
	unsigned int best;

	/* The search does not model banks, or an uncertain acknowledge. */
	for (unsigned int i = 0; i < link.cascade.num_chips; i++)
		chips[i].drops_overrun = false;
	commit();
	for (unsigned int i = 0; i < elements; i += elements / link.cascade.num_chips)
		image.ram[0][(i + 1) / 8] ^= lcdseg_element_bit(i + 1);
	commit();

	for (unsigned int step = 0; step < 4; step++) {
		questions[0] = (struct question){
			.control_byte = chips->part->nxp.decoder != SIM_LIKE_PCF85162,
			.pointer_commands =
				chips->part->nxp.decoder == SIM_LIKE_PCA85132 ? 2 : 1,
			.columns = chips->part->columns, .backplanes = backplanes,
		};
		questions[1] = questions[0];
		for (unsigned int i = 0; i < link.cascade.num_chips; i++)
			questions[chips[i].address].selected =
				chips[i].nxp.counter_known ? (int)chips[i].nxp.counter : -1;

		change_some(questions);
		best = fewest_bytes(&questions[0]) + fewest_bytes(&questions[1]);
		commit();
		require(bytes >= best, "the plan beats the search, so one of them is wrong");
		require(bytes == best || backplanes == 3, "the plan is not the cheapest");

		cases++;
		over += bytes > best;
		worst = bytes - best > worst ? bytes - best : worst;
		planned += bytes;
		searched += best;
	}
}

int main(int argc, char **argv)
{
	bool search = argc == 3 && !strcmp(argv[1], "fewest");

	require(argc == 3, "usage: properties holds|fewest BACKPLANES");
	backplanes = atoi(argv[2]);
	srandom(backplanes);

	for (const struct lcdseg_chip *chip = lcdseg_chips; chip->name; chip++) {
		/* The others are for lone_properties.c. */
		if (!lcdseg_chip_cascades(chip))
			continue;

		for (unsigned int round = 0; round < ROUNDS; round++) {
			build(chip);
			if (search)
				fewest();
			else
				holds();
		}
	}
	if (search)
		printf("# %lu of %lu plans cost more, by %lu bytes at most and %.2f%% in all\n",
		       over, cases, worst, 100.0 * (planned - searched) / searched);
	return 0;
}
