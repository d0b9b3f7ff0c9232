// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The back end for ROHM's BU9796, BU9792 and BU9797, which cannot be read. A transfer
 * is a chain of commands, which may end with an address and data.
 *
 * Data sheet: BU9796Axxx Series, Rev.004, 18 December 2020. The BU9792 and BU9797
 * are assumed to have its commands and clocks, and the sixth address bit of their
 * clone AiP31620E.
 */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../lib/frame.h"
#include "family.h"
#include "link.h"
#include "runs.h"

/*
 * "Detailed command description": ADSET, DISCTL, MODESET, ICSET, BLKCTL and APCTL, in
 * this order. All but ADSET have the C bit set, so another command may follow.
 * ROHM_CHIP_HIGH is that sixth address bit, which the BU9796 ignores.
 */
#define ROHM_ADDRESS		GENMASK(4, 0)
#define ROHM_DISPLAY		0xa0
#define  ROHM_RATE_SHIFT	3
#define  ROHM_DISPLAY_INVERSION	BIT(2)
#define  ROHM_DRIVE_LOW		0
#define  ROHM_DRIVE_NORMAL	2
#define  ROHM_DRIVE_HIGH	3
#define ROHM_MODE		0xc0
#define  ROHM_MODE_ENABLE	BIT(3)
#define  ROHM_MODE_HALF_BIAS	BIT(2)
#define ROHM_CHIP		0xe8
#define  ROHM_CHIP_HIGH		BIT(2)
#define  ROHM_CHIP_RESET	BIT(1)
#define  ROHM_CHIP_EXTERNAL	BIT(0)
#define ROHM_BLINK		0xf0
#define ROHM_PIXELS_FROM_RAM	0xfc

/* A run that starts here or later needs ROHM_CHIP_HIGH, and the others need it clear. */
#define ROHM_HIGH_COLUMN	32
#define ROHM_MAX_COLUMNS	36
#define ROHM_BACKPLANES		4
#define ROHM_CLOCKS_PER_FRAME	512	/* see ICSET */

/* Besides its data, a run takes the I2C address and the RAM address. */
#define ROHM_RUN_COST		2
#define ROHM_MAX_TRANSFER	(2 + ROHM_MAX_COLUMNS / 2)

/* The last command of each kind that was sent, or 0 if unknown */
struct rohm_sent {
	u8 display;
	u8 mode;
	u8 chip;
	u8 blink;
	u8 pixels;
};

struct rohm_state {
	struct rohm_sent sent;
	struct lcdseg_runs runs;
};

struct rohm_transfer {
	unsigned int len;
	u8 buf[ROHM_MAX_TRANSFER];
};

static void rohm_describe(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			  struct lcdseg_abilities *abilities)
{
	if (cascade->external_hz)
		frame_hz = DIV_ROUND_CLOSEST(cascade->external_hz, ROHM_CLOCKS_PER_FRAME);

	*abilities = (struct lcdseg_abilities) {
		/* A data byte may need a chip command and an address before it. */
		.min_write = 3,
		.max_write = ROHM_MAX_TRANSFER,
		.frame_hz = frame_hz ?: cascade->chip->frame_rates[0],
		.blink_ms = { 0, 500, 1000, 2000 },	/* see BLKCTL */
	};
}

/* Adds @command, unless *@sent shows that it was the last of its kind. */
static void rohm_add_cached(struct rohm_transfer *transfer, u8 *sent, u8 command)
{
	if (*sent != command)
		transfer->buf[transfer->len++] = command;
	*sent = command;
}

static int rohm_send_commands(struct lcdseg_link *link, u8 *commands, unsigned int count)
{
	while (count) {
		unsigned int len = min(count, link->max_len);
		u8 twice[] = { commands[0], commands[0] };
		int err;

		/* An SMBus block cannot be empty, so a lone command goes twice. */
		if (len == 1 && link->smbus)
			err = lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, twice, sizeof(twice));
		else
			err = lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, commands, len);
		if (err)
			return err;

		commands += len;
		count -= len;
	}

	return 0;
}

/* Sends @run in as many transfers as the adapter needs. */
static int rohm_send_run(struct lcdseg_link *link, const u8 *frame, struct lcdseg_run run)
{
	unsigned int columns = link->cascade.chip->columns, column = run.column;
	u8 chip = ROHM_CHIP | (link->cascade.external_hz ? ROHM_CHIP_EXTERNAL : 0);
	struct rohm_state *state = link->state;

	while (run.count) {
		struct rohm_transfer transfer = { };
		int err;

		rohm_add_cached(&transfer, &state->sent.chip,
				chip | (column >= ROHM_HIGH_COLUMN ? ROHM_CHIP_HIGH : 0));
		transfer.buf[transfer.len++] = column & ROHM_ADDRESS;

		for (; run.count && transfer.len < link->max_len; run.count--) {
			u8 left = lcdseg_frame_bits(frame, 4 * column, 4);
			u8 right = lcdseg_frame_bits(frame, 4 * ((column + 1) % columns), 4);

			transfer.buf[transfer.len++] = left << 4 | right;
			column = (column + 2) % columns;
		}

		err = lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, transfer.buf, transfer.len);
		if (err)
			return err;
	}

	return 0;
}

