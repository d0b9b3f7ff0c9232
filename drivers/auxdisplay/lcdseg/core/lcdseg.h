/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LCDSEG_H
#define LCDSEG_LCDSEG_H

#include <linux/cdev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../chips/family.h"
#include "../chips/link.h"
#include "../lib/glass.h"
#include "power.h"
#include "wanted.h"

struct kernfs_node;
struct lcdseg_bus;

enum lcdseg_life {
	LCDSEG_PAUSED,		/* not yet started, or suspended */
	LCDSEG_RUNNING,
	LCDSEG_GONE,
};

/* How the last update left the chips, which decides what a change sets off */
enum lcdseg_health {
	LCDSEG_UP,
	LCDSEG_RESTING,		/* disabled and blank: changes are not sent */
	LCDSEG_PARTLY_DOWN,	/* changes go to the chips that answer */
	LCDSEG_DOWN,		/* changes wait for the next retry */
};

/**
 * struct lcdseg_watcher - how the core tells the text front end of others' changes
 * @overwritten: a raw write has covered @size bytes of a bank from @offset on,
 *	whole or under @mask
 * @sight_changed: a bank may have come into sight, or left it
 *
 * They are called with the display's @writers held.
 */
struct lcdseg_watcher {
	void (*overwritten)(struct lcdseg_watcher *watcher, unsigned int bank, const u8 *mask,
			    unsigned int offset, unsigned int size);
	void (*sight_changed)(struct lcdseg_watcher *watcher);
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

	/* These belong to @update while it may run, and otherwise to who stopped it. */
	struct lcdseg_bus *bus;
	struct lcdseg_power *power;
	struct lcdseg_image image;

	struct work_struct update;
	struct delayed_work retry;
	struct delayed_work refresh;
	struct delayed_work blinker;
	wait_queue_head_t updated;

	/*
	 * Protects @watcher and its messages, and holds the choice of banks still,
	 * so that text is rendered with interrupts on. It is never held on the bus.
	 */
	struct mutex writers;
	struct lcdseg_watcher *watcher;

	/* Protects all below. It nests in @writers, and LED triggers take it in interrupts. */
	spinlock_t lock;
	enum lcdseg_life life;
	struct lcdseg_wanted wanted;
	unsigned int refresh_ms;

	enum lcdseg_health health;
	enum lcdseg_knowledge trust;	/* the most that the next update may assume */
	bool retry_due;
	u64 changes;		/* counts the changes to @wanted */
	u64 awaited;		/* the last of them that a writer has waited for */
	u64 tried;		/* the last that an update has dealt with */
	int error;		/* and how that went */
	bool segments_armed;	/* someone may be waiting for @segments_file to change */
	struct kernfs_node *segments_file;
	struct kernfs_node *status_file;

	/* Room for the planes of @wanted and the banks of @image */
	u8 frames[];
};

static inline struct lcdseg *to_lcdseg(struct device *dev)
{
	return container_of(dev, struct lcdseg, dev);
}

#endif
