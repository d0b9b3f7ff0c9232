/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_LOG_H
#define SIM_LOG_H

#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/types.h>

#define SIM_LOG_TRANSFERS	512
#define SIM_LOG_BYTES		4096

struct sim_transfer {
	ktime_t time;
	u16 len;		/* of what was on the bus */
	u8 address;
	bool read, failed;
};

struct sim_log {
	ktime_t since;
	struct sim_transfer transfers[SIM_LOG_TRANSFERS];
	u8 bytes[SIM_LOG_BYTES];	/* of one transfer after the other */
	unsigned int num_transfers, num_bytes;
	bool full;
};

void sim_log_reset(struct sim_log *log);
void sim_log_add(struct sim_log *log, const struct sim_transfer *transfer, const u8 *bytes);
void sim_log_print(const struct sim_log *log, struct seq_file *file, bool with_times);

#endif