/* A change of ROHM_CHIP_HIGH costs a byte, which another start of the last run may save. */
static void rohm_avoid_chip_command(struct lcdseg_runs *runs, unsigned int columns, bool high)
{
	u8 *last_low = &runs->changes[ROHM_HIGH_COLUMN - 1];
	unsigned int cost = lcdseg_runs_cost(runs, ROHM_RUN_COST);
	struct lcdseg_run *last = &runs->run[0];

	if (high && last->column == ROHM_HIGH_COLUMN - 1 && !*last_low)
		last->column++;
	if (high || last->column < ROHM_HIGH_COLUMN)
		return;

	*last_low = LCDSEG_LAST_BACKPLANE;
	lcdseg_find_runs(runs, columns, ROHM_BACKPLANES, ROHM_RUN_COST);
	if (lcdseg_runs_cost(runs, ROHM_RUN_COST) <= cost + 1)
		return;

	*last_low = 0;
	lcdseg_find_runs(runs, columns, ROHM_BACKPLANES, ROHM_RUN_COST);
}

static int rohm_write_ram(struct lcdseg_link *link, const u8 *frame)
{
	const u8 *shadow = link->validity == LCDSEG_VALID ? link->shadow[0] : NULL;
	const struct lcdseg_chip *chip = link->cascade.chip;
	struct rohm_state *state = link->state;
	bool high = state->sent.chip & ROHM_CHIP_HIGH;
	struct lcdseg_runs *runs = &state->runs;
	int err;

	if (!lcdseg_find_changes(runs, shadow, frame, 0, chip->columns, ROHM_BACKPLANES))
		return 0;

	if (chip->traits & ROHM_WRAPS)
		lcdseg_find_runs_wrapping(runs, chip->columns, ROHM_BACKPLANES, ROHM_RUN_COST);
	else
		lcdseg_find_runs(runs, chip->columns, ROHM_BACKPLANES, ROHM_RUN_COST);
	if (chip->columns > ROHM_HIGH_COLUMN)
		rohm_avoid_chip_command(runs, chip->columns, high);

	/* Begin at the end that needs no chip command. */
	for (unsigned int i = 0; i < runs->count; i++) {
		err = rohm_send_run(link, frame, runs->run[high ? i : runs->count - 1 - i]);
		if (err)
			return err;
	}
	memcpy(link->shadow[0], frame, lcdseg_cascade_frame_size(&link->cascade));

	return 0;
}

static u8 rohm_mode(const struct lcdseg_cascade *cascade)
{
	if (lcdseg_cascade_has(cascade, LCDSEG_HALF_BIAS))
		return ROHM_MODE | ROHM_MODE_HALF_BIAS;

	return ROHM_MODE;
}

static u8 rohm_display(const struct lcdseg_cascade *cascade, unsigned int frame_hz)
{
	u8 command = ROHM_DISPLAY;

	if (lcdseg_cascade_has_frame_rates(cascade))
		command |= lcdseg_frame_rate_index(cascade->chip, frame_hz) << ROHM_RATE_SHIFT;
	if (lcdseg_cascade_has(cascade, LCDSEG_FRAME_INVERSION))
		command |= ROHM_DISPLAY_INVERSION;

	if (lcdseg_cascade_has(cascade, LCDSEG_BOOST))
		return command | ROHM_DRIVE_HIGH;
	if (lcdseg_cascade_has(cascade, LCDSEG_LOW_POWER))
		return command | ROHM_DRIVE_LOW;

	return command | ROHM_DRIVE_NORMAL;
}

/* The glass is blanked before RAM is written, and lit after. */
static int rohm_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	struct rohm_transfer before = { }, after = { };
	struct rohm_state *state = link->state;
	struct rohm_sent *sent = &state->sent;
	u8 mode = rohm_mode(&link->cascade);
	int err;

	if (link->validity != LCDSEG_VALID)
		*sent = (struct rohm_sent) { };

	/* "Initialize sequence" wants a reset. That blanks the glass, so a refresh sends none. */
	if (link->validity == LCDSEG_INVALID)
		before.buf[before.len++] = ROHM_CHIP | ROHM_CHIP_RESET;
	if (link->validity == LCDSEG_INVALID || !image->lit)
		rohm_add_cached(&before, &sent->mode, mode);
	err = rohm_send_commands(link, before.buf, before.len);
	if (err)
		return err;

	err = rohm_write_ram(link, image->ram[0]);
	if (err)
		return err;

	rohm_add_cached(&after, &sent->display, rohm_display(&link->cascade, image->frame_hz));
	rohm_add_cached(&after, &sent->blink,
			ROHM_BLINK | lcdseg_blink_from_slow(image->blink_rate));
	rohm_add_cached(&after, &sent->pixels, ROHM_PIXELS_FROM_RAM);
	if (image->lit)
		rohm_add_cached(&after, &sent->mode, mode | ROHM_MODE_ENABLE);

	return rohm_send_commands(link, after.buf, after.len);
}

static int rohm_blank(struct lcdseg_link *link)
{
	u8 command = rohm_mode(&link->cascade);

	return rohm_send_commands(link, &command, 1);
}

const struct lcdseg_family lcdseg_rohm = {
	.properties = LCDSEG_PROPERTY_NAMES(rohm),
	.state_size = sizeof(struct rohm_state),
	.describe = rohm_describe,
	.commit = rohm_commit,
	.blank = rohm_blank,
};
