# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCDSEG) += lcdseg.o

lcdseg-y := driver.o bus/client.o
lcdseg-$(CONFIG_LCDSEG_I2C) += bus/i2c.o chips/i2c-caps.o chips/runs.o
lcdseg-$(CONFIG_LCDSEG_SPI) += bus/spi.o
lcdseg-$(CONFIG_LCDSEG_GPIO) += bus/gpio.o
lcdseg-y += front/chardev.o front/front.o front/line-sysfs.o front/linedisp.o \
	    front/screen.o front/sysfs.o
lcdseg-$(CONFIG_LEDS_CLASS) += front/leds.o
lcdseg-y += core/bus.o core/class.o core/display.o core/lifecycle.o core/picture.o core/power.o \
	    core/property.o core/settings.o core/update.o core/wiring.o
lcdseg-y += model/apply.o model/blink.o model/compose.o model/message.o model/model.o
lcdseg-y += chips/cascade.o chips/commit.o chips/link.o chips/table.o
lcdseg-$(CONFIG_LCDSEG_NXP) += chips/nxp.o chips/nxp-plan.o chips/nxp-protocol.o \
			       chips/nxp-ram.o chips/nxp-send.o
lcdseg-$(CONFIG_LCDSEG_NXP_REGISTERS) += chips/nxp-registers.o chips/bytes.o chips/ring.o
lcdseg-$(CONFIG_LCDSEG_ROHM) += chips/rohm.o chips/ring.o
lcdseg-$(CONFIG_LCDSEG_HOLTEK) += chips/holtek.o chips/bytes.o chips/ring.o
lcdseg-$(CONFIG_LCDSEG_HT1621) += chips/ht1621.o
lcdseg-y += lib/build.o lib/font.o lib/frame.o lib/glass.o lib/reading.o lib/text.o lib/unit.o
lcdseg-$(CONFIG_LCDSEG_KUNIT_TEST) += kunit.o
