/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between the supported kernels, from 6.1 on */
#ifndef LCDSEG_COMPAT_H
#define LCDSEG_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define LCDSEG_I2C_PROBE	probe_new
#else
#define LCDSEG_I2C_PROBE	probe
#endif

#endif
