// SPDX-License-Identifier: GPL-2.0
/* Gets a back end's transfers to the chips through /dev/i2c-N */

#include <errno.h>
#include <fcntl.h>
#include <i2c/smbus.h>
#include <linux/i2c-dev.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "adapter.h"
#include "i2c_link.h"
#include "util.h"

static struct i2c_link *to_i2c(struct lcdseg_link *link)
{
	return (struct i2c_link *)link;
}

/*
 * The kernel refuses an address that a driver holds. Since one can bind at any
 * time, this comes before every transfer.
 */
static int choose_address(struct i2c_link *i2c, unsigned int address)
{
	if (!ioctl(i2c->fd, I2C_SLAVE, (unsigned long)(i2c->address ^ address)))
		return 0;
	return errno == EBUSY ? -EADDRINUSE : -errno;
}

static int transfer(struct i2c_link *i2c, struct i2c_msg *msgs, unsigned int count)
{
	struct i2c_rdwr_ioctl_data request = { .msgs = msgs, .nmsgs = count };
	int done = ioctl(i2c->fd, I2C_RDWR, &request);

	if (done < 0)
		return -errno;
	return done == (int)count ? 0 : -ECOMM;
}

static int send_bytes(struct i2c_link *i2c, unsigned int address, u8 *buf, unsigned int len)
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
	struct i2c_link *i2c = to_i2c(link);
	int error = choose_address(i2c, address);

	if (!error)
		error = send_bytes(i2c, address, buf, len);
	if (error && !lcdseg_is_nack(error))
		i2c->bus_error = error;
	return error;
}

static int read_smbus(struct i2c_link *i2c, int command, u8 *buf, unsigned int len)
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
	struct i2c_link *i2c = to_i2c(link);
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

static char *why_not_open(unsigned int bus, const char *path, int error)
{
	char *name = adapter_name(bus);
	bool exists = name;

	free(name);
	if (error == EACCES)
		return format("%s: permission denied; join the group i2c, or use sudo", path);
	if (error != ENOENT)
		return format("%s: %s", path, strerror(error));
	if (exists)
		return format("there is no %s; 'sudo modprobe i2c-dev' makes it", path);
	return format("there is no I2C bus %u; 'i2cdetect -l' lists the buses", bus);
}

/* An adapter's own limit is not told to programs, so lcdseg_commit() has to find it. */
static bool choose_transfer(struct i2c_link *i2c)
{
	struct lcdseg_link *link = &i2c->link;
	struct lcdseg_abilities abilities;
	unsigned long functions;

	if (ioctl(i2c->fd, I2C_FUNCS, &functions))
		return false;

	link->cascade.chip->family->describe(&link->cascade, 0, &abilities);
	link->write = link_write;
	link->max_len = abilities.max_write;
	if (functions & I2C_FUNC_SMBUS_READ_I2C_BLOCK) {
		link->read = link_read;
		link->max_read = I2C_SMBUS_BLOCK_MAX;
	}
	if (functions & I2C_FUNC_I2C) {
		link->can_ignore_nack = functions & I2C_FUNC_PROTOCOL_MANGLING;
		return true;
	}

	link->smbus = true;
	link->max_len = min_t(unsigned int, link->max_len, 1 + I2C_SMBUS_BLOCK_MAX);
	if (abilities.single_bytes && !(functions & I2C_FUNC_SMBUS_WRITE_BYTE))
		return false;
	return functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
}

/* Sends nothing. On failure, *@problem is a new string and there is nothing to close. */
bool i2c_link_open(struct i2c_link *i2c, unsigned int bus, unsigned int address,
		   const struct lcdseg_cascade *cascade, char **problem)
{
	unsigned int size = lcdseg_cascade_frame_size(cascade);
	struct lcdseg_link *link = &i2c->link;

	*i2c = (struct i2c_link){ .link.cascade = *cascade, .address = address };
	link->state = zalloc(cascade->chip->family->state_size);
	link->held[0] = zalloc(2 * size);
	link->held[1] = link->held[0] + size;
	i2c->path = format("/dev/i2c-%u", bus);
	i2c->fd = open(i2c->path, O_RDWR | O_CLOEXEC);

	if (i2c->fd < 0)
		*problem = why_not_open(bus, i2c->path, errno);
	else if (!choose_transfer(i2c))
		*problem = format("%s: the adapter lacks a kind of write that a %s needs",
				  i2c->path, cascade->chip->name);
	else
		return true;

	i2c_link_close(i2c);
	return false;
}

void i2c_link_close(struct i2c_link *i2c)
{
	if (i2c->fd >= 0)
		close(i2c->fd);
	free(i2c->path);
	free(i2c->link.held[0]);
	free(i2c->link.state);
}

/* Returns an address of the cascade that a kernel driver holds, or 0. */
unsigned int i2c_link_held_address(struct i2c_link *i2c)
{
	for (unsigned int i = 0; i < i2c->link.cascade.num_addresses; i++)
		if (choose_address(i2c, i) == -EADDRINUSE)
			return i2c->address ^ i;
	return 0;
}

/* Reads one byte from the first address, without a write. Returns 0 or a negative errno. */
int i2c_link_peek(struct i2c_link *i2c)
{
	u8 byte;
	int result;

	if (!i2c->link.smbus)
		return link_read(&i2c->link, LCDSEG_NO_COMMAND, &byte, 1);

	result = choose_address(i2c, 0) ?: i2c_smbus_read_byte(i2c->fd);
	return result < 0 ? result : 0;
}

static int write_nothing(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	return 0;
}

/*
 * Takes it that another run has probably left @image in the chips, so that the
 * next commit sends everything, but without a flicker. The back end learns what
 * it needs for that, such as the bank in view, from a commit that goes nowhere.
 */
void i2c_link_assume(struct i2c_link *i2c, const struct lcdseg_image *image)
{
	struct lcdseg_link *link = &i2c->link;
	struct lcdseg_link rehearsal = {
		.cascade = link->cascade,
		.write = write_nothing,
		.max_len = link->max_len,
		.held = { link->held[0], link->held[1] },
		.state = link->state,
	};

	link->cascade.chip->family->commit(&rehearsal, image);
	link->knowledge = LCDSEG_STALE;
}
