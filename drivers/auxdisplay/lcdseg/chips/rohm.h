/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_ROHM_H
#define LCDSEG_ROHM_H

#include <linux/bits.h>
#include <linux/types.h>

#include "family.h"

/* The trait in the chip table */
#define ROHM_WRAPS	BIT(0)	/* the address is known to go from the last column to 0 */

extern const struct lcdseg_family lcdseg_rohm;

#endif
