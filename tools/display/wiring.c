// SPDX-License-Identifier: GPL-2.0
/* The wiring that software cannot check, for each kind of chip that was looked at */

#include <stdio.h>

#include "lcdseg/chips/family.h"
#include "lcdseg/chips/ht1621.h"
#include "lib/util.h"
#include "wiring.h"

/* What is right for one kind can harm another. The first row that fits a chip counts. */
static const struct chip_kind {
	const struct lcdseg_family *family;
	unsigned int traits, options;	/* that the chip must have */
	const char *advice;
} kinds[] = {
	{ &lcdseg_nxp, NXP_FAST_CLOCK, 0,
	  "    VLCD      below VDD by the glass's rated voltage, and never above VDD\n"
	  "    OSC pin   as its data sheet says; a PCF8576 needs a resistor to VSS" },
	{ &lcdseg_nxp, 0, 0,
	  "    VLCD      the glass's rated voltage\n"
	  "    OSC pin   on VSS for the chip's own clock, on VDD for a clock on CLK" },
	{ &lcdseg_nxp_registers, 0, 0,
	  "    VLCD      the glass's rated voltage" },
	{ &lcdseg_rohm, 0, 0,
	  "    VLCD      below VDD by the glass's rated voltage, which often means ground\n"
	  "    OSCIN     on VSS, unless it gets a clock" },
	{ &lcdseg_holtek, 0, BIT(LCDSEG_VLCD_RESISTOR),
	  "    VLCD      shares the last column's pin. Set 'vlcd-pin' or 'vlcd-resistor'\n"
	  "              only if that pin goes to VDD; otherwise try 'lcdsegctl contrast'" },
	{ &lcdseg_holtek, 0, 0,
	  "    VLCD      on VDD or the glass's rated voltage; also try 'lcdsegctl contrast'" },
	{ &lcdseg_ht1621, 0, 0,
	  "    VLCD      on a bare chip, to VDD or through a resistor; never above VDD\n"
	  "    signals   on a supply of 5 V, CS, WR and DATA need a level shifter" },
	{ NULL, 0, 0, "    VLCD      as its data sheet says" },
};

/* For each kind, the chips that were looked at, or NULL */
static char *names[ARRAY_SIZE(kinds)];

static size_t kind_of(const struct lcdseg_chip *chip)
{
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (chip->family == kinds[i].family && !(kinds[i].traits & ~chip->traits) &&
		    !(kinds[i].options & ~chip->options))
			return i;
	return ARRAY_SIZE(kinds) - 1;
}

const char *wiring_advice(const struct lcdseg_chip *chip)
{
	return kinds[kind_of(chip)].advice;
}

void remember_chip(const struct lcdseg_display *display)
{
	const struct lcdseg_chip *chip = lcdseg_find_chip(display->chip);
	char **list = chip ? &names[kind_of(chip)] : NULL;

	if (list)
		append(list, "%sthe %s of %s", *list ? " and " : "", chip->name, display->name);
}

void print_wiring_checks(void)
{
	puts("  drive mode  'backplanes' must be the number of COM pins that the glass has\n"
	     "  bias        the one that the glass is made for, or it is faint or ghostly");
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (names[i])
			printf("  on %s:\n%s\n", names[i], kinds[i].advice);
}
