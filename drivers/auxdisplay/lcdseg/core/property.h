/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_PROPERTY_H
#define LCDSEG_PROPERTY_H

#include <linux/compiler.h>
#include <linux/property.h>
#include <linux/types.h>

struct device;

/* A firmware property, with the device and node for error messages */
struct lcdseg_property {
	struct device *dev;
	struct fwnode_handle *node;
	const char *name;
};

/* A property of the device's own node */
static inline struct lcdseg_property lcdseg_own_property(struct device *dev, const char *name)
{
	return (struct lcdseg_property) { dev, dev_fwnode(dev), name };
}

static inline bool lcdseg_has_property(const struct lcdseg_property *prop)
{
	return fwnode_property_present(prop->node, prop->name);
}

__printf(2, 3) int lcdseg_bad_property(const struct lcdseg_property *prop, const char *fmt, ...);
int lcdseg_read_cells(const struct lcdseg_property *prop, u32 *cells, unsigned int max);
int lcdseg_read_number(const struct lcdseg_property *prop, u32 *value, u32 min, u32 max);

#endif
