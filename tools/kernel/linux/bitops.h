/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_BITOPS_H
#define KERNEL_LINUX_BITOPS_H

#include <linux/bits.h>

#define __ffs(word)	((unsigned int)__builtin_ctzl(word))
#define hweight8(byte)	((unsigned int)__builtin_popcount((byte) & 0xff))

#endif
