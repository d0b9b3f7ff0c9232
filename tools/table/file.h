/* SPDX-License-Identifier: GPL-2.0 */
/* What the tool does with a pin table that the library has read */
#ifndef TABLE_FILE_H
#define TABLE_FILE_H

#include "lib/table/table.h"

/* file.c; these end the program when they fail. @name is a file, a known glass or "-". */
struct table *table_load(const char *name, const char * const override[SETTINGS]);
struct table *table_load_unfinished(const char *name);
void options_print(FILE *file, const struct settings *settings, const char *before_each);
char *table_text(const struct table *table, size_t *size);
void table_keep_original(const struct table *table, const char *path);
void table_save(const struct table *table, const char *path);

/* overlay.c and summary.c */
extern const char * const retain_parameters[];	/* in the order of retain_names */
char *overlay_node_name(const struct settings *settings);
void overlay_print(FILE *out, const struct table *table, const char *controller);
void overlay_print_for(FILE *out, const struct table *table, const char *target);
void overlay_print_node(FILE *out, const struct table *table, const char *label,
			const char *controller);
void summary_print(FILE *out, const struct table *table);

#endif
