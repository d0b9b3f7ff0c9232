// SPDX-License-Identifier: GPL-2.0
/* Covers the picture with test patterns, and uncovers it however the program ends */

#include <err.h>

#include "pattern.h"

static struct lcdseg_display *borrowed;

static void give_back_at_end(void)
{
	if (display_show_pattern(borrowed, NULL))
		warnx("%s may not have its picture back yet", borrowed->name);
}

void borrow(struct lcdseg_display *display)
{
	static const u8 blank[LCDSEG_MAX_FRAME];

	borrowed = display;
	loop_set_cleanup(give_back_at_end);
	borrow_show(blank);
}

void borrow_show(const u8 *frame)
{
	must(display_show_pattern(borrowed, frame));
}

void borrow_end(void)
{
	int result = display_show_pattern(borrowed, NULL);

	loop_set_cleanup(NULL);
	must(result);
}
