// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The two ways in which NXP's chips frame commands and data:
 *
 *   control byte   80 E0 80 00 40 d d ...   PCF85134 section 7.6
 *   C bit          E0 00 d d ...            PCF85162 section 7.1
 *
 * Data runs to the end of the transfer. Control bytes could announce a command
 * after data, but no example from NXP does that, so this driver does not either.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "nxp-protocol.h"

/* PCF85134 table 17. The PCA85132 is assumed to have the same control bytes. */
#define CONTINUE	BIT(7)
#define CONTROL_COMMAND	0x00
#define CONTROL_DATA	0x40

/* PCA85132 tables 7 and 8 */
#define POINTER_MSB	0x00
#define POINTER_LSB	0x40

void lcdseg_nxp_add_pointer(const struct lcdseg_chip *chip, struct nxp_commands *commands,
			    unsigned int column)
{
	if (chip->traits & NXP_SPLIT_POINTER) {
		nxp_add_command(commands, POINTER_MSB | column >> 4);
		nxp_add_command(commands, POINTER_LSB | (column & 0xf));
	} else {
		nxp_add_command(commands, column);
	}
}

/* A transfer of commands alone; returns its length. */
unsigned int lcdseg_nxp_encode_commands(const struct lcdseg_chip *chip, u8 *buf,
					const struct nxp_commands *commands)
{
	unsigned int i;

	if (chip->traits & NXP_CONTROL_BYTE) {
		buf[0] = CONTROL_COMMAND;
		memcpy(buf + 1, commands->opcode, commands->count);
		return 1 + commands->count;
	}

	for (i = 0; i < commands->count; i++)
		buf[i] = commands->opcode[i] | CONTINUE;
	buf[i - 1] &= ~CONTINUE;

	return i;
}

unsigned int lcdseg_nxp_run_size(const struct lcdseg_chip *chip, unsigned int commands,
				 unsigned int count)
{
	return (chip->traits & NXP_CONTROL_BYTE ? 2 * commands + 1 : commands) + count;
}

/* Commands, then @count data bytes; returns the length. */
unsigned int lcdseg_nxp_encode_run(const struct lcdseg_chip *chip, u8 *buf,
				   const struct nxp_commands *commands,
				   const u8 *data, unsigned int count)
{
	unsigned int len = 0;

	if (chip->traits & NXP_CONTROL_BYTE) {
		for (unsigned int i = 0; i < commands->count; i++) {
			buf[len++] = CONTINUE | CONTROL_COMMAND;
			buf[len++] = commands->opcode[i];
		}
		buf[len++] = CONTROL_DATA;
	} else {
		len = lcdseg_nxp_encode_commands(chip, buf, commands);
	}
	memcpy(buf + len, data, count);

	return len + count;
}
