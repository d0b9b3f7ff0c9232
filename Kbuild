# SPDX-License-Identifier: GPL-2.0
# Stands in for the kernel's Kconfig and include path in an external build.

export CONFIG_LCDSEG := m
subdir-ccflags-y := -I$(src)/include/uapi

obj-m += drivers/auxdisplay/lcdseg/
