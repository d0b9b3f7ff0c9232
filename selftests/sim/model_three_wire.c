// SPDX-License-Identifier: GPL-2.0
/*
 * Holtek's HT1621 and HT1622, from their data sheets. They take a frame bit by bit
 * and know nothing of bytes. The sheets do not say what becomes of an unfinished
 * nibble, or of data after the last address, so the board chooses both.
 */

#include <linux/bits.h>

#include "family.h"

enum { OSCILLATOR, DISPLAY, MODE, SOURCE, TONE, TEST };

#define ID_BITS		3
#define ID_COMMANDS	4
#define ID_WRITE	5
#define COMMAND_BITS	9
#define ADDRESS_BITS	6

/* The low bits of the command for bias and commons, and whether there has been one */
#define MODE_THIRD_BIAS	BIT(0)
#define MODE_COMMONS	GENMASK(3, 2)
#define MODE_IS_SET	BIT(4)

enum { SOURCE_RC, SOURCE_CRYSTAL, SOURCE_EXTERNAL };

static bool is_ht1622(const struct sim_chip *chip)
{
	return chip->part->three_wire.nibbles == 2;
}

static void decode(struct sim_chip *chip)
{
	u8 mode = chip->settings[MODE];

	chip->enabled = chip->settings[OSCILLATOR] && chip->settings[DISPLAY];
	if (is_ht1622(chip)) {
		chip->backplanes = 8;
	} else if (mode & MODE_IS_SET) {
		chip->backplanes = 2 + ((mode & MODE_COMMONS) >> 2);
		chip->half_bias = !(mode & MODE_THIRD_BIAS);
	} else {
		chip->backplanes = 0;
	}
}

static const char *misuse(const struct sim_chip *chip)
{
	if (chip->settings[SOURCE] != SOURCE_RC && !chip->clock_hz)
		return "glass lit on a clock that the board does not have";
	return NULL;
}

static unsigned int output(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			   bool alternate)
{
	if (misuse(chip) || chip->settings[TEST])
		return 0;
	return rows & ((1 << chip->backplanes) - 1);
}

static void start_tone(struct sim_chip *chip)
{
	sim_chip_set(chip, TONE, 1);
	chip->violation = "the tone is started";
}

/* The timer, the watchdog and their interrupt have no part in what the glass shows. */
static bool is_for_timer(u8 command)
{
	return command >> 2 == 1 || command >> 2 == 3 || command >> 6 == 2;
}

static void execute(struct sim_chip *chip, u8 command)
{
	bool ht1621 = !is_ht1622(chip);

	if (command >> 1 == 0) {
		sim_chip_set(chip, OSCILLATOR, command & 1);
	} else if (command >> 1 == 1) {
		sim_chip_set(chip, DISPLAY, command & 1);
	} else if (command == 0x08) {
		sim_chip_set(chip, TONE, 0);
	} else if (command == 0x09 && ht1621) {
		start_tone(chip);
	} else if (command >> 2 == 5 && ht1621) {
		sim_chip_set(chip, SOURCE, SOURCE_CRYSTAL);
	} else if (command >> 3 == 3) {
		sim_chip_set(chip, SOURCE, command & BIT(2) ? SOURCE_EXTERNAL : SOURCE_RC);
	} else if (command >= 0x20 && command < 0x2c && ht1621) {
		sim_chip_set(chip, MODE, MODE_IS_SET | (command & 0xf));
	} else if (command >> 6 == 1) {
		/* The HT1621 only takes note of the pitch. */
		if (!ht1621)
			start_tone(chip);
	} else if (command == 0xe0) {
		sim_chip_set(chip, TEST, 1);
		chip->violation = "the test mode is entered";
	} else if (command == 0xe3) {
		sim_chip_set(chip, TEST, 0);
	} else if (!is_for_timer(command)) {
		chip->violation = "unknown command";
	}
}

static unsigned int addresses(const struct sim_chip *chip)
{
	return chip->part->columns * chip->part->three_wire.nibbles;
}

/* Stores the bits that have come of a nibble. The first is that of the lowest backplane. */
static void store(struct sim_chip *chip)
{
	const struct sim_three_wire *wire = &chip->three_wire;
	unsigned int nibbles = chip->part->three_wire.nibbles;
	unsigned int column = chip->pointer / nibbles, row = 4 * (chip->pointer % nibbles);

	if (chip->pointer >= addresses(chip))
		return;

	for (unsigned int i = 0; i < wire->count; i++)
		sim_chip_store(chip, column, row + i, wire->bits & BIT(wire->count - 1 - i));
	sim_watch_column(chip, column);
	if (++chip->pointer == addresses(chip) && !chip->drops_overrun)
		chip->pointer = 0;
}

