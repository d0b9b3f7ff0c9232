/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_POWER_H
#define LCDSEG_POWER_H

#include <linux/types.h>

struct clk;
struct device;
struct lcdseg_chip;
struct regulator;

#define LCDSEG_POWER_FAULT	"cannot switch on the supplies and the clock"

struct lcdseg_supply {
	struct regulator *regulator;
	bool enabled;		/* by this display */
};

/**
 * struct lcdseg_power - the supplies and the clock of a display
 * @dev: the chips' device
 * @chip: gives the delays after power-on and power-off
 * @vdd: without a regulator, it is always on
 * @vlcd: without a regulator, it is switched with @vdd
 * @clk: or NULL
 * @clk_on: this display has enabled @clk
 * @running: this display has enabled both supplies
 * @keep_vdd: VLCD may be on without this display, so VDD is never switched off again
 * @lit: at the last stop, the chips may have stayed enabled
 */
struct lcdseg_power {
	struct device *dev;
	const struct lcdseg_chip *chip;
	struct lcdseg_supply vdd;
	struct lcdseg_supply vlcd;
	struct clk *clk;
	bool clk_on;
	bool running;
	bool keep_vdd;
	bool lit;
};

int devm_lcdseg_power_init(struct lcdseg_power *power, struct device *dev,
			   const struct lcdseg_chip *chip);
int lcdseg_power_on(struct lcdseg_power *power);
void lcdseg_power_off(struct lcdseg_power *power, bool lit);

#endif
