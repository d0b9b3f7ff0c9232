# SPDX-License-Identifier: GPL-2.0

O ?= .
LCDSEGCTL ?= ../tools/lcdsegctl
DTC := dtc -@ -I dts -O dtb
GLASSES := $(patsubst glasses/%.csv,$(O)/lcdseg-%.dtbo,$(wildcard glasses/*.csv))
VENDORS := $(O)/lcdseg-rohm.dtbo $(O)/lcdseg-holtek.dtbo

all: $(O)/lcdseg.dtbo $(VENDORS) $(O)/lcdseg-spi.dtbo $(O)/lcdseg-gpio.dtbo $(GLASSES)

$(O)/lcdseg.dtbo: lcdseg-overlay.dts i2c-bus.dtsi $(O)/nxp-chips.dtsi
	$(DTC) -i $(O) -o $@ $<

# A parameter cannot choose the prefix of the others' properties, so each vendor has an overlay.
$(VENDORS): $(O)/lcdseg-%.dtbo: lcdseg-%-overlay.dts i2c-bus.dtsi $(O)/%-chips.dtsi
	$(DTC) -i $(O) -o $@ $<

$(O)/lcdseg-spi.dtbo: lcdseg-spi-overlay.dts spi-bus.dtsi $(O)/spi-chips.dtsi
	$(DTC) -i $(O) -o $@ $<

$(O)/lcdseg-gpio.dtbo: lcdseg-gpio-overlay.dts gpio-bus.dtsi
	@mkdir -p $(O)
	$(DTC) -o $@ $<

# Another maker's copy of a chip goes with its original, whose properties it has.
# A chip's parameter moves the node if it is not at 0x38. A parameter assigns
# one string, so it sets no fallback compatible; the driver binds to each alone.
# The firmware ignores a parameter that it does not know, so each chip also has
# one in capitals, as its name is printed on it.
$(O)/%-chips.dtsi: Makefile list-chips ../drivers/auxdisplay/lcdseg/chips/list.h
	@mkdir -p $(O)
	chips=$$(./list-chips) && printf '%s\n' "$$chips" | \
		awk '($$4 == "spi" ? "spi," : $$5 ? $$5 : $$2) ~ /^$*,/ { \
		sets = "<&lcdseg>, \"compatible=" $$2 "\""; \
		if ($$4 !~ /0x38|spi/) sets = sets ", <&lcdseg>, \"reg:0=" $$4 "\""; \
		print $$1 " = " sets ";"; \
		print toupper($$1) " = " sets ";" }' >$@

$(O)/lcdseg-%.dtbo: glasses/%.csv $(LCDSEGCTL)
	@mkdir -p $(O)
	source=$$($(LCDSEGCTL) overlay $<) && printf '%s\n' "$$source" | $(DTC) -o $@ -

clean:
	rm -f $(O)/*.dtbo $(O)/*-chips.dtsi

.PHONY: all clean
