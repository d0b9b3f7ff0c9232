# SPDX-License-Identifier: GPL-2.0

O ?= .
LCDSEGCTL ?= ../tools/lcdsegctl
DTC := dtc -@ -I dts -O dtb
GLASSES := $(patsubst glasses/%.csv,$(O)/lcdseg-%.dtbo,$(wildcard glasses/*.csv))

all: $(O)/lcdseg.dtbo $(GLASSES)

$(O)/lcdseg.dtbo: lcdseg-overlay.dts i2c-bus.dtsi
	@mkdir -p $(O)
	$(DTC) -o $@ $<

$(O)/lcdseg-%.dtbo: glasses/%.csv $(LCDSEGCTL)
	@mkdir -p $(O)
	source=$$($(LCDSEGCTL) overlay $<) && printf '%s\n' "$$source" | $(DTC) -o $@ -

clean:
	rm -f $(O)/*.dtbo

.PHONY: all clean
