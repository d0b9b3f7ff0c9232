/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_UNIT_H
#define LCDSEG_UNIT_H

#include <linux/types.h>

#include "font.h"
#include "glass.h"

bool lcdseg_unit_parse(char *unit, const char *text, size_t len);
bool lcdseg_unit_find_symbols(const struct lcdseg_row *row, const char *unit, u32 *symbols);
bool lcdseg_unit_fits(struct lcdseg_font *font, const struct lcdseg_row *row, unsigned int last,
		      const char *unit);

#endif
