// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The back end for Holtek's HT16C21, HT16C22 and HT16C23. A transfer has one command.
 * RAM can be read back, but the settings cannot, and there is no reset.
 *
 * No whole data sheet of these chips was available. The sources are pages of the
 * HT16C21's (Rev. 1.00) and the HT16C23's (Rev. 1.20), the data sheet of their sibling
 * HT16C24A, which they are assumed to follow, and these public drivers:
 *   github.com/lshw/wifi_disp (HT16C21)
 *   github.com/saper-2/ht16c22-cbs106-avrgcc (HT16C22)
 */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "bytes.h"
#include "family.h"
#include "link.h"
#include "runs.h"

/*
 * The HT16C21 and HT16C23 take an operand after each of these. wifi_disp uses RAM,
 * DRIVE, SYSTEM and VOLTAGE; the rest is assumed from the HT16C24A, and agrees with
 * public drivers for the clone VK2C21.
 */
#define C21_RAM			0x80
#define C21_DRIVE		0x82
#define  C21_EIGHT_BACKPLANES	BIT(1)
#define  C21_QUARTER_BIAS	BIT(0)
#define C21_SYSTEM		0x84
#define  C21_OSCILLATOR		BIT(1)
#define  C21_ENABLE		BIT(0)
#define C21_FRAME		0x86
#define C21_BLINK		0x88
#define C21_VOLTAGE		0x8a

/*
 * The HT16C22 has the operand in the low bits, and a RAM address is a command. These
 * are from ht16c22-cbs106-avrgcc, as are the voltage bits, frame rates and blink
 * periods.
 */
#define C22_VOLTAGE		0x40
#define C22_MODE		0x80
#define  C22_RATE_SHIFT		4
#define  C22_OSCILLATOR		BIT(3)
#define  C22_ENABLE		BIT(2)
#define  C22_HALF_BIAS		BIT(0)
#define C22_BLINK		0xc0

/* In both command sets, these bits go with the voltage step in the low nibble. */
#define VOLTAGE_PIN_IS_COLUMN	BIT(5)
#define VOLTAGE_REGULATED	BIT(4)
#define VOLTAGE_FOLLOWER	0x0f

/* Commands, each in a byte or with its operand in the low one; 0 is none. */
enum holtek_setting {
	HOLTEK_DRIVE,
	HOLTEK_FRAME,
	HOLTEK_VOLTAGE,
	HOLTEK_BLINK,
	HOLTEK_SYSTEM,		/* lights the glass, so it is the last */
	HOLTEK_SETTINGS
};

struct holtek_state {
	u16 sent[HOLTEK_SETTINGS];
	u8 shadow[LCDSEG_MAX_BYTES];
	struct lcdseg_runs runs;
};

static bool holtek_is_c22(const struct lcdseg_cascade *cascade)
{
	return cascade->chip->traits & HOLTEK_ONE_BYTE;
}

static void holtek_describe(const struct lcdseg_cascade *cascade, unsigned int frame_hz,
			    struct lcdseg_abilities *abilities)
{
	*abilities = (struct lcdseg_abilities) {
		.single_bytes = holtek_is_c22(cascade),
		.min_write = holtek_is_c22(cascade) ? 2 : 3,
		.max_write = LCDSEG_BYTES_MAX_TRANSFER,
		.frame_hz = frame_hz ?: cascade->chip->frame_rates[0],
		.blink_ms = { 0, 500, 1000, 2000 },
	};
}

static u16 holtek_system(const struct lcdseg_cascade *cascade, unsigned int rate, bool enable)
{
	u8 mode = C22_MODE | rate << C22_RATE_SHIFT;

	if (!holtek_is_c22(cascade))
		return C21_SYSTEM << 8 | (enable ? C21_OSCILLATOR | C21_ENABLE : 0);

	if (lcdseg_cascade_has(cascade, LCDSEG_HALF_BIAS))
		mode |= C22_HALF_BIAS;
	if (enable)
		mode |= C22_OSCILLATOR | C22_ENABLE;

	return mode;
}

