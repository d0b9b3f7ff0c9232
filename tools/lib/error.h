/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * A function of the library that can fail returns -1 or NULL with errno. Those that
 * are called from outside it also leave a sentence for lcdseg_last_error().
 */
#ifndef ERROR_H
#define ERROR_H

#include <errno.h>

#include "lcdseg.h"
#include "util.h"

/* Sets errno and the sentence, which may quote the last one, and returns -1. */
PRINTF(2, 3) int set_error(int error, const char *fmt, ...);

/* Returns -1, or 0 if @error is 0. */
static inline int set_errno(int error)
{
	if (error)
		errno = error;
	return error ? -1 : 0;
}

#endif
