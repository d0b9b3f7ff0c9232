// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The back end for NXP's write-only controllers: PCF85134, PCF85162 and relatives.
 *
 * Data sheets, to which the nxp-*.c files other than nxp-registers.c refer too:
 *   PCF85134  Rev. 4, 11 May 2017
 *   PCF8534A  Rev. 6, 25 July 2011
 *   PCA85132  Rev. 4, 9 April 2015, up to section 7.5
 *   PCF85162  Rev. 5, 17 December 2014, up to section 7.6
 *   PCF8576   2 October 2001
 *
 * The other chips are assumed to be like one of these; list.h says which.
 */

#include <linux/math.h>
#include <linux/time64.h>

#include "cascade.h"
#include "family.h"
#include "nxp-plan.h"

/* PCF85134 table 6; PCF8576 table 2, in its normal mode */
#define CLOCKS_PER_FRAME	24
#define FAST_CLOCKS_PER_FRAME	2880

/* The fastest blink period, which each slower rate doubles: PCF85134 table 9 */
#define FRAMES_PER_FAST_BLINK	32

/* The internal clock at each frame rate: PCA85132 table 12 */
static const u16 nxp_divided_hz[] = { 1440, 1557, 1694, 1800, 1920, 2057, 2174 };

static void nxp_describe(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			 struct lcdseg_abilities *abilities)
{
	const struct lcdseg_chip *chip = cascade->chip;
	unsigned long clock_hz = cascade->external_hz ?: chip->clock_hz;
	unsigned long frame = chip->traits & NXP_FAST_CLOCK ? FAST_CLOCKS_PER_FRAME :
							      CLOCKS_PER_FRAME;
	unsigned long clocks = FRAMES_PER_FAST_BLINK * frame;

	*abilities = (struct lcdseg_abilities) {
		.ram_banks = nxp_has_ram_banks(cascade->backplanes),
		/* A data byte may need a select, a bank and a pointer before it. */
		.min_write = lcdseg_nxp_run_size(chip, 2 + nxp_pointer_commands(chip), 1),
		.max_write = NXP_MAX_TRANSFER,
		.frame_hz = frame_hz ?: DIV_ROUND_CLOSEST(clock_hz, frame),
	};

	if (frame_hz)
		clock_hz = nxp_divided_hz[nxp_frequency_operand(frame_hz)];
	for (unsigned int rate = LCDSEG_BLINK_FAST; rate <= LCDSEG_BLINK_SLOW; rate++) {
		abilities->blink_ms[rate] = DIV_ROUND_CLOSEST(clocks * MSEC_PER_SEC, clock_hz);
		clocks *= 2;
	}
}

const struct lcdseg_family lcdseg_nxp = {
	.properties = LCDSEG_PROPERTY_NAMES(nxp),
	.example_digit = { "cbafged.", "abfgecd.", "b.cadgfe", "acb.fegd" },
	.state_size = sizeof(struct nxp_plan),
	.describe = nxp_describe,
	.commit = lcdseg_nxp_commit,
	.find_silent = lcdseg_nxp_find_silent,
	.blank = lcdseg_nxp_blank,
};
