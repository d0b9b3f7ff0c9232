/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef TABLE_H
#define TABLE_H

#include <stdio.h>

#include "lcdseg/lib/glass.h"
#include "settings.h"

struct layout;
struct lcdseg_builder;

/* What a pin of the glass is wired to */
struct pin {
	enum { PIN_UNUSED, PIN_BACKPLANE, PIN_COLUMN } kind;
	int output;		/* the column or the backplane; -1 if the table leaves it open */
	unsigned int cells;
	bool dash;		/* one of its cells is a single "-" */
};

/* A pin table. Its elements are in the order of a frame. */
struct table {
	struct settings settings;
	unsigned int backplanes, elements;
	struct name name[LCDSEG_MAX_ELEMENTS];
	struct pin pin[MAX_PIN + 1];		/* all unused, unless the setting "pins" is used */

	/* What table_check() adds */
	bool checked;				/* whatever the result was */
	unsigned int digits;
	uint32_t parts[MAX_DIGITS + 1];		/* a bit for each that a digit has */
	uint16_t sorted[LCDSEG_MAX_ELEMENTS];	/* the elements with an icon, by name and step */
	unsigned int num_sorted;
	struct lcdseg_glass glass;
	char **icon_names;			/* in the order of the glass's icons */

	/* Where things stood in the file; row 0 if they did not */
	struct sheet sheet;
	struct cell source[LCDSEG_MAX_ELEMENTS];
	struct cell setting[SETTINGS];		/* the text is NULL if it is absent */

	struct notes notes;
};

/* table.c; each value that @override has replaces the file's, and it may be NULL itself */
int table_parse(struct table *table, const char *bytes, size_t size,
		const char * const override[SETTINGS]);
int table_check(struct table *table);
void table_free(struct table *table);

/* read.c */
struct table_request {
	const char * const *override;	/* as for table_parse() */
	bool unfinished;		/* leave table_check() out */
	/* Sees the table once it has been read, also if it is refused; or NULL */
	void (*review)(struct table *table, const char *path);
};

struct table *table_read_stream(FILE *file, const char *path, const struct table_request *request);
struct table *table_read(const char *name, const struct table_request *request);
void table_destroy(struct table *table);

/* find.c, for tables that are not finished; the first two return the element, or -1 */
int table_find(const struct table *table, unsigned int digit, enum part part);
int table_find_clash(const struct table *table, const struct name *name);
uint32_t table_find_parts(const struct table *table, unsigned int digit);
uint32_t name_parts(const struct name *name, unsigned int digit);
bool icons_clash(const struct name *a, const struct name *b);

/* The rest are the steps of table_parse() and table_check(), which stop at a refusal. */

/* preamble.c and elements.c */
bool table_read_settings(struct table *table, const struct cell *end,
			 const char * const override[SETTINGS]);
bool table_read_elements(struct table *table, const struct layout *layout);

/* pins.c */
bool table_check_pins_setting(struct table *table, const struct layout *layout);
void table_survey_pin(struct table *table, const struct layout *layout, const struct cell *cell,
		      int pin, const struct cell *backplane);
bool table_wire_pins(struct table *table, const struct layout *layout);

/* loose.c, misfits.c and icons.c */
void table_read_loose_names(struct table *table);
void table_make_misfits_icons(struct table *table);
int icon_suggests_mark(const char *icon);
void table_sort_icons(struct table *table);
int table_find_icon(const struct table *table, const char *icon, unsigned int step);
bool table_check_icons(const struct table *table);

/* units.c */
void table_name_units(struct table *table);
bool table_add_units(struct lcdseg_builder *builder, const struct table *table);

/* message.c */
char *message_join(const struct cell *name, const struct cell *end);
bool table_add_messages(struct table *table);

/* glass.c */
unsigned int table_digit_at(const struct table *table, unsigned int line, unsigned int index);
bool table_build_glass(struct table *table);
void table_free_glass(struct table *table);

/* digits.c */
void table_count_parts(struct table *table);
uint32_t table_all_parts(const struct table *table);
struct span table_line_of(const struct table *table, unsigned int digit);
bool table_check_strokes_unique(const struct table *table);
bool table_check_digits(const struct table *table);

#endif
