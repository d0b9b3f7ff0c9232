// SPDX-License-Identifier: GPL-2.0
/*
 * Tells a chip from the other kinds of device that use its addresses. A write can
 * switch those, so this reads first, and writes as little as it can.
 */

#include <errno.h>
#include <string.h>

#include "identify.h"
#include "lcdseg/chips/family.h"

/* Every chip that can be read has this many bytes in a row, and the last of them is RAM. */
#define SAMPLE		8

#define HOLTEK_RAM	0x80
#define FIRST_REGISTER	0x01
#define ROHM_FROM_RAM	0xfc

/* How to address those bytes: a command or 0, and the address of the first */
struct memory {
	struct lcdseg_link *link;
	u8 command, first;
};

static int read_at(const struct memory *memory, unsigned int offset, u8 *buf, unsigned int len)
{
	struct lcdseg_link *link = memory->link;
	u8 head[] = { memory->command, memory->first + offset };

	if (!memory->command)
		return link->read(link, head[1], buf, len);
	return link->write(link, 0, head, sizeof(head)) ?:
	       link->read(link, LCDSEG_NO_COMMAND, buf, len);
}

static int write_at(const struct memory *memory, unsigned int offset, u8 byte)
{
	u8 buf[] = { memory->command, memory->first + offset, byte };

	return memory->link->write(memory->link, 0, buf + !memory->command,
				   sizeof(buf) - !memory->command);
}

/* Bytes that are all alike prove nothing, so one bit is changed for a moment. */
static int keeps_a_change(const struct memory *memory, u8 byte)
{
	u8 changed[2];
	int error = write_at(memory, SAMPLE - 1, byte ^ 1);

	if (!error)
		error = read_at(memory, SAMPLE - 2, changed, sizeof(changed));
	if (error)
		return error;
	if (changed[0] != byte || changed[1] != (byte ^ 1))
		return IDENTITY_OTHER;
	return write_at(memory, SAMPLE - 1, byte) ?: IDENTITY_CONFIRMED;
}

/* In a memory, a read that starts a byte later gives the same bytes, less the first. */
static int read_back(const struct memory *memory)
{
	/* The bits that no setting has, in the first registers of NXP's chips */
	static const u8 unused[] = { 0xe0, 0xe0, 0xf8 };
	u8 bytes[SAMPLE], later[SAMPLE - 1];
	int error = read_at(memory, 0, bytes, sizeof(bytes));

	if (error)
		return error;
	for (size_t i = 0; memory->first == FIRST_REGISTER && i < sizeof(unused); i++)
		if (bytes[i] & unused[i])
			return IDENTITY_OTHER;

	error = read_at(memory, 1, later, sizeof(later));
	if (error)
		return error;
	if (memcmp(bytes + 1, later, sizeof(later)) != 0)
		return IDENTITY_OTHER;
	if (memcmp(bytes, later, sizeof(later)) != 0)
		return IDENTITY_CONFIRMED;
	return keeps_a_change(memory, bytes[0]);
}

static int confirm(struct lcdseg_link *link)
{
	const struct lcdseg_chip *chip = link->cascade.chip;
	struct memory memory = { .link = link };
	int result;

	if (chip->family == &lcdseg_nxp_registers)
		memory.first = FIRST_REGISTER;
	else if (!(chip->traits & HOLTEK_ONE_BYTE))
		memory.command = HOLTEK_RAM;
	if (!link->read || (memory.command && link->smbus))
		return IDENTITY_UNKNOWN;

	result = read_back(&memory);
	if (result == -EOPNOTSUPP)
		return IDENTITY_UNKNOWN;
	return lcdseg_is_nack(result) ? IDENTITY_OTHER : result;
}

/* Returns an enum identity for the link's first address, or a negative errno. */
int identify(struct bus_link *i2c)
{
	const struct lcdseg_chip *chip = i2c->link.cascade.chip;
	bool readable = chip->family == &lcdseg_nxp_registers || chip->family == &lcdseg_holtek;
	int error = i2c_link_peek(i2c) ? -errno : 0;

	if (error == -EOPNOTSUPP)
		return IDENTITY_UNKNOWN;
	if (lcdseg_is_nack(error))
		return readable ? IDENTITY_ABSENT : IDENTITY_POSSIBLE;
	if (error)
		return error;

	if (readable)
		return confirm(&i2c->link);
	/* That chip has a read bit, but no source tells what it answers. */
	return strcmp(chip->name, "bu9797") ? IDENTITY_OTHER : IDENTITY_UNKNOWN;
}

/* Sends a chip that cannot be cascaded a write that changes nothing. Returns whether it took it. */
bool identify_by_write(struct bus_link *i2c)
{
	struct lcdseg_link *link = &i2c->link;
	const struct lcdseg_chip *chip = link->cascade.chip;
	/* On NXP's register chips, this clears the register for the reset. */
	u8 buf[2] = { };
	unsigned int len = sizeof(buf);

	if (chip->family == &lcdseg_rohm) {
		/* An SMBus block cannot be empty, so there the command goes twice. */
		memset(buf, ROHM_FROM_RAM, sizeof(buf));
		len = link->smbus ? 2 : 1;
	} else if (chip->family == &lcdseg_holtek && (chip->traits & HOLTEK_ONE_BYTE)) {
		len = 1;
	} else if (chip->family == &lcdseg_holtek) {
		buf[0] = HOLTEK_RAM;
	}
	return !link->write(link, 0, buf, len);
}
