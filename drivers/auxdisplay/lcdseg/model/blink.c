// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Blinking works in every drive mode. The chips do it where they can, which takes no bus
 * traffic. Otherwise it is by timer: the image changes with each half of the period.
 */

#include <linux/math64.h>

#include "model.h"

/* Returns @blink with a real rate in place of LCDSEG_BLINK_ON. */
struct lcdseg_blink lcdseg_blink_resolve(struct lcdseg_blink blink, struct lcdseg_blink present)
{
	if (blink.rate == LCDSEG_BLINK_ON && !blink.period_ms) {
		blink.rate = present.rate == LCDSEG_BLINK_OFF ? LCDSEG_BLINK_MEDIUM : present.rate;
		blink.period_ms = present.rate == LCDSEG_BLINK_CUSTOM ? present.period_ms : 0;
	}

	return blink;
}

/* Validates @blink without regard to the chip. That rules out a period beside a named rate. */
bool lcdseg_blink_is_valid(struct lcdseg_blink blink)
{
	if (blink.rate > LCDSEG_BLINK_CUSTOM || blink.mode > LCDSEG_BLINK_MODE_MASK ||
	    blink.reserved)
		return false;
	if (blink.rate != LCDSEG_BLINK_CUSTOM)
		return !blink.period_ms;

	return blink.period_ms >= LCDSEG_BLINK_PERIOD_MIN_MS &&
	       blink.period_ms <= LCDSEG_BLINK_PERIOD_MAX_MS;
}

/* Returns 0 if nothing blinks. */
unsigned int lcdseg_blink_period(const struct lcdseg_model *model)
{
	const struct lcdseg_blink *blink = &model->settings.blink;

	return blink->rate == LCDSEG_BLINK_CUSTOM ? blink->period_ms :
						    model->abilities.blink_ms[blink->rate];
}

bool lcdseg_blink_is_by_timer(const struct lcdseg_model *model)
{
	const struct lcdseg_blink *blink = &model->settings.blink;

	if (blink->rate == LCDSEG_BLINK_OFF)
		return false;
	if (blink->rate == LCDSEG_BLINK_CUSTOM || model->abilities.cannot_blink)
		return true;

	return blink->mode != LCDSEG_BLINK_MODE_DISPLAY && !model->abilities.ram_banks;
}

/* Returns how many halves of the blink have passed. The number is even in a lit half. */
u64 lcdseg_blink_halves(const struct lcdseg_model *model, u64 now)
{
	unsigned int half_ms = lcdseg_blink_period(model) / 2;
	u64 began_ms = model->settings.blink_began_ms;

	return half_ms && now > began_ms ? div_u64(now - began_ms, half_ms) : 0;
}
