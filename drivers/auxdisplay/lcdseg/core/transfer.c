// SPDX-License-Identifier: GPL-2.0
/* The link's transfers, in the forms that the adapter has */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../chips/family.h"
#include "bus.h"
#include "transfer.h"

static int lcdseg_write_i2c(struct lcdseg_link *link, unsigned int address, u8 *buf,
			    unsigned int len)
{
	struct lcdseg_bus *bus = container_of(link, struct lcdseg_bus, link);
	u16 flags = link->ignore_nack ? I2C_M_IGNORE_NAK : bus->flags;
	int ret;

	ret = i2c_transfer_buffer_flags(bus->client[address], buf, len, flags);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -ECOMM;
}

static int lcdseg_write_smbus(struct lcdseg_link *link, unsigned int address, u8 *buf,
			      unsigned int len)
{
	struct lcdseg_bus *bus = container_of(link, struct lcdseg_bus, link);

	if (len == 1)
		return i2c_smbus_write_byte(bus->client[address], buf[0]);

	return i2c_smbus_write_i2c_block_data(bus->client[address], buf[0], len - 1, buf + 1);
}

static int lcdseg_read_i2c(struct lcdseg_link *link, int command, u8 *buf, unsigned int len)
{
	struct i2c_client *client = container_of(link, struct lcdseg_bus, link)->client[0];
	u8 byte = command;
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .len = 1, .buf = &byte },
		{ .addr = client->addr, .flags = I2C_M_RD, .len = len, .buf = buf },
	};
	int ret;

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

static int lcdseg_read_smbus(struct lcdseg_link *link, int command, u8 *buf, unsigned int len)
{
	struct i2c_client *client = container_of(link, struct lcdseg_bus, link)->client[0];

	return i2c_smbus_read_i2c_block_data(client, command, len, buf) == len ? 0 : -EIO;
}

static void lcdseg_choose_read(struct lcdseg_link *link, struct i2c_adapter *adapter)
{
	/* An I2C adapter that can read also offers the SMBus forms of that. */
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK))
		return;

	link->read = link->smbus ? lcdseg_read_smbus : lcdseg_read_i2c;
	link->max_read = I2C_SMBUS_BLOCK_MAX;
	if (adapter->quirks) {
		link->max_read = min_not_zero(link->max_read,
					      (unsigned int)adapter->quirks->max_read_len);
		link->max_read = min_not_zero(link->max_read,
					      (unsigned int)adapter->quirks->max_comb_2nd_msg_len);
	}
}

int lcdseg_choose_transfer(struct lcdseg_bus *bus)
{
	struct i2c_adapter *adapter = bus->client[0]->adapter;
	struct device *dev = &bus->client[0]->dev;
	struct lcdseg_link *link = &bus->link;
	struct lcdseg_abilities abilities;

	link->cascade.chip->family->describe(&link->cascade, 0, &abilities);
	link->max_len = abilities.max_write;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		link->write = lcdseg_write_i2c;
		link->can_ignore_nack = i2c_check_functionality(adapter,
								I2C_FUNC_PROTOCOL_MANGLING);
	} else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		link->write = lcdseg_write_smbus;
		link->smbus = true;
		link->max_len = min_t(unsigned int, link->max_len, 1 + I2C_SMBUS_BLOCK_MAX);
	} else {
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write blocks\n");
	}

	if (link->smbus && abilities.single_bytes &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write single bytes\n");

	if (adapter->quirks && adapter->quirks->max_write_len)
		link->max_len = min_t(unsigned int, link->max_len, adapter->quirks->max_write_len);
	if (link->max_len < abilities.min_write)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter writes %u bytes at most, and %u are needed\n",
				     link->max_len, abilities.min_write);

	lcdseg_choose_read(link, adapter);

	return 0;
}
