// SPDX-License-Identifier: LGPL-2.1-or-later
/* Chooses between plain I2C and SMBus, for the driver and for lcdsegctl alike */

#include <linux/i2c.h>
#include <linux/minmax.h>

#include "family.h"
#include "link.h"

/*
 * Sets a link's limits from an adapter's I2C_FUNC_* flags, and clears its read callback
 * if the adapter cannot read. Returns NULL, or the name of the kind of write that the
 * adapter lacks.
 */
const char *lcdseg_i2c_apply_caps(struct lcdseg_link *link, u32 functionality)
{
	struct lcdseg_abilities abilities;

	link->cascade.chip->family->describe(&link->cascade, 0, &abilities);
	link->max_len = abilities.max_write;

	/* An I2C adapter that can read also offers the SMBus forms of that. */
	link->max_read = I2C_SMBUS_BLOCK_MAX;
	if (!(functionality & I2C_FUNC_SMBUS_READ_I2C_BLOCK))
		link->read = NULL;

	if (functionality & I2C_FUNC_I2C) {
		link->can_ignore_nack = functionality & I2C_FUNC_PROTOCOL_MANGLING;
		return NULL;
	}

	link->smbus = true;
	link->max_len = min_t(unsigned int, link->max_len, 1 + I2C_SMBUS_BLOCK_MAX);
	if (!(functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return "blocks";
	if (abilities.single_bytes && !(functionality & I2C_FUNC_SMBUS_WRITE_BYTE))
		return "single bytes";

	return NULL;
}
