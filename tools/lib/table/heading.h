/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef HEADING_H
#define HEADING_H

#include "sheet.h"

/*
 * A heading is one of these, or the number of a backplane. Only a list has HEADING_BACKPLANES,
 * and only a field whose cell in the header is empty has HEADING_EMPTY.
 */
enum { HEADING_EMPTY = -6, NO_HEADING, HEADING_BACKPLANES, HEADING_NOTES, HEADING_PIN, HEADING_S };

/* The cells from the header on */
struct body {
	const struct cell *first, *end;
	bool sideways;		/* the headings stand one under another */
	bool lenient;		/* it may be a list, or have an empty corner */
};

/* heading.c */
int heading_kind(const struct cell *cell);
bool heading_names_chip(const struct cell *cell);
int output_number(const struct cell *cell);
bool output_is_labelled(const struct cell *cell);
int pin_label(const struct cell *cell);
int backplane_number(const struct cell *cell);

/* body.c */
bool body_find(struct body *body, const struct sheet *sheet, bool lenient);

#endif
