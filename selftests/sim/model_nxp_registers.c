// SPDX-License-Identifier: GPL-2.0
/*
 * NXP's PCF8551, PCF8553 and PCA8561, which are register files. The bus and the
 * order of the supplies are from the data sheets of the PCF8551 and PCA8551; the
 * registers are from public drivers, and from public notes on the PCF8553's.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "family.h"

/* The registers; those before RAM are also the chip's settings. */
enum { SOFTWARE_RESET, DEVICE_CTRL, DISPLAY_CTRL_1, DISPLAY_CTRL_2, RAM };

#define RESET_CODE		0x2c
#define DEVICE_64_HZ		0x04
#define DEVICE_EXTERNAL_CLOCK	BIT(1)
#define DEVICE_CLOCK_OUT	BIT(0)
#define DISPLAY_1_BOOST		BIT(4)
#define DISPLAY_1_HALF_BIAS	BIT(1)
#define DISPLAY_1_ENABLE	BIT(0)
#define DISPLAY_2_INVERT_FRAMES	BIT(0)

static unsigned int bytes_per_row(const struct sim_chip *chip)
{
	return (chip->part->columns + 7) / 8;
}

static unsigned int num_registers(const struct sim_chip *chip)
{
	return RAM + 4 * bytes_per_row(chip);
}

static void decode(struct sim_chip *chip)
{
	u8 display = chip->settings[DISPLAY_CTRL_1];

	chip->enabled = display & DISPLAY_1_ENABLE;
	chip->half_bias = display & DISPLAY_1_HALF_BIAS;
	chip->backplanes = 4 - ((display >> 2) & 3);
	chip->blink = (chip->settings[DISPLAY_CTRL_2] >> 1) & 3;
}

static const char *misuse(const struct sim_chip *chip)
{
	u8 device = chip->settings[DEVICE_CTRL];

	if ((device & DEVICE_EXTERNAL_CLOCK) && !chip->clock_hz)
		return "glass lit without a clock";
	if ((device & DEVICE_CLOCK_OUT) && chip->clock_hz)
		return "the clock output drives against an external clock";
	if (chip->needs_reset && !chip->lost_power)
		return "glass lit before the first reset";
	return NULL;
}

static void reset(struct sim_chip *chip)
{
	memset(chip->settings, 0, sizeof(chip->settings));
	chip->settings[DEVICE_CTRL] = DEVICE_64_HZ;
	memset(chip->ram, 0, sizeof(chip->ram));
	memset(chip->written, 0xf, sizeof(chip->written));
	chip->pointer = 0;
	chip->needs_reset = false;
	decode(chip);
}

static void power_on(struct sim_chip *chip)
{
	chip->settings[DEVICE_CTRL] = DEVICE_64_HZ;
	chip->needs_reset = true;
	if (chip->has_power_on_reset)
		reset(chip);
}

static void write_control(struct sim_chip *chip, unsigned int address, u8 byte)
{
	const u8 known_bits[] = {
		[DEVICE_CTRL] = 4 * chip->part->frame_rates - 1,
		[DISPLAY_CTRL_1] = 0x1f,
		[DISPLAY_CTRL_2] = 0x07,
	};

	if (byte & ~known_bits[address])
		chip->violation = "an unused bit is set";
	sim_chip_set(chip, address, byte & known_bits[address]);
}

/* A byte is eight columns of one row, the first of them in bit 0. */
static void write_ram(struct sim_chip *chip, unsigned int index, u8 byte)
{
	unsigned int row = index / bytes_per_row(chip);
	unsigned int column = index % bytes_per_row(chip) * 8;

	for (unsigned int bit = 0; bit < 8; bit++, column++) {
		if (column < chip->part->columns) {
			sim_chip_store(chip, column, row, byte & BIT(bit));
			sim_watch_column(chip, column);
		} else if (byte & BIT(bit)) {
			chip->violation = "an unused bit is set";
		}
	}
}

static u8 read_ram(struct sim_chip *chip, unsigned int index)
{
	unsigned int row = index / bytes_per_row(chip);
	unsigned int column = index % bytes_per_row(chip) * 8;
	u8 byte = 0;

	for (unsigned int bit = 0; bit < 8 && column < chip->part->columns; bit++, column++) {
		byte |= ((chip->ram[column] >> row) & 1) << bit;
		chip->written[column] |= BIT(row);
	}
	return byte;
}

static void write_register(struct sim_chip *chip, unsigned int address, u8 byte)
{
	if (address >= RAM) {
		write_ram(chip, address - RAM, byte);
	} else if (address != SOFTWARE_RESET) {
		write_control(chip, address, byte);
	} else if (byte == RESET_CODE) {
		reset(chip);
		chip->nxp_registers.just_reset = true;
		sim_watch_glass(chip);
	}
}

static bool receive(struct sim_chip *chip, u8 byte)
{
	chip->may_read = !chip->received;

	if (!chip->received) {
		chip->pointer = byte;
		chip->nxp_registers.just_reset = false;
		if (byte >= num_registers(chip))
			chip->violation = "pointer past the last register";
	} else if (chip->nxp_registers.just_reset) {
		chip->violation = "data after a reset in one transfer";
	} else if (chip->pointer >= num_registers(chip)) {
		chip->violation = "data runs past the last register";
	} else {
		write_register(chip, chip->pointer++, byte);
	}
	return true;
}

static u8 transmit(struct sim_chip *chip)
{
	unsigned int address = chip->pointer;

	if (address >= num_registers(chip)) {
		chip->violation = "a read runs past the last register";
		return 0xff;
	}

	chip->pointer++;
	if (address < RAM)
		return chip->settings[address];
	return read_ram(chip, address - RAM);
}

static void report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	static const unsigned int blink_millihz[] = { 0, 500, 1000, 2000 };
	const u8 *settings = chip->settings;
	unsigned int rate = (settings[DEVICE_CTRL] >> 2) % chip->part->frame_rates;

	sim_report_blink(chip, blink_millihz[chip->blink], print, file);
	print(file, "frame_hz", 32 * (rate + 1));
	print(file, "bias", chip->half_bias ? 2 : 3);
	print(file, "frame_inversion", !!(settings[DISPLAY_CTRL_2] & DISPLAY_2_INVERT_FRAMES));
	print(file, "boost", !!(settings[DISPLAY_CTRL_1] & DISPLAY_1_BOOST));
	print(file, "external_clock", !!(settings[DEVICE_CTRL] & DEVICE_EXTERNAL_CLOCK));
	print(file, "clock_out", !!(settings[DEVICE_CTRL] & DEVICE_CLOCK_OUT));
}

static const struct sim_family family = {
	/* No source has a figure. This is the one of NXP's older chips. */
	.power_on_us = 1000,
	.power_on = power_on,
	.receive = receive,
	.transmit = transmit,
	.decode = decode,
	.misuse = misuse,
	.report = report,
};

const struct sim_part sim_nxp_register_parts[] = {
	{ .name = "pca8561", .family = &family, .columns = 18, .frame_rates = 4 },
	{ .name = "pcf8551", .family = &family, .columns = 36, .frame_rates = 4 },
	{ .name = "pca8551", .family = &family, .columns = 36, .frame_rates = 4 },
	{ .name = "pcf8553", .family = &family, .columns = 40, .frame_rates = 4 },
	{ .name = "pca8553", .family = &family, .columns = 40, .frame_rates = 8 },
	{ }
};
