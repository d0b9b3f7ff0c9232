/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KNOWN_H
#define KNOWN_H

#include <limits.h>
#include <stdbool.h>

/* The known glasses, sorted by name. The list is empty if their folder cannot be read. */
struct known {
	char folder[PATH_MAX];
	unsigned int count;
	struct dirent **entry;
};

void known_open(struct known *known);
void known_close(struct known *known);

/* A name such as vim-878, which lasts until known_close() */
const char *known_name(const struct known *known, unsigned int index);

/* Returns false if the path is too long. */
bool known_path(const struct known *known, unsigned int index, char path[PATH_MAX]);

/* What a known glass looks like, from the remark on its table's first line, as a new string */
char *known_description(const char *path);

/* Whether a known glass comes with its chip. Its description then starts with "Module". */
bool known_is_module(const char *path);

/* Whether @path, which need not exist, is in the folder of the known glasses */
bool known_folder_has(const char *path);

/*
 * Finds the pin table that a user means by @name: the file of that name, or else the known
 * glass, in any case. If there is neither, the error lists the known glasses.
 */
int table_locate(const char *name, char path[PATH_MAX]);

#endif
