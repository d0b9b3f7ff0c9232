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
#define HT1621_PULSE_US		4	/* of WR, low or high; tCLK is 3.34 at 3 V */

#define HT1621_ON_SPI_GPIO \
	"spi-gpio may be too fast for this chip, but lcdseg can drive an HT1621's pins itself"
#define HT1621_NEEDS_SPI \
	"an HT1622 needs an SPI controller, since none of its pulses may last over 125 us"

/* A program or a work item can be held up between two edges for any time. */
static inline bool ht1621_needs_spi(const struct lcdseg_chip *chip)
{
	return chip->min_backplanes == LCDSEG_MAX_BACKPLANES;
}

#endif
