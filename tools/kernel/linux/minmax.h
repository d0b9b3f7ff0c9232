/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_MINMAX_H
#define KERNEL_LINUX_MINMAX_H

#define min_t(type, a, b)	({ type min_a = (a), min_b = (b); min_a < min_b ? min_a : min_b; })
#define max_t(type, a, b)	({ type max_a = (a), max_b = (b); max_a > max_b ? max_a : max_b; })
#define min(a, b)		min_t(typeof((typeof(a))0 + (typeof(b))0), a, b)
#define max(a, b)		max_t(typeof((typeof(a))0 + (typeof(b))0), a, b)

#endif
