// SPDX-License-Identifier: GPL-2.0
/*
 * Holtek's HT16C21, HT16C22 and HT16C23, from pages of the HT16C21's data
 * sheet, that of its sibling the HT16C24A, and public drivers. The HT16C22 has
 * the same settings and RAM as the others, behind commands of a single byte.
 */

#include <linux/bits.h>

#include "family.h"

/* The HT16C21's command for each is 0x80 plus twice its number. */
enum { DATA, DRIVE, SYSTEM, FRAME, BLINK, VOLTAGE };

#define DRIVE_EIGHT_BACKPLANES	BIT(1)
#define DRIVE_OTHER_BIAS	BIT(0)
#define SYSTEM_OSCILLATOR	BIT(1)
#define SYSTEM_DISPLAY		BIT(0)
#define FRAME_160_HZ		BIT(0)
#define VOLTAGE_SEGMENT_PIN	BIT(5)
#define VOLTAGE_REGULATOR	BIT(4)
#define VOLTAGE_STEP		GENMASK(3, 0)

static unsigned int bias(const struct sim_chip *chip)
{
	return chip->settings[DRIVE] & DRIVE_OTHER_BIAS ? chip->part->other_bias : 3;
}

static void decode(struct sim_chip *chip)
{
	u8 system = chip->settings[SYSTEM];

	chip->enabled = (system & SYSTEM_OSCILLATOR) && (system & SYSTEM_DISPLAY);
	chip->backplanes = chip->settings[DRIVE] & DRIVE_EIGHT_BACKPLANES ? 8 : 4;
	chip->half_bias = bias(chip) == 2;
	chip->blink = chip->settings[BLINK] & 3;
}

/* The pin of the last column can be VLCD instead, and the board decides which. */
static const char *misuse(const struct sim_chip *chip)
{
	bool fed = chip->has_vlcd_pin || chip->has_vlcd_resistor;
	u8 voltage = chip->settings[VOLTAGE];
	bool follower = voltage & VOLTAGE_STEP;

	if (chip->part->own_vlcd)
		return NULL;
	if (!fed && !(voltage & VOLTAGE_SEGMENT_PIN))
		return "a pin of the glass is used as VLCD";
	if (fed && (voltage & (VOLTAGE_SEGMENT_PIN | VOLTAGE_REGULATOR)))
		return "the chip drives against the voltage on its VLCD pin";
	if (fed && follower != chip->has_vlcd_resistor)
		return "the voltage follower does not suit what feeds VLCD";
	return NULL;
}

static unsigned int output(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			   bool alternate)
{
	if (column == sim_chip_columns(chip) - 1 &&
	    !(chip->settings[VOLTAGE] & VOLTAGE_SEGMENT_PIN))
		return 0;
	if (alternate && chip->blink)
		return 0;
	return rows & ((1 << chip->backplanes) - 1);
}

static void power_on(struct sim_chip *chip)
{
	chip->settings[VOLTAGE] = VOLTAGE_SEGMENT_PIN | VOLTAGE_REGULATOR;
}

/* A byte is two columns in 1:4, and one in 1:8. */
static unsigned int columns_per_byte(const struct sim_chip *chip)
{
	return 8 / sim_chip_rows(chip);
}

static unsigned int addresses(const struct sim_chip *chip)
{
	return sim_chip_columns(chip) / columns_per_byte(chip);
}

static void set_address(struct sim_chip *chip, u8 address)
{
	if (address >= addresses(chip)) {
		chip->violation = "pointer past the last column";
		address = 0;
	}
	chip->pointer = address;
	chip->may_read = true;
}

/* Steps the pointer, and returns the first column of the byte that it was at. */
static unsigned int next_columns(struct sim_chip *chip)
{
	unsigned int column = columns_per_byte(chip) * chip->pointer;

	if (chip->overran && !chip->part->overrun_documented)
		chip->violation = "data runs past the last column";
	if (++chip->pointer == addresses(chip)) {
		chip->pointer = 0;
		chip->overran = true;
	}
	return column;
}

static void store_byte(struct sim_chip *chip, u8 byte)
{
	unsigned int column = next_columns(chip), rows = sim_chip_rows(chip);

	chip->may_read = false;
	/* Nothing says where data that is written in 1:4 would be in 1:8. */
	if (chip->backplanes < rows)
		return;

	for (unsigned int bit = 0; bit < 8; bit++)
		sim_chip_store(chip, column + bit / rows, bit % rows, byte & BIT(bit));
	for (unsigned int i = 0; i < columns_per_byte(chip); i++)
		sim_watch_column(chip, column + i);
}

