/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_NXP_PROTOCOL_H
#define LCDSEG_NXP_PROTOCOL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip.h"

/*
 * Opcodes as they follow a control byte: PCF85134 tables 10 to 15, and PCA85132 table
 * 12 for frequency-ctrl. In the other framing, bit 7 is the continuation bit C:
 * PCF85162 tables 5 and 6, PCF8576 table 4. nxp.c lists the data sheets.
 */
#define NXP_MODE_SET		0xc0
#define  NXP_MODE_ENABLE	BIT(3)
#define  NXP_MODE_HALF_BIAS	BIT(2)
#define  NXP_MODE_BACKPLANES	GENMASK(1, 0)
#define NXP_DEVICE_SELECT	0xe0
#define NXP_FREQUENCY_CTRL	0xe8
#define NXP_BLINK_SELECT	0xf0
#define  NXP_BLINK_ALTERNATE	BIT(2)
#define NXP_BANK_SELECT		0xf8
#define  NXP_BANK_INPUT		BIT(1)
#define  NXP_BANK_OUTPUT	BIT(0)

/* Room for a select, a bank and a split pointer, and then all RAM of the largest chip */
#define NXP_MAX_TRANSFER	(2 * 4 + 1 + LCDSEG_CHIP_MAX_COLUMNS / 2)

struct nxp_commands {
	unsigned int count;
	u8 opcode[5];
};

static inline void nxp_add_command(struct nxp_commands *commands, u8 opcode)
{
	commands->opcode[commands->count++] = opcode;
}

/* PCF85134 section 6.10.4 */
static inline bool nxp_has_ram_banks(unsigned int backplanes)
{
	return backplanes <= 2;
}

static inline unsigned int nxp_pointer_commands(const struct lcdseg_chip *chip)
{
	return chip->traits & NXP_SPLIT_POINTER ? 2 : 1;
}

/* The frame frequency goes up from 60 Hz in steps of 5: PCA85132 table 12. */
static inline u8 nxp_frequency_operand(unsigned int frame_hz)
{
	return (frame_hz - 60) / 5;
}

void lcdseg_nxp_add_pointer(const struct lcdseg_chip *chip, struct nxp_commands *commands,
			    unsigned int column);
unsigned int lcdseg_nxp_encode_commands(const struct lcdseg_chip *chip, u8 *buf,
					const struct nxp_commands *commands);
unsigned int lcdseg_nxp_run_size(const struct lcdseg_chip *chip, unsigned int commands,
				 unsigned int count);
unsigned int lcdseg_nxp_encode_run(const struct lcdseg_chip *chip, u8 *buf,
				   const struct nxp_commands *commands,
				   const u8 *data, unsigned int count);

#endif
