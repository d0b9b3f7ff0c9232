// SPDX-License-Identifier: LGPL-2.1-or-later
/* Messages about a cell of a pin table */

#include <stdarg.h>
#include <stdio.h>

#include "problem.h"

static PRINTF(3, 0) void describe(struct problem *problem, const struct cell *cell,
				  const char *fmt, va_list args)
{
	size_t len = 0;

	if (cell && cell->row)
		len = snprintf(problem->text, sizeof(problem->text), "row %u, cell %u ('%.48s'): ",
			       cell->row, cell->column, cell->text);
	vsnprintf(problem->text + len, sizeof(problem->text) - len, fmt, args);

	/* The file's text is about to reach a terminal. */
	make_printable(problem->text);
}

bool refuse(struct problem *problem, const struct cell *cell, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	describe(problem, cell, fmt, args);
	va_end(args);
	return false;
}

void note(struct notes *notes, const struct cell *cell, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (notes->count < MAX_NOTES)
		describe(&notes->note[notes->count], cell, fmt, args);
	notes->count++;
	va_end(args);
}
