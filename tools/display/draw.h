/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DRAW_H
#define DRAW_H

#include "lcdseg/lib/glass.h"

#define CLEAR_SCREEN	"\033[H\033[J"

/* These print to standard output, and need no display. */
void draw_glass(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame);
void draw_svg(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame);
void draw_glass_or_grid(const struct lcdseg_glass *glass, char * const *icon_names,
			const u8 *frame);

#endif
