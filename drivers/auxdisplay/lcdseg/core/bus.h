/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_BUS_H
#define LCDSEG_BUS_H

#include <linux/types.h>

#include "../chips/commit.h"
#include "../chips/link.h"

struct device;

/* The longest reason for a fault */
#define LCDSEG_REASON_SIZE	128

/**
 * struct lcdseg_bus - all that the core knows of the bus that the chips are on
 * @dev: their device
 * @name: what the bus calls that kind of device
 * @describe_fault: puts the link's fault into words
 * @unconfirmed: the bus has no way to tell whether a chip is there
 * @no_ack: the board leaves their acknowledge pin open
 * @link: the transfers
 */
struct lcdseg_bus {
	struct device *dev;
	const char *name;
	void (*describe_fault)(const struct lcdseg_bus *bus, char *reason);
	bool unconfirmed;
	bool no_ack;
	struct lcdseg_link link;
};

int devm_lcdseg_bus_init(struct lcdseg_bus *bus, unsigned int num_addresses);

#endif
