/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the kernel to build the planner and the chip model as a program */
#ifndef SHIM_H
#define SHIM_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define kernel_ulong_t	uintptr_t

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define hweight8		__builtin_popcount
#define min(a, b)		least(a, b)
#define min_t(type, a, b)	least((type)(a), (type)(b))
#define MODULE_DEVICE_TABLE(...)

static inline unsigned int least(unsigned int a, unsigned int b)
{
	return a < b ? a : b;
}

struct of_device_id {
	const char *compatible;
	const void *data;
};

struct i2c_device_id {
	const char *name;
	kernel_ulong_t driver_data;
};

#endif
