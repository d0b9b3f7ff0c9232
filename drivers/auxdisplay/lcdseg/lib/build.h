/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_BUILD_H
#define LCDSEG_BUILD_H

#include <linux/types.h>

#include "glass.h"

/* Why an element cannot take a role */
enum lcdseg_flaw {
	LCDSEG_FLAW_NONE,
	LCDSEG_FLAW_TAKEN,	/* it has another role, which it cannot share */
	LCDSEG_FLAW_FULL,	/* the mark, bar or line has all the elements that it can */
	LCDSEG_FLAW_SIGN,	/* a sign goes only before the first digit of a line */
	LCDSEG_FLAW_UNIT,	/* no reading can have this unit */
};

/* The roles that one element has so far. A symbol of several lines has no valid @line. */
struct lcdseg_roles {
	u16 line;
	u16 digit;
	bool stroke;
	bool mark;
	bool symbol;
	bool icon;
};

/**
 * struct lcdseg_builder - a glass that is being filled in, in any order
 * @glass: its lines, digits, symbols and icons, which the caller has allocated
 * @roles: a zeroed entry for each element of @glass
 */
struct lcdseg_builder {
	struct lcdseg_glass *glass;
	struct lcdseg_roles *roles;
};

void lcdseg_digit_init(struct lcdseg_digit *digit, unsigned int num_strokes);
enum lcdseg_flaw lcdseg_add_stroke(struct lcdseg_builder *builder, unsigned int line,
				   unsigned int digit, unsigned int stroke, unsigned int element);
enum lcdseg_flaw lcdseg_add_mark(struct lcdseg_builder *builder, unsigned int line,
				 unsigned int digit, unsigned int mark, unsigned int element);
enum lcdseg_flaw lcdseg_add_symbol(struct lcdseg_builder *builder, unsigned int line,
				   const char *unit, unsigned int element);
enum lcdseg_flaw lcdseg_add_icon_element(struct lcdseg_builder *builder, unsigned int icon,
					 unsigned int element);

#endif
