/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_BITS_H
#define KERNEL_LINUX_BITS_H

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#endif
