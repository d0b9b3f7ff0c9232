/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_BUS_H
#define LCDSEG_BUS_H

#include <linux/types.h>

#include "../chips/commit.h"
#include "../chips/link.h"

struct device;

/* Size of the buffer for a fault's description */
#define LCDSEG_REASON_SIZE	128

/**
 * struct lcdseg_bus - the core's view of a device on any bus
 * @dev: the I2C client, SPI device or platform device
 * @name: its client name or modalias
 * @describe_fault: formats the link's fault for the log, in LCDSEG_REASON_SIZE bytes
 * @no_ack: the board leaves the chips' SDAACK pin unconnected
 * @link: the transfer callbacks and the shadow RAM
 */
struct lcdseg_bus {
	struct device *dev;
	const char *name;
	void (*describe_fault)(const struct lcdseg_bus *bus, char *reason);
	bool no_ack;
	struct lcdseg_link link;
};

int devm_lcdseg_bus_init(struct lcdseg_bus *bus, unsigned int num_addresses);

#endif
