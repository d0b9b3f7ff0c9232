/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_HT1621_H
#define LCDSEG_HT1621_H

#include "family.h"

/* Timing that suits every part at every supply voltage, for whoever owns the link */
#define HT1621_MIN_HZ		4000
#define HT1621_MAX_HZ		100000
#define HT1621_SELECT_US	1	/* from chip select to the clock, and back */
#define HT1621_PAUSE_US		4	/* between two transfers */

extern const struct lcdseg_family lcdseg_ht1621;

#endif
