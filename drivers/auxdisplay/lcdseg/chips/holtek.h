/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_HOLTEK_H
#define LCDSEG_HOLTEK_H

#include <linux/bits.h>
#include <linux/types.h>

#include "family.h"

/* The traits in the chip table */
#define HOLTEK_ONE_BYTE	BIT(0)	/* a command and its operand share a byte */
#define HOLTEK_WRAPS	BIT(1)	/* in 1:4, the address wraps to 0: HT16C21 pages 17 and 19 */

extern const struct lcdseg_family lcdseg_holtek;

#endif
