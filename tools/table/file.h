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

/* doubts.c */
unsigned int table_unsigned_half_digit(const struct table *table, unsigned int line);
void table_note_doubts(struct table *table);
void table_print_notes(struct table *table, const char *path);

/* lookalikes.c */
void table_note_icon(struct table *table, unsigned int element);
void table_note_numbered_icons(struct table *table);
void table_note_unknown_strokes(struct table *table);

/* overlay.c and summary.c */
extern const char * const retain_parameters[];	/* in the order of retain_names */
char *overlay_node_name(const struct settings *settings);
void overlay_print(FILE *out, const struct table *table, const char *controller);
void overlay_print_for(FILE *out, const struct table *table, const char *target);
void overlay_print_node(FILE *out, const struct table *table, const char *label,
			const char *controller);
void summary_print(const struct table *table);

#endif
