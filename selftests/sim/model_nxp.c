// SPDX-License-Identifier: GPL-2.0
/* NXP's chips with commands, banks and subaddresses, as their data sheets describe them */

#include <linux/types.h>

#include "family.h"

#define POINTER_LOW	1
#define POINTER_HIGH	2
#define POINTER_WHOLE	(POINTER_LOW | POINTER_HIGH)

static unsigned int output(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			   bool alternate)
{
	bool has_banks = chip->backplanes <= 2;
	unsigned int bank = has_banks ? chip->nxp.output_bank : 0;

	if (alternate && chip->blink) {
		if (!has_banks || !chip->nxp.blink_banks)
			return 0;
		bank = !bank;
	}
	return (rows >> (2 * bank)) & ((1 << chip->backplanes) - 1);
}

static void power_on(struct sim_chip *chip)
{
	chip->nxp = (struct sim_nxp){ .counter_known = true, .frequency = 3 };
}

static void mode_set(struct sim_chip *chip, u8 byte)
{
	unsigned int backplanes = (byte & 3) ?: 4;

	if (chip->enabled && backplanes != chip->backplanes)
		chip->violation = "drive mode changed on a lit glass";

	chip->backplanes = backplanes;
	chip->half_bias = byte & 4;
	chip->enabled = byte & 8;
	if (chip->enabled && backplanes != chip->glass_backplanes)
		chip->violation = sim_wrong_mode(chip);
	sim_watch_glass(chip);
}

static void load_pointer(struct sim_chip *chip, unsigned int pointer, unsigned int half)
{
	chip->pointer = pointer;
	chip->nxp.pointer_loaded |= half;
	if (chip->nxp.pointer_loaded == POINTER_WHOLE && pointer >= chip->part->columns)
		chip->violation = "pointer past the last column";
}

static void execute(struct sim_chip *chip, u8 byte)
{
	enum sim_decoder decoder = chip->part->nxp.decoder;

	/* The control byte could say so, but no example from NXP does. */
	if (chip->nxp.data_bytes)
		chip->violation = "a command after data in one transfer";

	/* Without its C bit, a command other than a pointer is the PCF85134's. */
	if (decoder == SIM_LIKE_PCF85162)
		byte = byte & 0x40 ? byte | 0x80 : byte & 0x7f;

	if (decoder != SIM_LIKE_PCA85132 && byte < 0x80) {
		load_pointer(chip, byte, POINTER_WHOLE);
	} else if (byte >> 4 == 0x0) {
		load_pointer(chip, byte << 4 | (chip->pointer & 0x0f), POINTER_HIGH);
	} else if (byte >> 4 == 0x4) {
		load_pointer(chip, (chip->pointer & 0xf0) | (byte & 0x0f), POINTER_LOW);
	} else if (byte >> 4 == 0xc || (byte >> 4 == 0xd && decoder == SIM_LIKE_PCF85162)) {
		/* With C bits, bit 4 is unused or asks for low power. */
		mode_set(chip, byte);
	} else if (byte >= 0xe0 && byte < 0xe0 + (1 << chip->part->nxp.subaddress_pins)) {
		chip->nxp.counter = byte - 0xe0;
		chip->nxp.counter_known = true;
	} else if (decoder == SIM_LIKE_PCA85132 && byte >= 0xe8 && byte <= 0xef) {
		chip->nxp.frequency = byte & 7;
	} else if (byte >= 0xf0 && byte <= 0xf7) {
		chip->blink = byte & 3;
		chip->nxp.blink_banks = byte & 4;
		sim_watch_glass(chip);
	} else if (byte >= 0xf8 && byte <= 0xfb) {
		chip->nxp.input_bank = (byte >> 1) & 1;
		chip->nxp.output_bank = byte & 1;
		sim_watch_glass(chip);
	} else {
		chip->violation = "unknown command";
	}
}

/* Stores the next word of @bits bits, and tells whether it was for this chip. */
static bool store_word(struct sim_chip *chip, u8 byte, unsigned int bits)
{
	unsigned int row = chip->backplanes <= 2 ? 2 * chip->nxp.input_bank : 0;
	unsigned int column = chip->pointer;

	if (chip->nxp.counter != chip->subaddress || column >= chip->part->columns)
		return false;

	for (; bits; bits--, row++, byte <<= 1)
		sim_chip_store(chip, column, row, byte >> 7);
	sim_watch_column(chip, column);
	return true;
}

