// SPDX-License-Identifier: GPL-2.0
/* Covers the picture with test patterns, and uncovers it however the program ends */

#include <err.h>

#include "pattern.h"

static struct lcdseg_display *covered;

static void uncover_at_end(void)
{
	if (display_show_pattern(covered, NULL))
		warnx("%s may not have its picture back yet", covered->name);
}

void pattern_begin(struct lcdseg_display *display)
{
	static const u8 blank[LCDSEG_MAX_FRAME];

	covered = display;
	loop_set_cleanup(uncover_at_end);
	pattern_show(blank);
}

void pattern_show(const u8 *frame)
{
	must(display_show_pattern(covered, frame));
}

void pattern_end(void)
{
	int result = display_show_pattern(covered, NULL);

	loop_set_cleanup(NULL);
	must(result);
}
