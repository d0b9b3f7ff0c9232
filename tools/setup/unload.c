// SPDX-License-Identifier: GPL-2.0
/*
 * Removes setup's overlay from the running kernel, where that is safe.
 *
 * "dtoverlay -r" first removes all that was loaded later. That may be a bus, whose
 * removal hangs unkillably for as long as any program has it open.
 */

#include <string.h>

#include "setup.h"

/* A line of the list is "N:  NAME", and then the parameters. Cuts up @list. */
static bool is_last(char *list)
{
	bool last = false;
	char *line, *name;

	while ((line = strsep(&list, "\n"))) {
		name = strstr(line, ":  ");
		if (name) {
			name += strlen(":  ");
			last = !strcmp(strsep(&name, " "), own.overlay);
		}
	}
	return last;
}

/* @marker_path is a path that exists while the overlay is loaded. */
enum unload_result unload_overlay(const char *marker_path)
{
	autofree char *list = external_filter(ARGV("dtoverlay", "-l"), "", NULL);

	if (!list)
		return UNLOAD_FAILED;

	if (is_last(list))
		return external_run(ARGV("dtoverlay", "-r", own.overlay)) &&
		       !file_exists(marker_path) ? UNLOAD_DONE : UNLOAD_FAILED;

	if (!file_exists(marker_path))
		return UNLOAD_DONE;

	printf("The overlay %s stays until the next boot. It is not the last in\n"
	       "'dtoverlay -l', and removing it would also remove what was loaded later.\n",
	       own.overlay);
	return UNLOAD_DEFERRED;
}
