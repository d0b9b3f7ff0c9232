// SPDX-License-Identifier: GPL-2.0
/* What every simulated chip has: display RAM, and an observer of its glass */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "family.h"

static const struct sim_part *const part_lists[] = {
	sim_nxp_parts,
	sim_rohm_parts,
	sim_nxp_register_parts,
	sim_holtek_parts,
	sim_three_wire_parts,
};

const struct sim_part *sim_find_part(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(part_lists); i++)
		for (const struct sim_part *part = part_lists[i]; part->name; part++)
			if (!strcmp(part->name, name))
				return part;
	return NULL;
}

/* RAM is laid out as the glass needs it. */
unsigned int sim_chip_rows(const struct sim_chip *chip)
{
	return chip->glass_backplanes > 4 ? 8 : 4;
}

unsigned int sim_chip_columns(const struct sim_chip *chip)
{
	return chip->part->columns - (sim_chip_rows(chip) == 8 ? chip->part->shared_commons : 0);
}

static unsigned int all_rows(const struct sim_chip *chip)
{
	return (1 << sim_chip_rows(chip)) - 1;
}

/* The rows of a RAM column that reach the backplanes in one half of a blink */
static unsigned int output(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			   bool alternate)
{
	if (!chip->enabled)
		return 0;
	if (chip->part->family->output)
		return chip->part->family->output(chip, column, rows, alternate);
	if (alternate && chip->blink)
		return 0;
	return rows & ((1 << chip->backplanes) - 1);
}

/* The same for a whole blink, with a byte for each half */
static unsigned int outputs(const struct sim_chip *chip, unsigned int column, unsigned int rows)
{
	return output(chip, column, rows, false) | output(chip, column, rows, true) << 8;
}

/* The row whose signal a backplane output carries in a drive mode (PCF85134, section 6.9) */
static unsigned int row_of_pin(unsigned int pin, unsigned int backplanes)
{
	return backplanes == 3 && pin == 3 ? 1 : pin % backplanes;
}

/* The board joins all the outputs that carry the same signal in the glass's own mode. */
static unsigned int join_backplanes(const struct sim_chip *chip, unsigned int rows)
{
	unsigned int lit = 0, blank = 0;

	for (unsigned int pin = 0; pin < 4; pin++) {
		unsigned int common = 1 << row_of_pin(pin, chip->glass_backplanes);

		if (rows >> row_of_pin(pin, chip->backplanes) & 1)
			lit |= common;
		else
			blank |= common;
	}
	return chip->contention_is_blank ? lit & ~blank : lit;
}

unsigned int sim_chip_shows(const struct sim_chip *chip, unsigned int column, bool alternate)
{
	unsigned int rows = output(chip, column, chip->ram[column], alternate);

	return chip->joined_backplanes ? join_backplanes(chip, rows) : rows;
}

void sim_watch_column(struct sim_chip *chip, unsigned int column)
{
	unsigned int now = outputs(chip, column, chip->ram[column]);
	unsigned int change = now ^ chip->seen[column];
	unsigned int junk = ~chip->written[column] & all_rows(chip);

	chip->flips += hweight8((change | change >> 8) & 0xff);
	chip->seen[column] = now;

	/* Undefined bits are shown if other values of them would look different. */
	if (junk && outputs(chip, column, chip->ram[column] ^ junk) != now) {
		chip->undefined++;
		if (!chip->lost_power && !chip->violation)
			chip->violation = "undefined RAM is shown";
	}
}

void sim_watch_glass(struct sim_chip *chip)
{
	for (unsigned int column = 0; column < sim_chip_columns(chip); column++)
		sim_watch_column(chip, column);
}

/* The caller watches the column, once all the bits that arrive together are in. */
void sim_chip_store(struct sim_chip *chip, unsigned int column, unsigned int row, bool lit)
{
	chip->ram[column] = (chip->ram[column] & ~(1 << row)) | lit << row;
	chip->written[column] |= 1 << row;
}

