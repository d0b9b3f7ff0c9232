/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LEGEND_H
#define LEGEND_H

#include "lcdseg/lib/glass.h"

/* The units that a picture lists beside a line, each once, with the prefixes first */
struct legend {
	unsigned int count;
	unsigned int prefixes;
	const char *unit[LCDSEG_MAX_SYMBOLS];
	bool lit[LCDSEG_MAX_SYMBOLS];
};

struct legend legend_of_line(const struct lcdseg_line *line, const u8 *frame);

/* Whether @icon is a whole unit of a line, so that a picture need not list it again */
bool legend_has_icon(const struct lcdseg_glass *glass, const struct lcdseg_icon *icon,
		     const u8 *frame);

#endif
