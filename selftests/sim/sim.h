/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated I2C, SPI or GPIO controller with its chips; see Documentation/simulator.md */
#ifndef SIM_H
#define SIM_H

#include <linux/clk-provider.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "log.h"
#include "model.h"

enum sim_input {
	SIM_VDD,
	SIM_VLCD,
	SIM_CLOCK,
	SIM_INPUTS
};

struct sim {
	struct device *dev;
	struct list_head node;
	struct device_node *supply[SIM_CLOCK];	/* of each regulator, or NULL */
	const struct sim_family *family;
	struct device *bus;	/* the adapter or the controller */
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct clk_hw clock;
	u32 clock_hz;
	u32 functionality;
	bool no_sdaack, write_only;
	bool separate_vlcd;	/* rather than tied to VDD */
	bool needs_acks;	/* it offers to ignore a missing acknowledge, and does not */
	bool address_ack_only;	/* it does not see whether data is acknowledged */
	bool late_polarity;	/* it sets the clock's polarity after the chip select */
	u32 expander;		/* the address of an I/O expander, or 0 */
	u32 nack_errno;
	u32 hidden_limit, limit_errno;

	/* Set through debugfs */
	u32 fault_after, fault_count, fault_errno;
	u32 refuse;		/* a bit for each input that will not switch on */
	u32 silent;		/* a bit for each chip that is off the bus */
	u8 pins, grounded;	/* what the expander drives, and what its board holds low */
	bool fault_stores, hold, lenient;

	struct mutex lock;	/* protects everything below */
	bool on[SIM_INPUTS];
	bool clock_high;	/* the level at which SPI's clock idles */
	ktime_t ready;		/* for traffic while VDD is on, and for VDD while it is off */
	u32 bytes, transfers, reads, violations, faults, cuts, held;
	const char *first_violation;
	u64 busy_ns;		/* the time that the simulation itself has taken */
	struct sim_log log;
	unsigned int num_chips;
	struct sim_chip chips[];
};

/* What passes while the chip select of a three-wire chip is active */
struct sim_frame {
	struct sim_chip *chip;		/* NULL if no chip is selected */
	struct sim_transfer entry;
	u8 bytes[64];			/* the first ones, for the log */
};

void sim_violation(struct sim *sim, const char *what);
void sim_await_release(struct sim *sim);
int sim_send(struct sim *sim, const struct i2c_msg *msg);
void sim_frame_begin(struct sim *sim, struct sim_frame *frame, unsigned int select);
int sim_frame_add(struct sim *sim, struct sim_frame *frame, u8 byte);
void sim_frame_end(struct sim *sim, struct sim_frame *frame);
int sim_switch(struct sim *sim, enum sim_input input, bool on);
int sim_add_controller(struct sim *sim);
int sim_add_gpios(struct sim *sim);
int sim_add_supplies(struct sim *sim);
int sim_add_debugfs(struct sim *sim, struct dentry *root);

#endif
