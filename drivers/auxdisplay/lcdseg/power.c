// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies and external clock. A glass that is driven without a clock, or with
 * one supply only, gets a DC voltage that harms it. So the supplies switch
 * together, and the clock is the first on and the last off.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/regulator/consumer.h>

#include "power.h"

#define POWER_ON_RESET_US	1000

int devm_lcdseg_power_get(struct device *dev, struct lcdseg_power *power)
{
	int err;

	power->dev = dev;
	power->supplies[LCDSEG_VDD].supply = "vdd";
	power->supplies[LCDSEG_VLCD].supply = "vlcd";
	err = devm_regulator_bulk_get(dev, LCDSEG_SUPPLIES, power->supplies);
	if (err)
		return err;

	power->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(power->clk))
		return dev_err_probe(dev, PTR_ERR(power->clk), "cannot get the clock\n");

	return 0;
}

/* Does nothing if all is on. */
int lcdseg_power_on(struct lcdseg_power *power)
{
	int err;

	if (!power->clk_on) {
		err = clk_prepare_enable(power->clk);
		if (err)
			return err;
		power->clk_on = true;
	}

	if (!power->supplies_on) {
		err = regulator_bulk_enable(LCDSEG_SUPPLIES, power->supplies);
		if (err)
			return err;
		power->supplies_on = true;
		fsleep(POWER_ON_RESET_US);
	}

	return 0;
}

/* @lit: the chips could not be told to blank the glass */
void lcdseg_power_off(struct lcdseg_power *power, bool lit)
{
	if (power->supplies_on && !regulator_bulk_disable(LCDSEG_SUPPLIES, power->supplies))
		power->supplies_on = false;

	if (!power->clk || !power->clk_on)
		return;

	if (lit && regulator_is_enabled(power->supplies[LCDSEG_VLCD].consumer)) {
		dev_warn(power->dev, "the glass may still be lit, so its clock stays on\n");
		return;
	}

	clk_disable_unprepare(power->clk);
	power->clk_on = false;
}
