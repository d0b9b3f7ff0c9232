// SPDX-License-Identifier: GPL-2.0
/* The faults of any bus, and the delivery of a message or a frame to the chips, byte by byte */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/string.h>

#include "family.h"
#include "sim.h"

void sim_violation(struct sim *sim, const char *what)
{
	if (!sim->violations++)
		sim->first_violation = what;
	if (!sim->lenient)
		dev_crit(sim->dev, "protocol violation: %s\n", what);
}

/*
 * A PCA85132 drives CLK only while it is enabled. Without an external clock, the
 * source is taken to be the first chip on the lowest address.
 */
static bool sim_lacks_cascade_clock(const struct sim *sim)
{
	const struct sim_chip *source = sim->chips;
	bool lit = false;

	if (!sim->num_chips || source->part->nxp.decoder != SIM_LIKE_PCA85132 || sim->clock_hz)
		return false;

	for (unsigned int i = 0; i < sim->num_chips; i++) {
		if (sim->chips[i].address < source->address)
			source = &sim->chips[i];
		lit |= sim->chips[i].enabled;
	}
	return lit && !source->enabled && !source->lost_power;
}

/* On SPI, the address is the chip select. */
static bool sim_is_addressed(const struct sim *sim, unsigned int index, unsigned int address)
{
	return sim->chips[index].address == address && sim->on[SIM_VDD] &&
	       !(sim->silent & BIT(index));
}

static void sim_collect_violation(struct sim *sim, struct sim_chip *chip)
{
	if (chip->violation)
		sim_violation(sim, chip->violation);
	chip->violation = NULL;
}

/* Byte 0 is the address. Tells whether the chip acknowledges, or gives a byte. */
static bool sim_exchange(struct sim_chip *chip, const struct i2c_msg *msg, unsigned int index)
{
	bool reading = msg->flags & I2C_M_RD;

	if (reading && !index)
		return sim_chip_start_read(chip);
	if (!reading && index)
		return sim_chip_receive(chip, msg->buf[index - 1]);

	if (!reading)
		sim_chip_start(chip);
	else if (chip->part->family->transmit)
		msg->buf[index - 1] &= sim_chip_transmit(chip);
	return true;
}

/* A PCF8574A: each byte that is written sets its pins, and each that is read shows them. */
static bool sim_expander_exchange(struct sim *sim, const struct i2c_msg *msg, unsigned int index)
{
	if (msg->addr != sim->expander)
		return false;

	if (index && (msg->flags & I2C_M_RD))
		msg->buf[index - 1] &= sim->pins & ~sim->grounded;
	else if (index)
		sim->pins = msg->buf[index - 1];
	return true;
}

/* Gives a byte to all that are on the bus. */
static bool sim_deliver(struct sim *sim, const struct i2c_msg *msg, unsigned int index)
{
	bool ack = false;

	for (unsigned int i = 0; i < sim->num_chips; i++) {
		struct sim_chip *chip = &sim->chips[i];

		if (!sim_is_addressed(sim, i, msg->addr))
			continue;
		ack |= sim_exchange(chip, msg, index);
		if (chip->enabled && !sim->on[SIM_CLOCK])
			chip->violation = "glass lit without a clock";
		sim_collect_violation(sim, chip);
	}
	if (sim_lacks_cascade_clock(sim))
		sim_violation(sim, "glass lit while the chip that clocks it is disabled");
	ack |= sim_expander_exchange(sim, msg, index);
	ack |= index && sim->address_ack_only;
	return ack && !sim->no_sdaack;
}

static bool sim_fault_is_due(struct sim *sim)
{
	if (!sim->fault_count)
		return false;
	if (sim->fault_after) {
		sim->fault_after--;
		return false;
	}
	sim->fault_count--;
	sim->faults++;
	return true;
}

