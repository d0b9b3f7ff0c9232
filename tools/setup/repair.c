// SPDX-License-Identifier: GPL-2.0
/* Makes a damaged list of changes anew, from the files that only setup writes */

#include <err.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "display/machine.h"
#include "setup.h"

static void note_file(json_t *object, const char *path)
{
	char *kept = ledger_original_of(path);

	if (file_exists(path))
		json_object_set_new(object, path, json_string(file_exists(kept) ? kept : ""));
	free(kept);
}

static void note_boot_partition(json_t *object)
{
	char *overlay = machine_overlay_path(own.overlay);
	char *backup = format("%s/config.txt%s", machine_boot_folder(), own.backup);
	const char *line = boot_added_bus_line(backup);

	note_file(object, overlay);
	note_file(object, backup);
	if (line) {
		json_object_set_new(object, "line", json_string(line));
		json_object_set_new(object, "lead", json_string(""));
	}
	free(backup);
	free(overlay);
}

void repair_ledger(void)
{
	json_t *object;
	char *text;

	if (!ledger_is_damaged(own.persistent))
		return;

	boot_require_mounted();
	object = json_object();
	note_file(object, own.table);
	note_file(object, own.record);
	note_file(object, own.modules);
	if (machine_boot_folder())
		note_boot_partition(object);

	text = json_dumps(object, JSON_INDENT(8));
	file_write(own.persistent, json_object_size(object) ? text : NULL, strlen(text));
	warnx("note: %s was damaged, so setup has made it anew from the files that it finds",
	      own.persistent);
	free(text);
	json_decref(object);
}
