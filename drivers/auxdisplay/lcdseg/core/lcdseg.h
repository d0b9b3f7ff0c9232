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
 * struct lcdseg_watcher - callbacks from the core to the text front end
 * @overwritten: a raw write has covered @size bytes of a bank from @offset on,
 *	whole or under @mask
 * @visibility_changed: a bank may have become visible or hidden
 * @resumed: a suspend has ended, and the first update is yet to come
 *
 * All are called with the display's @text_lock held.
 */
struct lcdseg_watcher {
	void (*overwritten)(struct lcdseg_watcher *watcher, unsigned int bank, const u8 *mask,
			    unsigned int offset, unsigned int size);
	void (*visibility_changed)(struct lcdseg_watcher *watcher);
	void (*resumed)(struct lcdseg_watcher *watcher);
};

/*
 * One display. Open files keep this struct past unbind, but not what it points to, so
 * they access @glass only under @lock, and only if the state is not LCDSEG_GONE.
 */
struct lcdseg {
	struct device dev;
	struct cdev cdev;

	/* These are fixed at probe. */
	unsigned int columns;
	unsigned int backplanes;
	unsigned int frame_size;
	bool unconfirmed;	/* see struct lcdseg_bus */
	bool retain_suspended;
	bool retain_shutdown;
	struct lcdseg_glass glass;

	/* Owned by the update work; after lcdseg_update_stop(), by its caller */
	struct lcdseg_bus *bus;
	struct lcdseg_power *power;
	struct lcdseg_image image;

	struct delayed_work blink_work;

	/*
	 * Protects @watcher and its messages, and keeps the bank selection and the blink
	 * setting stable, so that text can be rendered with interrupts enabled. Readers
	 * of the frames take it too, so they never see half of a screen. It is never held
	 * during bus I/O.
	 */
	struct mutex text_lock;
	struct lcdseg_watcher *watcher;

	/* Protects all below. Nests inside @text_lock; LED triggers take it in IRQ context. */
	spinlock_t lock;
	struct lcdseg_wanted wanted;
	struct lcdseg_update update;
	bool segments_armed;	/* @segments_file was read since the last notification */
	struct kernfs_node *segments_file;
	struct kernfs_node *status_file;

	/* Storage for the frames of @wanted and the banks of @image */
	u8 frames[];
};

static inline struct lcdseg *to_lcdseg(struct device *dev)
{
	return container_of(dev, struct lcdseg, dev);
}

#endif
