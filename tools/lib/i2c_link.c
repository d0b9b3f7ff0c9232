// SPDX-License-Identifier: LGPL-2.1-or-later
/* Gets a back end's transfers to the chips through /dev/i2c-N */

#include <fcntl.h>
#include <i2c/smbus.h>
#include <linux/i2c-dev.h>
#include <string.h>
#include <sys/ioctl.h>

#include "adapter.h"
#include "bus_link.h"
#include "error.h"
#include "table/chips.h"

/*
 * The kernel refuses an address that a driver holds. Since one can bind at any
 * time, this comes before every transfer.
 */
static int choose_address(struct bus_link *i2c, unsigned int address)
{
	if (!ioctl(i2c->fd, I2C_SLAVE, (unsigned long)(i2c->address ^ address)))
		return 0;
	return errno == EBUSY ? -EADDRINUSE : -errno;
}

static int transfer(struct bus_link *i2c, struct i2c_msg *msgs, unsigned int count)
{
	struct i2c_rdwr_ioctl_data request = { .msgs = msgs, .nmsgs = count };
	int done = ioctl(i2c->fd, I2C_RDWR, &request);

	if (done < 0)
		return -errno;
	return done == (int)count ? 0 : -ECOMM;
}

static int send_bytes(struct bus_link *i2c, unsigned int address, u8 *buf, unsigned int len)
{
	struct i2c_msg msg = {
		.addr = i2c->address ^ address,
		.flags = i2c->link.ignore_nack ? I2C_M_IGNORE_NAK : 0,
		.len = len,
		.buf = buf,
	};

	if (i2c->link.smbus && len == 1)
		return i2c_smbus_write_byte(i2c->fd, buf[0]);
	if (i2c->link.smbus)
		return i2c_smbus_write_i2c_block_data(i2c->fd, buf[0], len - 1, buf + 1);
	return transfer(i2c, &msg, 1);
}

static int link_write(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	struct bus_link *i2c = to_bus_link(link);
	int error = choose_address(i2c, address);

	if (!error)
		error = send_bytes(i2c, address, buf, len);
	if (error && !lcdseg_is_nack(error))
		i2c->bus_error = error;
	return error;
}

static int read_smbus(struct bus_link *i2c, int command, u8 *buf, unsigned int len)
{
	int got;

	if (command == LCDSEG_NO_COMMAND)
		return -EOPNOTSUPP;
	got = i2c_smbus_read_i2c_block_data(i2c->fd, command, len, buf);
	if (got < 0)
		return got;
	return got == (int)len ? 0 : -ECOMM;
}

/* The MCP2221 offers SMBus's block read too, but never starts it. */
static int link_read(struct lcdseg_link *link, int command, u8 *buf, unsigned int len)
{
	struct bus_link *i2c = to_bus_link(link);
	int error = choose_address(i2c, 0);
	u8 byte = command;
	struct i2c_msg msgs[] = {
		{ .addr = i2c->address, .len = 1, .buf = &byte },
		{ .addr = i2c->address, .flags = I2C_M_RD, .len = len, .buf = buf },
	};

	if (error)
		return error;
	if (link->smbus)
		return read_smbus(i2c, command, buf, len);
	return command == LCDSEG_NO_COMMAND ? transfer(i2c, msgs + 1, 1) : transfer(i2c, msgs, 2);
}

static int explain_open(unsigned int bus, const char *path, int error)
{
	autofree char *name = adapter_name(bus);

	if (error == EACCES)
		return set_error(error, "%s: permission denied; join the group i2c, or use sudo",
				 path);
	if (error != ENOENT)
		return set_error(error, "%s: %s", path, strerror(error));
	if (name)
		return set_error(error, "there is no %s; 'sudo modprobe i2c-dev' makes it", path);
	return set_error(error, "there is no I2C bus %u; 'i2cdetect -l' lists the buses", bus);
}

/* An adapter's own limit is not told to programs, so lcdseg_commit() has to find it. */
int i2c_link_attach(struct bus_link *i2c)
{
	struct lcdseg_link *link = &i2c->link;
	unsigned long functions;

	i2c->fd = open(i2c->path, O_RDWR | O_CLOEXEC);
	if (i2c->fd < 0)
		return explain_open(i2c->port.bus, i2c->path, errno);

	link->write = link_write;
	link->read = link_read;
	if (ioctl(i2c->fd, I2C_FUNCS, &functions) || lcdseg_i2c_apply_caps(link, functions))
		return set_error(EOPNOTSUPP, "%s: the adapter lacks a kind of write that %s needs",
				 i2c->path, a_chip(link->cascade.chip->name).text);
	return 0;
}

/* Returns an address of the cascade that a kernel driver holds, or 0. */
unsigned int i2c_link_held_address(struct bus_link *i2c)
{
	for (unsigned int i = 0; i < i2c->link.cascade.num_addresses; i++)
		if (choose_address(i2c, i) == -EADDRINUSE)
			return i2c->address ^ i;
	return 0;
}

/* Reads one byte from the first address, without a write. */
int i2c_link_peek(struct bus_link *i2c)
{
	u8 byte;
	int result;

	if (!i2c->link.smbus)
		return set_errno(-link_read(&i2c->link, LCDSEG_NO_COMMAND, &byte, 1));

	result = choose_address(i2c, 0) ?: i2c_smbus_read_byte(i2c->fd);
	return result < 0 ? set_errno(-result) : 0;
}
