// SPDX-License-Identifier: GPL-2.0
/* Looks at a display without the module */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/direct.h"
#include "display/record.h"
#include "doctor.h"
#include "table/table.h"

/* Sends the chips what they should hold anyway. */
static int send_again(struct display *display)
{
	return display->ops->set_bank(display, display_get_state(display).bank);
}

static void check_chips(struct display *display, const struct description *description)
{
	static const char remedy[] = "Check cable, supply and pull-ups, and the pin table's chip,\n"
				     "  address and subaddresses.";

	if (!may_write(description->bus, description->cascade.chip)) {
		if (display_get_state(display).failing)
			report(remedy, "the last write to %s failed", display->name);
	} else if (!finds_other_device(description) && send_again(display)) {
		report(remedy, "%s does not take what is sent to it", display->name);
		find_chips(description);
	}
}

/* @options choose this display on a command line. */
static void diagnose(unsigned int bus, const char *glass, const char *options)
{
	static const char * const no_overrides[SETTINGS];
	struct table *table = zalloc(sizeof(*table));
	struct display *display;
	char *problem;

	table_load_checked(table, glass, no_overrides);
	display = direct_open_table(bus, table, &problem);
	if (display) {
		check_chips(display, &(struct description){ glass, bus, table->settings.address,
							    table->settings.cascade });
		note_content(display, options);
		direct_close(display);
	} else {
		report("Nothing else can be checked until that is put right.", "%s", problem);
		free(problem);
	}
	table_free(table);
	free(table);
}

void diagnose_table(unsigned int bus, const char *glass)
{
	char *options = format(" --bus %u --glass ", bus);

	/* The user's shell has to take the path as it is. */
	for (const char *c = printable(glass); *c; c++)
		append(&options, "%s%c", strchr(" !\"#$&'()*;<>?[\\]^`{|}~", *c) ? "\\" : "", *c);
	diagnose(bus, glass, options);
	free(options);
}

void diagnose_record(const char *name)
{
	char *options = format("%s%s", *name ? " -d " : "", name), *path = record_path(name);
	char *remedy = format("If the display has moved, 'sudo lcdsegctl setup%s%s' records it anew.",
			      *name ? " --name " : "", name);
	struct record record;
	char *problem;

	if (record_read(name, &record, &problem)) {
		printf("note: %s has the display on bus %u, without the module\n", path, record.bus);
		diagnose(record.bus, record.glass, options);
		free(record.glass);
	} else {
		report(remedy, "%s", problem);
		free(problem);
	}
	free(remedy);
	free(path);
	free(options);
}
