// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The back end for Holtek's HT1621 and HT1622, which take a stream of bits and never
 * answer. A transfer is whole bytes, as many SPI controllers have nothing else, so it
 * ends with spare bits that must do no harm.
 *
 * Data sheets, whose sections have titles but no numbers:
 *   HT1621  Rev. 1.30, 6 August 2003
 *   HT1622  Rev. 2.70, 25 November 2014
 */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "ht1621.h"
#include "link.h"

/* "Command Format" and "Command Summary" */
#define ID_BITS			3
#define ID_COMMAND		0x4
#define ID_WRITE		0x5
#define ADDRESS_BITS		6
#define NIBBLE_BITS		4
#define MAX_NIBBLES		64

/* "Command Summary". Each opcode is followed by a bit that the chip ignores. */
#define COMMAND_BITS		9
#define CMD_SYS_DIS		0x00
#define CMD_SYS_EN		0x01
#define CMD_LCD_OFF		0x02
#define CMD_LCD_ON		0x03
#define CMD_TIMER_DIS		0x04
#define CMD_WDT_DIS		0x05
#define CMD_TONE_OFF		0x08
#define CMD_RC_CLOCK		0x18
#define CMD_BIAS		0x20
#define  BIAS_COMMONS_SHIFT	2
#define  BIAS_THIRD		BIT(0)
#define CMD_IRQ_DIS		0x80
#define CMD_NORMAL		0xe3

/*
 * Five commands fill six bytes exactly, and fewer leave at most four padding bits,
 * which the chip is assumed to ignore. Nine zero bits would be SYS DIS.
 */
#define MAX_COMMANDS		5

#define MIN_TRANSFER		2
#define MAX_TRANSFER		(MIN_TRANSFER + MAX_NIBBLES / 2)

/* Backplanes a second: HT1621 "LCD Driver". Frames a second: HT1622 "Features". */
#define BACKPLANE_HZ		256
#define HT1622_FRAME_HZ		64

/* @system and @output are the last commands for the oscillator and for the glass. */
struct ht1621_state {
	u8 system;
	u8 output;
	u8 shadow[MAX_NIBBLES];
};

struct ht1621_transfer {
	u8 buf[MAX_TRANSFER];
	unsigned int bits;
};

static bool ht1621_is_ht1622(const struct lcdseg_cascade *cascade)
{
	return cascade->backplanes == LCDSEG_MAX_BACKPLANES;
}

static void ht1621_describe(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			    struct lcdseg_abilities *abilities)
{
	*abilities = (struct lcdseg_abilities) {
		.cannot_blink = true,
		.min_write = MIN_TRANSFER,
		.max_write = MAX_TRANSFER,
		.frame_hz = BACKPLANE_HZ / cascade->backplanes,
		.blink_ms = { 0, 500, 1000, 2000 },
	};

	if (ht1621_is_ht1622(cascade))
		abilities->frame_hz = HT1622_FRAME_HZ;
}

/* Adds the low @count bits of @value, the highest first. */
static void ht1621_append(struct ht1621_transfer *transfer, unsigned int value, unsigned int count)
{
	for (; count--; transfer->bits++)
		if (value & BIT(count))
			transfer->buf[transfer->bits / 8] |= 0x80 >> transfer->bits % 8;
}

static int ht1621_send(struct lcdseg_link *link, struct ht1621_transfer *transfer)
{
	return lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, transfer->buf,
				 DIV_ROUND_UP(transfer->bits, 8));
}

static int ht1621_send_commands(struct lcdseg_link *link, const u8 *commands, unsigned int count)
{
	unsigned int most = min_t(unsigned int, link->max_len - 1, MAX_COMMANDS);
	int err;

	while (count) {
		struct ht1621_transfer transfer = { };

		ht1621_append(&transfer, ID_COMMAND, ID_BITS);
		for (unsigned int i = 0; i < most && count; i++, count--)
			ht1621_append(&transfer, *commands++ << 1, COMMAND_BITS);

		err = ht1621_send(link, &transfer);
		if (err)
			return err;
	}

	return 0;
}

/* Sends @command, unless *@sent shows that it was the last of its kind. */
static int ht1621_send_cached(struct lcdseg_link *link, u8 *sent, u8 command)
{
	if (*sent == command)
		return 0;

	*sent = command;

	return ht1621_send_commands(link, &command, 1);
}

/* The power-on reset can fail (note to "Command Summary"), so set the defaults too. */
static int ht1621_set_up(struct lcdseg_link *link)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	u8 bias = CMD_BIAS | (cascade->backplanes - 2) << BIAS_COMMONS_SHIFT |
		  (lcdseg_cascade_has(cascade, LCDSEG_HALF_BIAS) ? 0 : BIAS_THIRD);
	const u8 commands[] = {
		CMD_NORMAL, CMD_RC_CLOCK, CMD_TONE_OFF, CMD_TIMER_DIS, CMD_WDT_DIS, CMD_IRQ_DIS,
		CMD_SYS_EN, bias,
	};
	struct ht1621_state *state = link->state;

	state->system = CMD_SYS_EN;

	/* The HT1622 has only one mode, and lacks the last command. */
	return ht1621_send_commands(link, commands, sizeof(commands) - ht1621_is_ht1622(cascade));
}

