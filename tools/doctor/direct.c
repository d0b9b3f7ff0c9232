// SPDX-License-Identifier: GPL-2.0
/* Diagnoses a display that is driven without the module */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/choice.h"
#include "doctor.h"
#include "lib/record.h"
#include "table/file.h"
#include "terminal.h"

/* Sends the chips what they should hold anyway. */
static int send_again(struct lcdseg_display *display)
{
	return lcdseg_display_set_bank(display, must_get_state(display).bank);
}

static void check_chips(struct lcdseg_display *display, const struct description *description)
{
	static const char remedy[] = "Check cable, supply and pull-ups, and the pin table's chip,\n"
				     "  address and subaddresses.";

	if (!may_write(description)) {
		if (must_get_state(display).failing)
			report(remedy, "the last write to %s failed", display->name);
	} else if (!finds_other_device(description) && send_again(display)) {
		report(remedy, "%s does not take what is sent to it", display->name);
		find_chips(description);
	}
}

static void check_three_wires(struct lcdseg_display *display, const struct description *description,
			      const char *options)
{
	bool allowed = may_write(description);

	if (allowed ? send_again(display) : must_get_state(display).failing)
		report(CONTROLLER_REMEDY, "the last write to %s failed", display->name);
	else
		ask_about_glass(display, allowed, options);
}

/* @options choose this display on a command line. */
static void diagnose(const struct port *port, const char *glass, const char *options)
{
	struct table *table = table_load(glass, NULL);
	struct lcdseg_display *display = NULL;

	if (!port_take_chips(port, &table->settings))
		display = display_open_table(port, table);
	if (display) {
		const struct description description = {
			glass, display->port, table->settings.address, table->settings.cascade
		};

		if (port->kind != PORT_I2C)
			check_three_wires(display, &description, options);
		else
			check_chips(display, &description);
		note_content(display, options);
		remember_chip(display);
		display_close(display);
	} else {
		report("Nothing else can be checked until that is put right.", "%s",
		       last_error());
	}
	table_destroy(table);
}

void diagnose_table(const struct port *port, const char *glass)
{
	autofree char *options = route_options(port, glass);

	diagnose(port, glass, options);
}

void diagnose_record(const char *name)
{
	autofree char *options = format("%s%s", *name ? " -d " : "", name);
	autofree char *path = record_path(name);
	autofree char *remedy =
		format("If it has moved, 'sudo lcdsegctl setup%s%s' records it anew.",
		       *name ? " --name " : "", name);
	struct record record;

	if (!record_read(name, &record)) {
		autofree char *place = port_name(&record.port);

		printf("note: %s has the display on %s, without the module\n", path, place);
		diagnose(&record.port, record.glass, options);
		free(record.glass);
	} else {
		report(remedy, "%s", last_error());
	}
}
