// SPDX-License-Identifier: LGPL-2.1-or-later
/* Reads a pin table from a file */

#include <stdlib.h>
#include <string.h>

#include "known.h"
#include "lib/error.h"
#include "table.h"

/* Returns a table for table_destroy(). Messages call the file @path. */
struct table *table_read_stream(FILE *file, const char *path, const struct table_request *request)
{
	autofree char *earlier = format("%s", lcdseg_last_error());
	autofree char *bytes = NULL;
	struct table *table;
	size_t size = 0;
	bool refused;

	bytes = file ? file_read_stream(file, &size) : NULL;
	if (!bytes) {
		set_error(errno, "%s: %s", path,
			  errno == EFBIG ? "over 1 MiB, which no pin table is" : strerror(errno));
		return NULL;
	}

	table = zalloc(sizeof(*table));
	refused = table_parse(table, bytes, size, request->override) ||
		  (!request->unfinished && table_check(table));

	/* One of the notes may be the cause of a refusal. */
	if (request->review)
		request->review(table, path);
	if (refused) {
		table_destroy(table);
		set_error(EINVAL, "%s: %s", path, lcdseg_last_error());
		return NULL;
	}

	/* An attempt that failed on the way is no failure of the caller's. */
	set_error(errno, "%s", earlier);
	return table;
}

/* @name is a file or a known glass. */
struct table *table_read(const char *name, const struct table_request *request)
{
	char path[PATH_MAX];
	struct table *table;
	FILE *file;

	if (table_locate(name, path))
		return NULL;

	file = fopen(path, "re");
	table = table_read_stream(file, path, request);
	if (file)
		fclose(file);
	return table;
}

/* Frees @table and all that it holds. It may be NULL. */
void table_destroy(struct table *table)
{
	if (table)
		table_free(table);
	free(table);
}
