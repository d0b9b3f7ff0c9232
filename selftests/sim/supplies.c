// SPDX-License-Identifier: GPL-2.0
/* The chips' VDD, VLCD and CLK pins, as two regulators and a clock */

#include <linux/cleanup.h>
#include <linux/clk-provider.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "family.h"
#include "sim.h"

/* Chips on several buses may have one regulator, which the first of them registers. */
static DEFINE_MUTEX(sims_lock);
static LIST_HEAD(sims);

static void sim_check_switch(struct sim *sim, enum sim_input input, bool on, bool lit)
{
	/* Over a dead bus, the best a host can do is to cut the glass's own supply first. */
	if (lit && !on && sim->fault_count && input == (sim->separate_vlcd ? SIM_VLCD : SIM_VDD))
		return;

	if (lit && !on && sim->on[SIM_VLCD])
		sim_violation(sim, "a lit glass lost a supply or its clock");
	if (lit && on && input == SIM_VLCD && !sim->on[SIM_CLOCK])
		sim_violation(sim, "glass lit without a clock");

	/* A logic input may be half a volt above VDD at most. */
	if (input == SIM_CLOCK && on && !sim->on[SIM_VDD])
		sim_violation(sim, "the clock starts before VDD");
	if (input == SIM_VDD && !on && sim->clock_hz && sim->on[SIM_CLOCK])
		sim_violation(sim, "VDD goes while the clock runs");
}

int sim_switch(struct sim *sim, enum sim_input input, bool on)
{
	bool lit = false;

	guard(mutex)(&sim->lock);

	if (on && (sim->refuse & BIT(input)))
		return -EIO;
	if (on && sim->on[input])
		return 0;

	for (unsigned int i = 0; i < sim->num_chips; i++) {
		lit |= sim->chips[i].enabled;
		if (input == SIM_VDD)
			sim_chip_power_on(&sim->chips[i]);
	}
	sim_check_switch(sim, input, on, lit);

	if (input == SIM_VDD && on) {
		if (ktime_before(ktime_get(), sim->ready))
			sim_violation(sim, "VDD comes back too soon");
		sim->ready = ktime_add_us(ktime_get(), sim->family->power_on_us);
	} else if (input == SIM_VDD) {
		sim->ready = ktime_add_us(ktime_get(), sim->family->power_off_us);
		sim->cuts++;
	}
	sim->on[input] = on;

	if (sim->separate_vlcd && sim->on[SIM_VLCD] && !sim->on[SIM_VDD])
		sim_violation(sim, "VLCD is there without VDD");
	return 0;
}

static int sim_supply_switch(struct regulator_dev *rdev, bool on)
{
	struct sim *owner = rdev_get_drvdata(rdev), *sim;
	enum sim_input input = rdev_get_id(rdev);
	int err = 0;

	guard(mutex)(&sims_lock);

	list_for_each_entry(sim, &sims, node)
		if (!err && sim->supply[input] == owner->supply[input])
			err = sim_switch(sim, input, on);
	return err;
}

static int sim_supply_enable(struct regulator_dev *rdev)
{
	return sim_supply_switch(rdev, true);
}

static int sim_supply_disable(struct regulator_dev *rdev)
{
	return sim_supply_switch(rdev, false);
}

static int sim_supply_is_enabled(struct regulator_dev *rdev)
{
	struct sim *sim = rdev_get_drvdata(rdev);

	return READ_ONCE(sim->on[rdev_get_id(rdev)]);
}

static const struct regulator_ops sim_supply_ops = {
	.enable = sim_supply_enable,
	.disable = sim_supply_disable,
	.is_enabled = sim_supply_is_enabled,
};

/* Named like the pins, they would be handed to every display that has no supplies. */
static const struct regulator_desc sim_supplies[] = {
	{ .name = "sim-vdd", .id = SIM_VDD, .ops = &sim_supply_ops, .owner = THIS_MODULE },
	{ .name = "sim-vlcd", .id = SIM_VLCD, .ops = &sim_supply_ops, .owner = THIS_MODULE },
};

