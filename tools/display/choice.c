// SPDX-License-Identifier: GPL-2.0
/*
 * Which display a command works on: the one that --glass and its bus describe, or
 * else one of the driver's, or else a recorded one.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/direct.h"
#include "lib/driver.h"
#include "lib/error.h"
#include "lib/record.h"
#include "lib/table/table.h"
#include "terminal.h"

static struct display_route route;
static struct lcdseg_display *found;

void display_set_route(const struct display_route *chosen)
{
	route = *chosen;
}

/* The table lasts as long as the display. */
static struct lcdseg_display *open_without_module(const struct port *port, const char *glass)
{
	const struct table_request request = { .unfinished = route.unfinished, .note = print_note };
	struct table *table = table_read(glass, &request);

	if (!table || port_take_chips(port, &table->settings))
		return NULL;
	if (route.unfinished && table_check(table))
		return direct_open_cascade(port->bus, table->settings.address,
					   &table->settings.cascade);
	return direct_open_table(port->bus, table);
}

static struct lcdseg_display *open_recorded(const char *name)
{
	struct lcdseg_display *display;
	struct record record;

	if (record_read(name, &record))
		return NULL;
	display = open_without_module(&record.port, record.glass);
	if (display)
		display->label = format("%s", name);
	free(record.glass);
	return display;
}

/* Returns how many of the driver's displays have the name that setup gave, or none of those. */
static unsigned int count_named(const char *name, struct lcdseg_display **last)
{
	unsigned int count = 0;

	for (struct lcdseg_display * const *display = driver_list(); *display; display++) {
		const char *label = (*display)->label;

		if (*name ? !strcmp(label, name) : !record_has_name(label)) {
			*last = *display;
			count++;
		}
	}
	return count;
}

/* A record counts unless the driver has that display. */
bool display_is_recorded(const char *name)
{
	struct lcdseg_display *display;

	for (char * const *recorded = record_names(); *recorded; recorded++)
		if (!strcmp(*recorded, name))
			return !count_named(name, &display);
	return false;
}

static struct lcdseg_display *must_open(const char *name)
{
	struct lcdseg_display *display;

	if (route.glass)
		display = open_without_module(&route.port, route.glass);
	else
		display = open_recorded(name);
	if (!display)
		errx(EXIT_FAILURE, "%s", lcdseg_last_error());
	return display;
}

static void add(struct lcdseg_display ***list, size_t *count, struct lcdseg_display *display)
{
	*list = grow(*list, *count, sizeof(struct lcdseg_display *));
	(*list)[(*count)++] = display;
}

/* The list ends with NULL. A record that cannot be opened is an error only if it is alone. */
struct lcdseg_display * const *display_list(void)
{
	static struct lcdseg_display **list;
	size_t count = 0;
	bool any = false;

	if (list)
		return list;

	if (route.glass)
		add(&list, &count, must_open(""));
	for (size_t i = 0; !route.glass && driver_list()[i]; i++)
		add(&list, &count, driver_list()[i]);
	for (char * const *name = record_names(); !route.glass && *name; name++) {
		struct lcdseg_display *display;

		if (!display_is_recorded(*name))
			continue;
		any = true;
		display = open_recorded(*name);
		if (display) {
			add(&list, &count, display);
		} else {
			warnx("%s", lcdseg_last_error());
		}
	}
	if (any && !count)
		exit(EXIT_FAILURE);
	add(&list, &count, NULL);
	return list;
}

static bool is_called(struct lcdseg_display *display, const char *which)
{
	if (display->ops == &driver_ops)
		return driver_is_called(display, which);
	return !strcmp(which, display->name);
}

static unsigned int count_called(struct lcdseg_display * const *list, const char *which,
				 struct lcdseg_display **last)
{
	unsigned int count = 0;

	for (; *list; list++) {
		if (!which || is_called(*list, which)) {
			*last = *list;
			count++;
		}
	}
	return count;
}

/* A further display that setup has named does not take the place of the unnamed one. */
static struct lcdseg_display *pick(const char *which)
{
	struct lcdseg_display *display = NULL;
	unsigned int count;

	if (route.glass || display_is_recorded(which ? which : ""))
		return must_open(which ? which : "");
	if (!which && count_named("", &display) == 1)
		return display;

	/* The records of other displays, and their faults, do not concern one of the driver's. */
	if (which && count_called(driver_list(), which, &display) == 1)
		return display;

	if (!display_list()[0])
		errx(EXIT_FAILURE, "there is no display; 'lcdsegctl doctor' tells why");
	count = count_called(display_list(), which, &display);
	if (!count)
		errx(EXIT_FAILURE, "there is no display '%s'; see 'lcdsegctl list'", which);
	if (count > 1)
		errx(EXIT_FAILURE, "%u displays fit; choose one of 'lcdsegctl list' with -d",
		     count);
	/* The unnamed display may have failed to appear, and its text must not go to another. */
	if (!which && record_has_name(display->label) && !access(RECORD_DIR "/glass.csv", F_OK))
		errx(EXIT_FAILURE, "the unnamed display is missing; 'lcdsegctl doctor' tells why");
	return display;
}

/* @which is NULL for the only one. */
struct lcdseg_display *display_find(const char *which)
{
	found = pick(which);
	return found;
}

/* The same for a command that changes the display, and so waits until test or map has ended */
struct lcdseg_display *display_find_locked(const char *which)
{
	display_lock(display_find(which), LOCK_SH);
	return found;
}

/* Without the module, the timers that a command has started need the program to stay. */
void display_finish(void)
{
	if (!found || found->ops == &driver_ops)
		return;

	display_lock(found, LOCK_UN);
	display_check(found, "go on", direct_wait_for_timers(found));
}
