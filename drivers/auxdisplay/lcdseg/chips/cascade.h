/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_CASCADE_H
#define LCDSEG_CASCADE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../lib/frame.h"
#include "chip.h"

#define LCDSEG_MAX_CHIPS	16
#define LCDSEG_MAX_ADDRESSES	2
/* A chip's position is its subaddress, plus this on the second address. */
#define LCDSEG_SECOND_ADDRESS	8

/**
 * struct lcdseg_cascade - the chips of one display, and how they are wired
 * @chip: the type of all the chips
 * @backplanes: 1 (static) to 4, or 8
 * @options: a bit for each enum lcdseg_option that the board asks for
 * @external_hz: rate of the external clock, or 0 for the internal one
 * @num_addresses: 1 or 2
 * @num_chips: number of chips
 * @position: of each chip, in column order
 */
struct lcdseg_cascade {
	const struct lcdseg_chip *chip;
	unsigned int backplanes;
	unsigned int options;
	unsigned long external_hz;
	unsigned int num_addresses;
	unsigned int num_chips;
	u8 position[LCDSEG_MAX_CHIPS];
};

static inline bool lcdseg_cascade_has(const struct lcdseg_cascade *cascade,
				      enum lcdseg_option option)
{
	return cascade->options & BIT(option);
}

static inline unsigned int lcdseg_cascade_columns(const struct lcdseg_cascade *cascade)
{
	unsigned int columns = lcdseg_chip_columns(cascade->chip, cascade->backplanes);

	if (lcdseg_cascade_has(cascade, LCDSEG_VLCD_PIN))
		return columns - 1;

	return cascade->num_chips * columns;
}

/* Returns a bit for each chip. */
static inline u16 lcdseg_cascade_all_chips(const struct lcdseg_cascade *cascade)
{
	return GENMASK(cascade->num_chips - 1, 0);
}

static inline unsigned int lcdseg_cascade_frame_size(const struct lcdseg_cascade *cascade)
{
	return lcdseg_frame_size(lcdseg_cascade_columns(cascade), cascade->backplanes);
}

/* The chip cannot lower an external VLCD. */
static inline unsigned int lcdseg_cascade_max_contrast(const struct lcdseg_cascade *cascade)
{
	return lcdseg_cascade_has(cascade, LCDSEG_VLCD_PIN) ? 0 : cascade->chip->max_contrast;
}

/* Buffer sizes for the next two functions */
#define LCDSEG_ADDRESSES_SIZE	sizeof("0x38 to 0x3b")
#define LCDSEG_BACKPLANES_SIZE	sizeof("1 to 4")

void lcdseg_chip_name_addresses(const struct lcdseg_chip *chip, char *text);
void lcdseg_chip_name_backplanes(const struct lcdseg_chip *chip, char *text);

int lcdseg_cascade_add_option(struct lcdseg_cascade *cascade, enum lcdseg_option option);
int lcdseg_cascade_add(struct lcdseg_cascade *cascade, unsigned int position);
u16 lcdseg_cascade_chips_on(const struct lcdseg_cascade *cascade, unsigned int address);
unsigned int lcdseg_frame_rate_index(const struct lcdseg_chip *chip, unsigned int hz);
bool lcdseg_cascade_has_frame_rate(const struct lcdseg_cascade *cascade, unsigned int hz);

/* An external clock bypasses the chips' divider. */
static inline bool lcdseg_cascade_has_frame_rates(const struct lcdseg_cascade *cascade)
{
	return cascade->chip->frame_rates && !cascade->external_hz;
}

#endif
