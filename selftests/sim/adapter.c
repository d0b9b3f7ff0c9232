// SPDX-License-Identifier: GPL-2.0
/* The probe of a simulated bus, and its I2C adapter in each of its kinds */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "sim.h"

#define SMBUS_READS	(I2C_FUNC_SMBUS_READ_BYTE | I2C_FUNC_SMBUS_READ_BYTE_DATA | \
			 I2C_FUNC_SMBUS_READ_WORD_DATA | I2C_FUNC_SMBUS_READ_I2C_BLOCK | \
			 I2C_FUNC_SMBUS_PROC_CALL)

static struct dentry *sim_root;

/* A write may be followed by a read, after a repeated start. */
static int sim_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int num)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	bool reads = msgs[num - 1].flags & I2C_M_RD;
	int err;

	if (num > 2 || (num == 2 && (!reads || (msgs[0].flags & I2C_M_RD))))
		return -EOPNOTSUPP;
	if (reads && sim->write_only)
		return -EOPNOTSUPP;

	for (int i = 0; i < num; i++) {
		/* Many adapters cannot send one, so only the quick command may be empty. */
		if (!msgs[i].len) {
			guard(mutex)(&sim->lock);

			sim_violation(sim, "an empty transfer");
			return -EREMOTEIO;
		}

		err = sim_send(sim, &msgs[i]);
		if (err)
			return err;
	}
	return num;
}

/* The core makes every other SMBus form out of plain messages. */
static int sim_quick_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	struct i2c_msg msg = { .addr = addr, .buf = &command };

	if (size != I2C_SMBUS_QUICK || !(sim->functionality & I2C_FUNC_SMBUS_QUICK))
		return -EOPNOTSUPP;
	if (read_write == I2C_SMBUS_READ && sim->write_only)
		return -EOPNOTSUPP;

	msg.flags = read_write == I2C_SMBUS_READ ? I2C_M_RD : 0;
	return sim_send(sim, &msg);
}

static bool sim_offers(const struct sim *sim, int size, bool reading)
{
	u32 form = 0;

	if (size == I2C_SMBUS_BYTE)
		form = I2C_FUNC_SMBUS_BYTE;
	else if (size == I2C_SMBUS_BYTE_DATA)
		form = I2C_FUNC_SMBUS_BYTE_DATA;
	else if (size == I2C_SMBUS_I2C_BLOCK_DATA)
		form = I2C_FUNC_SMBUS_I2C_BLOCK;
	return sim->functionality & form & (reading ? SMBUS_READS : ~SMBUS_READS);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	u8 buf[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg write = { .addr = addr, .buf = buf, .len = 1 };
	struct i2c_msg payload = { .addr = addr, .flags = I2C_M_RD, .len = 1 };
	bool reading = read_write == I2C_SMBUS_READ;
	int err;

	if (size == I2C_SMBUS_QUICK)
		return sim_quick_xfer(adapter, addr, flags, read_write, command, size, data);
	if (!sim_offers(sim, size, reading))
		return -EOPNOTSUPP;
	if (size == I2C_SMBUS_BYTE && !reading)
		return sim_send(sim, &write);

	payload.buf = &data->byte;
	if (size == I2C_SMBUS_I2C_BLOCK_DATA) {
		payload.buf = data->block + 1;
		payload.len = data->block[0];
	}
	if (!payload.len || payload.len > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;

	if (!reading) {
		memcpy(buf + 1, payload.buf, payload.len);
		write.len += payload.len;
		return sim_send(sim, &write);
	}

	/* "Receive byte" is the one form without a command. */
	if (size != I2C_SMBUS_BYTE) {
		err = sim_send(sim, &write);
		if (err)
			return err;
	}
	return sim_send(sim, &payload);
}

/* As in Linux's driver of the MCP2221, a block read sends its command and goes no further. */
static int sim_bridge_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			   char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg write = { .addr = addr, .buf = &command, .len = 1 };

	if (size != I2C_SMBUS_I2C_BLOCK_DATA || read_write != I2C_SMBUS_READ)
		return sim_smbus_xfer(adapter, addr, flags, read_write, command, size, data);
	return sim_send(i2c_get_adapdata(adapter), &write) ?: -EIO;
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	struct sim *sim = i2c_get_adapdata(adapter);

	return sim->functionality;
}

static const struct i2c_algorithm sim_i2c = {
	.master_xfer = sim_xfer,
	.smbus_xfer = sim_quick_xfer,
	.functionality = sim_functionality,
};

static const struct i2c_algorithm sim_smbus = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_functionality,
};

static const struct i2c_algorithm sim_bridge = {
	.master_xfer = sim_xfer,
	.smbus_xfer = sim_bridge_xfer,
	.functionality = sim_functionality,
};

static bool sim_is(const struct sim *sim, const char *compatible)
{
	return of_device_is_compatible(sim->dev->of_node, compatible);
}

