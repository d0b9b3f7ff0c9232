// SPDX-License-Identifier: LGPL-2.1-or-later
/* Messages about a cell of a pin table */

#include <stdarg.h>
#include <stdio.h>

#include "lib/error.h"
#include "problem.h"

static PRINTF(3, 0) void describe(char text[MAX_MESSAGE], const struct cell *cell, const char *fmt,
				  va_list args)
{
	size_t len = 0;

	if (cell && cell->row)
		len = snprintf(text, MAX_MESSAGE, "row %u, cell %u ('%.48s'): ", cell->row,
			       cell->column, cell->text);
	vsnprintf(text + len, MAX_MESSAGE - len, fmt, args);

	/* The file's text is about to reach a terminal. */
	make_printable(text);
}

bool refuse(const struct cell *cell, const char *fmt, ...)
{
	char text[MAX_MESSAGE];
	va_list args;

	va_start(args, fmt);
	describe(text, cell, fmt, args);
	va_end(args);
	set_error(EINVAL, "%s", text);
	return false;
}

void note(struct notes *notes, const struct cell *cell, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (notes->count < MAX_NOTES)
		describe(notes->text[notes->count], cell, fmt, args);
	notes->count++;
	va_end(args);
}
