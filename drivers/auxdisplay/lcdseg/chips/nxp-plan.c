// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The order in which settings and RAM banks go to NXP's chips, so that the
 * glass never shows what it should not.
 *
 * The chips have no registers and cannot be read, which is why there is no regmap: the
 * plan caches what was sent, and the cache is valid only while the shadow RAM is.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/types.h>

#include "family.h"
#include "link.h"
#include "nxp-plan.h"

static void nxp_add_mode(struct lcdseg_link *link, unsigned int address,
			 struct nxp_commands *commands, bool enable)
{
	struct nxp_plan *plan = link->state;
	u8 opcode = NXP_MODE_SET | (link->cascade.backplanes & NXP_MODE_BACKPLANES);

	if (lcdseg_cascade_has(&link->cascade, LCDSEG_HALF_BIAS))
		opcode |= NXP_MODE_HALF_BIAS;
	if (enable)
		opcode |= NXP_MODE_ENABLE;

	nxp_add_cached(commands, &plan->sent[address].mode, opcode);
}

static void nxp_send_mode(struct lcdseg_link *link, unsigned int address, bool enable)
{
	struct nxp_commands commands = { };

	if (!lcdseg_link_chips_on(link, address))
		return;

	nxp_add_mode(link, address, &commands, enable);
	lcdseg_nxp_send_commands(link, address, &commands);
}

/*
 * A PCA85132 clocks its cascade only while it is enabled (section 7.1.6.2), so the
 * first address, where that chip belongs, is the first to be lit and the last to be
 * blanked.
 */
static void nxp_set_mode(struct lcdseg_link *link, bool enable)
{
	unsigned int count = link->cascade.num_addresses;

	for (unsigned int i = 0; i < count; i++)
		nxp_send_mode(link, enable ? i : count - 1 - i, enable);
}

static u8 nxp_blink_opcode(const struct lcdseg_image *image)
{
	u8 opcode = NXP_BLINK_SELECT | image->blink_rate;

	return image->blink_banks ? opcode | NXP_BLINK_ALTERNATE : opcode;
}

static bool nxp_shows_bank(const struct nxp_sent *sent, bool bank)
{
	return !!(sent->bank & NXP_BANK_OUTPUT) == bank;
}

static void nxp_send_settings(struct lcdseg_link *link, unsigned int address,
			      const struct lcdseg_image *image)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	struct nxp_plan *plan = link->state;
	struct nxp_sent *sent = &plan->sent[address];
	u16 chips = lcdseg_link_chips_on(link, address);
	struct nxp_commands commands = { };

	if (!chips)
		return;

	if (lcdseg_cascade_has_frame_rates(cascade))
		nxp_add_cached(&commands, &sent->frequency,
			       NXP_FREQUENCY_CTRL | nxp_frequency_operand(image->frame_hz));

	/* The input bank flips too, since a writer stays with the shown or the hidden bank. */
	if (!nxp_shows_bank(sent, image->bank))
		nxp_add_cached(&commands, &sent->bank,
			       NXP_BANK_SELECT | (sent->bank ^ (NXP_BANK_INPUT | NXP_BANK_OUTPUT)));

	nxp_add_cached(&commands, &sent->blink, nxp_blink_opcode(image));
	nxp_add_mode(link, address, &commands, image->lit);

	/* Filling all RAM has stepped the subaddress counter, and a select is cheapest here. */
	if (link->validity != LCDSEG_VALID)
		nxp_add_cached(&commands, &sent->select,
			       nxp_select_opcode(cascade->position[__ffs(chips)]));

	lcdseg_nxp_send_commands(link, address, &commands);
}

static void nxp_write_settings(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	struct nxp_plan *plan = link->state;

	for (unsigned int address = 0; address < link->cascade.num_addresses; address++)
		nxp_send_settings(link, address, image);

	if (!plan->error)
		plan->shown = image->bank;
}

/* Marks the select and the input bank as unsent. */
static void nxp_invalidate_target(struct nxp_sent *sent)
{
	sent->select = 0;
	sent->bank &= NXP_BANK_OUTPUT;
}

static void nxp_begin(struct lcdseg_link *link)
{
	struct nxp_plan *plan = link->state;

	plan->error = 0;
	if (link->validity == LCDSEG_VALID)
		return;

	/* Mark every setting as unsent. Keep the output bank, or a refresh would flip the glass. */
	for (unsigned int i = 0; i < LCDSEG_MAX_ADDRESSES; i++)
		plan->sent[i] = (struct nxp_sent) { .bank = plan->shown ? NXP_BANK_OUTPUT : 0 };
}

