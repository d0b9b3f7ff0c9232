/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_MINMAX_H
#define KERNEL_LINUX_MINMAX_H

/* The shared code compares nothing but unsigned numbers. */
static inline unsigned int min(unsigned int a, unsigned int b)
{
	return a < b ? a : b;
}

static inline unsigned int max(unsigned int a, unsigned int b)
{
	return a > b ? a : b;
}

#define min_t(type, a, b)	min(a, b)
#define max_t(type, a, b)	max(a, b)

#endif
