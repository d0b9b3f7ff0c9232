// SPDX-License-Identifier: GPL-2.0
/* The first transfers since a reset, each with the time at which it began */

#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "log.h"

void sim_log_reset(struct sim_log *log)
{
	log->since = ktime_get();
	log->num_transfers = 0;
	log->num_bytes = 0;
	log->full = false;
}

void sim_log_add(struct sim_log *log, const struct sim_transfer *transfer, const u8 *bytes)
{
	if (log->num_transfers == SIM_LOG_TRANSFERS ||
	    log->num_bytes + transfer->len > SIM_LOG_BYTES)
		log->full = true;
	if (log->full)
		return;

	log->transfers[log->num_transfers++] = *transfer;
	memcpy(log->bytes + log->num_bytes, bytes, transfer->len);
	log->num_bytes += transfer->len;
}

void sim_log_print(const struct sim_log *log, struct seq_file *file, bool with_times)
{
	const u8 *byte = log->bytes;

	for (unsigned int i = 0; i < log->num_transfers; i++) {
		const struct sim_transfer *transfer = &log->transfers[i];

		if (with_times)
			seq_printf(file, "%lld ", ktime_us_delta(transfer->time, log->since));
		seq_printf(file, "%02x:%s", transfer->address, transfer->read ? " <" : "");
		for (unsigned int j = 0; j < transfer->len; j++)
			seq_printf(file, " %02x", *byte++);
		seq_puts(file, transfer->failed ? " !\n" : "\n");
	}
}
