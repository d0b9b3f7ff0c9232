/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Internals of the back end for NXP's write-only chips */
#ifndef LCDSEG_NXP_PLAN_H
#define LCDSEG_NXP_PLAN_H

#include <linux/types.h>

#include "cascade.h"
#include "nxp-protocol.h"
#include "runs.h"

struct lcdseg_image;
struct lcdseg_link;

/* The last opcode of each kind that was sent to an address, or 0 if unknown */
struct nxp_sent {
	u8 mode;
	u8 bank;
	u8 blink;
	u8 frequency;
	u8 select;
};

/* The back end's state for one display */
struct nxp_plan {
	struct nxp_sent sent[LCDSEG_MAX_ADDRESSES];
	u16 acks_overrun;	/* a bit for each chip that acknowledges the last byte of 1:3 */
	u16 drops_overrun;	/* and for each that has not acknowledged it */
	bool shown;		/* the output bank, kept when the shadow is invalidated */

	int error;		/* the first in this commit; nothing is sent after it */
	u8 buf[NXP_MAX_TRANSFER];
	struct lcdseg_runs runs;
};

static inline u8 nxp_select_opcode(u8 position)
{
	return NXP_DEVICE_SELECT | position % LCDSEG_SECOND_ADDRESS;
}

/* Adds @opcode, unless *@sent shows that it was the last of its kind. */
static inline void nxp_add_cached(struct nxp_commands *commands, u8 *sent, u8 opcode)
{
	if (*sent != opcode)
		nxp_add_command(commands, opcode);
	*sent = opcode;
}

/* nxp-plan.c */
int lcdseg_nxp_commit(struct lcdseg_link *link, const struct lcdseg_image *image);
u16 lcdseg_nxp_find_silent(struct lcdseg_link *link, u16 chips);
int lcdseg_nxp_blank(struct lcdseg_link *link);

/* nxp-ram.c */
void lcdseg_nxp_write_bank(struct lcdseg_link *link, unsigned int bank, const u8 *frame);

/* nxp-send.c */
void lcdseg_nxp_send_commands(struct lcdseg_link *link, unsigned int address,
			      struct nxp_commands *commands);
void lcdseg_nxp_send_data(struct lcdseg_link *link, unsigned int index, unsigned int bank,
			  struct lcdseg_run run, const u8 *data);

#endif
