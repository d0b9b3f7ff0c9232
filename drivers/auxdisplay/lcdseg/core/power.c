// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies and external clock. The chips' inputs must stay below VDD, so the order is
 * VDD, VLCD and then the clock, and the reverse for power-down.
 *
 * A DC voltage harms a glass. So a glass that may be lit keeps its clock, and VDD stays
 * on while VLCD does, which other consumers may keep enabled. What must stay on
 * outlives the binding, and so cannot be a managed resource. It stays in a global list
 * until the same display is probed again, or a neighbour (a display on the same VLCD)
 * switches VLCD off. A provider can be unbound meanwhile, so the handles of an unbound
 * display are looked up again before use.
 */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/kmemleak.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "power.h"

/* Protects the list, and the members of each entry that is not running. */
static DEFINE_MUTEX(lcdseg_powers_lock);
static LIST_HEAD(lcdseg_powers);

static int lcdseg_supply_on(struct lcdseg_supply *supply)
{
	int err;

	if (!supply->regulator || supply->enabled)
		return 0;

	err = regulator_enable(supply->regulator);
	supply->enabled = !err;

	return err;
}

static void lcdseg_supply_off(struct lcdseg_supply *supply)
{
	if (supply->enabled && !regulator_disable(supply->regulator))
		supply->enabled = false;
}

/* These two query the regulator, and are both false without one. */
static bool lcdseg_supply_is_on(const struct lcdseg_supply *supply)
{
	return supply->regulator && regulator_is_enabled(supply->regulator);
}

static bool lcdseg_supply_is_off(const struct lcdseg_supply *supply)
{
	return supply->regulator && !regulator_is_enabled(supply->regulator);
}

static bool lcdseg_same_supply(const struct lcdseg_supply *a, const struct lcdseg_supply *b)
{
	return a->regulator && b->regulator && regulator_is_equal(a->regulator, b->regulator);
}

/*
 * Once its provider has been unbound, a regulator or clock can neither be disabled
 * nor put without touching freed memory. The handle points to its @consumer.
 */
static void lcdseg_leak_handle(const void *handle, struct device *consumer)
{
	get_device(consumer);
	kmemleak_not_leak(handle);
}

/* Moves the old handle's enable count to @fresh, so that the supply stays on. */
static void lcdseg_replace_handle(struct lcdseg_supply *supply, struct device *consumer,
				  struct regulator *fresh)
{
	struct regulator *old = supply->regulator;

	supply->regulator = fresh;
	if (!old)
		return;

	if (!fresh || !regulator_is_equal(old, fresh) ||
	    (supply->enabled && regulator_enable(fresh))) {
		supply->enabled = false;
		lcdseg_leak_handle(old, consumer);
		return;
	}

	if (supply->enabled)
		regulator_disable(old);
	regulator_put(old);
}

/*
 * Most boards wire the supplies straight to a rail. Dummy regulators for those
 * would cost two warnings, and more memory than all the rest of a display.
 */
static int lcdseg_get_supply(struct lcdseg_power *power, struct device *dev, const char *name,
			     const char *property, struct lcdseg_supply *supply)
{
	struct fwnode_handle *node __free(fwnode_handle) =
		fwnode_find_reference(dev_fwnode(dev), property, 0);
	struct regulator *tmp = NULL, *fresh;

	/*
	 * Handles of one name share a sysfs link, which the first regulator_put()
	 * removes. A handle that outlives its link must have no debugfs directory, or
	 * the next lookup logs a clash. The core makes none while @tmp has the link.
	 */
	if (supply->regulator)
		tmp = regulator_get_optional(dev, name);
	fresh = regulator_get_optional(dev, name);
	if (!IS_ERR(tmp))
		regulator_put(tmp);

	lcdseg_replace_handle(supply, power->dev, IS_ERR(fresh) ? NULL : fresh);
	supply->always_on = fwnode_property_present(node, "regulator-always-on");
	if (IS_ERR(fresh) && PTR_ERR(fresh) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(fresh), "cannot get %s\n", name);

	return 0;
}

static int lcdseg_get_clock(struct lcdseg_power *power, struct device *dev)
{
	struct clk *fresh = clk_get_optional(dev, NULL);

	/* The enable count is the clock's, and not the handle's. */
	if (clk_is_match(power->clk, fresh)) {
		clk_put(power->clk);
	} else if (power->clk) {
		power->clk_on = false;
		lcdseg_leak_handle(power->clk, power->dev);
	}
	power->clk = IS_ERR(fresh) ? NULL : fresh;
	if (IS_ERR(fresh))
		return dev_err_probe(dev, PTR_ERR(fresh), "cannot get the clock\n");

	return 0;
}

