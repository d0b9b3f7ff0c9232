/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The interface of a back end, which drives one family of chips */
#ifndef LCDSEG_FAMILY_H
#define LCDSEG_FAMILY_H

#include <linux/lcdseg.h>
#include <linux/types.h>

#include "../lib/frame.h"
#include "chip.h"

struct lcdseg_cascade;
struct lcdseg_link;

/**
 * struct lcdseg_image - what the chips should hold
 * @ram: a frame for each RAM bank; without banks, only the first counts
 * @lit: the glass is lit now; false in standby, and in the blank half of a blink by timer
 * @standby: the display is disabled until further notice, so the oscillator may stop
 * @bank: the RAM bank that is shown
 * @blink_rate: LCDSEG_BLINK_OFF to LCDSEG_BLINK_SLOW
 * @blink_banks: blinking swaps the RAM banks, and does not blank the glass
 * @frame_hz: one of the chip's frame rates, where it has a choice
 * @fade: steps below the full contrast
 */
struct lcdseg_image {
	u8 *ram[2];
	bool lit;
	bool standby;
	bool bank;
	unsigned int blink_rate;
	bool blink_banks;
	unsigned int frame_hz;
	unsigned int fade;
};

/* A blink rate for chips that count 1 as the slowest and 3 as the fastest */
static inline unsigned int lcdseg_blink_from_slow(unsigned int rate)
{
	return rate == LCDSEG_BLINK_OFF ? 0 : LCDSEG_BLINK_SLOW + 1 - rate;
}

/**
 * struct lcdseg_abilities - what the chips can do, wired as they are
 * @ram_banks: the chips hold two frames, and can flip or blink between them
 * @cannot_blink: no hardware blink; it is emulated
 * @single_bytes: some transfers must be one byte long
 * @min_write: the bytes that an adapter must be able to write at once
 * @max_write: the most bytes that one transfer ever has
 * @frame_hz: nominal frame frequency
 * @blink_ms: nominal period for each rate, by LCDSEG_BLINK_FAST to LCDSEG_BLINK_SLOW
 */
struct lcdseg_abilities {
	bool ram_banks;
	bool cannot_blink;
	bool single_bytes;
	unsigned int min_write;
	unsigned int max_write;
	unsigned int frame_hz;
	unsigned int blink_ms[LCDSEG_BLINK_SLOW + 1];
};

/*
 * The firmware properties, which carry the vendor's prefix. A binding has those
 * that its chips can use. The other properties are named too, so that probe can refuse them.
 */
struct lcdseg_property_names {
	const char *backplanes;
	const char *subaddresses;
	const char *frame_hz;
	const char *no_ack;
	const char *example_digits;
	const char *contrast;
	const char *option[LCDSEG_OPTIONS];
};

#define LCDSEG_PROPERTY_NAMES(vendor) {					\
	.backplanes = #vendor ",backplanes",				\
	.subaddresses = #vendor ",subaddresses",			\
	.frame_hz = #vendor ",frame-frequency-hz",			\
	.no_ack = #vendor ",no-ack",					\
	.example_digits = #vendor ",example-digits",			\
	.contrast = #vendor ",contrast",				\
	.option[LCDSEG_HALF_BIAS] = #vendor ",half-bias",		\
	.option[LCDSEG_QUARTER_BIAS] = #vendor ",quarter-bias",		\
	.option[LCDSEG_FRAME_INVERSION] = #vendor ",frame-inversion",	\
	.option[LCDSEG_BOOST] = #vendor ",boost",			\
	.option[LCDSEG_LOW_POWER] = #vendor ",low-power",		\
	.option[LCDSEG_VLCD_PIN] = #vendor ",vlcd-pin",			\
	.option[LCDSEG_VLCD_RESISTOR] = #vendor ",vlcd-resistor",	\
}

/**
 * struct lcdseg_family - a back end
 * @properties: names of its firmware properties
 * @example_digit: for 1 to 4 backplanes, the strokes and the point ('.') that the
 *	data sheets' example puts on eight successive elements; NULL without an example
 * @state_size: bytes that the back end needs at the link's @state, which start as zeros
 * @describe: fills in the abilities at a frame frequency, which is 0 for that
 *	after power-on
 * @commit: writes an image to the chips. It may rely on the shadow only while that is
 *	LCDSEG_VALID. It skips the link's silent chips, and stops at the first error.
 * @find_silent: returns the mask of those chips in a given mask that do not answer, without
 *	a flicker of the others; NULL for chips that cannot be cascaded
 * @blank: blanks the glass, whatever state the chips are in
 */
struct lcdseg_family {
	struct lcdseg_property_names properties;
	const char *example_digit[LCDSEG_USUAL_BACKPLANES];
	size_t state_size;
	void (*describe)(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			 struct lcdseg_abilities *abilities);
	int (*commit)(struct lcdseg_link *link, const struct lcdseg_image *image);
	u16 (*find_silent)(struct lcdseg_link *link, u16 chips);
	int (*blank)(struct lcdseg_link *link);
};

extern const struct lcdseg_family lcdseg_nxp;
extern const struct lcdseg_family lcdseg_nxp_registers;
extern const struct lcdseg_family lcdseg_rohm;
extern const struct lcdseg_family lcdseg_holtek;
extern const struct lcdseg_family lcdseg_ht1621;

#endif
