/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_UNIT_H
#define LCDSEG_UNIT_H

#include <linux/types.h>

#include "font.h"
#include "glass.h"

/* The powers of ten of pico and giga */
#define LCDSEG_MIN_PREFIX	(-12)
#define LCDSEG_MAX_PREFIX	9

bool lcdseg_unit_parse(char *unit, const char *text, size_t len);
bool lcdseg_unit_get_prefix(const char *unit, int *power);
bool lcdseg_unit_set_prefix(char *unit, int power);
bool lcdseg_symbol_is_prefix(const struct lcdseg_symbol *symbol);
u32 lcdseg_unit_find_symbols(const struct lcdseg_glass *glass, const struct lcdseg_line *line,
			     const char *unit);
bool lcdseg_unit_suits_marks(const struct lcdseg_line *line, u32 symbols,
			     const struct lcdseg_mark *sign, const struct lcdseg_mark *separator);
bool lcdseg_unit_fits(struct lcdseg_font *font, const struct lcdseg_line *line, unsigned int last,
		      const char *unit);

#endif
