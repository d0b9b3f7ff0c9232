// SPDX-License-Identifier: GPL-2.0
/*
 * "lcdsegctl setup --undo". It never rolls back, and each step is idempotent, so
 * running it again finishes what a failure or a kill has left.
 */

#include <stdlib.h>
#include <unistd.h>

#include "display/choice.h"
#include "setup.h"

/* The driver blanks its displays when they are unbound, but nothing else would blank this one. */
static void blank_recorded_display(void)
{
	struct lcdseg_display *display = NULL;
	struct table *table = NULL;
	struct record record = { };

	/* The record finds the adapter by its name, since another may have its number by now. */
	if (ledger_has(own.persistent, own.record) && !record_read(own.name, &record))
		table = glass_file_load(record.glass);
	if (table && !port_take_chips(&record.port, &table->settings))
		display = display_open_table(&record.port, table);
	if (display) {
		lcdseg_display_clear(display);
		display_close(display);
	}
	table_destroy(table);
	free(record.glass);
}

static bool finished;

static void say_if_unfinished(void)
{
	if (!finished)
		fprintf(stderr, "Not everything is taken back. Mend that, and run '%s%s' again.\n",
			UNDO_COMMAND, own.option);
}

/* Returns whether the firmware has loaded what config.txt no longer names. */
static bool undo_persistent(void)
{
	bool at_boot;

	if (file_exists(own.persistent))
		boot_require_mounted();
	repair_ledger();
	at_boot = boot_unconfigure() && !ledger_has(own.runtime, "overlay");
	blank_recorded_display();
	if (ledger_has(own.persistent, own.table))
		glass_file_set_aside(own.table);
	ledger_uninstall_all();
	file_write(own.persistent, NULL, 0);
	return at_boot;
}

void undo(void)
{
	bool any = file_exists(own.persistent) || file_exists(own.runtime), at_boot;

	atexit(say_if_unfinished);
	at_boot = undo_persistent();
	rmdir(RECORD_DIR);

	if (overlay_unload() == UNLOAD_FAILED)
		die("dtoverlay has not removed the overlay %s; a reboot does", own.overlay);
	binding_undo();
	/*
	 * Keep the ledger entry of an overlay that stays, so that a later --undo can
	 * still remove it.
	 */
	if (!ledger_has(own.runtime, "overlay"))
		file_write(own.runtime, NULL, 0);

	finished = true;
	fputs(any ? TAKEN_BACK : "Setup has changed nothing that it could take back.\n", stdout);
	if (at_boot)
		puts("So does what config.txt loaded when the machine started.");
	for (const struct places *other = places_others(); other->name; other++)
		printf("Another display stays set up; '%s%s' removes it.\n", UNDO_COMMAND,
		       other->option);
}
