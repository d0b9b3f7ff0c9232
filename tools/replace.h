/* SPDX-License-Identifier: GPL-2.0 */
#ifndef REPLACE_H
#define REPLACE_H

#include <stdbool.h>
#include <stddef.h>

char *folder_of(const char *path);
bool replace_file(const char *path, const void *bytes, size_t size);
void remove_draft_of(const char *path);

#endif
