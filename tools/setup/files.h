/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_FILES_H
#define SETUP_FILES_H

#include <stdio.h>

#include "util.h"

bool file_exists(const char *path);
bool file_appears(const char *path);
bool file_holds(const char *path, const void *bytes, size_t size);

/*
 * These replace a file in one step, or remove it if @bytes is NULL, and end the
 * program when they fail. The journal takes back what file_change() does.
 */
void file_write(const char *path, const void *bytes, size_t size);
void file_change(const char *path, const void *bytes, size_t size);

#endif
