// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies and external clock. The chips' inputs must stay below VDD, so the order is
 * VDD, VLCD and then the clock, and the reverse for power-down.
 *
 * A DC voltage harms a glass. So a glass that may be lit keeps its clock, and when in
 * doubt, VDD stays on. What is still on at unbind stays on until the machine restarts.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kmemleak.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "../chips/chip.h"
#include "power.h"

static int lcdseg_switch_supply(struct lcdseg_supply *supply, bool on)
{
	int err;

	if (!supply->regulator || supply->enabled == on)
		return 0;

	err = on ? regulator_enable(supply->regulator) : regulator_disable(supply->regulator);
	if (!err)
		supply->enabled = on;

	return err;
}

/* Queries the regulator. A supply that has none, or whose state is unknown, is not off. */
static bool lcdseg_supply_is_off(const struct lcdseg_supply *supply)
{
	return supply->regulator && !regulator_is_enabled(supply->regulator);
}

static int lcdseg_switch_clock(struct lcdseg_power *power, bool on)
{
	int err = 0;

	if (on && !power->clk_on)
		err = clk_prepare_enable(power->clk);
	else if (!on && power->clk_on)
		clk_disable_unprepare(power->clk);
	power->clk_on = power->clk && on && !err;

	return err;
}

#ifdef CONFIG_OF
/* Counts the "-supply" properties that point to @regulator, in the whole device tree. */
static unsigned int lcdseg_count_consumers(const struct device_node *regulator)
{
	unsigned int count = 0;
	struct property *prop;

	for (struct device_node *np = of_find_all_nodes(NULL); np; np = of_find_all_nodes(np))
		for_each_property_of_node(np, prop)
			count += prop->length == sizeof(__be32) && strstr(prop->name, "-supply") &&
				 be32_to_cpup(prop->value) == regulator->phandle;

	return count;
}
#else
static unsigned int lcdseg_count_consumers(const struct device_node *regulator) { return 0; }
#endif

/* Checks whether VLCD could be on without VDD if this display disabled both. */
static bool lcdseg_must_keep_vdd(const struct lcdseg_power *power)
{
	struct device_node *vdd = of_parse_phandle(power->dev->of_node, "vdd-supply", 0);
	struct device_node *vlcd = of_parse_phandle(power->dev->of_node, "vlcd-supply", 0);
	struct device_node *vin = of_parse_phandle(vlcd, "vin-supply", 0);
	bool keep = power->vlcd.regulator;

	/* In the first case, the regulator core keeps VDD on for as long as VLCD. */
	if (vdd && (vdd == vin || of_property_read_bool(vdd, "regulator-always-on")))
		keep = false;
	else if (vlcd && lcdseg_supply_is_off(&power->vlcd))
		keep = lcdseg_count_consumers(vlcd) != 1;

	of_node_put(vin);
	of_node_put(vlcd);
	of_node_put(vdd);

	return keep;
}

static void lcdseg_supplies_off(struct lcdseg_power *power)
{
	lcdseg_switch_supply(&power->vlcd, false);
	power->keep_vdd = power->keep_vdd || lcdseg_must_keep_vdd(power);
	if (power->keep_vdd)
		return;

	if (lcdseg_supply_is_off(&power->vlcd))
		lcdseg_switch_clock(power, false);

	/* Only disabling VDD shows whether another consumer keeps it on. */
	lcdseg_switch_supply(&power->vdd, false);
	if (lcdseg_supply_is_off(&power->vdd)) {
		power->lit = false;
		lcdseg_switch_clock(power, false);
		/* Wait here, since the next probe cannot know when VDD went off. */
		fsleep(power->chip->power_off_us);
	} else if (power->lit && power->clk && !lcdseg_switch_supply(&power->vdd, true)) {
		lcdseg_switch_clock(power, true);
	}
}

/* Does nothing if everything is on already. */
int lcdseg_power_on(struct lcdseg_power *power)
{
	int err;

	if (power->running)
		return lcdseg_switch_clock(power, true);

	if (power->vlcd.regulator && !lcdseg_supply_is_off(&power->vlcd) &&
	    lcdseg_supply_is_off(&power->vdd))
		dev_warn(power->dev, "VLCD has been on without VDD, which can harm the glass\n");

	err = lcdseg_switch_supply(&power->vdd, true) ?: lcdseg_switch_supply(&power->vlcd, true);
	if (err) {
		lcdseg_supplies_off(power);
		return err;
	}
	power->running = true;
	fsleep(power->chip->power_on_us);

	return lcdseg_switch_clock(power, true);
}

/* Powers a running display down as far as is safe. @lit means that blanking failed. */
void lcdseg_power_off(struct lcdseg_power *power, bool lit)
{
	power->running = false;
	power->lit = lit;
	if (!lit)
		lcdseg_switch_clock(power, false);
	lcdseg_supplies_off(power);

	if (power->lit)
		dev_warn(power->dev, "cannot blank the glass, which may still be lit%s\n",
			 power->clk_on ? ", so its clock stays on" : "");
}

/* An enabled handle must not be put, so it is leaked, with the device that it points to. */
static void lcdseg_put_supply(struct device *dev, struct lcdseg_supply *supply)
{
	if (supply->enabled) {
		get_device(dev);
		kmemleak_not_leak(supply->regulator);
	} else {
		regulator_put(supply->regulator);
	}
	supply->regulator = NULL;
}

static void lcdseg_power_release(void *data)
{
	struct lcdseg_power *power = data;

	lcdseg_put_supply(power->dev, &power->vlcd);
	lcdseg_put_supply(power->dev, &power->vdd);
}

/* Most boards wire a supply straight to a rail, and a dummy regulator would log a warning. */
static int lcdseg_get_supply(struct device *dev, const char *name, struct lcdseg_supply *supply)
{
	struct regulator *regulator = regulator_get_optional(dev, name);

	if (!IS_ERR(regulator))
		supply->regulator = regulator;
	else if (PTR_ERR(regulator) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(regulator), "cannot get %s\n", name);

	return 0;
}

/* @power starts as zeros. A clock stays enabled when its handle is put, so devres can do that. */
int devm_lcdseg_power_init(struct lcdseg_power *power, struct device *dev,
			   const struct lcdseg_chip *chip)
{
	int err;

	power->dev = dev;
	power->chip = chip;
	power->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(power->clk))
		return dev_err_probe(dev, PTR_ERR(power->clk), "cannot get the clock\n");

	err = devm_add_action(dev, lcdseg_power_release, power) ?:
	      lcdseg_get_supply(dev, "vdd", &power->vdd) ?:
	      lcdseg_get_supply(dev, "vlcd", &power->vlcd);
	if (power->vdd.regulator && power->vlcd.regulator &&
	    regulator_is_equal(power->vdd.regulator, power->vlcd.regulator))
		lcdseg_put_supply(dev, &power->vlcd);

	return err;
}
