// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: addresses, and I2C or SMBus transfers as the adapter allows */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../chips/family.h"
#include "../chips/link.h"
#include "../compat.h"
#include "../core/bus.h"
#include "../core/property.h"
#include "client.h"

struct lcdseg_i2c {
	struct lcdseg_bus bus;
	struct i2c_client *client[LCDSEG_MAX_ADDRESSES];
};

static struct lcdseg_i2c *to_i2c(struct lcdseg_link *link)
{
	return container_of(link, struct lcdseg_i2c, bus.link);
}

static int lcdseg_i2c_write(struct lcdseg_link *link, unsigned int address, u8 *buf,
			    unsigned int len)
{
	struct lcdseg_i2c *i2c = to_i2c(link);
	struct i2c_client *client = i2c->client[address];
	u16 flags = link->ignore_nack || i2c->bus.no_ack ? I2C_M_IGNORE_NAK : 0;
	int ret;

	if (link->smbus && len == 1)
		return i2c_smbus_write_byte(client, buf[0]);
	if (link->smbus)
		return i2c_smbus_write_i2c_block_data(client, buf[0], len - 1, buf + 1);

	ret = i2c_transfer_buffer_flags(client, buf, len, flags);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -ECOMM;
}

static int lcdseg_i2c_read(struct lcdseg_link *link, int command, u8 *buf, unsigned int len)
{
	struct i2c_client *client = to_i2c(link)->client[0];
	u8 byte = command;
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .len = 1, .buf = &byte },
		{ .addr = client->addr, .flags = I2C_M_RD, .len = len, .buf = buf },
	};
	int ret;

	if (link->smbus)
		return i2c_smbus_read_i2c_block_data(client, command, len, buf) == len ? 0 : -EIO;

	if (command == LCDSEG_NO_COMMAND) {
		ret = i2c_master_recv(client, buf, len);
		return ret == len ? 0 : -EIO;
	}

	if (i2c_check_quirks(client->adapter, I2C_AQ_NO_REP_START) ||
	    (client->adapter->quirks && client->adapter->quirks->max_num_msgs == 1))
		return -EOPNOTSUPP;

	ret = i2c_transfer(client->adapter, msgs, ARRAY_SIZE(msgs));

	return ret == ARRAY_SIZE(msgs) ? 0 : -EIO;
}

static int lcdseg_choose_transfer(struct lcdseg_i2c *i2c)
{
	struct i2c_adapter *adapter = i2c->client[0]->adapter;
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	struct lcdseg_link *link = &i2c->bus.link;
	struct lcdseg_abilities abilities;
	const char *lack;

	link->write = lcdseg_i2c_write;
	link->read = lcdseg_i2c_read;
	lack = lcdseg_i2c_apply_caps(link, i2c_get_functionality(adapter));
	if (lack)
		return dev_err_probe(i2c->bus.dev, -EOPNOTSUPP, "the adapter cannot write %s\n",
				     lack);
	if (!quirks)
		return 0;

	link->max_read = min_not_zero(link->max_read, (unsigned int)quirks->max_read_len);
	link->max_read = min_not_zero(link->max_read, (unsigned int)quirks->max_comb_2nd_msg_len);
	link->max_len = min_not_zero(link->max_len, (unsigned int)quirks->max_write_len);

	link->cascade.chip->family->describe(&link->cascade, 0, &abilities);
	if (link->max_len < abilities.min_write)
		return dev_err_probe(i2c->bus.dev, -EOPNOTSUPP,
				     "the adapter writes %u bytes at most, and %u are needed\n",
				     link->max_len, abilities.min_write);

	return 0;
}

static void lcdseg_i2c_describe_fault(const struct lcdseg_bus *bus, char *reason)
{
	const struct lcdseg_i2c *i2c = container_of(bus, struct lcdseg_i2c, bus);
	const struct lcdseg_cascade *cascade = &bus->link.cascade;
	const struct lcdseg_fault *fault = &bus->link.fault;
	unsigned int address = i2c->client[fault->transfer.address]->addr;
	bool for_one_chip = fault->transfer.index != LCDSEG_ALL_CHIPS;
	unsigned int subaddress = 0;

	if (for_one_chip)
		subaddress = cascade->position[fault->transfer.index] % LCDSEG_SECOND_ADDRESS;

	if (fault->kind == LCDSEG_FAULT_BUS)
		snprintf(reason, LCDSEG_REASON_SIZE, "cannot write to address 0x%02x", address);
	else if (bus->no_ack)
		snprintf(reason, LCDSEG_REASON_SIZE,
			 "the adapter cannot ignore the missing acknowledge from address 0x%02x; try i2c-gpio",
			 address);
	else if (fault->kind == LCDSEG_FAULT_NO_CHIP)
		snprintf(reason, LCDSEG_REASON_SIZE, "no chip answers at address 0x%02x", address);
	else if (fault->kind == LCDSEG_FAULT_NO_SUBADDRESS)
		snprintf(reason, LCDSEG_REASON_SIZE, "no chip at address 0x%02x has subaddress %u",
			 address, subaddress);
	else if (for_one_chip && cascade->num_chips > 1)
		snprintf(reason, LCDSEG_REASON_SIZE,
			 "no acknowledge from address 0x%02x, subaddress %u", address, subaddress);
	else
		snprintf(reason, LCDSEG_REASON_SIZE, "no acknowledge from address 0x%02x", address);
}