static bool store_byte(struct sim_chip *chip, u8 byte)
{
	bool ack = false, past_end = false;
	unsigned int left = 8;

	if (chip->nxp.pointer_loaded != POINTER_WHOLE)
		chip->violation = "data without a pointer before it";
	else if (!chip->nxp.counter_known && !chip->part->overrun_documented)
		chip->violation = "data while the subaddress counter is not known";
	else if (!chip->nxp.counter_known && !chip->nxp.data_bytes)
		chip->violation = "a run begins while the subaddress counter is not known";
	chip->nxp.data_bytes++;

	while (left) {
		unsigned int bits = left < chip->backplanes ? left : chip->backplanes;

		if (past_end) {
			chip->overran = true;
			if (chip->drops_overrun) {
				ack = false;
				break;
			}
		}
		ack |= store_word(chip, byte, bits);
		byte <<= bits;
		left -= bits;

		if (++chip->pointer == chip->part->columns) {
			chip->pointer = 0;
			chip->nxp.counter++;
			chip->nxp.counter %= 1 << chip->part->nxp.subaddress_pins;
			chip->nxp.counter_known = false;
			past_end = true;
		}
	}

	/* A lone byte in 1:3 is the only way to BP2 of the last column. */
	if (chip->overran && !chip->part->overrun_documented &&
	    (chip->backplanes != 3 || chip->nxp.data_bytes > 1))
		chip->violation = "data runs past the last column";
	return ack;
}

static void start(struct sim_chip *chip)
{
	bool has_c_bits = chip->part->nxp.decoder == SIM_LIKE_PCF85162;

	chip->nxp.expect = has_c_bits ? SIM_COMMANDS : SIM_CONTROL;
	chip->nxp.pointer_loaded = 0;
	chip->nxp.data_bytes = 0;
}

static bool receive(struct sim_chip *chip, u8 byte)
{
	static const enum sim_expect after_control[] = {
		SIM_COMMANDS, SIM_DATA, SIM_ONE_COMMAND, SIM_ONE_DATA,
	};

	switch (chip->nxp.expect) {
	case SIM_CONTROL:
		chip->nxp.expect = after_control[byte >> 6];
		break;
	case SIM_ONE_COMMAND:
		chip->nxp.expect = SIM_CONTROL;
		execute(chip, byte);
		break;
	case SIM_COMMANDS:
		if (chip->part->nxp.decoder == SIM_LIKE_PCF85162 && !(byte & 0x80))
			chip->nxp.expect = SIM_DATA;
		execute(chip, byte);
		break;
	case SIM_ONE_DATA:
		chip->nxp.expect = SIM_CONTROL;
		return store_byte(chip, byte);
	case SIM_DATA:
		return store_byte(chip, byte);
	}
	return true;
}

static void stop(struct sim_chip *chip, bool whole)
{
	if (!whole)
		chip->nxp.counter_known = false;
}

/* The nominal time of one blink, which is 32, 64 or 128 frames; 0 if there is none */
static unsigned int blink_ms(const struct sim_chip *chip)
{
	static const unsigned int divided_hz[] = { 1440, 1557, 1694, 1800, 1920, 2057, 2174, 1800 };
	unsigned int hz = chip->part->nxp.clock_hz;

	if (chip->part->nxp.decoder == SIM_LIKE_PCA85132)
		hz = divided_hz[chip->nxp.frequency];
	if (chip->clock_hz)
		hz = chip->clock_hz;
	if (!chip->blink)
		return 0;
	return ((16000 << chip->blink) * chip->part->nxp.clocks_per_frame + hz / 2) / hz;
}

static void report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	print(file, "input_bank", chip->nxp.input_bank);
	print(file, "output_bank", chip->nxp.output_bank);
	print(file, "blink", chip->blink);
	print(file, "blink_banks", chip->nxp.blink_banks);
	print(file, "blink_ms", blink_ms(chip));
	print(file, "frequency", chip->nxp.frequency);
	print(file, "counter", chip->nxp.counter);
	print(file, "counter_known", chip->nxp.counter_known);
}

static const struct sim_family family = {
	.power_on_us = 1000,
	.power_on = power_on,
	.start = start,
	.receive = receive,
	.stop = stop,
	.output = output,
	.report = report,
};

const struct sim_part sim_nxp_parts[] = {
	{ "pcf8566",   &family,  24, true,  { SIM_LIKE_PCF85162, 3, 184320, 2880 } },
	{ "pcf85162",  &family,  32, false, { SIM_LIKE_PCF85162, 3,   1970,   24 } },
	{ "pcf8576",   &family,  40, true,  { SIM_LIKE_PCF85162, 3, 184320, 2880 } },
	{ "pcf85176",  &family,  40, true,  { SIM_LIKE_PCF85162, 3,   1850,   24 } },
	{ "pca85176t", &family,  40, true,  { SIM_LIKE_PCF85162, 3,   2640,   24 } },
	{ "pcf85134",  &family,  60, false, { SIM_LIKE_PCF85134, 3,   1970,   24 } },
	{ "pcf8534a",  &family,  60, false, { SIM_LIKE_PCF85134, 3,   1536,   24 } },
	{ "pca85132",  &family, 160, true,  { SIM_LIKE_PCA85132, 2,   1800,   24 } },
	{ }
};
