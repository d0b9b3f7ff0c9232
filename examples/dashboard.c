// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A bicycle's dashboard, on the glass instrument-4-6. Build it with
 * cc dashboard.c $(pkg-config --cflags --libs liblcdseg)
 */

#include <err.h>
#include <lcdseg.h>
#include <stdio.h>

/* A failure of any change shows in the commit. */
static int show_ride(struct lcdseg_display *lcd, unsigned int second)
{
	char speed[32], temperature[32];

	snprintf(speed, sizeof(speed), "%.2f", second * 6.25);
	snprintf(temperature, sizeof(temperature), "%.3f °C", 20 + second / 8.0);
	lcdseg_display_begin(lcd);
	lcdseg_display_set_number(lcd, 0, speed);
	lcdseg_display_set_number(lcd, 1, temperature);
	lcdseg_display_set_icon(lcd, "battery", 5 - second / 2);
	lcdseg_display_set_needle(lcd, "signal", second);
	return lcdseg_display_commit(lcd);
}

/* The digit to be set blinks. */
static int show_menu(struct lcdseg_display *lcd)
{
	lcdseg_display_begin(lcd);
	lcdseg_display_set_text(lcd, 1, "Cir 27");
	lcdseg_display_set_blink(lcd, "10", LCDSEG_RATE_KEEP);
	return lcdseg_display_commit(lcd);
}

int main(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);
	bool failed = !lcd;

	for (unsigned int second = 1; !failed && second <= 4; second++)
		failed = show_ride(lcd, second) || lcdseg_display_sleep(lcd, 250);
	failed = failed || show_menu(lcd) || lcdseg_display_sleep(lcd, 2000) ||
		 lcdseg_display_set_blink(lcd, "off", LCDSEG_RATE_KEEP);

	if (failed)
		warnx("%s", lcdseg_last_error());
	lcdseg_display_close(lcd);
	return failed;
}
