// SPDX-License-Identifier: GPL-2.0
/*
 * Which display a command works on: the one that --bus and --glass describe, or
 * else one of the driver's, or else the recorded one.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "direct.h"
#include "driver.h"
#include "record.h"
#include "table/table.h"

static struct display_route route;
static struct display *without_module[2];

void display_set_route(const struct display_route *chosen)
{
	route = *chosen;
}

static struct display *open_without_module(unsigned int bus, const char *glass)
{
	static const char * const no_overrides[SETTINGS];
	static struct table table;
	struct problem unfinished;
	struct display *display;
	char *problem;

	if (route.unfinished)
		table_load(&table, glass, no_overrides);
	else
		table_load_checked(&table, glass, no_overrides);

	if (route.unfinished && !table_check(&table, &unfinished))
		display = direct_open_cascade(bus, table.settings.address, &table.settings.cascade,
					      &problem);
	else
		display = direct_open_table(bus, &table, &problem);
	if (!display)
		errx(EXIT_FAILURE, "%s", problem);
	return display;
}

static struct display *open_recorded(void)
{
	struct display *display;
	struct record record;
	char *problem;

	if (!record_read("", &record, &problem))
		errx(EXIT_FAILURE, "%s", problem);
	display = open_without_module(record.bus, record.glass);
	free(record.glass);
	return display;
}

/* The list ends with NULL. */
struct display * const *display_list(void)
{
	if (without_module[0])
		return without_module;

	if (route.glass)
		without_module[0] = open_without_module(route.bus, route.glass);
	else if (!driver_list()[0] && record_names()[0])
		without_module[0] = open_recorded();
	else
		return driver_list();
	return without_module;
}

static bool is_called(struct display *display, const char *which)
{
	if (display == without_module[0])
		return !strcmp(which, display->name);
	return driver_is_called(display, which);
}

/* @which is NULL for the only one. */
struct display *display_find(const char *which)
{
	struct display * const *displays = display_list();
	struct display *found = NULL;
	unsigned int count = 0;

	if (!displays[0])
		errx(EXIT_FAILURE, "there is no display; 'lcdsegctl doctor' tells why");

	for (size_t i = 0; displays[i]; i++) {
		if (!which || is_called(displays[i], which)) {
			found = displays[i];
			count++;
		}
	}
	if (!count)
		errx(EXIT_FAILURE, "there is no display '%s'; see 'lcdsegctl list'", which);
	if (count > 1)
		errx(EXIT_FAILURE, "%u displays fit; choose one of 'lcdsegctl list' with -d",
		     count);
	return found;
}

/* Without the module, the timers that a command has started need the program to stay. */
void display_finish(void)
{
	struct display *display = without_module[0];

	if (display)
		display_check(display, "go on", direct_wait_for_timers(display));
}