/* Acts on a whole field of a frame, and returns what comes after it. */
static enum sim_field take_field(struct sim_chip *chip)
{
	unsigned int bits = chip->three_wire.bits;

	switch (chip->three_wire.field) {
	case SIM_FIELD_ID:
		if (bits == ID_COMMANDS)
			return SIM_FIELD_COMMAND;
		if (bits == ID_WRITE)
			return SIM_FIELD_ADDRESS;
		chip->violation = "a frame that is neither commands nor a write";
		return SIM_FIELD_NONE;
	case SIM_FIELD_COMMAND:
		execute(chip, bits >> 1);
		return SIM_FIELD_COMMAND;
	case SIM_FIELD_ADDRESS:
		chip->pointer = bits;
		if (bits >= addresses(chip))
			chip->violation = "pointer past the last column";
		return SIM_FIELD_NIBBLE;
	case SIM_FIELD_NIBBLE:
		store(chip);
		return SIM_FIELD_NIBBLE;
	default:
		return SIM_FIELD_NONE;
	}
}

static void start(struct sim_chip *chip)
{
	chip->three_wire = (struct sim_three_wire){ .field = SIM_FIELD_ID };
}

static bool receive(struct sim_chip *chip, u8 byte)
{
	static const unsigned int lengths[] = {
		[SIM_FIELD_NONE] = 1,
		[SIM_FIELD_ID] = ID_BITS,
		[SIM_FIELD_COMMAND] = COMMAND_BITS,
		[SIM_FIELD_ADDRESS] = ADDRESS_BITS,
		[SIM_FIELD_NIBBLE] = 4,
	};
	struct sim_three_wire *wire = &chip->three_wire;

	for (int bit = 7; bit >= 0; bit--) {
		wire->bits = wire->bits << 1 | ((byte >> bit) & 1);
		if (++wire->count == lengths[wire->field])
			*wire = (struct sim_three_wire){ .field = take_field(chip) };
	}
	/* There is no acknowledge to withhold. */
	return true;
}

static void stop(struct sim_chip *chip, bool whole)
{
	const struct sim_three_wire *wire = &chip->three_wire;

	if (wire->field == SIM_FIELD_NIBBLE && chip->keeps_partial_nibble)
		store(chip);
	if (whole && chip->received == 1)
		chip->violation = "a frame that ends before its first command or nibble";
	/* The ninth bit means nothing, so a chip might not wait for it. */
	if (whole && wire->field == SIM_FIELD_COMMAND && wire->count == COMMAND_BITS - 1)
		chip->violation = "a command without its last bit";
}

static void report(const struct sim_chip *chip, sim_print_fn *print, void *file)
{
	const u8 *settings = chip->settings;

	sim_report_blink(chip, 0, print, file);
	print(file, "frame_hz", is_ht1622(chip) ? 64 : 256 / (chip->backplanes ?: 4));
	print(file, "bias", is_ht1622(chip) ? 4 : chip->half_bias ? 2 : 3);
	print(file, "oscillator", !!settings[OSCILLATOR]);
	print(file, "external_clock", settings[SOURCE] != SOURCE_RC);
	print(file, "tone", !!settings[TONE]);
	print(file, "test_mode", !!settings[TEST]);
}

static const struct sim_family three_wire = {
	.power_on_us = 1000,
	.power_off_us = 20000,
	.power_on = decode,
	.start = start,
	.receive = receive,
	.stop = stop,
	.output = output,
	.decode = decode,
	.misuse = misuse,
	.report = report,
};

/* The timing is that at 3 V. */
const struct sim_part sim_three_wire_parts[] = {
	{ .name = "ht1621", .family = &three_wire, .columns = 32,
	  .three_wire = { .nibbles = 1, .max_hz = 150000, .setup_ns = 100, .hold_ns = 100 } },
	{ .name = "ht1622", .family = &three_wire, .columns = 32,
	  .three_wire = { .nibbles = 2, .min_hz = 4000, .max_hz = 150000, .setup_ns = 500,
			  .hold_ns = 700 } },
	{ }
};
