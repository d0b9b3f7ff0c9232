# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCDSEG) += lcdseg.o

lcdseg-y := blink.o bus.o chardev.o chips.o class.o display.o driver.o frame.o \
	    glass.o line.o plan.o power.o property.o protocol.o runs.o sysfs.o \
	    text.o update.o
lcdseg-$(CONFIG_LEDS_CLASS) += leds.o
lcdseg-$(CONFIG_LCDSEG_KUNIT_TEST) += kunit.o