/* @keep_blank: keep the glass blank until all RAM has been written */
static int nxp_commit(struct lcdseg_link *link, const struct lcdseg_image *image, bool keep_blank)
{
	struct nxp_plan *plan = link->state;
	/* All addresses with a chip that answers have been sent the same settings. */
	const struct nxp_sent *sent = &plan->sent[lcdseg_link_chips_on(link, 0) ? 0 : 1];
	bool first = image->bank;

	nxp_begin(link);

	/* A silent chip misses selects, and must not take others' data when it comes back. */
	for (unsigned int i = 0; link->silent && i < LCDSEG_MAX_ADDRESSES; i++)
		plan->sent[i].select = 0;

	/*
	 * The RAM layout depends on the drive mode, and a reset selects 1:4 (PCF85134
	 * section 6.1).
	 */
	if (keep_blank || !image->lit)
		nxp_set_mode(link, false);
	else if (link->validity != LCDSEG_VALID && link->cascade.backplanes != 4)
		nxp_set_mode(link, true);

	/*
	 * A bank is written before it comes into view, or after it has left.
	 * Where neither happens, starting with the input bank saves a command.
	 */
	if (nxp_shows_bank(sent, image->bank) && sent->blink == nxp_blink_opcode(image))
		first = sent->bank & NXP_BANK_INPUT;

	lcdseg_nxp_write_bank(link, first, image->ram[first]);
	if (!keep_blank && !image->blink_banks)
		nxp_write_settings(link, image);
	lcdseg_nxp_write_bank(link, !first, image->ram[!first]);
	nxp_write_settings(link, image);

	if (plan->error) {
		plan->acks_overrun = 0;
		plan->drops_overrun = 0;
	}

	return plan->error;
}

static bool nxp_clock_is_gated(const struct lcdseg_cascade *cascade)
{
	return (cascade->chip->traits & NXP_GATES_CLOCK) && !cascade->external_hz;
}

int lcdseg_nxp_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	static const u8 blank[LCDSEG_MAX_FRAME];
	struct lcdseg_image enabled = *image;

	if (!link->silent || !nxp_clock_is_gated(&link->cascade))
		return nxp_commit(link, image, link->validity == LCDSEG_INVALID);

	/* A silent chip may be lit and need its clock, so blank the others by their RAM. */
	if (!image->lit) {
		enabled.lit = true;
		enabled.ram[0] = (u8 *)blank;
		enabled.ram[1] = (u8 *)blank;
	}

	return nxp_commit(link, &enabled, false);
}

/* Only the selected chip acknowledges data, so send it a byte that it should hold anyway. */
static bool nxp_chip_answers(struct lcdseg_link *link, unsigned int index)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	u8 byte = lcdseg_frame_bits(link->shadow[0],
				    index * cascade->chip->columns * cascade->backplanes, 8);
	struct nxp_plan *plan = link->state;

	plan->error = 0;
	lcdseg_nxp_send_data(link, index, 0, (struct lcdseg_run) { .count = 1 }, &byte);

	return !plan->error;
}

static bool nxp_address_answers(struct lcdseg_link *link, unsigned int address)
{
	struct nxp_commands commands = { };
	struct nxp_plan *plan = link->state;

	plan->error = 0;
	nxp_add_command(&commands, NXP_DEVICE_SELECT);
	lcdseg_nxp_send_commands(link, address, &commands);

	return !plan->error;
}

/* Probe the address first, so that a dead bus costs one transfer and not one per chip. */
static u16 nxp_find_silent_on(struct lcdseg_link *link, unsigned int address, u16 chips)
{
	struct nxp_plan *plan = link->state;
	struct nxp_sent *sent = &plan->sent[address];
	u16 silent = 0;

	if (!chips)
		return 0;

	nxp_invalidate_target(sent);
	if (!nxp_address_answers(link, address))
		return chips;

	for (unsigned int i = 0; i < link->cascade.num_chips; i++) {
		if ((chips & BIT(i)) && !nxp_chip_answers(link, i)) {
			nxp_invalidate_target(sent);
			silent |= BIT(i);
		}
	}

	return silent;
}

u16 lcdseg_nxp_find_silent(struct lcdseg_link *link, u16 chips)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	u16 first_address = lcdseg_cascade_chips_on(cascade, 0);
	u16 silent;

	nxp_begin(link);
	silent = nxp_find_silent_on(link, 0, chips & first_address);
	silent |= nxp_find_silent_on(link, 1, chips & ~first_address);

	/* The second address gets no clock from chips on the first that cannot be enabled. */
	if (nxp_clock_is_gated(cascade) && (silent & first_address) == first_address)
		return chips;

	return silent;
}

static int nxp_blank_address(struct lcdseg_link *link, unsigned int address)
{
	struct nxp_plan *plan = link->state;

	nxp_begin(link);
	nxp_send_mode(link, address, false);

	return plan->error;
}

/* A chip that does not answer may stay lit, but the others are still blanked. */
int lcdseg_nxp_blank(struct lcdseg_link *link)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	int err = 0, ret;

	if (cascade->num_addresses > 1)
		err = nxp_blank_address(link, 1);

	/* Other chips on the address would acknowledge the command for a silent one. */
	if (!err && link->may_be_lit && cascade->num_chips > 1 &&
	    lcdseg_nxp_find_silent(link, lcdseg_cascade_all_chips(cascade)))
		err = -ENXIO;

	/* Blanking the first address would take the clock from a chip that is lit. */
	if (err && nxp_clock_is_gated(cascade))
		return err;

	ret = nxp_blank_address(link, 0);
	if (ret)
		return ret;

	return err;
}
