/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef SHEET_H
#define SHEET_H

#include "problem.h"

#define DIGITS		"0123456789"

/* The cells of a file, row by row */
struct sheet {
	size_t count;
	struct cell *cell;
};

/* encoding.c */
char *decode_text(const char *bytes, size_t size, struct notes *notes);

/* sheet.c */
struct sheet sheet_parse(const char *text, char delimiter, bool lenient, struct notes *notes);
void sheet_add(struct sheet *sheet, unsigned int row, unsigned int column, const char *text);
const struct cell *next_row(const struct cell *cell, const struct cell *end);
void sheet_free(struct sheet *sheet);
char *unquote(char *text);

/* spaced.c */
struct sheet sheet_parse_spaced(const char *text, struct notes *notes, unsigned int *unclear);

#endif