static int sim_read_chips(struct sim *sim)
{
	struct device_node *np = sim->dev->of_node;
	const struct sim_part *part;
	const char *name = "";
	u32 backplanes = 4;

	of_property_read_string(np, "sim,part", &name);
	of_property_read_u32(np, "sim,backplanes", &backplanes);
	part = sim_find_part(name);
	if (!part)
		return dev_err_probe(sim->dev, -EINVAL, "sim,part: no model of '%s'\n", name);
	if (!part->three_wire.nibbles != sim_is(sim, "lcdseg,i2c-sim"))
		return dev_err_probe(sim->dev, -EINVAL, "sim,part: %s is for another bus\n", name);

	sim->family = part->family;
	for (unsigned int i = 0; i < sim->num_chips; i++) {
		struct sim_chip *chip = &sim->chips[i];

		chip->part = part;
		chip->glass_backplanes = backplanes;
		chip->drops_overrun = of_property_read_bool(np, "sim,drops-overrun");
		chip->joined_backplanes = of_property_read_bool(np, "sim,joined-backplanes");
		chip->contention_is_blank = of_property_read_bool(np, "sim,contention-is-blank");
		chip->keeps_partial_nibble = of_property_read_bool(np, "sim,keeps-partial-nibble");
		chip->has_power_on_reset = of_property_read_bool(np, "sim,power-on-reset");
		chip->has_vlcd_pin = of_property_read_bool(np, "sim,vlcd-pin");
		chip->has_vlcd_resistor = of_property_read_bool(np, "sim,vlcd-resistor");
		of_property_read_u32(np, "sim,clock-hz", &chip->clock_hz);
		of_property_read_u32_index(np, "sim,chips", 2 * i, &chip->address);
		of_property_read_u32_index(np, "sim,chips", 2 * i + 1, &chip->subaddress);
		sim_chip_power_on(chip);
	}
	return 0;
}

static void sim_read_adapter(struct sim *sim)
{
	struct device_node *np = sim->dev->of_node;
	struct i2c_adapter *adapter = &sim->adapter;
	u32 value;

	adapter->algo = &sim_i2c;
	sim->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (of_property_read_bool(np, "sim,no-block-read"))
		adapter->algo = &sim_bridge;
	if (of_property_read_bool(np, "sim,smbus-only")) {
		adapter->algo = &sim_smbus;
		sim->functionality = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	}
	if (of_property_read_bool(np, "sim,smbus-all")) {
		adapter->algo = &sim_smbus;
		sim->functionality = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
				     I2C_FUNC_SMBUS_I2C_BLOCK | I2C_FUNC_SMBUS_QUICK;
	}
	sim->write_only = of_property_read_bool(np, "sim,write-only");
	if (sim->write_only)
		sim->functionality &= ~SMBUS_READS;
	if (of_property_read_bool(np, "sim,mangling"))
		sim->functionality |= I2C_FUNC_PROTOCOL_MANGLING;
	if (!of_property_read_u32(np, "sim,max-write-len", &value)) {
		sim->quirks.max_write_len = value;
		adapter->quirks = &sim->quirks;
	}
	if (!of_property_read_u32(np, "sim,max-read-len", &value)) {
		sim->quirks.max_read_len = value;
		adapter->quirks = &sim->quirks;
	}
	if (of_property_read_bool(np, "sim,no-repeated-start")) {
		sim->quirks.flags = I2C_AQ_NO_REP_START;
		sim->quirks.max_num_msgs = 1;
		adapter->quirks = &sim->quirks;
	}
	if (!of_property_read_u32(np, "sim,retries", &value))
		adapter->retries = value;
	sim->no_sdaack = of_property_read_bool(np, "sim,no-sdaack");
	sim->lenient = of_property_read_bool(np, "sim,lenient");
	sim->needs_acks = of_property_read_bool(np, "sim,needs-acks");
	sim->address_ack_only = of_property_read_bool(np, "sim,address-ack-only");
	of_property_read_u32(np, "sim,expander", &sim->expander);
	sim->pins = 0xff;
	sim->nack_errno = EREMOTEIO;
	of_property_read_u32(np, "sim,nack-errno", &sim->nack_errno);
	of_property_read_u32_index(np, "sim,refuses-over", 0, &sim->hidden_limit);
	of_property_read_u32_index(np, "sim,refuses-over", 1, &sim->limit_errno);

	adapter->owner = THIS_MODULE;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = np;
	strscpy(adapter->name, np->name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim;
	int count, err;

	count = max(of_property_count_u32_elems(dev->of_node, "sim,chips"), 0) / 2;
	sim = devm_kzalloc(dev, struct_size(sim, chips, count), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	sim->dev = dev;
	sim->num_chips = count;
	sim->fault_errno = EREMOTEIO;
	mutex_init(&sim->lock);
	platform_set_drvdata(pdev, sim);
	sim_read_adapter(sim);

	err = sim_read_chips(sim) ?: sim_add_supplies(sim) ?: sim_add_debugfs(sim, sim_root);
	if (err)
		return err;
	if (sim_is(sim, "lcdseg,spi-sim"))
		return sim_add_controller(sim);
	if (sim_is(sim, "lcdseg,gpio-sim"))
		return sim_add_gpios(sim);

	sim->bus = &sim->adapter.dev;
	return devm_i2c_add_adapter(dev, &sim->adapter);
}

/* The clients of the bus have been shut down by now. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);

	guard(mutex)(&sim->lock);

	for (unsigned int i = 0; i < sim->num_chips; i++)
		if (sim->chips[i].enabled)
			sim_violation(sim, "glass left lit at shutdown");
}

static const struct of_device_id sim_of_ids[] = {
	{ .compatible = "lcdseg,i2c-sim" },
	{ .compatible = "lcdseg,spi-sim" },
	{ .compatible = "lcdseg,gpio-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_ids);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcdseg-sim",
		.of_match_table = sim_of_ids,
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int err;

	sim_root = debugfs_create_dir("lcdseg-sim", NULL);
	err = platform_driver_register(&sim_driver);
	if (err)
		debugfs_remove(sim_root);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated I2C and SPI buses with segment LCD controllers");
MODULE_LICENSE("GPL");
