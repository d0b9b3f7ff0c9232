/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef PROBLEM_H
#define PROBLEM_H

#include "lib/util.h"

#define MAX_NOTES	32
#define MAX_MESSAGE	640

/* A cell that is not empty; rows and columns count from 1, as in the file. */
struct cell {
	unsigned int row, column;
	char *text;
};

/* What is doubtful about a file. Only the first MAX_NOTES are kept, but all are counted. */
struct notes {
	unsigned int count;
	char text[MAX_NOTES][MAX_MESSAGE];
};

/* @cell may be NULL. refuse() sets the last error, and is false for the caller to return. */
PRINTF(2, 3) bool refuse(const struct cell *cell, const char *fmt, ...);
PRINTF(3, 4) void note(struct notes *notes, const struct cell *cell, const char *fmt, ...);

#endif
