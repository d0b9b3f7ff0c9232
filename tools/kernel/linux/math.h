/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_MATH_H
#define KERNEL_LINUX_MATH_H

#include <stdlib.h>

static inline unsigned long DIV_ROUND_CLOSEST(unsigned long dividend, unsigned long divisor)
{
	return (dividend + divisor / 2) / divisor;
}

static inline unsigned long DIV_ROUND_UP(unsigned long dividend, unsigned long divisor)
{
	return (dividend + divisor - 1) / divisor;
}

#endif
