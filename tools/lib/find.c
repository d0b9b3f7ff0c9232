// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finds a display by its name: a virtual one, one of the driver's, or one that setup recorded */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "direct.h"
#include "driver.h"
#include "record.h"
#include "table/table.h"

bool display_name_is_virtual(const char *name)
{
	return name && !strncmp(name, VIRTUAL_PREFIX, strlen(VIRTUAL_PREFIX));
}

static const char *default_name(void)
{
	const char *name = secure_getenv("LCDSEG_DISPLAY");

	return name && *name ? name : NULL;
}

void lcdseg_display_close(struct lcdseg_display *display)
{
	if (!display)
		return;
	lcdseg_display_cancel(display);
	free(display->description);
	free(display->fonts);
	display_drop_icon_index(display);
	display->ops->close(display);
}

/* The display takes @table over, also if this fails. A @table of NULL passes its failure on. */
struct lcdseg_display *display_open_port(const struct port *port, struct table *table,
					 const struct display_options *options)
{
	struct lcdseg_display *display = NULL;

	if (table && !port_take_chips(port, &table->settings)) {
		if (options->unfinished && table_check(table))
			display = direct_open_cascade(port, table->settings.address,
						      &table->settings.cascade, options);
		else
			display = direct_open_table(port, table, options);
	}
	if (display)
		direct_own_table(display, table);
	else
		table_destroy(table);
	return display;
}

static struct lcdseg_display *open_recorded(const char *name, const struct display_options *options)
{
	struct table_request request = { NULL, options->unfinished, options->review_table };
	struct lcdseg_display *display;
	struct record record;

	if (record_read(name, &record))
		return NULL;
	display = display_open_port(&record.port, table_read(record.glass, &request), options);
	if (display)
		append(&display->label, "%s", name);
	free(record.glass);
	return display;
}

/* Whether it has the name that setup gave, or for an empty @name none of those */
static bool has_name(struct lcdseg_display *display, const char *name)
{
	return *name ? !strcmp(display->label, name) : !record_has_name(display->label);
}

/* Any display fits a @which of NULL. */
static bool is_called(struct lcdseg_display *display, const char *which)
{
	if (!which)
		return true;
	return display->direct ? !strcmp(which, display->name) : driver_is_called(display, which);
}

static unsigned int count(struct lcdseg_display * const *list,
			  bool (*fits)(struct lcdseg_display *display, const char *name),
			  const char *name, struct lcdseg_display **last)
{
	unsigned int matches = 0;

	for (; *list; list++) {
		if (fits(*list, name)) {
			*last = *list;
			matches++;
		}
	}
	return matches;
}

/* Returns the display of @list that setup knows as @name, or NULL if none or several fit. */
struct lcdseg_display *display_with_name(struct lcdseg_display * const *list, const char *name)
{
	struct lcdseg_display *found;

	return count(list, has_name, name, &found) == 1 ? found : NULL;
}

/* A record counts unless the driver has that display among its @drivers. */
bool display_is_recorded(struct lcdseg_display * const *drivers, const char *name)
{
	char **names = record_names();
	struct lcdseg_display *display;
	bool exists = false;

	for (size_t i = 0; names[i]; i++)
		exists |= !strcmp(names[i], name);
	free_strings(names);
	return exists && !count(drivers, has_name, name, &display);
}

/* Adds @display to the end of *@list, or returns false if it is NULL. */
static bool add_display(struct lcdseg_display ***list, struct lcdseg_display *display)
{
	size_t total = 0;

	while ((*list)[total])
		total++;
	*list = grow(*list, total + 1, sizeof(struct lcdseg_display *));
	(*list)[total] = display;
	return display;
}

/* Adds the recorded displays to the driver's, which are in *@list. */
static int add_recorded(struct lcdseg_display ***list, const struct display_options *options)
{
	char **names = record_names();
	bool failed = false;

	for (char **name = names; *name; name++) {
		if (!display_is_recorded(*list, *name) ||
		    add_display(list, open_recorded(*name, options)))
			continue;

		/* A record that cannot be opened is an error only if nothing else can be. */
		failed = !**list && !name[1];
		if (!failed && options->note)
			options->note(lcdseg_last_error());
	}
	free_strings(names);
	return failed ? -1 : 0;
}

/* The caller closes the displays, and frees the list. A virtual one counts if it is the default. */
struct lcdseg_display **display_open_all(const struct display_options *options)
{
	struct lcdseg_display **list = driver_open_all(options);

	if (!list || add_recorded(&list, options)) {
		free(list);
		return NULL;
	}
	if (display_name_is_virtual(default_name()) &&
	    !add_display(&list, direct_open_virtual(default_name(), options)) && options->note)
		options->note(lcdseg_last_error());
	return list;
}

/* A further display that setup has named does not take the place of the unnamed one. */
static int pick(struct lcdseg_display ***list, const char *which,
		const struct display_options *options, struct lcdseg_display **display)
{
	unsigned int matches;

	/* The records of other displays, and their faults, do not concern one of the driver's. */
	if (count(*list, which ? is_called : has_name, which ?: "", display) == 1)
		return 0;
	if (add_recorded(list, options))
		return -1;

	matches = count(*list, is_called, which, display);
	if (!**list)
		return set_error(ENODEV, "there is no display; 'lcdsegctl doctor' tells why");
	if (!matches)
		return set_error(ENODEV, "there is no display '%s'; see 'lcdsegctl list'", which);
	if (matches > 1)
		return set_error(ENOTUNIQ,
				 "%u displays fit; name one of those that 'lcdsegctl list' prints",
				 matches);
	/* The unnamed display may have failed to appear, and its text must not go to another. */
	if (!which && record_has_name((*display)->label) && !access(RECORD_DIR "/glass.csv", F_OK))
		return set_error(ENODEV,
				 "the unnamed display is missing; 'lcdsegctl doctor' tells why");
	return 0;
}

/* As lcdseg_display_open() */
struct lcdseg_display *display_open(const char *which, const struct display_options *options)
{
	struct lcdseg_display **list, *display = NULL;
	int error;

	which = which ?: default_name();
	if (display_name_is_virtual(which))
		return direct_open_virtual(which, options);

	list = driver_open_all(options);
	if (!list)
		return NULL;

	if (display_is_recorded(list, which ?: ""))
		display = open_recorded(which ?: "", options);
	else if (pick(&list, which, options, &display))
		display = NULL;

	error = errno;
	for (size_t i = 0; list[i]; i++)
		if (list[i] != display)
			lcdseg_display_close(list[i]);
	free(list);
	errno = error;
	return display;
}

struct lcdseg_display *lcdseg_display_open(const char *which)
{
	locale_t callers = leave_locale();
	struct lcdseg_display *display = display_open(which, &(struct display_options){ });

	restore_locale(callers);
	return display;
}

char **lcdseg_list(void)
{
	autofree struct lcdseg_display **list = NULL;
	autofree const char **names = NULL;
	locale_t callers = leave_locale();
	size_t total = 0;
	char **copy;

	list = display_open_all(&(struct display_options){ });
	restore_locale(callers);
	if (!list)
		return NULL;

	for (; list[total]; total++) {
		names = grow(names, total, sizeof(*names));
		names[total] = display_full_name(list[total]);
	}
	copy = pack_strings(names, total);
	while (total)
		lcdseg_display_close(list[--total]);
	return copy;
}
