/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KNOWN_H
#define KNOWN_H

#include <limits.h>
#include <stdbool.h>

/* The folder of the known glasses, and the pin table of one, as new strings */
char *known_folder(void);
char *known_path(const char *name);

/* Their names, such as vim-878, sorted and for free_strings(). An unreadable folder has none. */
char **known_names(void);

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
