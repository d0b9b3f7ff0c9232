/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef SVG_H
#define SVG_H

#include "lcdseg/lib/glass.h"

/*
 * Returns an SVG document in ASCII, which the caller frees. @icon_names has a name for each
 * icon. A glass with neither digits nor icons is drawn as a grid of columns and backplanes.
 * Unless @period_ms is 0, the picture blinks between @frame and @other.
 */
char *svg_draw(const struct lcdseg_glass *glass, char * const *icon_names, const u8 *frame,
	       const u8 *other, unsigned int period_ms);

#endif
