// SPDX-License-Identifier: LGPL-2.1-or-later
/* The chip table, made from the rows of list.h */

#include <linux/kconfig.h>
#include <linux/string.h>

#include "chip.h"
#include "family.h"

#define LCDSEG_CHIP(part, string, ...)	{ .name = part, .compatible = string, __VA_ARGS__ },

const struct lcdseg_chip lcdseg_chips[] = {
#include "list.h"
	{ }
};

/* @name may be in either case, and may be a compatible. Returns NULL for none. */
const struct lcdseg_chip *lcdseg_find_chip(const char *name)
{
	for (const struct lcdseg_chip *chip = lcdseg_chips; chip->name; chip++)
		if (!strcasecmp(name, chip->name) || !strcasecmp(name, chip->compatible))
			return chip;

	return NULL;
}
