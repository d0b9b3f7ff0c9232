// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Single transfers to NXP's chips. Each run of data has its pointer load before it in
 * the same transfer, and a select whenever the subaddress counter is not known. That
 * also makes a transfer safe to repeat, which the I2C core does by itself after lost
 * arbitration.
 */

#include <linux/minmax.h>

#include "link.h"
#include "nxp-plan.h"

void lcdseg_nxp_send_commands(struct lcdseg_link *link, unsigned int address,
			      struct nxp_commands *commands)
{
	const struct lcdseg_chip *chip = link->cascade.chip;
	struct nxp_plan *plan = link->state;
	unsigned int len;

	if (!commands->count || plan->error)
		return;

	/* An SMBus block cannot be empty, so a command of one byte goes twice. */
	if (link->smbus && commands->count == 1 && !(chip->traits & NXP_CONTROL_BYTE))
		nxp_add_command(commands, commands->opcode[0]);

	len = lcdseg_nxp_encode_commands(chip, plan->buf, commands);
	plan->error = lcdseg_link_write(link, address, LCDSEG_ALL_CHIPS, plan->buf, len);
}

/* Sends @run to chip @index, in as many transfers as the adapter needs. */
void lcdseg_nxp_send_data(struct lcdseg_link *link, unsigned int index, unsigned int bank,
			  struct lcdseg_run run, const u8 *data)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	const struct lcdseg_chip *chip = cascade->chip;
	unsigned int address = cascade->position[index] / LCDSEG_SECOND_ADDRESS;
	struct nxp_plan *plan = link->state;
	struct nxp_sent *sent = &plan->sent[address];

	while (run.count && !plan->error) {
		struct nxp_commands commands = { };
		unsigned int count, len;

		nxp_add_cached(&commands, &sent->select,
			       nxp_select_opcode(cascade->position[index]));
		if (nxp_has_ram_banks(cascade->backplanes))
			nxp_add_cached(&commands, &sent->bank,
				       NXP_BANK_SELECT | (sent->bank & NXP_BANK_OUTPUT) |
				       (bank ? NXP_BANK_INPUT : 0));
		lcdseg_nxp_add_pointer(chip, &commands, run.column);

		count = min_t(unsigned int, run.count,
			      link->max_len - lcdseg_nxp_run_size(chip, commands.count, 0));
		len = lcdseg_nxp_encode_run(chip, plan->buf, &commands, data, count);
		plan->error = lcdseg_link_write(link, address, index, plan->buf, len);

		data += count;
		run.count -= count;
		run.column += count * lcdseg_columns_per_byte(cascade->backplanes);
	}

	/* The subaddress counter steps when the last column is filled. */
	if (run.column >= chip->columns)
		sent->select = 0;
}
