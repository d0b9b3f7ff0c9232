# SPDX-License-Identifier: GPL-2.0

# The name of a file is text, which make must not expand.
override GLASS := $(value GLASS)
override FILES := $(value FILES)
export GLASS FILES

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
CC_FOR_BUILD ?= cc
PREFIX ?= /usr/local
KERNEL ?= 6.12
export KERNEL

all: module tools overlays

# Yocto's module class sets this, names no goal, and gives the kernel's own CC and O.
ifdef KERNEL_SRC
.DEFAULT_GOAL := module
endif

module:
	@test -e "$(KDIR)/Makefile" || { \
		echo "There are no kernel headers in $(KDIR)."; \
		$(if $(filter file,$(origin KDIR)$(KERNEL_SRC)),packaging/why-no-module;) exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

modules_install:
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $(if $(DESTDIR),INSTALL_MOD_PATH="$(DESTDIR)") $@

tools:
	$(MAKE) -C tools

# The tool makes the overlays, so a cross build needs a second one, which runs here.
machine = $(shell { $(1) -dumpmachine; } 2>/dev/null)
ifeq ($(filter-out $(call machine,$(CC)),$(call machine,$(CC_FOR_BUILD))),)
overlays: tools
	$(MAKE) -C dts
else
overlays:
	$(MAKE) -C tools O=../build/native CC="$(CC_FOR_BUILD)" CFLAGS="$(CFLAGS_FOR_BUILD)" \
		CPPFLAGS="$(CPPFLAGS_FOR_BUILD)" LDFLAGS="$(LDFLAGS_FOR_BUILD)" LDLIBS= \
		../build/native/lcdsegctl
	$(MAKE) -C dts LCDSEGCTL=../build/native/lcdsegctl
endif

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
	@TIMEOUT=0 OWN_FILES="$$FILES" selftests/vm/boot selftests/vm/shell.sh

test:
	@selftests/run $(SUITES)

soak:
	@GUEST_ENV=SOAK=250000 TIMEOUT=36000 selftests/run soak truth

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

.PHONY: all module modules_install tools overlays deb upstream demo shell test soak bench clean
