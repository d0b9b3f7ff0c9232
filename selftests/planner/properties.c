// SPDX-License-Identifier: GPL-2.0
/*
 * properties holds|fewest BACKPLANES: seeded checks of the back ends, on every
 * chip and on random cascades, against the simulator's model and a full search.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/roll.h"
#include "../sim/model.h"
#include "lcdseg/chips/commit.h"
#include "lcdseg/lib/frame.h"
#include "search.h"

#define STEPS	6

static struct lcdseg_link link;
static struct lcdseg_abilities abilities;
static struct lcdseg_image image;
static struct sim_chip chips[LCDSEG_MAX_CHIPS];
static const struct lcdseg_chip *type;
static unsigned int bytes, columns, elements, backplanes;
static unsigned long cases, over, worst, planned, searched;
static bool repeats;

static void require(bool ok, const char *what)
{
	if (ok)
		return;
	printf("# %u x %s, %u backplanes: %s\n", link.cascade.num_chips, type->name, backplanes,
	       what);
	exit(1);
}

static int deliver(unsigned int address, const u8 *buf, unsigned int len, bool whole)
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

	/* A cascade would forget its subaddress counter, though the driver hears of no fault. */
	if (!lcdseg_chip_cascades(type))
		sim_chip_stop(chips, whole);
	require(!chips->violation, chips->violation);
	return 0;
}

static int send(struct lcdseg_link *unused, unsigned int address, u8 *buf, unsigned int len)
{
	require(len && len <= link.max_len, "the adapter cannot take a transfer");
	require(len > 1 || !link.smbus || abilities.single_bytes, "an SMBus block is empty");
	bytes += len + !lcdseg_chip_is_spi(type);

	/* As when arbitration is lost and the I2C core starts over, or a transfer is cut short */
	if (repeats && roll(2))
		deliver(address, buf, roll(len), false);
	return deliver(address, buf, len, true);
}