/* A write of @len bytes holds this many whole nibbles, and then three spare bits. */
static unsigned int ht1621_nibbles_in(unsigned int len)
{
	return (8 * len - ID_BITS - ADDRESS_BITS) / NIBBLE_BITS;
}

/*
 * Finds the cheapest writes, from the last address to the first. For each changed
 * nibble, @len gets the bytes of the best write that starts there; for others, 0.
 */
static void ht1621_plan(const u8 *shadow, const u8 *ram, unsigned int size, unsigned int max_len,
			u8 *len)
{
	u8 cost[MAX_NIBBLES + 1];	/* of all changes from this address on */
	unsigned int end;

	cost[size] = 0;
	for (unsigned int address = size; address--;) {
		len[address] = 0;
		cost[address] = cost[address + 1];
		if (shadow && shadow[address] == ram[address])
			continue;

		end = address;
		for (unsigned int n = MIN_TRANSFER; n <= max_len && end < size; n++) {
			end = min(address + ht1621_nibbles_in(n), size);
			if (len[address] && n + cost[end] > cost[address])
				continue;

			len[address] = n;
			cost[address] = n + cost[end];
		}
	}
}

/*
 * The data sheets do not say whether the bits of an unfinished nibble are stored, nor
 * whether address 0 follows the last. So the spare bits repeat the RAM contents that
 * follow, wrapping to address 0. That is right whatever the chip does with them.
 */
static int ht1621_write_run(struct lcdseg_link *link, const u8 *ram, unsigned int size,
			    unsigned int address, unsigned int len)
{
	struct ht1621_state *state = link->state;
	struct ht1621_transfer transfer = { };
	int err;

	/* The data sheets do not say that RAM can be written while the oscillator is off. */
	err = ht1621_send_cached(link, &state->system, CMD_SYS_EN);
	if (err)
		return err;

	ht1621_append(&transfer, ID_WRITE, ID_BITS);
	ht1621_append(&transfer, address, ADDRESS_BITS);
	for (; transfer.bits < 8 * len; address++) {
		unsigned int count = min_t(unsigned int, 8 * len - transfer.bits, NIBBLE_BITS);

		ht1621_append(&transfer, ram[address % size] >> (NIBBLE_BITS - count), count);
	}

	return ht1621_send(link, &transfer);
}

/* A nibble is a column, or half of one on the HT1622, with its first backplane highest. */
static int ht1621_write_ram(struct lcdseg_link *link, const u8 *frame)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	unsigned int used = min_t(unsigned int, cascade->backplanes, NIBBLE_BITS);
	unsigned int unused = NIBBLE_BITS - used;
	unsigned int size = cascade->chip->columns * cascade->backplanes / used;
	struct ht1621_state *state = link->state;
	u8 ram[MAX_NIBBLES], len[MAX_NIBBLES];
	unsigned int address;
	int err;

	for (address = 0; address < size; address++)
		ram[address] = lcdseg_frame_bits(frame, address * used, used) << unused;

	ht1621_plan(link->validity == LCDSEG_VALID ? state->shadow : NULL, ram, size, link->max_len,
		    len);
	for (address = 0; address < size;) {
		if (!len[address]) {
			address++;
			continue;
		}

		err = ht1621_write_run(link, ram, size, address, len[address]);
		if (err)
			return err;
		address += ht1621_nibbles_in(len[address]);
	}
	memcpy(state->shadow, ram, size);

	return 0;
}

/* The glass is blanked before RAM is written, and lit after. */
static int ht1621_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	struct ht1621_state *state = link->state;
	int err;

	if (link->validity != LCDSEG_VALID)
		state->output = 0;

	if (link->validity == LCDSEG_INVALID || !image->lit) {
		err = ht1621_send_cached(link, &state->output, CMD_LCD_OFF);
		if (err)
			return err;
	}

	if (link->validity != LCDSEG_VALID) {
		err = ht1621_set_up(link);
		if (err)
			return err;
	}

	err = ht1621_write_ram(link, image->ram[0]);
	if (err)
		return err;

	err = ht1621_send_cached(link, &state->system, image->standby ? CMD_SYS_DIS : CMD_SYS_EN);
	if (err || !image->lit)
		return err;

	return ht1621_send_cached(link, &state->output, CMD_LCD_ON);
}

static int ht1621_blank(struct lcdseg_link *link)
{
	static const u8 commands[] = { CMD_LCD_OFF, CMD_SYS_DIS };

	return ht1621_send_commands(link, commands, sizeof(commands));
}

const struct lcdseg_family lcdseg_ht1621 = {
	.properties = LCDSEG_PROPERTY_NAMES(holtek),
	.state_size = sizeof(struct ht1621_state),
	.describe = ht1621_describe,
	.commit = ht1621_commit,
	.blank = ht1621_blank,
};