const char *sim_wrong_mode(const struct sim_chip *chip)
{
	if (chip->joined_backplanes && chip->backplanes > chip->glass_backplanes)
		return "joined backplane outputs drive against each other";
	return "glass lit in a drive mode that is not its own";
}

static const char *misuse(const struct sim_chip *chip)
{
	if (!chip->enabled)
		return NULL;
	if (chip->backplanes != chip->glass_backplanes)
		return sim_wrong_mode(chip);
	return chip->part->family->misuse(chip);
}

/* The host is to blame only for a misuse that it begins, and not for corruption. */
void sim_chip_set(struct sim_chip *chip, unsigned int setting, u8 value)
{
	const char *before = misuse(chip);

	chip->settings[setting] = value;
	chip->part->family->decode(chip);
	if (!before && !chip->violation)
		chip->violation = misuse(chip);
	sim_watch_glass(chip);
}

void sim_chip_corrupt_ram(struct sim_chip *chip, unsigned int column, unsigned int row)
{
	chip->ram[column] ^= 1 << row;
	sim_watch_column(chip, column);
	chip->violation = NULL;
}

/* Tells whether the chip can have such a setting. */
bool sim_chip_corrupt_setting(struct sim_chip *chip, unsigned int setting, u8 bits)
{
	if (!chip->part->family->decode || setting >= SIM_SETTINGS)
		return false;

	sim_chip_set(chip, setting, chip->settings[setting] ^ bits);
	chip->violation = NULL;
	return true;
}

void sim_chip_power_on(struct sim_chip *chip)
{
	for (unsigned int column = 0; column < SIM_MAX_COLUMNS; column++)
		chip->ram[column] = (chip->ram[column] * 5 + column * 7 + 3) & all_rows(chip);
	memset(chip->written, 0, sizeof(chip->written));
	memset(chip->settings, 0, sizeof(chip->settings));

	chip->enabled = false;
	chip->backplanes = 4;
	chip->half_bias = false;
	chip->blink = 0;
	chip->pointer = 0;
	chip->lost_power = false;
	chip->part->family->power_on(chip);
	sim_watch_glass(chip);
}

/* The chip's address has come for a write, or its chip select. */
void sim_chip_start(struct sim_chip *chip)
{
	chip->received = 0;
	chip->overran = false;
	chip->may_read = false;
	if (chip->part->family->start)
		chip->part->family->start(chip);
}

/* Takes a byte that follows the chip's address, and tells if it acknowledges. */
bool sim_chip_receive(struct sim_chip *chip, u8 byte)
{
	bool ack = chip->part->family->receive(chip, byte);

	chip->received++;
	return ack;
}

/* A write has ended. Unless it is @whole, the host does not know how far it got. */
void sim_chip_stop(struct sim_chip *chip, bool whole)
{
	if (chip->part->family->stop)
		chip->part->family->stop(chip, whole);
}

/* The chip's address has come, for a read. Tells if it acknowledges. */
bool sim_chip_start_read(struct sim_chip *chip)
{
	chip->overran = false;
	chip->aimless = !chip->may_read;
	chip->received = 0;
	return chip->part->family->transmit || chip->part->has_read_bit;
}

/* Gives the next byte of a read that the chip has acknowledged. */
u8 sim_chip_transmit(struct sim_chip *chip)
{
	chip->may_read = false;
	if (!chip->aimless)
		return chip->part->family->transmit(chip);

	/* One byte shows that a chip is there, but a host that takes more relies on them. */
	if (chip->received++)
		chip->violation = "a read without a pointer before it";
	return 0xff;
}

void sim_report_blink(const struct sim_chip *chip, unsigned int millihz, sim_print_fn *print,
		      void *file)
{
	print(file, "blink", chip->blink);
	print(file, "blink_millihz", millihz);
	print(file, "blink_ms", millihz ? 1000000 / millihz : 0);
}

void sim_chip_report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	print(file, "enabled", chip->enabled);
	print(file, "backplanes", chip->backplanes);
	print(file, "half_bias", chip->half_bias);
	print(file, "pointer", chip->pointer);
	chip->part->family->report(chip, print, file);
}
