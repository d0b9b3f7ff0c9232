/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SCAN_H
#define SCAN_H

#include <stdbool.h>

#include "lcdseg/chips/chip.h"

#define SCAN_MAX	32

struct scan {
	/* The caller fills these in, and zeroes the rest. */
	unsigned int bus;
	const struct lcdseg_chip *chip;
	unsigned int only;	/* the one address to look at, or 0 for all of the chip's */
	unsigned int skip;	/* a bit for each to leave alone, from its lowest */
	bool force;		/* write even to what seems to be another device */

	unsigned int count;
	struct {
		unsigned int address, subaddress;
	} found[SCAN_MAX];

	/* These have a bit for each of the chip's addresses, from its lowest. */
	unsigned int held;	/* by a kernel driver, and so not written to */
	unsigned int other;	/* something is there that does not behave as the chip does */
	unsigned int crowded;	/* every subaddress answers */
};

int scan_bus(struct scan *scan);
bool scan_finds_other(unsigned int bus, const struct lcdseg_chip *chip, unsigned int address);

#endif
