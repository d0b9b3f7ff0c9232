/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_HT1621_H
#define LCDSEG_HT1621_H

#include "family.h"

/*
 * Bus timing that suits every part at every supply voltage. The limits are fCLK1, tsu1,
 * th1 and tCS in "A.C. Characteristics" of both data sheets; these values add a margin
 * to all but the HT1622's minimum of 4 kHz.
 */
#define HT1621_MIN_HZ		4000
#define HT1621_MAX_HZ		100000
#define HT1621_SELECT_US	1	/* from chip select to the clock, and back */
#define HT1621_PAUSE_US		4	/* between two transfers */

extern const struct lcdseg_family lcdseg_ht1621;

#endif
