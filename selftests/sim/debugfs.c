// SPDX-License-Identifier: GPL-2.0
/* What tests see of the simulated chips, and the knobs that they turn */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/seq_file.h>

#include "sim.h"

static int sim_print_glass(struct seq_file *file, bool alternate)
{
	struct sim *sim = file->private;
	unsigned int byte = 0, bits = 0;

	guard(mutex)(&sim->lock);

	for (unsigned int i = 0; i < sim->num_chips; i++) {
		const struct sim_chip *chip = &sim->chips[i];

		for (unsigned int column = 0; column < sim_chip_columns(chip); column++) {
			unsigned int rows = sim_chip_shows(chip, column, alternate);

			for (unsigned int row = 0; row < chip->glass_backplanes; row++) {
				byte = byte << 1 | ((rows >> row) & 1);
				if (++bits % 8 == 0)
					seq_printf(file, &" %02x"[bits == 8], byte & 0xff);
			}
		}
	}
	if (bits % 8)
		seq_printf(file, " %02x", (byte << (8 - bits % 8)) & 0xff);
	seq_putc(file, '\n');
	return 0;
}

static int glass_show(struct seq_file *file, void *unused)
{
	return sim_print_glass(file, false);
}
DEFINE_SHOW_ATTRIBUTE(glass);

static int alternate_show(struct seq_file *file, void *unused)
{
	return sim_print_glass(file, true);
}
DEFINE_SHOW_ATTRIBUTE(alternate);

static int ram_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);

	for (unsigned int row = 0; sim->num_chips && row < sim_chip_rows(sim->chips); row++) {
		for (unsigned int i = 0; i < sim->num_chips; i++) {
			const struct sim_chip *chip = &sim->chips[i];

			for (unsigned int column = 0; column < sim_chip_columns(chip); column++)
				seq_putc(file, chip->written[column] & BIT(row) ?
					 '0' + ((chip->ram[column] >> row) & 1) : '-');
			seq_putc(file, i + 1 < sim->num_chips ? ' ' : '\n');
		}
	}
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ram);

static void sim_print_field(void *file, const char *name, unsigned int value)
{
	seq_printf(file, " %s=%u", name, value);
}

static int state_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);

	seq_printf(file, "vdd=%d vlcd=%d clock=%d\n",
		   sim->on[SIM_VDD], sim->on[SIM_VLCD], sim->on[SIM_CLOCK]);
	for (unsigned int i = 0; i < sim->num_chips; i++) {
		const struct sim_chip *chip = &sim->chips[i];

		seq_printf(file, "chip=%02x.%u", chip->address, chip->subaddress);
		sim_chip_report(chip, sim_print_field, file);
		seq_putc(file, '\n');
	}
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int log_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);
	sim_log_print(&sim->log, file, false);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(log);

static int timeline_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);
	sim_log_print(&sim->log, file, true);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(timeline);

static int counters_show(struct seq_file *file, void *unused)
{
	unsigned int flips = 0, undefined = 0;
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);

	for (unsigned int i = 0; i < sim->num_chips; i++) {
		flips += sim->chips[i].flips;
		undefined += sim->chips[i].undefined;
	}
	seq_printf(file, "bytes=%u transfers=%u flips=%u undefined=%u ",
		   sim->bytes, sim->transfers, flips, undefined);
	seq_printf(file, "faults=%u cuts=%u violations=%u reads=%u\n",
		   sim->faults, sim->cuts, sim->violations, sim->reads);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int violation_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;

	guard(mutex)(&sim->lock);
	seq_printf(file, "%s\n", sim->violations ? sim->first_violation : "");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(violation);

