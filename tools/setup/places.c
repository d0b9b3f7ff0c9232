// SPDX-License-Identifier: GPL-2.0
/*
 * The paths of setup's files for each display. A named one has "-NAME" in the name of
 * every file.
 */

#include <string.h>

#include "lib/record.h"
#include "system.h"

#define LEDGER_STEM	STATE_DIR "/changes"

struct places own;

struct places places_of(const char *name)
{
	const char *dash = *name ? "-" : "";

	return (struct places){
		.name = format("%s", name),
		.option = format("%s%s", *name ? " --name " : "", name),
		.title = format("%s%s", *name ? "display " : "unnamed display", name),
		.table = record_table_path(name),
		.record = record_path(name),
		.modules = format("/etc/modules-load.d/lcdseg-setup%s%s.conf", dash, name),
		/* No shipped overlay has such a name, so an upgrade does not overwrite it. */
		.overlay = format("lcdseg-setup%s%s", dash, name),
		.line = format("dtoverlay=lcdseg-setup%s%s", dash, name),
		.backup = format(".before-lcdseg%s%s", dash, name),
		.answers = format(STATE_DIR "/answers%s%s.json", dash, name),
		.draft = format(STATE_DIR "/draft%s%s.csv", dash, name),
		.persistent = format(LEDGER_STEM "%s%s.json", dash, name),
		.runtime = format(RUNNING_STEM "%s%s.json", dash, name),
	};
}

/* Those of each display that is set up, other than this run's. The list ends without a name. */
const struct places *places_others(void)
{
	autofree char **paths = NULL;
	static struct places *all;
	size_t count = 0;

	if (all)
		return all;

	paths = list_paths(LEDGER_STEM "*.json");
	all = zalloc((count_strings(paths) + 1) * sizeof(*all));
	for (char **path = paths; *path; path++) {
		char *name = *path + strlen(LEDGER_STEM);

		if (own.name && !strcmp(*path, own.persistent))
			continue;
		*strrchr(name, '.') = 0;
		if (!*name || (*name == '-' && record_name_is_valid(++name)))
			all[count++] = places_of(name);
	}
	return all;
}
