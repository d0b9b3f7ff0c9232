/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_CHIP_H
#define LCDSEG_CHIP_H

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../lib/frame.h"

#define LCDSEG_CHIP_MAX_COLUMNS		160

struct lcdseg_family;

enum lcdseg_bus_kind {
	LCDSEG_BUS_I2C,
	LCDSEG_BUS_SPI,
};

/* What a board or its glass may ask of a chip. Without any, the chip is as after power-on. */
enum lcdseg_option {
	LCDSEG_HALF_BIAS,
	LCDSEG_QUARTER_BIAS,
	LCDSEG_FRAME_INVERSION,	/* the polarity changes with each frame, not each backplane */
	LCDSEG_BOOST,		/* more drive current, for a large glass */
	LCDSEG_LOW_POWER,	/* less drive current, for a small one */
	LCDSEG_VLCD_PIN,	/* the last column's pin takes the glass's supply instead */
	LCDSEG_VLCD_RESISTOR,	/* and does so through a resistor from VDD */
	LCDSEG_OPTIONS
};

/* The traits by which a back end tells its chips apart */
#define NXP_CONTROL_BYTE	BIT(0)	/* control bytes frame a transfer, not C bits */
#define NXP_SPLIT_POINTER	BIT(1)	/* the data pointer is loaded a nibble at a time */
#define NXP_GATES_CLOCK		BIT(2)	/* CLK feeds a cascade only while enabled */
#define NXP_FAST_CLOCK		BIT(3)	/* a frame is 2880 clocks, not 24 */
#define ROHM_WRAPS		BIT(4)	/* the address is known to go from the last column to 0 */
#define HOLTEK_WRAPS		BIT(5)	/* it does so in 1:4: HT16C21 pages 17 and 19 */
#define HOLTEK_ONE_BYTE		BIT(6)	/* a command and its operand share a byte */

/**
 * struct lcdseg_chip - a row of the chip table
 * @name: as in "pcf85134"
 * @compatible: the same after its vendor
 * @fallback: compatible of the chip that this one equals in software, or NULL
 * @family: the back end that drives it
 * @bus: where it is connected. On SPI it has no address, and never answers.
 * @columns: segment outputs, with its default number of backplanes
 * @min_backplanes: it has the drive modes from this many backplanes
 * @max_backplanes: to this many
 * @address: its lowest I2C address
 * @addresses: how many its pins can select, from @address on
 * @subaddresses: how many the A pins can select; 1 if it cannot be cascaded
 * @options: a bit for each enum lcdseg_option that it has
 * @max_contrast: the steps by which it can lower the glass's voltage, or 0
 * @power_on_us: delay from power-on to the first transfer
 * @power_off_us: how long VDD has to stay off for the power-on reset to work
 * @clock_hz: nominal frequency of the internal clock at power-on
 * @min_clock_hz: the slowest external clock that it takes
 * @max_clock_hz: the fastest, or 0 if it takes none
 * @warn_clock_hz: a faster one is accepted with a warning; or 0
 * @frame_rates: what the internal clock can be set to, in Hz; or NULL. They
 *	are in the order of the chip's codes, and end with 0.
 * @ack_pin: acknowledges come on a pin of their own, which may be left open
 * @traits: the flags above, of its own family
 */
struct lcdseg_chip {
	const char *name;
	const char *compatible;
	const char *fallback;
	const struct lcdseg_family *family;
	enum lcdseg_bus_kind bus;
	unsigned int columns;
	unsigned int min_backplanes;
	unsigned int max_backplanes;
	unsigned int address;
	unsigned int addresses;
	unsigned int subaddresses;
	unsigned int options;
	unsigned int max_contrast;
	unsigned int power_on_us;
	unsigned int power_off_us;
	unsigned int clock_hz;
	unsigned int min_clock_hz;
	unsigned int max_clock_hz;
	unsigned int warn_clock_hz;
	const u16 *frame_rates;
	bool ack_pin;
	unsigned int traits;
};

/* It ends with a row that has no name. */
extern const struct lcdseg_chip lcdseg_chips[];

const struct lcdseg_chip *lcdseg_find_chip(const char *name);

static inline bool lcdseg_chip_is_spi(const struct lcdseg_chip *chip)
{
	return chip->bus == LCDSEG_BUS_SPI;
}

static inline bool lcdseg_chip_has_address(const struct lcdseg_chip *chip, unsigned int address)
{
	return address >= chip->address && address < chip->address + chip->addresses;
}

static inline bool lcdseg_chip_has_backplanes(const struct lcdseg_chip *chip,
					      unsigned int backplanes)
{
	if (backplanes > LCDSEG_USUAL_BACKPLANES && backplanes != LCDSEG_MAX_BACKPLANES)
		return false;

	return backplanes >= chip->min_backplanes && backplanes <= chip->max_backplanes;
}

static inline unsigned int lcdseg_chip_default_backplanes(const struct lcdseg_chip *chip)
{
	return max_t(unsigned int, chip->min_backplanes, LCDSEG_USUAL_BACKPLANES);
}

/* Each backplane beyond the default takes the pin of one of the first columns. */
static inline unsigned int lcdseg_chip_columns(const struct lcdseg_chip *chip,
					       unsigned int backplanes)
{
	unsigned int own_pins = lcdseg_chip_default_backplanes(chip);

	return backplanes > own_pins ? chip->columns - (backplanes - own_pins) : chip->columns;
}

static inline bool lcdseg_chip_cascades(const struct lcdseg_chip *chip)
{
	return chip->subaddresses > 1;
}

#endif
