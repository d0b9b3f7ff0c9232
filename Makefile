# SPDX-License-Identifier: GPL-2.0

# The name of a file is text, which make must not expand.
override GLASS := $(value GLASS)
export GLASS

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
KERNEL ?= 6.12
export KERNEL

all: module tools overlays

module:
	@test -e "$(KDIR)/Makefile" || { \
		echo "There are no kernel headers in $(KDIR)."; \
		$(if $(filter file,$(origin KDIR)),packaging/why-no-module;) exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools:
	$(MAKE) -C tools

overlays: tools
	$(MAKE) -C dts

include packaging/install.mk

deb:
	packaging/build-debs "$(CURDIR)/build/deb"

upstream:
	packaging/copy-to-kernel "$(TREE)"

# All below run in a virtual machine: see Documentation/testing.md.
demo:
	@selftests/vm/prepare $(KERNEL)
	@selftests/vm/boot selftests/vm/demo.sh

shell:
	@selftests/vm/prepare $(KERNEL)
	@TIMEOUT=0 selftests/vm/boot selftests/vm/shell.sh

test:
	@selftests/run $(SUITES)

soak:
	@GUEST_ENV=SOAK=250000 TIMEOUT=36000 selftests/run soak

bench:
	@selftests/vm/prepare $(KERNEL)
	@selftests/vm/programs
	@selftests/bench/measure $(BENCHES)

clean:
	$(MAKE) -C tools clean
	$(MAKE) -C dts clean
	rm -rf build
	find . -name .git -prune -o \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order -o -name Module.symvers \) -exec rm {} +

.PHONY: all module tools overlays deb upstream demo shell test soak bench clean
