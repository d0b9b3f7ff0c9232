// SPDX-License-Identifier: LGPL-2.1-or-later
/* The known glasses: the pin tables that come with lcdseg, and their look-up by name */

#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fnmatch.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <unistd.h>

#include "known.h"
#include "lib/error.h"
#include "lib/util.h"

#define INSTALLED	"share/lcdseg/glasses"
#define IN_SOURCE	"dts/glasses"
#define SUFFIX		".csv"

/* The path of the shared library that holds this code, or else that of the program */
static const char *own_file(void)
{
	Dl_info own, program;

	if (dladdr(SUFFIX, &own) && dladdr((void *)getauxval(AT_ENTRY), &program) &&
	    own.dli_fbase != program.dli_fbase)
		return own.dli_fname;
	return "/proc/self/exe";
}

/* That file is installed in bin, lib or lib/TRIPLET, or built in tools or in build/NAME. */
char *known_folder(void)
{
	static const char * const places[] = { INSTALLED, IN_SOURCE };
	char file[PATH_MAX];
	char *top = realpath(own_file(), file) ? dirname(file) : NULL;

	for (int level = 0; top && level < 2; level++) {
		top = dirname(top);
		for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
			char *folder = format("%s/%s", top, places[i]);

			if (!access(folder, F_OK))
				return folder;
			free(folder);
		}
	}
	return format("/usr/" INSTALLED);
}

char *known_path(const char *name)
{
	autofree char *folder = known_folder();

	return format("%s/%s" SUFFIX, folder, name);
}

static int is_table(const struct dirent *entry)
{
	return !fnmatch("*" SUFFIX, entry->d_name, FNM_PERIOD);
}

char **known_names(void)
{
	autofree char *folder = known_folder();
	autofree struct dirent **entry = NULL;
	int count = scandir(folder, &entry, is_table, alphasort);
	char **names = zalloc((count < 0 ? 1 : count + 1) * sizeof(*names));

	for (int i = 0; i < count; i++) {
		*strrchr(entry[i]->d_name, '.') = 0;
		names[i] = format("%s", entry[i]->d_name);
		free(entry[i]);
	}
	return names;
}

char *known_description(const char *path)
{
	autofree char *text = file_read(path, NULL);
	const char *remark = after(text ?: "", "# ") ?: "";

	return format("%.*s", (int)strcspn(remark, "\r\n"), remark);
}

bool known_is_module(const char *path)
{
	autofree char *description = known_description(path);

	return after(description, "Module ");
}

bool known_folder_has(const char *path)
{
	autofree char *file = realpath(path, NULL) ?: format("%s", path);
	autofree char *folder = known_folder();
	struct stat ours, its;

	return !stat(folder, &ours) && !stat(dirname(file), &its) &&
	       ours.st_dev == its.st_dev && ours.st_ino == its.st_ino;
}

/* The pin table of the known glass @name, as a new string; or NULL, with the error set */
static char *look_up(const char *name)
{
	autofree char *list = format("%s", "");
	char **names = known_names();
	int index = find_word(name, (const char * const *)names);
	char *path = index < 0 ? NULL : known_path(names[index]);

	for (size_t i = 0; names[i]; i++)
		append(&list, "%s %s", i ? "," : "; those are", names[i]);
	free_strings(names);
	if (!path)
		set_error(ENOENT, "'%.80s' is not a file or a known glass%s", name, list);
	return path;
}

int table_locate(const char *name, char path[PATH_MAX])
{
	autofree char *found = NULL;
	struct stat file;
	int error = stat(name, &file) ? errno : S_ISDIR(file.st_mode) ? EISDIR : 0;

	if (error && strchr(name, '/'))
		return set_error(error, "%.500s: %s", name, strerror(error));

	found = error ? look_up(name) : format("%s", name);
	if (!found)
		return -1;
	snprintf(path, PATH_MAX, "%s", found);
	return 0;
}
