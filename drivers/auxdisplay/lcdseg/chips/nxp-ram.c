// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Writes a frame to one RAM bank of NXP's chips, in the fewest bus bytes. Data stops at
 * a chip's last column, except for the byte of nxp_write_last_element().
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "link.h"
#include "nxp-plan.h"
#include "runs.h"

/* The part of a frame that goes to one RAM bank of one chip */
struct nxp_target {
	const u8 *frame;
	unsigned int bank;
	unsigned int index;
};

static unsigned int nxp_first_element(const struct lcdseg_cascade *cascade, unsigned int index,
				      unsigned int column)
{
	return (index * cascade->chip->columns + column) * cascade->backplanes;
}

static void nxp_write_run(struct lcdseg_link *link, const struct nxp_target *target,
			  struct lcdseg_run run)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	unsigned int element = nxp_first_element(cascade, target->index, run.column);
	u8 data[LCDSEG_CHIP_MAX_COLUMNS / 2];

	for (unsigned int i = 0; i < run.count; i++) {
		data[i] = lcdseg_frame_bits(target->frame, element, 8);
		element += lcdseg_columns_per_byte(cascade->backplanes) * cascade->backplanes;
	}

	lcdseg_nxp_send_data(link, target->index, target->bank, run, data);
}

/*
 * In 1:3 (PCF85134 section 6.10.3), BP2 of the last column is reached only by a byte
 * whose last two bits run past the end. Those bits may land in the next subaddress, so
 * the byte carries what that chip should hold. A chip may also drop the bits, and not
 * acknowledge the byte.
 */
static void nxp_write_last_element(struct lcdseg_link *link, const struct nxp_target *target)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	struct lcdseg_run run = { .column = cascade->chip->columns - 2, .count = 1 };
	unsigned int element = nxp_first_element(cascade, target->index, run.column);
	u8 position = cascade->position[target->index];
	unsigned int address = position / LCDSEG_SECOND_ADDRESS;
	u8 wrap = cascade->chip->subaddresses - 1;
	u8 next = (position & ~wrap) | ((position + 1) & wrap);
	struct nxp_plan *plan = link->state;
	struct nxp_commands commands = { };
	u16 chip = BIT(target->index);
	bool nack_ignored;
	u8 byte;

	if (plan->error)
		return;

	byte = lcdseg_frame_bits(target->frame, element, 6) << 2;
	for (unsigned int i = 0; i < cascade->num_chips; i++)
		if (cascade->position[i] == next)
			byte |= lcdseg_frame_bits(target->frame,
						  nxp_first_element(cascade, i, 0), 2);

	/* i2c-gpio logs each missing acknowledge, unless it is told to ignore it. */
	nack_ignored = link->can_ignore_nack && (plan->drops_overrun & chip);
	link->ignore_nack = nack_ignored;
	lcdseg_nxp_send_data(link, target->index, target->bank, run, &byte);
	link->ignore_nack = false;

	if (!plan->error && !nack_ignored) {
		plan->acks_overrun |= chip;
	} else if (!plan->error || (lcdseg_is_nack(plan->error) && !(plan->acks_overrun & chip))) {
		/* A select is due anyway, and its acknowledge shows that the bus is alive. */
		plan->drops_overrun |= chip;
		plan->error = 0;
		nxp_add_cached(&commands, &plan->sent[address].select, nxp_select_opcode(position));
		lcdseg_nxp_send_commands(link, address, &commands);
	}
}

static void nxp_write_chip(struct lcdseg_link *link, const struct nxp_target *target)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	const struct lcdseg_chip *chip = cascade->chip;
	struct nxp_plan *plan = link->state;
	struct lcdseg_runs *runs = &plan->runs;
	const u8 *shadow = link->validity == LCDSEG_VALID ? link->shadow[target->bank] : NULL;
	/* Besides its data, a run takes the address byte and the pointer. */
	unsigned int run_cost = 1 + lcdseg_nxp_run_size(chip, nxp_pointer_commands(chip), 0);
	bool last_element;

	if (!lcdseg_find_changes(runs, shadow, target->frame, target->index * chip->columns,
				 chip->columns, cascade->backplanes))
		return;

	last_element = cascade->backplanes == 3 &&
		       (runs->changes[chip->columns - 1] & LCDSEG_LAST_BACKPLANE);
	if (last_element)
		memset(runs->changes + chip->columns - 2, 0, 2);

	/* Filling the last column steps the subaddress counter, so go from left to right. */
	lcdseg_find_runs(runs, chip->columns, cascade->backplanes, run_cost);
	for (unsigned int i = runs->count; i--;)
		nxp_write_run(link, target, runs->run[i]);
	if (last_element)
		nxp_write_last_element(link, target);
}

/* The chip that is selected already goes first, which saves a select. */
static void nxp_write_address(struct lcdseg_link *link, unsigned int address,
			      struct nxp_target *target)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	u16 chips = lcdseg_link_chips_on(link, address);
	struct nxp_plan *plan = link->state;
	unsigned int first = 0, i;

	for (i = 0; i < cascade->num_chips; i++)
		if ((chips & BIT(i)) &&
		    nxp_select_opcode(cascade->position[i]) == plan->sent[address].select)
			first = i;

	for (i = 0; i < cascade->num_chips; i++) {
		target->index = (first + i) % cascade->num_chips;
		if (chips & BIT(target->index))
			nxp_write_chip(link, target);
	}
}

void lcdseg_nxp_write_bank(struct lcdseg_link *link, unsigned int bank, const u8 *frame)
{
	struct nxp_target target = { .frame = frame, .bank = bank };

	if (bank && !nxp_has_ram_banks(link->cascade.backplanes))
		return;

	for (unsigned int address = 0; address < link->cascade.num_addresses; address++)
		nxp_write_address(link, address, &target);
	memcpy(link->shadow[bank], frame, lcdseg_cascade_frame_size(&link->cascade));
}
