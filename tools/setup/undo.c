// SPDX-License-Identifier: GPL-2.0
/* "lcdsegctl setup --undo" */

#include <stdlib.h>
#include <unistd.h>

#include "boot.h"
#include "display/direct.h"
#include "journal.h"
#include "ledger.h"

/* The driver blanks its displays as it lets go of them, but nothing else would blank this one. */
static void blank_recorded_display(void)
{
	struct display *display = NULL;
	struct table *table = NULL;
	struct record record = { };
	char *problem = NULL;

	/* The record finds the adapter by its name, since another may have its number by now. */
	if (ledger_has(own.lasting, own.record) && record_read(own.name, &record, &problem))
		table = tables_load(record.glass, NULL, &problem);
	if (table)
		display = direct_open_table(record.bus, table, &problem);
	if (display) {
		display->ops->clear(display);
		direct_close(display);
	}
	tables_free(table);
	free(problem);
	free(record.glass);
}

void undo(void)
{
	bool at_boot;

	if (!file_exists(own.lasting) && !file_exists(own.running)) {
		puts("Setup has changed nothing that it could take back.");
		return;
	}

	journal_hold();
	at_boot = boot_unconfigure() && !ledger_has(own.running, "overlay");
	overlay_unload();
	blank_recorded_display();
	tables_set_aside(own.table);
	ledger_uninstall_all();
	rmdir(RECORD_DIR);

	holder_undo();
	bus_undo();
	file_write(own.running, NULL, 0);

	puts("Setup has taken back what it changed.");
	if (at_boot)
		puts("What config.txt loaded when the machine started stays until the next boot.");
}
