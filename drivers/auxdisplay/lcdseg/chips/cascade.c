// SPDX-License-Identifier: LGPL-2.1-or-later
/* Which chips can make up one display */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "cascade.h"

/* Returns -EOPNOTSUPP if the chips lack @option, and -EEXIST if its opposite is there. */
int lcdseg_cascade_add_option(struct lcdseg_cascade *cascade, enum lcdseg_option option)
{
	unsigned int opposites = BIT(LCDSEG_BOOST) | BIT(LCDSEG_LOW_POWER);

	if (!(cascade->chip->options & BIT(option)))
		return -EOPNOTSUPP;
	if (((cascade->options | BIT(option)) & opposites) == opposites)
		return -EEXIST;

	cascade->options |= BIT(option);
	if (option == LCDSEG_VLCD_RESISTOR)
		cascade->options |= BIT(LCDSEG_VLCD_PIN);

	return 0;
}

/*
 * Adds the chip with the next columns. Returns -ERANGE for a position that the
 * chip's pins cannot select, -EEXIST for one that is taken, and -EOPNOTSUPP for
 * any but a lone 0 if the chip cannot be cascaded.
 */
int lcdseg_cascade_add(struct lcdseg_cascade *cascade, unsigned int position)
{
	unsigned int address = position / LCDSEG_SECOND_ADDRESS;

	if (!lcdseg_chip_cascades(cascade->chip) && (position || cascade->num_chips))
		return -EOPNOTSUPP;
	if (address >= LCDSEG_MAX_ADDRESSES ||
	    position % LCDSEG_SECOND_ADDRESS >= cascade->chip->subaddresses)
		return -ERANGE;

	for (unsigned int i = 0; i < cascade->num_chips; i++)
		if (cascade->position[i] == position)
			return -EEXIST;

	cascade->position[cascade->num_chips++] = position;
	if (address >= cascade->num_addresses)
		cascade->num_addresses = address + 1;

	return 0;
}

/* Returns a bit for each chip on the first (0) or the second (1) address. */
u16 lcdseg_cascade_chips_on(const struct lcdseg_cascade *cascade, unsigned int address)
{
	u16 chips = 0;

	for (unsigned int i = 0; i < cascade->num_chips; i++)
		if (cascade->position[i] / LCDSEG_SECOND_ADDRESS == address)
			chips |= BIT(i);

	return chips;
}

/* Returns the index of @hz among the chip's frame rates, or that of the 0 after them. */
unsigned int lcdseg_frame_rate_index(const struct lcdseg_chip *chip, unsigned int hz)
{
	unsigned int index = 0;

	while (chip->frame_rates[index] && chip->frame_rates[index] != hz)
		index++;

	return index;
}

bool lcdseg_cascade_has_frame_rate(const struct lcdseg_cascade *cascade, unsigned int hz)
{
	if (!lcdseg_cascade_has_frame_rates(cascade))
		return false;

	return cascade->chip->frame_rates[lcdseg_frame_rate_index(cascade->chip, hz)];
}

/* Formats the chip's addresses for a message, such as "0x38 or 0x39" */
void lcdseg_chip_name_addresses(const struct lcdseg_chip *chip, char *text)
{
	u8 first = chip->address, last = chip->address + chip->addresses - 1;

	if (first == last)
		snprintf(text, LCDSEG_ADDRESSES_SIZE, "0x%02x", first);
	else
		snprintf(text, LCDSEG_ADDRESSES_SIZE, "0x%02x %s 0x%02x", first,
			 chip->addresses == 2 ? "or" : "to", last);
}

/* Formats the chip's drive modes for a message, such as "1 to 4" or "4 or 8" */
void lcdseg_chip_name_backplanes(const struct lcdseg_chip *chip, char *text)
{
	char least = (char)('0' + chip->min_backplanes), most = (char)('0' + chip->max_backplanes);

	if (least == most)
		snprintf(text, LCDSEG_BACKPLANES_SIZE, "%c", least);
	else
		snprintf(text, LCDSEG_BACKPLANES_SIZE, "%c %s %c", least,
			 chip->max_backplanes == LCDSEG_MAX_BACKPLANES ? "or" : "to", most);
}
