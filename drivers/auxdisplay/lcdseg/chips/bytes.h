/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_BYTES_H
#define LCDSEG_BYTES_H

#include <linux/types.h>

struct lcdseg_link;
struct lcdseg_runs;

/* The RAM of an HT16C23 in 1:8, and the command and address before it */
#define LCDSEG_MAX_BYTES		52
#define LCDSEG_BYTES_MAX_TRANSFER	(2 + LCDSEG_MAX_BYTES)

/**
 * struct lcdseg_bytes - successive bytes in a chip, which can be written and read
 * @command: what goes before their address, or 0 for nothing. A read then follows
 *	a stop, and otherwise a repeated start.
 * @first: the address of the first
 * @size: how many there are
 * @wraps: the address goes from the last to the first
 * @shadow: a copy of the chip's bytes, correct while the link's validity is LCDSEG_VALID
 * @runs: scratch space
 */
struct lcdseg_bytes {
	u8 command;
	unsigned int first;
	unsigned int size;
	bool wraps;
	u8 *shadow;
	struct lcdseg_runs *runs;
};

int lcdseg_bytes_update(struct lcdseg_link *link, const struct lcdseg_bytes *bytes,
			const u8 *wanted);

#endif
