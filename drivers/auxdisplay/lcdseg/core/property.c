// SPDX-License-Identifier: GPL-2.0
/* Reading firmware properties, so that every error names node and property */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/stdarg.h>

#include "property.h"

/* Logs a probe error about @prop, and returns -EINVAL. */
int lcdseg_bad_property(const struct lcdseg_property *prop, const char *fmt, ...)
{
	va_list args;
	struct va_format why = { .fmt = fmt, .va = &args };
	int err;

	va_start(args, fmt);
	err = dev_err_probe(prop->dev, -EINVAL, "%pfw: %s: %pV\n", prop->node, prop->name, &why);
	va_end(args);

	return err;
}

/* Returns the number of cells, 0 if the property is absent, or a negative error code. */
int lcdseg_read_cells(const struct lcdseg_property *prop, u32 *cells, unsigned int max)
{
	int count, err;

	if (!lcdseg_has_property(prop))
		return 0;

	count = fwnode_property_count_u32(prop->node, prop->name);
	if (count <= 0)
		return lcdseg_bad_property(prop, "needs 32-bit cells");
	if (count > max)
		return lcdseg_bad_property(prop, "has %d cells, and takes at most %u", count, max);

	err = fwnode_property_read_u32_array(prop->node, prop->name, cells, count);
	if (err)
		return err;

	return count;
}

/* Returns 1, 0 with @value untouched if the property is absent, or a negative error code. */
int lcdseg_read_number(const struct lcdseg_property *prop, u32 *value, u32 min, u32 max)
{
	int count = lcdseg_read_cells(prop, value, 1);

	if (count > 0 && (*value < min || *value > max))
		return lcdseg_bad_property(prop, "%u is not from %u to %u", *value, min, max);

	return count;
}
