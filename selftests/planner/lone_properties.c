// SPDX-License-Identifier: GPL-2.0
/*
 * lone_properties holds|fewest CHIP: seeded checks of the back end of a chip that
 * cannot be cascaded, against the simulator's model and a full search.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/roll.h"
#include "../sim/model.h"
#include "lcdseg/chips/commit.h"
#include "lcdseg/lib/frame.h"
#include "lone_search.h"

#define ROUNDS	300

static struct lcdseg_link link;
static struct lcdseg_abilities abilities;
static struct lcdseg_image image;
static struct sim_chip chip;
static unsigned int bytes, columns, elements, backplanes;
static bool repeats;

static void require(bool ok, const char *what)
{
	if (ok)
		return;
	printf("# %u backplanes: %s\n", backplanes, what);
	exit(1);
}

static void deliver(const u8 *buf, unsigned int len, bool whole)
{
	sim_chip_start(&chip);
	for (unsigned int i = 0; i < len; i++)
		require(sim_chip_receive(&chip, buf[i]), "a byte was not acknowledged");
	sim_chip_stop(&chip, whole);
	require(!chip.violation, chip.violation);
}

static int send(struct lcdseg_link *unused, unsigned int address, u8 *buf, unsigned int len)
{
	require(len && len <= link.max_len, "the adapter cannot take a transfer");
	require(len > 1 || !link.smbus || abilities.single_bytes, "an SMBus block is empty");
	bytes += len + !lcdseg_chip_is_spi(link.cascade.chip);

	/* As when arbitration is lost and the I2C core starts over, or a transfer is cut short */
	if (repeats && roll(2))
		deliver(buf, roll(len), false);
	deliver(buf, len, true);
	return 0;
}

static int receive(struct lcdseg_link *unused, int command, u8 *buf, unsigned int len)
{
	u8 byte = command;

	require(!link.max_read || len <= link.max_read, "the adapter cannot read so much");
	require(command != LCDSEG_NO_COMMAND || !link.smbus, "an SMBus read has no command");
	if (command != LCDSEG_NO_COMMAND)
		deliver(&byte, 1, true);

	require(sim_chip_start_read(&chip), "a read was not acknowledged");
	for (unsigned int i = 0; i < len; i++)
		buf[i] = sim_chip_transmit(&chip);
	require(!chip.violation, chip.violation);
	return 0;
}

static void build(const struct lcdseg_chip *type)
{
	static u8 frames[3][LCDSEG_MAX_FRAME];

	do {
		backplanes = 1 + roll(LCDSEG_MAX_BACKPLANES);
	} while (!lcdseg_chip_has_backplanes(type, backplanes));
	columns = lcdseg_chip_columns(type, backplanes);
	elements = columns * backplanes;
	memset(frames, 0, sizeof(frames));
	free(link.state);
	link = (struct lcdseg_link){
		.cascade = { .chip = type, .backplanes = backplanes },
		.write = send, .read = receive, .shadow = { frames[1], frames[2] },
		.state = calloc(1, type->family->state_size),
	};
	lcdseg_cascade_add(&link.cascade, 0);
	type->family->describe(&link.cascade, 0, &abilities);
	link.max_len = abilities.max_write;
	image = (struct lcdseg_image){
		.ram = { frames[0] }, .lit = true, .frame_hz = abilities.frame_hz,
	};

	chip = (struct sim_chip){
		.part = sim_find_part(type->name), .glass_backplanes = backplanes,
	};
	/* The four ways in which such a chip may treat spare bits */
	if (lcdseg_chip_is_spi(type)) {
		chip.keeps_partial_nibble = roll(2);
		chip.drops_overrun = roll(2);
		link.read = NULL;
	}
	sim_chip_power_on(&chip);
}

static bool glass_has(unsigned int element)
{
	return sim_chip_shows(&chip, element / backplanes, false) & BIT(element % backplanes);
}

static void commit(void)
{
	bytes = 0;
	require(!lcdseg_commit(&link, &image), "a transfer failed");
	require(!chip.undefined, "the glass has shown undefined RAM");
	for (unsigned int i = 0; i < elements; i++)
		require(glass_has(i) == (image.lit && lcdseg_element_is_on(image.ram[0], i)),
			"the glass differs from the frame");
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

	sim_chip_report(&chip, take_field, &field);
	return field.value;
}

static void change_image(void)
{
	const struct lcdseg_chip *type = link.cascade.chip;

	for (unsigned int count = roll(1 + (elements >> roll(5))); count; count--) {
		unsigned int element = roll(elements);

		image.ram[0][element / 8] ^= lcdseg_element_bit(element);
	}
	image.lit = roll(4);
	image.standby = !image.lit && roll(2);
	if (!abilities.cannot_blink)
		image.blink_rate = roll(LCDSEG_BLINK_SLOW + 1);
	if (type->frame_rates)
		image.frame_hz = type->frame_rates[roll(lcdseg_frame_rate_index(type, 0))];
	image.fade = roll(type->max_contrast + 1);
}

static void holds(void)
{
	static const unsigned int millihz[] = { 0, 2000, 1000, 500 };

	repeats = true;
	if (roll(2))
		link.max_len = abilities.min_write + roll(16);
	link.max_read = roll(12);
	link.smbus = link.read && roll(2);
	if (!roll(4))
		link.read = NULL;

	for (unsigned int step = 0; step < 8; step++) {
		change_image();
		if (step && !roll(4)) {
			sim_chip_corrupt_ram(&chip, roll(elements) / backplanes, roll(backplanes));
			lcdseg_link_invalidate(&link, roll(2) ? LCDSEG_STALE : LCDSEG_INVALID);
		}
		commit();
		require(state_of("frame_hz") == image.frame_hz, "the frame frequency is wrong");
		require(state_of("voltage_step") == image.fade, "the contrast is wrong");
		require(state_of("blink_millihz") == millihz[image.blink_rate],
			"the blink rate is wrong");
	}
	commit();
	require(!bytes, "the same image was sent again");
}

/* Changes lie close together and near the ends, where the choices are hard. */
static void fewest(void)
{
	unsigned int column = 0;

	commit();
	for (unsigned int step = 0; step < 8; step++) {
		struct lone_question question = {
			.part = lone_find_part(link.cascade.chip->name), .backplanes = backplanes,
			.high = state_of("address_bit_5"),
		};
		unsigned int changes = 0;

		for (unsigned int i = 0, count = 1 + roll(8); i < count; i++) {
			unsigned int backplane = roll(backplanes), element;

			if (!i || !roll(3))
				column = roll(2) ? roll(columns) : columns - 1 - roll(6);
			else
				column = (column + columns - 6 + roll(13)) % columns;

			element = column * backplanes + backplane;
			if (lcdseg_element_is_on(image.ram[0], element) != glass_has(element))
				continue;
			image.ram[0][element / 8] ^= lcdseg_element_bit(element);
			lone_add(&question, column, backplane);
			changes++;
		}
		chip.flips = 0;
		commit();
		require(chip.flips == changes, "an element has flickered");
		require(bytes == (unsigned int)lone_fewest_bytes(&question),
			"the plan and the search differ in cost");
	}
}

int main(int argc, char **argv)
{
	require(argc == 3 && lone_find_part(argv[2]), "usage: lone_properties holds|fewest CHIP");

	for (unsigned int round = 0; round < ROUNDS; round++) {
		build(lcdseg_find_chip(argv[2]));
		if (!strcmp(argv[1], "fewest"))
			fewest();
		else
			holds();
	}
	return 0;
}