static const struct regulator_desc sim_vlcd_with_vin = {
	.name = "sim-vlcd", .supply_name = "vin", .id = SIM_VLCD, .ops = &sim_supply_ops,
	.owner = THIS_MODULE,
};

static int sim_clock_prepare(struct clk_hw *hw)
{
	return sim_switch(container_of(hw, struct sim, clock), SIM_CLOCK, true);
}

static void sim_clock_unprepare(struct clk_hw *hw)
{
	sim_switch(container_of(hw, struct sim, clock), SIM_CLOCK, false);
}

/* clk_get_rate() promises nothing of a clock that is not enabled. */
static unsigned long sim_clock_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	struct sim *sim = container_of(hw, struct sim, clock);

	return READ_ONCE(sim->on[SIM_CLOCK]) ? sim->clock_hz : 0;
}

static const struct clk_ops sim_clock_ops = {
	.prepare = sim_clock_prepare,
	.unprepare = sim_clock_unprepare,
	.recalc_rate = sim_clock_rate,
};

static void sim_leave_list(void *data)
{
	struct sim *sim = data;

	guard(mutex)(&sims_lock);

	list_del(&sim->node);
	of_node_put(sim->supply[SIM_VDD]);
	of_node_put(sim->supply[SIM_VLCD]);
}

/* Returns a bit for each supply whose regulator is yet to be registered. */
static unsigned int sim_join_list(struct sim *sim)
{
	unsigned int missing = 0;
	struct sim *other;

	guard(mutex)(&sims_lock);

	for (enum sim_input input = SIM_VDD; input <= SIM_VLCD; input++) {
		sim->supply[input] = of_parse_phandle(sim->dev->of_node, "sim,supplies", input);
		sim->on[input] = !sim->supply[input];
		if (!sim->supply[input])
			continue;

		missing |= BIT(input);
		list_for_each_entry(other, &sims, node) {
			if (other->supply[input] == sim->supply[input]) {
				missing &= ~BIT(input);
				sim->on[input] = other->on[input];
			}
		}
	}
	sim->separate_vlcd = sim->supply[SIM_VLCD];
	list_add_tail(&sim->node, &sims);
	return missing;
}

static int sim_add_supply(struct sim *sim, const struct regulator_desc *desc)
{
	struct regulator_config config = { .dev = sim->dev, .driver_data = sim };

	config.of_node = sim->supply[desc->id];
	if (of_find_property(config.of_node, "vin-supply", NULL))
		desc = &sim_vlcd_with_vin;
	config.init_data = of_get_regulator_init_data(sim->dev, config.of_node, desc);
	return PTR_ERR_OR_ZERO(devm_regulator_register(sim->dev, desc, &config));
}

/* An input that the device tree does not describe is always on. */
int sim_add_supplies(struct sim *sim)
{
	struct clk_init_data init = {
		.name = dev_name(sim->dev), .ops = &sim_clock_ops, .flags = CLK_GET_RATE_NOCACHE,
	};
	unsigned int missing = sim_join_list(sim);
	int err;

	err = devm_add_action_or_reset(sim->dev, sim_leave_list, sim);
	for (enum sim_input input = SIM_VDD; !err && input <= SIM_VLCD; input++)
		if (missing & BIT(input))
			err = sim_add_supply(sim, &sim_supplies[input]);
	if (err)
		return err;

	if (of_property_read_u32(sim->dev->of_node, "sim,clock-hz", &sim->clock_hz)) {
		sim->on[SIM_CLOCK] = true;
		return 0;
	}

	sim->clock.init = &init;
	return devm_clk_hw_register(sim->dev, &sim->clock) ?:
	       devm_of_clk_add_hw_provider(sim->dev, of_clk_hw_simple_get, &sim->clock);
}
