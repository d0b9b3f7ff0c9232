/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_PROGRAM_H
#define SETUP_PROGRAM_H

#include <stdbool.h>
#include <stddef.h>

/* Each list of arguments starts with the program's name, and ends with NULL. */
#define ARGV(...)	((const char * const []){ __VA_ARGS__, NULL })

bool program_run(const char * const *argv);
bool program_exists(const char *name);
char *program_filter(const char * const *argv, const char *input, size_t *size);

#endif
