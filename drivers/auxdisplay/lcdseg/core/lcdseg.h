/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LCDSEG_H
#define LCDSEG_LCDSEG_H

#include <linux/cdev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../chips/family.h"
#include "../lib/glass.h"
#include "../model/model.h"
#include "power.h"
#include "update.h"

struct lcdseg_bus;

/*
 * One display. Open files keep this struct past unbind, but not what it points to, so
 * a file follows the pointers in @glass only under a lock, and only if the state is not
 * LCDSEG_GONE.
 */
struct lcdseg {
	struct device dev;
	struct cdev cdev;

	/* These are fixed at probe. */
	unsigned int frame_size;
	bool unconfirmed;	/* the chip has no way to tell that it is there */
	bool retain_suspended;
	bool retain_shutdown;
	struct lcdseg_abilities default_abilities;
	struct lcdseg_glass glass;

	/* Owned by the update work; after lcdseg_update_stop(), by its caller */
	struct lcdseg_bus *bus;
	struct lcdseg_power power;
	struct lcdseg_image image;

	/* Protects the members up to @lock. It is never held during bus I/O. */
	struct mutex text_lock;
	struct lcdseg_model model;
	void *model_memory;
	const void *pattern_owner;	/* the file that shows a test pattern, or NULL */
	bool unbound;			/* the model has lost its lines */
	u8 *spare_leds;			/* takes turns with @leds */

	/* Protects all below. Nests inside @text_lock; LED triggers take it in IRQ context. */
	spinlock_t lock;
	struct lcdseg_update update;
	u8 *leds;		/* a frame of new levels, and one of the elements that have one */
	bool leds_pending;	/* there are any */
	bool segments_armed;	/* @segments_file was read since the last notification */
	struct kernfs_node *segments_file;
	struct kernfs_node *status_file;

	/* Storage for the banks of @image, @leds and @spare_leds */
	u8 frames[];
};

static inline struct lcdseg *to_lcdseg(struct device *dev)
{
	return container_of(dev, struct lcdseg, dev);
}

/* Wakes the pollers of a sysfs attribute. @file is NULL until the display is registered. */
static inline void lcdseg_notify(struct kernfs_node *file)
{
	if (file)
		sysfs_notify_dirent(file);
}

#endif
