/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LCDSEG_H
#define LCDSEG_LCDSEG_H

#include <linux/cdev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../chips/family.h"
#include "../lib/glass.h"
#include "power.h"
#include "update.h"
#include "wanted.h"

struct kernfs_node;
struct lcdseg_bus;

/**
 * struct lcdseg_watcher - how the core tells the text front end of others' changes
 * @overwritten: a raw write has covered @size bytes of a bank from @offset on,
 *	whole or under @mask
 * @visibility_changed: a bank may have come into sight, or left it
 *
 * They are called with the display's @text_lock held.
 */
struct lcdseg_watcher {
	void (*overwritten)(struct lcdseg_watcher *watcher, unsigned int bank, const u8 *mask,
			    unsigned int offset, unsigned int size);
	void (*visibility_changed)(struct lcdseg_watcher *watcher);
};

/*
 * One display. Open descriptors keep this struct past unbind, but not what it
 * points to, so they reach @glass only under @lock and before it is LCDSEG_GONE.
 */
struct lcdseg {
	struct device dev;
	struct cdev cdev;

	/* These are fixed at probe. */
	unsigned int columns;
	unsigned int backplanes;
	unsigned int frame_size;
	bool unconfirmed;	/* as in the bus */
	struct lcdseg_glass glass;

	/* These belong to the update while it may run, and otherwise to who stopped it. */
	struct lcdseg_bus *bus;
	struct lcdseg_power *power;
	struct lcdseg_image image;

	struct delayed_work blink_work;

	/*
	 * Protects @watcher and its messages, and holds the choice of banks still,
	 * so that text is rendered with interrupts on. It is never held on the bus.
	 */
	struct mutex text_lock;
	struct lcdseg_watcher *watcher;

	/* Protects all below. It nests in @text_lock, and LED triggers take it in interrupts. */
	spinlock_t lock;
	struct lcdseg_wanted wanted;
	struct lcdseg_update update;
	bool segments_armed;	/* someone may be waiting for @segments_file to change */
	struct kernfs_node *segments_file;
	struct kernfs_node *status_file;

	/* Room for the frames of @wanted and the banks of @image */
	u8 frames[];
};

static inline struct lcdseg *to_lcdseg(struct device *dev)
{
	return container_of(dev, struct lcdseg, dev);
}

#endif