static u8 transmit(struct sim_chip *chip)
{
	unsigned int column = next_columns(chip), rows = sim_chip_rows(chip);
	u8 byte = 0;

	for (unsigned int i = 0; i < columns_per_byte(chip); i++) {
		chip->written[column + i] = (1 << rows) - 1;
		byte |= chip->ram[column + i] << (i * rows);
	}
	return byte;
}

static bool receive_c21(struct sim_chip *chip, u8 byte)
{
	u8 command = chip->received ? chip->holtek.command : byte;
	unsigned int setting = (command & 0x7f) / 2;

	chip->holtek.command = command;
	if (command != 0x80 + 2 * setting || setting > VOLTAGE)
		chip->violation = "unknown command";
	else if (chip->received == 1 && setting == DATA)
		set_address(chip, byte);
	else if (chip->received == 1)
		sim_chip_set(chip, setting, byte);
	else if (chip->received && setting == DATA)
		store_byte(chip, byte);
	else if (chip->received)
		chip->violation = "more than one command in a transfer";
	return true;
}

static void stop_c21(struct sim_chip *chip, bool whole)
{
	if (whole && chip->received == 1)
		chip->violation = "a command without its operand";
}

static void execute_c22(struct sim_chip *chip, u8 byte)
{
	if (byte >> 5 == 0) {
		set_address(chip, byte);
	} else if (byte >> 6 == 1) {
		sim_chip_set(chip, VOLTAGE, byte & 0x3f);
	} else if (byte >> 5 == 4 && !(byte & BIT(1))) {
		/* One byte is three settings, and the glass must not see a mixture. */
		chip->settings[DRIVE] = byte & 1;
		chip->settings[FRAME] = (byte >> 4) & 1;
		sim_chip_set(chip, SYSTEM, (byte >> 2) & 3);
	} else if (byte >> 2 == 0x30) {
		sim_chip_set(chip, BLINK, byte & 3);
	} else {
		chip->violation = "unknown command";
	}
}

static bool receive_c22(struct sim_chip *chip, u8 byte)
{
	if (!chip->received) {
		chip->holtek.command = byte;
		execute_c22(chip, byte);
	} else if (chip->holtek.command >> 5 == 0) {
		store_byte(chip, byte);
	} else {
		chip->violation = "more than one command in a transfer";
	}
	return true;
}

static void report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	static const unsigned int blink_millihz[] = { 0, 2000, 1000, 500 };
	const u8 *settings = chip->settings;

	sim_report_blink(chip, blink_millihz[chip->blink], print, file);
	print(file, "frame_hz", settings[FRAME] & FRAME_160_HZ ? 160 : 80);
	print(file, "bias", bias(chip));
	print(file, "oscillator", !!(settings[SYSTEM] & SYSTEM_OSCILLATOR));
	print(file, "voltage_step", settings[VOLTAGE] & VOLTAGE_STEP);
	print(file, "regulator", !!(settings[VOLTAGE] & VOLTAGE_REGULATOR));
	print(file, "vlcd_pin", !(settings[VOLTAGE] & VOLTAGE_SEGMENT_PIN));
}

static const struct sim_family like_c21 = {
	.power_on_us = 1000,
	.power_off_us = 20000,
	.power_on = power_on,
	.receive = receive_c21,
	.stop = stop_c21,
	.transmit = transmit,
	.output = output,
	.decode = decode,
	.misuse = misuse,
	.report = report,
};

static const struct sim_family like_c22 = {
	.power_on_us = 1000,
	.power_off_us = 20000,
	.power_on = power_on,
	.receive = receive_c22,
	.transmit = transmit,
	.output = output,
	.decode = decode,
	.misuse = misuse,
	.report = report,
};

const struct sim_part sim_holtek_parts[] = {
	{ .name = "ht16c21", .family = &like_c21, .columns = 20, .other_bias = 4,
	  .shared_commons = 4, .overrun_documented = true },
	{ .name = "ht16c22", .family = &like_c22, .columns = 44, .other_bias = 2 },
	{ .name = "ht16c23", .family = &like_c21, .columns = 56, .other_bias = 4,
	  .shared_commons = 4, .own_vlcd = true },
	{ }
};
