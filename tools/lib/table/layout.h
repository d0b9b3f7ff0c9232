/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "heading.h"

#define ADD_OUTPUTS	"add a heading S, with the chip's output (0 for S0) that each pin is on"

/*
 * In a transposed table, rows and columns change places, so here a "record" is a row or
 * column that describes outputs, and a "field" is what a heading covers. Where the
 * headings come again, a new "block" starts, with an output of its own in each record.
 */
struct field {
	const struct cell *heading;		/* or NULL */
	int kind;				/* backplanes count from 0 */
	unsigned int block;
	unsigned int labelled, bare, commons;	/* its cells like S12, 12 and COM1 */
	unsigned int pins;			/* those like PIN7, which are names too */
	unsigned int names, strokes;		/* its other cells in use, and those like 1A */
	unsigned int numbers;			/* a bit for each backplane that they could be */
};

struct layout {
	struct body body;
	unsigned int max_backplanes;
	bool has_pins_setting;
	unsigned int header;			/* its record */
	unsigned int backplanes, blocks;
	int base;				/* the file's number for the first backplane */
	bool list;				/* each record says which backplane it is on */
	const struct cell *pins;		/* the heading PIN, if that stands for S */
	struct field *field;
};

static inline unsigned int record_of(const struct layout *layout, const struct cell *cell)
{
	return layout->body.sideways ? cell->column : cell->row;
}

static inline struct field *field_of(const struct layout *layout, const struct cell *cell)
{
	return &layout->field[layout->body.sideways ? cell->row : cell->column];
}

/* The caller has filled in the first three members, and frees @field whatever the result. */
bool layout_read(struct layout *layout, struct notes *notes);

/* list.c */
void layout_find_list(struct layout *layout, const struct field *end);

#endif
