// SPDX-License-Identifier: GPL-2.0
/* The file that the wizard starts from */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "session.h"

static void read_settings(struct display *display, struct settings *settings)
{
	struct cell value[SETTINGS] = { };
	struct display_wiring wiring;
	struct problem problem;

	display_check(display, "read its wiring", display->ops->get_wiring(display, &wiring));
	value[SET_CHIP].text = format("%s", display->chip);
	value[SET_ADDRESS].text = wiring.address;
	value[SET_SUBADDRESSES].text = wiring.subaddresses;

	if (!settings_parse(settings, value, &problem))
		errx(EXIT_FAILURE, "%s: %s", display->name, problem.text);
	settings->cascade.options = wiring.options;
	for (unsigned int i = 0; i < SETTINGS; i++)
		free(value[i].text);
}

static void resume(struct table *table, const char *path, const struct display *display)
{
	static const char * const none[SETTINGS];

	table_load(table, path, none);
	if (table->backplanes > display->backplanes ||
	    table->elements != display->columns * table->backplanes)
		errx(EXIT_FAILURE, "%s is for %u columns and %u backplanes, but %s has %u and %u",
		     path, table->elements / table->backplanes, table->backplanes, display->name,
		     display->columns, display->backplanes);

	table_keep_original(table, path);
	/* Saving moves the cells, so messages cannot point to them. */
	memset(table->source, 0, sizeof(table->source));
	for (unsigned int i = 0; i < SETTINGS; i++)
		table->setting[i].row = 0;
	printf("Going on with %s.\n\n", path);
}

/* Returns whether the file was there. */
bool start_table(struct table *table, struct display *display, const char *path)
{
	bool exists = !access(path, F_OK);

	if (exists) {
		resume(table, path, display);
	} else {
		read_settings(display, &table->settings);
		/* This spares the table's readers a doubt where the first digit has no point. */
		table->setting[SET_ORDER].text = format("left-to-right");
	}

	/* If nothing has lit yet, the wiring may have been at fault, and mended since. */
	if (!anything_named(table)) {
		memset(table->name, 0, sizeof(table->name));
		set_backplanes(table, display->backplanes);
	}
	return exists;
}
