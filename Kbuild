# SPDX-License-Identifier: GPL-2.0
# Stands in for the kernel's Kconfig and include path in an external build.

lcdseg_options := $(if $(CONFIG_I2C),I2C NXP NXP_REGISTERS ROHM HOLTEK)
lcdseg_options += $(if $(CONFIG_SPI_MASTER),HT1621 SPI)
lcdseg_options += $(if $(CONFIG_GPIOLIB),HT1621 GPIO)

export CONFIG_LCDSEG := m
$(foreach option,$(lcdseg_options),$(eval export CONFIG_LCDSEG_$(option) := y))

subdir-ccflags-y := -I$(src)/include/uapi
subdir-ccflags-y += $(addprefix -DCONFIG_LCDSEG_,$(lcdseg_options))

obj-m += drivers/auxdisplay/lcdseg/
