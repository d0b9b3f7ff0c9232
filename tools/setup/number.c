// SPDX-License-Identifier: GPL-2.0
/* The N of a display's name lcdsegN. Only the display's installed overlay records it. */

#include <stdlib.h>
#include <string.h>

#include "setup.h"

/* Returns -1 if there is no overlay, or one from before release 1.3. */
static int installed_number(const struct places *display)
{
	autofree char *path = ledger_find_file(display->persistent, ".dtbo"), *source = NULL;
	static const char property[] = NUMBER_PROPERTY " = <";
	char *found;

	if (path && file_exists(path))
		source = external_filter(ARGV("dtc", "-q", "-I", "dtb", "-O", "dts", path), "",
					 NULL);
	found = source ? strstr(source, property) : NULL;
	return found ? (int)strtol(found + strlen(property), NULL, 0) : -1;
}

static bool is_taken(int number)
{
	autofree char *dir = format("/sys/class/lcdseg/lcdseg%d", number);
	bool taken = file_exists(dir);

	for (const struct places *other = places_others(); !taken && other->name; other++)
		taken = installed_number(other) == number;
	return taken;
}

/* The unnamed display has 0. A named one keeps its number, or gets the lowest free one. */
int number_for_overlay(void)
{
	int number = *own.name ? installed_number(&own) : 0;

	if (number < 0)
		for (number = 1; is_taken(number); number++)
			;
	return number;
}
