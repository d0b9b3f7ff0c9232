/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_LINK_H
#define LCDSEG_LINK_H

#include <linux/errno.h>
#include <linux/types.h>

#include "../lib/glass.h"
#include "cascade.h"

/* In place of a chip's index: a transfer that every chip on the address takes */
#define LCDSEG_ALL_CHIPS	LCDSEG_MAX_CHIPS

#define LCDSEG_NO_COMMAND	(-1)

/* How far the shadow RAM, and the back end's cache of settings, match the chips */
enum lcdseg_validity {
	LCDSEG_INVALID,		/* RAM may hold anything, so keep the glass blank */
	LCDSEG_STALE,		/* probably right, so check or resend it without a flicker */
	LCDSEG_VALID,
};

/* Why the chips do not have the last image */
enum lcdseg_fault_kind {
	LCDSEG_FAULT_BUS,		/* something other than a missing acknowledge */
	LCDSEG_FAULT_NO_ACK,		/* a chip that has answered before did not */
	LCDSEG_FAULT_NO_CHIP,		/* nothing has ever answered at the address */
	LCDSEG_FAULT_NO_SUBADDRESS,	/* something answers there, but never this chip */
};

/**
 * struct lcdseg_transfer - where a transfer went
 * @address: the first (0) or the second (1)
 * @index: the chip whose data it carried, or LCDSEG_ALL_CHIPS
 * @len: its bytes
 */
struct lcdseg_transfer {
	unsigned int address;
	unsigned int index;
	unsigned int len;
};

/* @error is the adapter's, or 0 if all is well. */
struct lcdseg_fault {
	int error;
	enum lcdseg_fault_kind kind;
	struct lcdseg_transfer transfer;
};

/**
 * struct lcdseg_link - bus access to the chips of a display, and their shadow RAM
 * @cascade: the chips
 * @write: sends one transfer to the first (0) or the second (1) address
 * @read: reads from the first address, after @command and a repeated start unless
 *	that is LCDSEG_NO_COMMAND. It is NULL if the adapter cannot read. Where it
 *	fails, for whatever reason, the chip is rewritten instead.
 * @max_len: the most bytes that @write is known to take; this may shrink
 * @max_read: the most bytes that @read takes, or 0 for any number
 * @smbus: @read needs a command, and @write takes a lone byte only for chips
 *	whose abilities ask for that
 * @can_ignore_nack: @write heeds @ignore_nack
 * @shadow: the shadow RAM: for each bank, the frame that the chips were last sent
 * @glass: the wiring of the glass, or NULL
 * @state: the back end's private data
 * @validity: how far @shadow and @state can be trusted
 * @may_be_lit: the glass was to be lit, and has not been blanked for certain since
 * @silent: a bit for each chip that has stopped answering and is skipped
 * @fault: what went wrong, for as long as it lasts
 * @ignore_nack: the current transfer needs no acknowledge
 * @last: the last transfer
 * @longest: the most bytes that have gone through in one transfer
 * @acked_addresses: a bit for each address that has ever acknowledged
 * @acked_chips: a bit for each chip that has ever acknowledged its data
 *
 * The owner fills in the members up to @state, and zeroes the rest.
 */
struct lcdseg_link {
	struct lcdseg_cascade cascade;
	int (*write)(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len);
	int (*read)(struct lcdseg_link *link, int command, u8 *buf, unsigned int len);
	unsigned int max_len;
	unsigned int max_read;
	bool smbus;
	bool can_ignore_nack;
	u8 *shadow[2];
	const struct lcdseg_glass *glass;
	void *state;

	enum lcdseg_validity validity;
	bool may_be_lit;
	u16 silent;
	struct lcdseg_fault fault;

	bool ignore_nack;
	struct lcdseg_transfer last;
	unsigned int longest;
	u16 acked_addresses;
	u16 acked_chips;
};

/* Adapters differ in how they report a missing acknowledge; a CP2112 times out. */
static inline bool lcdseg_is_nack(int err)
{
	return err == -EREMOTEIO || err == -ENXIO || err == -EIO || err == -ETIMEDOUT ||
	       err == -ECONNREFUSED;
}

/* Returns a bit for each chip on @address that is not left out. */
static inline u16 lcdseg_link_chips_on(const struct lcdseg_link *link, unsigned int address)
{
	return lcdseg_cascade_chips_on(&link->cascade, address) & ~link->silent;
}

int lcdseg_link_write(struct lcdseg_link *link, unsigned int address, unsigned int index,
		      u8 *buf, unsigned int len);
void lcdseg_link_invalidate(struct lcdseg_link *link, enum lcdseg_validity at_most);

/* i2c-caps.c */
const char *lcdseg_i2c_apply_caps(struct lcdseg_link *link, u32 functionality);

#endif
