/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_POWER_H
#define LCDSEG_POWER_H

#include <linux/regulator/consumer.h>
#include <linux/types.h>

struct clk;
struct device;

enum {
	LCDSEG_VDD,
	LCDSEG_VLCD,
	LCDSEG_SUPPLIES
};

struct lcdseg_power {
	struct device *dev;
	struct regulator_bulk_data supplies[LCDSEG_SUPPLIES];
	struct clk *clk;
	bool supplies_on;
	bool clk_on;
};

int devm_lcdseg_power_get(struct device *dev, struct lcdseg_power *power);
int lcdseg_power_on(struct lcdseg_power *power);
void lcdseg_power_off(struct lcdseg_power *power, bool lit);

#endif
