// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The back end for NXP's PCF8551, PCF8553, PCA8561 and their twins. Settings and RAM
 * are registers, which can be read back.
 *
 * No whole data sheet was available. The bus protocol is from pages of the PCF8551's
 * and PCA8551's, of unknown revision. The registers are from these public drivers, and
 * all the chips are assumed to share one map:
 *   github.com/teddokano/LCDDriver_NXP_Arduino
 *   github.com/lileibin/PCF8551A
 *   the PCA8553 example in Bouffalo Lab's SDK
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "../lib/frame.h"
#include "bytes.h"
#include "family.h"
#include "link.h"
#include "runs.h"

/*
 * Software_reset, Device_ctrl, Display_ctrl_1 and Display_ctrl_2, as in
 * LCDDriver_NXP_Arduino. Their fields, the frame rates and the blink periods are
 * second-hand, from the drivers above and public notes on the PCF8553's data sheet.
 */
#define REG_RESET		0x00
#define  RESET_NOW		0x2c
#define REG_DEVICE		0x01
#define  DEVICE_RATE_SHIFT	2
#define REG_DISPLAY		0x02
#define  DISPLAY_BOOST		BIT(4)
#define  DISPLAY_MODE_SHIFT	2
#define  DISPLAY_HALF_BIAS	BIT(1)
#define  DISPLAY_ENABLE		BIT(0)
#define REG_BLINK		0x03
#define  BLINK_RATE_SHIFT	1
#define  BLINK_FRAME_INVERSION	BIT(0)
#define REG_RAM			0x04

#define NUM_SETTINGS		(REG_RAM - REG_DEVICE)
#define MAX_RAM			20
#define DEFAULT_FRAME_HZ	64

struct registers_state {
	u8 settings[NUM_SETTINGS];
	u8 shadow[MAX_RAM];
	struct lcdseg_runs runs;
};

static void registers_describe(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			       struct lcdseg_abilities *abilities)
{
	*abilities = (struct lcdseg_abilities) {
		.min_write = 2,
		.max_write = 1 + MAX_RAM,
		.frame_hz = frame_hz ?: DEFAULT_FRAME_HZ,
		.blink_ms = { 0, 500, 1000, 2000 },
	};
}

static int registers_write_one(struct lcdseg_link *link, u8 reg, u8 value)
{
	u8 buf[] = { reg, value };

	return lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, buf, sizeof(buf));
}

/* The power-on reset may be strapped off. Bouffalo Lab's example clears the register afterwards. */
static int registers_reset(struct lcdseg_link *link)
{
	int err;

	err = registers_write_one(link, REG_RESET, RESET_NOW);
	if (err)
		return err;

	return registers_write_one(link, REG_RESET, 0);
}

static u8 registers_display(const struct lcdseg_cascade *cascade, bool enable)
{
	u8 value = (LCDSEG_USUAL_BACKPLANES - cascade->backplanes) << DISPLAY_MODE_SHIFT;

	if (lcdseg_cascade_has(cascade, LCDSEG_BOOST))
		value |= DISPLAY_BOOST;
	if (lcdseg_cascade_has(cascade, LCDSEG_HALF_BIAS))
		value |= DISPLAY_HALF_BIAS;
	if (enable)
		value |= DISPLAY_ENABLE;

	return value;
}

static int registers_write_settings(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	const struct lcdseg_cascade *cascade = &link->cascade;
	unsigned int rate = lcdseg_frame_rate_index(cascade->chip, image->frame_hz);
	struct registers_state *state = link->state;
	struct lcdseg_bytes bytes = {
		.first = REG_DEVICE,
		.size = NUM_SETTINGS,
		.shadow = state->settings,
		.runs = &state->runs,
	};
	u8 reg[REG_RAM];

	reg[REG_DEVICE] = rate << DEVICE_RATE_SHIFT;
	reg[REG_DISPLAY] = registers_display(cascade, image->lit);
	reg[REG_BLINK] = lcdseg_blink_from_slow(image->blink_rate) << BLINK_RATE_SHIFT;
	if (lcdseg_cascade_has(cascade, LCDSEG_FRAME_INVERSION))
		reg[REG_BLINK] |= BLINK_FRAME_INVERSION;

	return lcdseg_bytes_update(link, &bytes, reg + REG_DEVICE);
}

/* Each backplane has bytes of its own, with the first column in bit 0. */
static int registers_write_ram(struct lcdseg_link *link, const u8 *frame)
{
	unsigned int columns = link->cascade.chip->columns, backplanes = link->cascade.backplanes;
	unsigned int row_size = DIV_ROUND_UP(columns, 8);
	struct registers_state *state = link->state;
	struct lcdseg_bytes bytes = {
		.first = REG_RAM,
		.size = backplanes * row_size,
		.shadow = state->shadow,
		.runs = &state->runs,
	};
	u8 ram[MAX_RAM] = { };

	for (unsigned int column = 0; column < columns; column++)
		for (unsigned int backplane = 0; backplane < backplanes; backplane++)
			if (lcdseg_element_is_on(frame, column * backplanes + backplane))
				ram[backplane * row_size + column / 8] |= BIT(column % 8);

	return lcdseg_bytes_update(link, &bytes, ram);
}

/* The glass is blanked before RAM is written, and lit after. */
static int registers_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	int err;

	if (link->validity == LCDSEG_INVALID) {
		err = registers_reset(link);
		if (err)
			return err;
	}

	if (!image->lit) {
		err = registers_write_settings(link, image);
		if (err)
			return err;
	}

	err = registers_write_ram(link, image->ram[0]);
	if (err || !image->lit)
		return err;

	return registers_write_settings(link, image);
}

static int registers_blank(struct lcdseg_link *link)
{
	return registers_write_one(link, REG_DISPLAY, registers_display(&link->cascade, false));
}

const struct lcdseg_family lcdseg_nxp_registers = {
	.properties = LCDSEG_PROPERTY_NAMES(nxp),
	.state_size = sizeof(struct registers_state),
	.describe = registers_describe,
	.commit = registers_commit,
	.blank = registers_blank,
};
