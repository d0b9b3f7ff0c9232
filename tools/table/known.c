// SPDX-License-Identifier: GPL-2.0
/* The pin tables that come with lcdseg */

#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "table.h"

#define INSTALLED	"share/lcdseg/glasses"
#define IN_SOURCE	"dts/glasses"

/* They are found from the program, whether it is installed or in its source tree. */
static const char *known_folder(void)
{
	static char *folder;
	char *program, *beside;

	if (folder)
		return folder;

	program = realpath("/proc/self/exe", NULL);
	beside = program ? dirname(dirname(program)) : "/usr";
	folder = format("%s/" INSTALLED, beside);
	if (access(folder, F_OK)) {
		free(folder);
		folder = format("%s/" IN_SOURCE, beside);
	}
	free(program);
	return folder;
}

/* Returns their paths in a list that ends with NULL, and lasts. */
char **known_glasses(void)
{
	static char *none[1];
	static glob_t found;

	if (!found.gl_pathc) {
		char *pattern = format("%s/*.csv", known_folder());

		glob(pattern, 0, NULL, &found);
		free(pattern);
	}
	return found.gl_pathc ? found.gl_pathv : none;
}

/* Returns the path for a name such as vim-878 as a new string, or NULL. */
char *known_path(const char *name)
{
	char *path = format("%s/%s.csv", known_folder(), name);

	if (!strchr(name, '/') && !access(path, F_OK))
		return path;
	free(path);
	return NULL;
}

/* The name of a table and the comment on its first line, as a new string */
char *known_title(const char *path)
{
	const char *name = strrchr(path, '/') + 1;
	char *title = format("%.*s", (int)(strlen(name) - strlen(".csv")), name);
	char *text = file_read(path, NULL);

	if (text && *text == '#')
		append(&title, ":%.*s", (int)strcspn(text + 1, "\r\n"), text + 1);
	free(text);
	return title;
}
