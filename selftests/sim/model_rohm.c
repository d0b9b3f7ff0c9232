// SPDX-License-Identifier: GPL-2.0
/*
 * ROHM's BU9796 as its data sheet describes it. What the parts with 36 columns
 * add to it is from the data sheet of their clone, the AiP31620E.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "family.h"

/* The settings, by the data sheet's names for their commands */
enum { DISCTL, MODESET, ICSET, BLKCTL, APCTL };

#define MORE_COMMANDS		BIT(7)
#define ADSET_ADDRESS		GENMASK(4, 0)
#define DISCTL_INVERT_FRAMES	BIT(2)
#define MODESET_ON		BIT(3)
#define MODESET_HALF_BIAS	BIT(2)
#define ICSET_ADDRESS_BIT_5	BIT(2)
#define ICSET_RESET		BIT(1)
#define ICSET_EXTERNAL_CLOCK	BIT(0)
#define APCTL_ALL_ON		BIT(1)
#define APCTL_ALL_OFF		BIT(0)

#define MIN_CLOCK_HZ		15000
#define MAX_CLOCK_HZ		300000

static const struct {
	u8 opcode, operand, after_reset;
} commands[] = {
	[DISCTL]  = { 0x20, 0x1f, 0x02 },
	[MODESET] = { 0x40, 0x1f, 0x00 },
	[ICSET]   = { 0x68, 0x07, 0x00 },
	[BLKCTL]  = { 0x70, 0x07, 0x00 },
	[APCTL]   = { 0x7c, 0x03, 0x00 },
};

static void decode(struct sim_chip *chip)
{
	chip->enabled = chip->settings[MODESET] & MODESET_ON;
	chip->half_bias = chip->settings[MODESET] & MODESET_HALF_BIAS;
	chip->blink = chip->settings[BLKCTL] & 3;
}

static const char *misuse(const struct sim_chip *chip)
{
	bool external = chip->settings[ICSET] & ICSET_EXTERNAL_CLOCK;

	if (external && !chip->clock_hz)
		return "glass lit without a clock";
	if (!external && chip->clock_hz)
		return "the internal oscillator runs against a clock on OSCIN";
	if (external && (chip->clock_hz < MIN_CLOCK_HZ || chip->clock_hz > MAX_CLOCK_HZ))
		return "the external clock is out of range";
	if (chip->needs_reset && !chip->lost_power)
		return "glass lit before the first reset";
	return NULL;
}

static unsigned int output(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			   bool alternate)
{
	if ((alternate && chip->blink) || (chip->settings[APCTL] & APCTL_ALL_OFF))
		return 0;
	if (chip->settings[APCTL] & APCTL_ALL_ON)
		return 0xf;
	return rows & 0xf;
}

/* RAM keeps its content. */
static void reset(struct sim_chip *chip)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		chip->settings[i] = commands[i].after_reset;
	chip->pointer = 0;
	decode(chip);
}

static void power_on(struct sim_chip *chip)
{
	reset(chip);
	chip->needs_reset = !chip->has_power_on_reset;
}

static void set_address(struct sim_chip *chip, unsigned int address)
{
	if (chip->part->columns > 32 && (chip->settings[ICSET] & ICSET_ADDRESS_BIT_5))
		address += 32;
	if (address >= chip->part->columns) {
		chip->violation = "pointer past the last column";
		address = 0;
	}
	chip->pointer = address;
	chip->rohm.addressed = true;
}

static void execute(struct sim_chip *chip, u8 byte)
{
	unsigned int command = 0;

	if (byte <= ADSET_ADDRESS) {
		set_address(chip, byte);
		return;
	}

	while (command < ARRAY_SIZE(commands) &&
	       (byte & ~commands[command].operand) != commands[command].opcode)
		command++;

	if (command == ARRAY_SIZE(commands)) {
		chip->violation = "unknown command";
	} else if (command == ICSET && (byte & ICSET_RESET)) {
		if (byte & ICSET_EXTERNAL_CLOCK)
			chip->violation = "a reset that also selects the clock";
		reset(chip);
		chip->needs_reset = false;
		sim_watch_glass(chip);
	} else {
		sim_chip_set(chip, command, byte & commands[command].operand);
	}
}

/* The first bit to arrive is for COM0. */
static void store_nibble(struct sim_chip *chip, unsigned int nibble)
{
	if (chip->overran && !chip->part->overrun_documented)
		chip->violation = "data runs past the last column";

	for (unsigned int row = 0; row < 4; row++)
		sim_chip_store(chip, chip->pointer, row, nibble & (8 >> row));
	sim_watch_column(chip, chip->pointer);

	if (++chip->pointer == chip->part->columns) {
		chip->pointer = 0;
		chip->overran = true;
	}
}

static void start(struct sim_chip *chip)
{
	chip->rohm.data_follows = false;
	chip->rohm.addressed = false;
}

static bool receive(struct sim_chip *chip, u8 byte)
{
	if (!chip->rohm.data_follows) {
		chip->rohm.data_follows = !(byte & MORE_COMMANDS);
		execute(chip, byte & ~MORE_COMMANDS);
		return true;
	}

	if (!chip->rohm.addressed)
		chip->violation = "data without a pointer before it";
	store_nibble(chip, byte >> 4);
	store_nibble(chip, byte & 0xf);
	return true;
}

static unsigned int frame_hz(const struct sim_chip *chip)
{
	static const unsigned int internal_hz[] = { 80, 71, 64, 53 };
	static const unsigned int clocks_per_frame[] = { 512, 576, 648, 768 };
	unsigned int rate = (chip->settings[DISCTL] >> 3) & 3;

	if (chip->settings[ICSET] & ICSET_EXTERNAL_CLOCK)
		return (chip->clock_hz + clocks_per_frame[rate] / 2) / clocks_per_frame[rate];
	return internal_hz[rate];
}

static void report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	static const unsigned int blink_millihz[] = { 0, 500, 1000, 2000 };
	const u8 *settings = chip->settings;

	sim_report_blink(chip, blink_millihz[chip->blink], print, file);
	print(file, "frame_hz", frame_hz(chip));
	print(file, "bias", chip->half_bias ? 2 : 3);
	print(file, "frame_inversion", !!(settings[DISCTL] & DISCTL_INVERT_FRAMES));
	print(file, "drive", settings[DISCTL] & 3);
	print(file, "external_clock", !!(settings[ICSET] & ICSET_EXTERNAL_CLOCK));
	print(file, "address_bit_5", !!(settings[ICSET] & ICSET_ADDRESS_BIT_5));
	print(file, "all_on", !!(settings[APCTL] & APCTL_ALL_ON));
	print(file, "all_off", !!(settings[APCTL] & APCTL_ALL_OFF));
}

static const struct sim_family family = {
	.power_on_us = 100,
	.power_on = power_on,
	.start = start,
	.receive = receive,
	.output = output,
	.decode = decode,
	.misuse = misuse,
	.report = report,
};

const struct sim_part sim_rohm_parts[] = {
	{ .name = "bu9796", .family = &family, .columns = 20, .overrun_documented = true },
	{ .name = "bu9792", .family = &family, .columns = 36 },
	{ .name = "bu9797", .family = &family, .columns = 36, .has_read_bit = true },
	{ }
};