static int sim_send_bytes(struct sim *sim, const struct i2c_msg *msg)
{
	bool ignores_nack = (msg->flags & I2C_M_IGNORE_NAK) && !sim->needs_acks;
	bool reading = msg->flags & I2C_M_RD;

	/* The bus is high where no chip pulls it low. */
	if (reading)
		memset(msg->buf, 0xff, msg->len);

	for (unsigned int i = 0; i <= msg->len; i++) {
		/* A host that only reads cannot lose arbitration. */
		bool safe = reading && i && sim->fault_errno == EAGAIN;

		sim->bytes++;
		if (!safe && sim_fault_is_due(sim)) {
			if (sim->fault_stores)
				sim_deliver(sim, msg, i);
			return -(int)sim->fault_errno;
		}
		if (!sim_deliver(sim, msg, i) && !ignores_nack)
			return -(int)sim->nack_errno;
	}
	return 0;
}

static void sim_stop(struct sim *sim, const struct i2c_msg *msg, bool whole)
{
	for (unsigned int i = 0; i < sim->num_chips; i++) {
		if (sim->chips[i].address != msg->addr)
			continue;
		sim_chip_stop(&sim->chips[i], whole);
		sim_collect_violation(sim, &sim->chips[i]);
	}
}

void sim_await_release(struct sim *sim)
{
	while (READ_ONCE(sim->hold)) {
		WRITE_ONCE(sim->held, 1);
		msleep(20);
	}
	WRITE_ONCE(sim->held, 0);
}

static void sim_begin_transfer(struct sim *sim, ktime_t now)
{
	if (!sim->on[SIM_VDD] || !sim->on[SIM_VLCD])
		sim_violation(sim, "traffic without both supplies");
	else if (ktime_before(now, sim->ready))
		sim_violation(sim, "traffic too soon after power-on");
	sim->transfers++;
}

int sim_send(struct sim *sim, const struct i2c_msg *msg)
{
	bool reading = msg->flags & I2C_M_RD;
	struct sim_transfer entry = { .address = msg->addr, .read = reading };
	u32 before;
	int err;

	if (sim->hidden_limit && msg->len > sim->hidden_limit)
		return -(int)sim->limit_errno;
	sim_await_release(sim);

	guard(mutex)(&sim->lock);

	entry.time = ktime_get();
	if ((msg->flags & I2C_M_IGNORE_NAK) && !(sim->functionality & I2C_FUNC_PROTOCOL_MANGLING))
		sim_violation(sim, "a flag that the adapter does not offer");

	sim_begin_transfer(sim, entry.time);
	sim->reads += reading;
	before = sim->bytes;
	err = sim_send_bytes(sim, msg);
	/* The count of bytes includes the address. */
	entry.len = sim->bytes - before - 1;
	entry.failed = err;
	sim_log_add(&sim->log, &entry, msg->buf);
	sim->busy_ns += ktime_get() - entry.time;

	/* The I2C core repeats a transfer that lost arbitration, and tells no one. */
	if (!reading && (err != -EAGAIN || !sim->adapter.retries))
		sim_stop(sim, msg, !err);
	return err;
}

void sim_frame_begin(struct sim *sim, struct sim_frame *frame, unsigned int select)
{
	*frame = (struct sim_frame){ .entry = { .time = ktime_get(), .address = select } };
	sim_begin_transfer(sim, frame->entry.time);
	for (unsigned int i = 0; i < sim->num_chips; i++)
		if (sim_is_addressed(sim, i, select))
			frame->chip = &sim->chips[i];
	if (frame->chip)
		sim_chip_start(frame->chip);
}

/* Returns the error of a fault that strikes this byte. */
int sim_frame_add(struct sim *sim, struct sim_frame *frame, u8 byte)
{
	bool fails = sim_fault_is_due(sim);

	sim->bytes++;
	frame->entry.failed |= fails;
	if (frame->entry.len < sizeof(frame->bytes))
		frame->bytes[frame->entry.len++] = byte;
	if (frame->chip && (!frame->entry.failed || sim->fault_stores)) {
		sim_chip_receive(frame->chip, byte);
		sim_collect_violation(sim, frame->chip);
	}
	return fails ? -(int)sim->fault_errno : 0;
}

void sim_frame_end(struct sim *sim, struct sim_frame *frame)
{
	if (!frame->entry.len)
		sim_violation(sim, "an empty transfer");
	if (frame->chip) {
		sim_chip_stop(frame->chip, !frame->entry.failed);
		sim_collect_violation(sim, frame->chip);
	}
	sim_log_add(&sim->log, &frame->entry, frame->bytes);
}
