/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef PROBLEM_H
#define PROBLEM_H

#include "lib/util.h"

#define MAX_NOTES	32

/* A cell that is not empty; rows and columns count from 1, as in the file. */
struct cell {
	unsigned int row, column;
	char *text;
};

/* Why a file was refused, or what is doubtful about it */
struct problem {
	char text[640];
};

/* Only the first MAX_NOTES are kept, but all are counted. */
struct notes {
	unsigned int count;
	struct problem note[MAX_NOTES];
};

/* @cell may be NULL. refuse() is always false, for the caller to return. */
PRINTF(3, 4) bool refuse(struct problem *problem, const struct cell *cell, const char *fmt, ...);
PRINTF(3, 4) void note(struct notes *notes, const struct cell *cell, const char *fmt, ...);

#endif