static int reset_set(void *data, u64 unused)
{
	struct sim *sim = data;

	guard(mutex)(&sim->lock);

	sim->bytes = 0;
	sim->transfers = 0;
	sim->reads = 0;
	sim->faults = 0;
	sim->cuts = 0;
	sim->violations = 0;
	sim->busy_ns = 0;
	sim_log_reset(&sim->log);
	for (unsigned int i = 0; i < sim->num_chips; i++) {
		sim->chips[i].flips = 0;
		sim->chips[i].undefined = 0;
	}
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(reset_fops, NULL, reset_set, "%llu\n");

static int lose_power_set(void *data, u64 index)
{
	struct sim *sim = data;

	if (index >= sim->num_chips)
		return -EINVAL;

	guard(mutex)(&sim->lock);
	sim_chip_power_on(&sim->chips[index]);
	sim->chips[index].lost_power = true;
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(lose_power_fops, NULL, lose_power_set, "%llu\n");

/* @value counts the bits of RAM column by column, over all the chips. */
static int corrupt_ram_set(void *data, u64 value)
{
	unsigned int bit = value, column, columns, rows;
	struct sim *sim = data;

	if (!sim->num_chips)
		return -EINVAL;
	columns = sim_chip_columns(sim->chips);
	rows = sim_chip_rows(sim->chips);
	if (value >= rows * columns * sim->num_chips)
		return -EINVAL;
	column = bit / rows;

	guard(mutex)(&sim->lock);
	sim_chip_corrupt_ram(&sim->chips[column / columns], column % columns, bit % rows);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(corrupt_ram_fops, NULL, corrupt_ram_set, "%llu\n");

/* The high byte is one of the first chip's settings, and the low byte the bits to invert. */
static int corrupt_register_set(void *data, u64 value)
{
	struct sim *sim = data;

	if (!sim->num_chips || value > U16_MAX)
		return -EINVAL;

	guard(mutex)(&sim->lock);
	return sim_chip_corrupt_setting(sim->chips, value >> 8, value & 0xff) ? 0 : -EINVAL;
}
DEFINE_DEBUGFS_ATTRIBUTE(corrupt_register_fops, NULL, corrupt_register_set, "%llu\n");

static int vdd_set(void *sim, u64 on)
{
	return sim_switch(sim, SIM_VDD, on);
}
DEFINE_DEBUGFS_ATTRIBUTE(vdd_fops, NULL, vdd_set, "%llu\n");

static int vlcd_set(void *sim, u64 on)
{
	return sim_switch(sim, SIM_VLCD, on);
}
DEFINE_DEBUGFS_ATTRIBUTE(vlcd_fops, NULL, vlcd_set, "%llu\n");

static int clock_set(void *sim, u64 on)
{
	return sim_switch(sim, SIM_CLOCK, on);
}
DEFINE_DEBUGFS_ATTRIBUTE(clock_fops, NULL, clock_set, "%llu\n");

static int shut_down_client(struct device *dev, void *unused)
{
	if (dev->driver)
		dev->bus->shutdown(dev);
	return 0;
}

/* Tells the clients' drivers that the machine goes down, though it does not. */
static int shutdown_set(void *data, u64 unused)
{
	struct sim *sim = data;

	return device_for_each_child(sim->bus, NULL, shut_down_client);
}
DEFINE_DEBUGFS_ATTRIBUTE(shutdown_fops, NULL, shutdown_set, "%llu\n");

static void sim_remove_debugfs(void *dir)
{
	debugfs_remove(dir);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(sim->dev->of_node->name, root);

	debugfs_create_file("glass", 0400, dir, sim, &glass_fops);
	debugfs_create_file("alternate", 0400, dir, sim, &alternate_fops);
	debugfs_create_file("ram", 0400, dir, sim, &ram_fops);
	debugfs_create_file("state", 0400, dir, sim, &state_fops);
	debugfs_create_file("log", 0400, dir, sim, &log_fops);
	debugfs_create_file("timeline", 0400, dir, sim, &timeline_fops);
	debugfs_create_u64("busy_ns", 0400, dir, &sim->busy_ns);
	debugfs_create_file("counters", 0400, dir, sim, &counters_fops);
	debugfs_create_file("violation", 0400, dir, sim, &violation_fops);
	debugfs_create_file_unsafe("reset", 0200, dir, sim, &reset_fops);
	debugfs_create_file_unsafe("lose_power", 0200, dir, sim, &lose_power_fops);
	debugfs_create_file_unsafe("corrupt_ram", 0200, dir, sim, &corrupt_ram_fops);
	debugfs_create_file_unsafe("corrupt_register", 0200, dir, sim, &corrupt_register_fops);
	debugfs_create_file_unsafe("vdd", 0200, dir, sim, &vdd_fops);
	debugfs_create_file_unsafe("vlcd", 0200, dir, sim, &vlcd_fops);
	debugfs_create_file_unsafe("clock", 0200, dir, sim, &clock_fops);
	debugfs_create_file_unsafe("shutdown", 0200, dir, sim, &shutdown_fops);
	debugfs_create_u32("fault_after", 0600, dir, &sim->fault_after);
	debugfs_create_u32("fault_count", 0600, dir, &sim->fault_count);
	debugfs_create_u32("fault_errno", 0600, dir, &sim->fault_errno);
	debugfs_create_bool("fault_stores", 0600, dir, &sim->fault_stores);
	debugfs_create_u32("refuse", 0600, dir, &sim->refuse);
	debugfs_create_u32("silent", 0600, dir, &sim->silent);
	debugfs_create_x8("pins", 0600, dir, &sim->pins);
	debugfs_create_x8("grounded", 0600, dir, &sim->grounded);
	debugfs_create_bool("hold", 0600, dir, &sim->hold);
	debugfs_create_u32("held", 0400, dir, &sim->held);
	debugfs_create_bool("lenient", 0600, dir, &sim->lenient);

	return devm_add_action_or_reset(sim->dev, sim_remove_debugfs, dir);
}