/* Gets the supplies and the clock of @dev. Replaces every old handle, even on error. */
static int lcdseg_get_resources(struct lcdseg_power *power, struct device *dev)
{
	int vdd_err = lcdseg_get_supply(power, dev, "vdd", "vdd-supply", &power->vdd);
	int vlcd_err = lcdseg_get_supply(power, dev, "vlcd", "vlcd-supply", &power->vlcd);
	int clk_err = lcdseg_get_clock(power, dev);

	if (lcdseg_same_supply(&power->vdd, &power->vlcd) && !power->vlcd.enabled) {
		regulator_put(power->vlcd.regulator);
		power->vlcd.regulator = NULL;
	}

	get_device(dev);
	put_device(power->dev);
	power->dev = dev;

	return vdd_err ?: vlcd_err ?: clk_err;
}

/* Nothing can be looked up for a device that has been removed. */
static void lcdseg_reget_if_unbound(struct lcdseg_power *power)
{
	if (!power->bound && device_is_registered(power->dev))
		lcdseg_get_resources(power, power->dev);
}

static bool lcdseg_is_stopped_neighbour(const struct lcdseg_power *other,
					const struct lcdseg_power *power)
{
	return other != power && !other->running && lcdseg_same_supply(&other->vlcd, &power->vlcd);
}

static int lcdseg_clock_on(struct lcdseg_power *power)
{
	int err;

	if (!power->clk || power->clk_on)
		return 0;

	err = clk_prepare_enable(power->clk);
	power->clk_on = !err;

	return err;
}

static void lcdseg_clock_off(struct lcdseg_power *power)
{
	if (power->clk_on)
		clk_disable_unprepare(power->clk);
	power->clk_on = false;
}

/* Switches off as much of a stopped display's VDD and clock as is safe. */
static void lcdseg_vdd_clock_off(struct lcdseg_power *power)
{
	if (!power->lit || lcdseg_supply_is_off(&power->vlcd))
		lcdseg_clock_off(power);
	if (lcdseg_supply_is_on(&power->vlcd) && !power->vdd.always_on)
		return;

	/* Only disabling VDD shows whether another consumer keeps it on. */
	lcdseg_supply_off(&power->vdd);
	if (lcdseg_supply_is_off(&power->vdd)) {
		power->lit = false;
		lcdseg_clock_off(power);
	} else if (power->lit && power->clk && !lcdseg_supply_on(&power->vdd)) {
		lcdseg_clock_on(power);
	}
}

static void lcdseg_supplies_off(struct lcdseg_power *power)
{
	struct lcdseg_power *other;

	lcdseg_supply_off(&power->vlcd);
	lcdseg_vdd_clock_off(power);

	list_for_each_entry(other, &lcdseg_powers, node) {
		if (!lcdseg_is_stopped_neighbour(other, power))
			continue;

		lcdseg_reget_if_unbound(other);
		lcdseg_vdd_clock_off(other);
	}
}

static int lcdseg_supplies_on(struct lcdseg_power *power)
{
	bool vlcd_alone = lcdseg_supply_is_on(&power->vlcd) && lcdseg_supply_is_off(&power->vdd);
	struct lcdseg_power *other;
	int err;

	err = lcdseg_supply_on(&power->vdd);
	if (err)
		return err;
	if (vlcd_alone)
		dev_warn(power->dev, "VLCD has been on without VDD, which can harm the glass\n");

	list_for_each_entry(other, &lcdseg_powers, node) {
		if (!lcdseg_is_stopped_neighbour(other, power))
			continue;

		lcdseg_reget_if_unbound(other);
		err = lcdseg_supply_on(&other->vdd);
		if (err)
			return err;
	}

	return lcdseg_supply_on(&power->vlcd);
}

/* Does nothing if everything is on already. Sleeps for @power_on_us after the supplies. */
int lcdseg_power_on(struct lcdseg_power *power, unsigned int power_on_us)
{
	int err;

	if (power->running)
		return lcdseg_clock_on(power);

	scoped_guard(mutex, &lcdseg_powers_lock) {
		err = lcdseg_supplies_on(power);
		if (err) {
			lcdseg_supplies_off(power);
			return err;
		}
		power->running = true;
	}
	fsleep(power_on_us);

	return lcdseg_clock_on(power);
}