/* Fills in a command for each setting that the chip has. */
static void holtek_encode(const struct lcdseg_cascade *cascade, const struct lcdseg_image *image,
			  u16 *command)
{
	unsigned int rate = lcdseg_frame_rate_index(cascade->chip, image->frame_hz);
	u8 voltage = VOLTAGE_PIN_IS_COLUMN | VOLTAGE_REGULATED | image->fade;

	/*
	 * The regulator must be off with an external VLCD. Step 0 also turns the
	 * follower off, which is right for VLCD tied to VDD, but not for VLCD behind a
	 * resistor.
	 */
	if (lcdseg_cascade_has(cascade, LCDSEG_VLCD_RESISTOR))
		voltage = VOLTAGE_FOLLOWER;
	else if (lcdseg_cascade_has(cascade, LCDSEG_VLCD_PIN))
		voltage = 0;

	command[HOLTEK_SYSTEM] = holtek_system(cascade, rate, image->lit);
	if (holtek_is_c22(cascade)) {
		command[HOLTEK_VOLTAGE] = C22_VOLTAGE | voltage;
		command[HOLTEK_BLINK] = C22_BLINK | image->blink_rate;
		return;
	}

	command[HOLTEK_DRIVE] = C21_DRIVE << 8;
	if (cascade->backplanes == LCDSEG_MAX_BACKPLANES)
		command[HOLTEK_DRIVE] |= C21_EIGHT_BACKPLANES;
	if (lcdseg_cascade_has(cascade, LCDSEG_QUARTER_BIAS))
		command[HOLTEK_DRIVE] |= C21_QUARTER_BIAS;
	command[HOLTEK_FRAME] = C21_FRAME << 8 | rate;
	command[HOLTEK_VOLTAGE] = C21_VOLTAGE << 8 | voltage;
	command[HOLTEK_BLINK] = C21_BLINK << 8 | image->blink_rate;
}

static int holtek_send(struct lcdseg_link *link, u16 command)
{
	u8 buf[] = { command >> 8, command & 0xff };

	if (holtek_is_c22(&link->cascade))
		return lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, buf + 1, 1);

	return lcdseg_link_write(link, 0, LCDSEG_ALL_CHIPS, buf, sizeof(buf));
}

/* Sends @command, unless it was the last one sent for @setting. */
static int holtek_send_cached(struct lcdseg_link *link, enum holtek_setting setting, u16 command)
{
	struct holtek_state *state = link->state;

	if (state->sent[setting] == command)
		return 0;

	state->sent[setting] = command;

	return holtek_send(link, command);
}

/* A RAM byte is a frame byte reversed, with the first element in bit 0. */
static int holtek_write_ram(struct lcdseg_link *link, const u8 *frame)
{
	struct holtek_state *state = link->state;
	struct lcdseg_bytes bytes = {
		.command = holtek_is_c22(&link->cascade) ? 0 : C21_RAM,
		.size = lcdseg_cascade_frame_size(&link->cascade),
		.wraps = (link->cascade.chip->traits & HOLTEK_WRAPS) &&
			 link->cascade.backplanes == LCDSEG_USUAL_BACKPLANES,
		.shadow = state->shadow,
		.runs = &state->runs,
	};
	u8 ram[LCDSEG_MAX_BYTES];

	for (unsigned int i = 0; i < bytes.size; i++)
		ram[i] = bitrev8(frame[i]);

	return lcdseg_bytes_update(link, &bytes, ram);
}

/* The glass is blanked before RAM is written, and lit after. */
static int holtek_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	unsigned int rate = lcdseg_frame_rate_index(link->cascade.chip, image->frame_hz);
	struct holtek_state *state = link->state;
	u16 command[HOLTEK_SETTINGS] = { };
	int err;

	if (link->validity != LCDSEG_VALID)
		memset(state->sent, 0, sizeof(state->sent));

	if (link->validity == LCDSEG_INVALID || !image->lit) {
		err = holtek_send_cached(link, HOLTEK_SYSTEM,
					 holtek_system(&link->cascade, rate, false));
		if (err)
			return err;
	}

	holtek_encode(&link->cascade, image, command);
	for (unsigned int setting = 0; setting < HOLTEK_SYSTEM; setting++) {
		err = holtek_send_cached(link, setting, command[setting]);
		if (err)
			return err;
	}

	err = holtek_write_ram(link, image->ram[0]);
	if (err)
		return err;

	return holtek_send_cached(link, HOLTEK_SYSTEM, command[HOLTEK_SYSTEM]);
}

static int holtek_blank(struct lcdseg_link *link)
{
	return holtek_send(link, holtek_system(&link->cascade, 0, false));
}

const struct lcdseg_family lcdseg_holtek = {
	.properties = LCDSEG_PROPERTY_NAMES(holtek),
	.state_size = sizeof(struct holtek_state),
	.describe = holtek_describe,
	.commit = holtek_commit,
	.blank = holtek_blank,
};