/* Returns how many addresses there are. */
static int lcdseg_read_addresses(struct lcdseg_i2c *i2c)
{
	struct i2c_client *client = i2c->client[0];
	struct lcdseg_property prop = lcdseg_own_property(&client->dev, "reg");
	const struct lcdseg_chip *chip = i2c->bus.link.cascade.chip;
	char addresses[LCDSEG_ADDRESSES_SIZE];
	u32 reg[LCDSEG_MAX_ADDRESSES];
	int count;

	/* Any other address belongs to some other device, which must not be written to. */
	if (!lcdseg_chip_has_address(chip, client->addr)) {
		lcdseg_chip_name_addresses(chip, addresses);
		return lcdseg_bad_property(&prop, "this chip is at %s, never 0x%02x", addresses,
					   client->addr);
	}

	count = lcdseg_read_cells(&prop, reg, LCDSEG_MAX_ADDRESSES);
	if (count < 0)
		return count;
	if (count < 2)
		return 1;

	if (!lcdseg_chip_cascades(chip))
		return lcdseg_bad_property(&prop, "this chip cannot be cascaded");
	if (reg[1] != (client->addr ^ 1))
		return lcdseg_bad_property(&prop, "the second address must be 0x%02x",
					   client->addr ^ 1);

	i2c->client[1] = devm_i2c_new_dummy_device(&client->dev, client->adapter, reg[1]);
	if (IS_ERR(i2c->client[1]))
		return dev_err_probe(&client->dev, PTR_ERR(i2c->client[1]),
				     "cannot claim address 0x%02x\n", reg[1]);

	return count;
}

static int lcdseg_check_no_ack(struct lcdseg_bus *bus)
{
	const char *name = bus->link.cascade.chip->family->properties.no_ack;
	struct lcdseg_property prop = lcdseg_own_property(bus->dev, name);

	if (bus->no_ack && !bus->link.can_ignore_nack)
		return lcdseg_bad_property(&prop, "the adapter needs acknowledges; try i2c-gpio");

	return 0;
}

static int lcdseg_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct lcdseg_chip *chip;
	struct lcdseg_i2c *i2c;
	int ret;

	/* A client that was added by hand has no compatible, but is named after its chip. */
	chip = lcdseg_find_chip(device_get_match_data(dev) ?: client->name);
	if (!chip || lcdseg_chip_is_spi(chip))
		return -ENODEV;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->client[0] = client;
	i2c->bus.dev = dev;
	i2c->bus.name = client->name;
	i2c->bus.describe_fault = lcdseg_i2c_describe_fault;
	i2c->bus.link.cascade.chip = chip;

	ret = lcdseg_read_addresses(i2c);
	if (ret < 0)
		return ret;

	ret = devm_lcdseg_bus_init(&i2c->bus, ret);
	if (ret)
		return ret;

	ret = lcdseg_choose_transfer(i2c);
	if (ret)
		return ret;

	ret = lcdseg_check_no_ack(&i2c->bus);
	if (ret)
		return ret;

	return lcdseg_probe(&i2c->bus);
}

static void lcdseg_i2c_shutdown(struct i2c_client *client)
{
	lcdseg_shutdown(&client->dev);
}

#define LCDSEG_ONLY_I2C

static const struct of_device_id lcdseg_i2c_of_ids[] = {
#define LCDSEG_CHIP(part, string, ...)	{ .compatible = string, .data = part },
#include "../chips/list.h"
#undef LCDSEG_CHIP
	{ }
};
MODULE_DEVICE_TABLE(of, lcdseg_i2c_of_ids);

static const struct i2c_device_id lcdseg_i2c_ids[] = {
#define LCDSEG_CHIP(part, ...)	{ .name = part },
#include "../chips/list.h"
#undef LCDSEG_CHIP
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdseg_i2c_ids);

static struct i2c_driver lcdseg_i2c_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = lcdseg_i2c_of_ids,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
	},
	.LCDSEG_I2C_PROBE = lcdseg_i2c_probe,
	.shutdown = lcdseg_i2c_shutdown,
	.id_table = lcdseg_i2c_ids,
};

int lcdseg_i2c_register(void)
{
	return i2c_add_driver(&lcdseg_i2c_driver);
}

void lcdseg_i2c_unregister(void)
{
	i2c_del_driver(&lcdseg_i2c_driver);
}
