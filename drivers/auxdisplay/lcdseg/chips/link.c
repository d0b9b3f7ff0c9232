// SPDX-License-Identifier: LGPL-2.1-or-later
/* Transfers from a back end to its chips, and the validity of the shadow RAM */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "link.h"

/* @index is the chip that alone acknowledges the transfer, or LCDSEG_ALL_CHIPS. */
int lcdseg_link_write(struct lcdseg_link *link, unsigned int address, unsigned int index,
		      u8 *buf, unsigned int len)
{
	int err;

	link->last = (struct lcdseg_transfer) { address, index, len };
	err = link->write(link, address, buf, len);
	if (err)
		return err;

	link->longest = max(link->longest, len);
	link->acked_addresses |= BIT(address);
	if (index != LCDSEG_ALL_CHIPS)
		link->acked_chips |= BIT(index);

	return 0;
}

/* Lowers the shadow's validity to @at_most, and never raises it. */
void lcdseg_link_invalidate(struct lcdseg_link *link, enum lcdseg_validity at_most)
{
	if (link->validity > at_most)
		link->validity = at_most;
}
