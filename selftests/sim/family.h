/* SPDX-License-Identifier: GPL-2.0 */
/* What model.c asks of the model of a chip family, and what it offers to one */
#ifndef SIM_FAMILY_H
#define SIM_FAMILY_H

#include <linux/types.h>

#include "model.h"

/**
 * struct sim_family - the behaviour that several parts have in common
 * @power_on_us: how long the bus has to be quiet after VDD has come
 * @power_off_us: how long VDD has to stay off, or the power-on reset can fail
 * @power_on: sets what differs from all zeros after power-on
 * @start: a write begins; optional
 * @receive: takes a byte of a write, and tells whether the chip acknowledges
 * @stop: a write ends, whole or cut short by a fault; optional
 * @transmit: gives a byte of a read; NULL if the chips cannot be read
 * @output: which of a RAM column's rows an enabled chip lights, in one half of
 *	a blink; NULL if that is all of them, and none in the blank half
 * @decode: derives the chip's state from its settings[]; NULL if it has none
 * @misuse: what is wrong with lighting the glass under those settings, or NULL
 * @report: names the family's own part of the state
 */
struct sim_family {
	unsigned int power_on_us;
	unsigned int power_off_us;
	void (*power_on)(struct sim_chip *chip);
	void (*start)(struct sim_chip *chip);
	bool (*receive)(struct sim_chip *chip, u8 byte);
	void (*stop)(struct sim_chip *chip, bool whole);
	u8 (*transmit)(struct sim_chip *chip);
	unsigned int (*output)(const struct sim_chip *chip, unsigned int column, unsigned int rows,
			       bool alternate);
	void (*decode)(struct sim_chip *chip);
	const char *(*misuse)(const struct sim_chip *chip);
	void (*report)(const struct sim_chip *chip, sim_print_fn *print, void *file);
};

/* Each list ends with a part that has no name. */
extern const struct sim_part sim_nxp_parts[];
extern const struct sim_part sim_rohm_parts[];
extern const struct sim_part sim_nxp_register_parts[];
extern const struct sim_part sim_holtek_parts[];
extern const struct sim_part sim_three_wire_parts[];

void sim_chip_store(struct sim_chip *chip, unsigned int column, unsigned int row, bool lit);
void sim_chip_set(struct sim_chip *chip, unsigned int setting, u8 value);
const char *sim_wrong_mode(const struct sim_chip *chip);
void sim_watch_column(struct sim_chip *chip, unsigned int column);
void sim_watch_glass(struct sim_chip *chip);
void sim_report_blink(const struct sim_chip *chip, unsigned int millihz, sim_print_fn *print,
		      void *file);

#endif
