/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_STRING_H
#define KERNEL_LINUX_STRING_H

#include <string.h>
#include <strings.h>

static inline void *memchr_inv(const void *start, int c, size_t size)
{
	for (const unsigned char *byte = start; size; byte++, size--)
		if (*byte != c)
			return (void *)byte;
	return NULL;
}

#endif
