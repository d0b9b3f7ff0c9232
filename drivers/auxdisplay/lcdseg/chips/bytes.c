// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Keeps an array of bytes in a chip up to date, in the fewest bus bytes. If the shadow
 * is stale, it reads the bytes back and rewrites those that differ.
 *
 * A regmap's cache would do neither, and lcdsegctl could not share it.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "bytes.h"
#include "link.h"
#include "runs.h"

/* To the search for runs, a byte is a column of eight backplanes. */
#define BYTE_AS_COLUMN	8

static int read_some(struct lcdseg_link *link, const struct lcdseg_bytes *bytes,
		     unsigned int offset, unsigned int len)
{
	u8 head[] = { bytes->command, bytes->first + offset };
	int err;

	if (!bytes->command)
		return link->read(link, bytes->first + offset, bytes->shadow + offset, len);

	err = lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, head, sizeof(head));
	if (err)
		return err;

	return link->read(link, LCDSEG_NO_COMMAND, bytes->shadow + offset, len);
}

/* Reads the bytes into the shadow, and returns whether that succeeded. */
static bool read_back(struct lcdseg_link *link, const struct lcdseg_bytes *bytes)
{
	unsigned int most = link->max_read ?: bytes->size;

	if (!link->read || (bytes->command && link->smbus))
		return false;

	for (unsigned int offset = 0; offset < bytes->size; offset += most)
		if (read_some(link, bytes, offset, min(most, bytes->size - offset)))
			return false;

	return true;
}

/* Sends @run in as many transfers as the adapter needs. */
static int write_run(struct lcdseg_link *link, const struct lcdseg_bytes *bytes, const u8 *wanted,
		     struct lcdseg_run run)
{
	unsigned int offset = run.column;

	while (run.count) {
		u8 buf[LCDSEG_BYTES_MAX_TRANSFER];
		unsigned int len = 0;
		int err;

		if (bytes->command)
			buf[len++] = bytes->command;
		buf[len++] = bytes->first + offset;

		for (; run.count && len < link->max_len; run.count--) {
			buf[len++] = wanted[offset];
			offset = (offset + 1) % bytes->size;
		}

		err = lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, buf, len);
		if (err)
			return err;
	}

	return 0;
}

int lcdseg_bytes_update(struct lcdseg_link *link, const struct lcdseg_bytes *bytes,
			const u8 *wanted)
{
	/* Besides its data, a run takes the I2C address, the command and its own address. */
	unsigned int run_cost = bytes->command ? 3 : 2;
	bool valid = link->validity == LCDSEG_VALID;
	struct lcdseg_runs *runs = bytes->runs;
	int err;

	/* If the read fails and the bus is to blame, the rewrite will fail too. */
	if (link->validity == LCDSEG_STALE)
		valid = read_back(link, bytes);

	for (unsigned int i = 0; i < bytes->size; i++)
		runs->changes[i] = !valid || bytes->shadow[i] != wanted[i];

	if (bytes->wraps)
		lcdseg_find_runs_wrapping(runs, bytes->size, BYTE_AS_COLUMN, run_cost);
	else
		lcdseg_find_runs(runs, bytes->size, BYTE_AS_COLUMN, run_cost);

	for (unsigned int i = runs->count; i--;) {
		err = write_run(link, bytes, wanted, runs->run[i]);
		if (err)
			return err;
	}
	memcpy(bytes->shadow, wanted, bytes->size);

	return 0;
}
