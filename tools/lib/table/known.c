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
#define MODULE		"Module "

static bool join(char path[PATH_MAX], const char *folder, const char *name, const char *suffix)
{
	return snprintf(path, PATH_MAX, "%s/%s%s", folder, name, suffix) < PATH_MAX;
}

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
static bool find_folder(char folder[PATH_MAX])
{
	char file[PATH_MAX];
	char *top = realpath(own_file(), file) ? dirname(file) : NULL;

	for (int level = 0; top && level < 2; level++) {
		top = dirname(top);
		if ((join(folder, top, INSTALLED, "") && !access(folder, F_OK)) ||
		    (join(folder, top, IN_SOURCE, "") && !access(folder, F_OK)))
			return true;
	}
	return join(folder, "/usr", INSTALLED, "");
}

static int is_table(const struct dirent *entry)
{
	return !fnmatch("*" SUFFIX, entry->d_name, FNM_PERIOD);
}

void known_open(struct known *known)
{
	int count = -1;

	known->entry = NULL;
	if (find_folder(known->folder))
		count = scandir(known->folder, &known->entry, is_table, alphasort);
	known->count = count < 0 ? 0 : count;
	for (unsigned int i = 0; i < known->count; i++)
		*strrchr(known->entry[i]->d_name, '.') = 0;
}

void known_close(struct known *known)
{
	for (unsigned int i = 0; i < known->count; i++)
		free(known->entry[i]);
	free(known->entry);
}

const char *known_name(const struct known *known, unsigned int index)
{
	return known->entry[index]->d_name;
}

bool known_path(const struct known *known, unsigned int index, char path[PATH_MAX])
{
	return join(path, known->folder, known_name(known, index), SUFFIX);
}

char *known_description(const char *path)
{
	autofree char *text = file_read(path, NULL);
	const char *remark = text && !strncmp(text, "# ", 2) ? text + 2 : "";

	return format("%.*s", (int)strcspn(remark, "\r\n"), remark);
}

bool known_is_module(const char *path)
{
	autofree char *description = known_description(path);

	return !strncmp(description, MODULE, strlen(MODULE));
}

bool known_folder_has(const char *path)
{
	char folder[PATH_MAX], file[PATH_MAX];
	struct stat ours, its;

	if (!realpath(path, file) && snprintf(file, sizeof(file), "%s", path) >= PATH_MAX)
		return false;
	return find_folder(folder) && !stat(folder, &ours) && !stat(dirname(file), &its) &&
	       ours.st_dev == its.st_dev && ours.st_ino == its.st_ino;
}

static int look_up(const struct known *known, const char *name, char path[PATH_MAX])
{
	autofree char *names = format("%s", "");

	for (unsigned int i = 0; i < known->count; i++) {
		if (!strcasecmp(name, known_name(known, i)) && known_path(known, i, path))
			return 0;
		append(&names, "%s %s", i ? "," : "; those are", known_name(known, i));
	}
	return set_error(ENOENT, "'%.80s' is not a file or a known glass%s", name, names);
}

int table_locate(const char *name, char path[PATH_MAX])
{
	struct known known;
	struct stat file;
	int error = 0, result;

	if (stat(name, &file))
		error = errno;
	else if (S_ISDIR(file.st_mode))
		error = EISDIR;

	/* stat() has refused a name that would not fit. */
	if (!error) {
		snprintf(path, PATH_MAX, "%s", name);
		return 0;
	}
	if (strchr(name, '/'))
		return set_error(error, "%.500s: %s", name, strerror(error));

	known_open(&known);
	result = look_up(&known, name, path);
	known_close(&known);
	return result;
}
