// SPDX-License-Identifier: GPL-2.0
/* Makes a damaged list of changes anew, from the files that only setup writes */

#include <err.h>
#include <json-c/json.h>

#include "display/machine.h"
#include "setup.h"

static void note_file(json_object *object, const char *path)
{
	autofree char *kept = ledger_original_of(path);

	if (file_exists(path))
		ledger_assign(object, path, file_exists(kept) ? kept : "");
}

static void note_boot_partition(json_object *object)
{
	autofree char *overlay = machine_overlay_path(own.overlay);
	autofree char *backup = format("%s/config.txt%s", machine_boot_folder(), own.backup);
	const char *line = boot_added_bus_line(backup);

	note_file(object, overlay);
	note_file(object, backup);
	ledger_assign(object, "line", line);
	ledger_assign(object, "lead", line ? "" : NULL);
}

void repair_ledger(void)
{
	json_object *object;

	if (!ledger_is_damaged(own.persistent))
		return;

	boot_require_mounted();
	object = json_object_new_object();
	note_file(object, own.table);
	note_file(object, own.record);
	note_file(object, own.modules);
	if (machine_boot_folder())
		note_boot_partition(object);

	ledger_save(own.persistent, object, file_write);
	warnx("note: %s was damaged, so setup has made it anew from the files that it finds",
	      own.persistent);
	json_object_put(object);
}
