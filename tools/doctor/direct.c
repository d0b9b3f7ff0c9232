// SPDX-License-Identifier: GPL-2.0
/* Looks at a display without the module */

#include <stdio.h>
#include <stdlib.h>

#include "display/direct.h"
#include "display/record.h"
#include "doctor.h"
#include "table/table.h"

/* Sends the chips what they should hold anyway. */
static int send_again(struct display *display)
{
	return display->ops->set_bank(display, display_get_state(display).bank);
}

static void check_chips(struct display *display, unsigned int bus, const struct settings *settings,
			const char *glass)
{
	const struct lcdseg_chip *chip = settings->cascade.chip;
	static const char remedy[] = "Check cable, supply and pull-ups, and the pin table's chip,\n"
				     "  address and subaddresses.";

	if (!may_write(bus, chip)) {
		if (display_get_state(display).failing)
			report(remedy, "the last write to %s failed", display->name);
	} else if (!finds_other_device(bus, settings, glass) && send_again(display)) {
		report(remedy, "%s does not take what is sent to it", display->name);
		find_chips(bus, chip, glass);
	}
}

void diagnose_table(unsigned int bus, const char *glass)
{
	static const char * const no_overrides[SETTINGS];
	static struct table table;
	struct display *display;
	char *problem;

	table_load_checked(&table, glass, no_overrides);
	display = direct_open_table(bus, &table, &problem);
	if (!display) {
		report("Nothing else can be checked until that is put right.", "%s", problem);
		free(problem);
		return;
	}

	check_chips(display, bus, &table.settings, glass);
	note_content(display);
	direct_close(display);
}

void diagnose_record(void)
{
	struct record record;
	char *problem;

	if (!record_read("", &record, &problem)) {
		report("If the display has moved, 'sudo lcdsegctl setup' records it anew.", "%s",
		       problem);
		free(problem);
		return;
	}

	printf("note: %s has the display on bus %u, without the module\n", RECORD_DIR, record.bus);
	diagnose_table(record.bus, record.glass);
	free(record.glass);
}