static int receive(struct lcdseg_link *unused, int command, u8 *buf, unsigned int len)
{
	u8 byte = command;

	require(!link.max_read || len <= link.max_read, "the adapter cannot read so much");
	require(command != LCDSEG_NO_COMMAND || !link.smbus, "an SMBus read has no command");
	if (command != LCDSEG_NO_COMMAND)
		deliver(0, &byte, 1, true);

	require(sim_chip_start_read(chips), "a read was not acknowledged");
	for (unsigned int i = 0; i < len; i++)
		buf[i] = sim_chip_transmit(chips);
	require(!chips->violation, chips->violation);
	return 0;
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

/* The chips that can be cascaded differ, for the simulator and the search, only in size. */
static const char *part_name(void)
{
	if (!lcdseg_chip_cascades(type))
		return type->name;
	return type->columns == 24 ? "pcf8566" : type->columns == 32 ? "pcf85162" :
	       type->columns == 40 ? "pcf8576" : type->columns == 60 ? "pcf85134" : "pca85132";
}

static void build(void)
{
	static u8 frames[4][LCDSEG_MAX_FRAME];
	bool drops = roll(2), keeps = roll(2);

	memset(frames, 0, sizeof(frames));
	free(link.state);
	link = (struct lcdseg_link){
		.cascade = { .chip = type, .backplanes = backplanes },
		.write = send, .read = lcdseg_chip_is_spi(type) ? NULL : receive,
		.shadow = { frames[2], frames[3] }, .state = calloc(1, type->family->state_size),
	};
	if (lcdseg_chip_cascades(type))
		choose_positions(&link.cascade);
	else
		lcdseg_cascade_add(&link.cascade, 0);
	type->family->describe(&link.cascade, 0, &abilities);
	link.max_len = abilities.max_write;
	image = (struct lcdseg_image){
		.ram = { frames[0], frames[1] }, .lit = true, .frame_hz = abilities.frame_hz,
	};
	columns = lcdseg_chip_columns(type, backplanes);
	elements = link.cascade.num_chips * columns * backplanes;

	for (unsigned int i = 0; i < link.cascade.num_chips; i++) {
		chips[i] = (struct sim_chip){
			.part = sim_find_part(part_name()), .glass_backplanes = backplanes,
			.address = link.cascade.position[i] / 8,
			.subaddress = link.cascade.position[i] % 8,
			.drops_overrun = drops, .keeps_partial_nibble = keeps,
		};
		sim_chip_power_on(&chips[i]);
	}
}

static bool glass_has(unsigned int element, bool alternate)
{
	unsigned int column = element / backplanes;

	return sim_chip_shows(&chips[column / columns], column % columns, alternate) &
	       BIT(element % backplanes);
}

/* This passes over lcdseg_commit(), whose retry would hide a failure. */
static void commit(void)
{
	bytes = 0;
	require(!type->family->commit(&link, &image), "a transfer failed");
	link.validity = LCDSEG_VALID;
	for (unsigned int i = 0; i < elements; i++) {
		require(glass_has(i, false) ==
			(image.lit && lcdseg_element_is_on(image.ram[image.bank], i)),
			"the glass differs from the frame");
		require(!image.blink_banks || !image.lit ||
			glass_has(i, true) == lcdseg_element_is_on(image.ram[!image.bank], i),
			"the other bank differs from its frame");
	}
}

/* The model's state has a field of this name and value. */
struct field {
	const char *name;
	unsigned int value;
};

static void take_field(void *file, const char *name, unsigned int value)
{
	struct field *field = file;

	if (!strcmp(name, field->name))
		field->value = value;
}

static unsigned int state_of(const char *name)
{
	struct field field = { .name = name };

	sim_chip_report(chips, take_field, &field);
	return field.value;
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

static void change_image(void)
{
	unsigned int banks = abilities.ram_banks ? 2 : 1;

	for (unsigned int count = roll(1 + (elements >> roll(5))); count; count--) {
		unsigned int element = roll(elements);

		image.ram[roll(banks)][element / 8] ^= lcdseg_element_bit(element);
	}
	image.lit = roll(4);
	image.standby = !image.lit && roll(2);
	image.bank = roll(banks);
	if (!abilities.cannot_blink)
		image.blink_rate = roll(LCDSEG_BLINK_SLOW + 1);
	image.blink_banks = image.blink_rate && roll(banks);
	if (type->frame_rates)
		image.frame_hz = type->frame_rates[roll(lcdseg_frame_rate_index(type, 0))];
	image.fade = roll(type->max_contrast + 1);
}

static void holds(void)
{
	static const unsigned int millihz[] = { 0, 2000, 1000, 500 };

	if (lcdseg_chip_cascades(type))
		keeps_its_length();
	repeats = true;
	if (roll(2))
		link.max_len = abilities.min_write + roll(24);
	link.max_read = roll(12);
	link.smbus = link.read && roll(2);
	if (!roll(4))
		link.read = NULL;

	for (unsigned int step = 0; step < STEPS; step++) {
		change_image();
		if (step && !roll(4)) {
			sim_chip_corrupt_ram(chips, roll(columns), roll(backplanes));
			lcdseg_link_invalidate(&link, roll(2) ? LCDSEG_STALE : LCDSEG_INVALID);
		}
		commit();
		if (lcdseg_chip_cascades(type))
			continue;
		require(state_of("frame_hz") == image.frame_hz, "the frame frequency is wrong");
		require(state_of("voltage_step") == image.fade, "the contrast is wrong");
		require(state_of("blink_millihz") == millihz[image.blink_rate],
			"the blink rate is wrong");
	}
	commit();
	require(!bytes, "the same image was sent again");
}

/* Changes lie close together and near the ends, where the choices are hard. */
static void change_some(struct question *questions)
{
	unsigned int chip = 0, column = 0;

	for (unsigned int i = 0, count = 1 + roll(MAX_CHANGES); i < count; i++) {
		unsigned int backplane = roll(backplanes), element;
		struct question *question;

		if (!i || !roll(3)) {
			chip = roll(link.cascade.num_chips);
			column = roll(2) ? roll(columns) : columns - 1 - roll(6);
		} else {
			column = (column + 2 * columns - roll(24 / backplanes + 2)) % columns;
		}

		element = (chip * columns + column) * backplanes + backplane;
		if (lcdseg_element_is_on(image.ram[0], element) != glass_has(element, false))
			continue;
		image.ram[0][element / 8] ^= lcdseg_element_bit(element);
		question = &questions[chips[chip].address];
		question->change[question->count++] = (struct change){
			chips[chip].subaddress,
			ram_bit(question->part, backplanes, column, backplane),
		};
	}
}

static int selected(const struct sim_chip *chip)
{
	if (!lcdseg_chip_cascades(type))
		return state_of("address_bit_5");
	return chip->nxp.counter_known ? chip->nxp.counter : NOT_KNOWN;
}

static void fewest(void)
{
	/* The search does not model banks, or an uncertain acknowledge. */
	for (unsigned int i = 0; lcdseg_chip_cascades(type) && i < link.cascade.num_chips; i++)
		chips[i].drops_overrun = false;
	commit();
	for (unsigned int i = 0; i < elements; i += columns * backplanes)
		image.ram[0][(i + 1) / 8] ^= lcdseg_element_bit(i + 1);
	commit();

	for (unsigned int step = 0; step < STEPS; step++) {
		const struct question blank = { find_part(part_name()), backplanes };
		struct question questions[] = { blank, blank };
		unsigned int best, flips = 0;

		for (unsigned int i = 0; i < link.cascade.num_chips; i++) {
			questions[chips[i].address].selected = selected(&chips[i]);
			chips[i].flips = 0;
		}
		change_some(questions);
		best = fewest_bytes(&questions[0]) + fewest_bytes(&questions[1]);
		commit();
		for (unsigned int i = 0; i < link.cascade.num_chips; i++)
			flips += chips[i].flips;
		require(flips == questions[0].count + questions[1].count,
			"an element has flickered");
		require(bytes >= best, "the plan beats the search, so one of them is wrong");
		require(bytes == best || (lcdseg_chip_cascades(type) && backplanes == 3),
			"the plan is not the cheapest");

		cases++;
		over += bytes > best;
		worst = bytes - best > worst ? bytes - best : worst;
		planned += bytes;
		searched += best;
	}
}

int main(int argc, char **argv)
{
	void (*check)(void) = strcmp(argv[1], "fewest") ? holds : fewest;

	backplanes = atoi(argv[2]);
	srandom(backplanes);

	for (type = lcdseg_chips; type->name; type++) {
		/* Each kind of chip that can be cascaded comes under several names. */
		unsigned int rounds = lcdseg_chip_cascades(type) ? 100 : 400;

		if (!lcdseg_chip_has_backplanes(type, backplanes) || !find_part(part_name()))
			continue;
		while (rounds--) {
			build();
			check();
		}
	}
	if (cases)
		printf("# %lu of %lu plans cost more, by %lu bytes at most and %.2f%% in all\n",
		       over, cases, worst, 100.0 * (planned - searched) / searched);
	return !elements;
}
