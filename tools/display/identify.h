/* SPDX-License-Identifier: GPL-2.0 */
#ifndef IDENTIFY_H
#define IDENTIFY_H

#include "lib/bus_link.h"

enum identity {
	IDENTITY_ABSENT,	/* no such chip is there, and nothing else was noticed */
	IDENTITY_POSSIBLE,	/* nothing answers a read, and nor would the chip */
	IDENTITY_CONFIRMED,
	IDENTITY_OTHER,
	IDENTITY_UNKNOWN,	/* the adapter or the chip allows no test */
};

int identify(struct bus_link *i2c);
bool identify_by_write(struct bus_link *i2c);

#endif