/* Powers a running display down as far as is safe. @lit means that blanking failed. */
void lcdseg_power_off(struct lcdseg_power *power, bool lit)
{
	guard(mutex)(&lcdseg_powers_lock);

	power->running = false;
	power->lit = lit;
	if (!lit)
		lcdseg_clock_off(power);
	lcdseg_supplies_off(power);

	if (power->lit)
		dev_warn(power->dev, "cannot blank the glass, which may still be lit%s\n",
			 power->clk_on ? ", so its clock stays on" : "");
}

static bool lcdseg_power_any_enabled(const struct lcdseg_power *power)
{
	return power->vdd.enabled || power->vlcd.enabled || power->clk_on;
}

/* Handles that are still enabled are leaked, so that they stay on until reboot. */
static void lcdseg_power_free(struct lcdseg_power *power)
{
	if (!lcdseg_power_any_enabled(power)) {
		clk_put(power->clk);
		regulator_put(power->vlcd.regulator);
		regulator_put(power->vdd.regulator);
		put_device(power->dev);
	}
	list_del(&power->node);
	kfree(power->path);
	kfree(power);
}

/*
 * An unbound entry is kept if anything is enabled, or if its VDD must precede a
 * neighbour's VLCD.
 */
static bool lcdseg_power_is_needed(const struct lcdseg_power *power)
{
	struct lcdseg_power *other;

	if (power->bound || lcdseg_power_any_enabled(power))
		return true;
	if (!power->vdd.regulator || power->vdd.always_on)
		return false;

	list_for_each_entry(other, &lcdseg_powers, node)
		if (lcdseg_same_supply(&other->vlcd, &power->vlcd) &&
		    !lcdseg_same_supply(&other->vdd, &power->vdd))
			return true;

	return false;
}

static void lcdseg_power_release(struct lcdseg_power *power)
{
	struct lcdseg_power *other, *next;

	power->bound = false;
	list_for_each_entry_safe(other, next, &lcdseg_powers, node) {
		if (lcdseg_power_is_needed(other))
			continue;

		if (other != power)
			lcdseg_reget_if_unbound(other);
		lcdseg_power_free(other);
	}
}

static void lcdseg_power_put(void *power)
{
	guard(mutex)(&lcdseg_powers_lock);

	lcdseg_power_release(power);
}

/* A replugged adapter or a reloaded overlay makes a new device, at the same firmware path. */
static struct lcdseg_power *lcdseg_power_find_or_add(struct device *dev)
{
	char *path __free(kfree) = dev_fwnode(dev) ?
		kasprintf(GFP_KERNEL, "%pfw", dev_fwnode(dev)) : kstrdup(dev_name(dev), GFP_KERNEL);
	struct lcdseg_power *power;

	if (!path)
		return NULL;

	list_for_each_entry(power, &lcdseg_powers, node)
		if (!power->bound && !strcmp(power->path, path))
			return power;

	power = kzalloc(sizeof(*power), GFP_KERNEL);
	if (!power)
		return NULL;

	power->path = no_free_ptr(path);
	list_add(&power->node, &lcdseg_powers);

	return power;
}

static struct lcdseg_power *lcdseg_power_get(struct device *dev)
{
	struct lcdseg_power *power;
	int err;

	guard(mutex)(&lcdseg_powers_lock);

	power = lcdseg_power_find_or_add(dev);
	if (!power)
		return ERR_PTR(-ENOMEM);

	power->bound = true;
	err = lcdseg_get_resources(power, dev);
	if (err) {
		lcdseg_power_release(power);
		return ERR_PTR(err);
	}

	return power;
}

struct lcdseg_power *devm_lcdseg_power_get(struct device *dev)
{
	struct lcdseg_power *power = lcdseg_power_get(dev);
	int err;

	if (IS_ERR(power))
		return power;

	err = devm_add_action_or_reset(dev, lcdseg_power_put, power);

	return err ? ERR_PTR(err) : power;
}

/* Call at module exit, after the last unbind. */
void lcdseg_power_exit(void)
{
	struct lcdseg_power *power, *next;

	list_for_each_entry_safe(power, next, &lcdseg_powers, node) {
		if (!lcdseg_power_any_enabled(power))
			lcdseg_reget_if_unbound(power);
		lcdseg_power_free(power);
	}
}
