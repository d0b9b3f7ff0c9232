/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_POWER_H
#define LCDSEG_POWER_H

#include <linux/types.h>

struct clk;
struct device;
struct regulator;

struct lcdseg_supply {
	struct regulator *regulator;
	bool always_on;
	bool enabled;		/* by this driver */
};

/**
 * struct lcdseg_power - the supplies and the clock of a display
 * @node: entry in lcdseg_powers
 * @path: of the firmware node, the key by which the next probe finds this entry
 * @dev: the chips' device, for which the handles were looked up
 * @vdd: without a regulator, it is always on
 * @vlcd: without a regulator, it is switched with @vdd
 * @clk: or NULL
 * @bound: a bound display uses this entry
 * @running: the display needs its supplies. Otherwise, displays that share its VLCD may
 *	switch what it left enabled.
 * @clk_on: this driver has enabled @clk
 * @lit: the display has stopped, and its chips may still be enabled
 */
struct lcdseg_power {
	struct list_head node;
	char *path;
	struct device *dev;
	struct lcdseg_supply vdd;
	struct lcdseg_supply vlcd;
	struct clk *clk;
	bool bound;
	bool running;
	bool clk_on;
	bool lit;
};

struct lcdseg_power *devm_lcdseg_power_get(struct device *dev);
int lcdseg_power_on(struct lcdseg_power *power, unsigned int power_on_us);
void lcdseg_power_off(struct lcdseg_power *power, bool lit);
void lcdseg_power_exit(void);

#endif
