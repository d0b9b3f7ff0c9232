/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_KCONFIG_H
#define KERNEL_LINUX_KCONFIG_H

/* The tool knows every family. */
#define CONFIG_LCDSEG_NXP
#define CONFIG_LCDSEG_NXP_REGISTERS
#define CONFIG_LCDSEG_ROHM
#define CONFIG_LCDSEG_HOLTEK
#define CONFIG_LCDSEG_HT1621

#endif
