# SPDX-License-Identifier: GPL-2.0
# "make install" and "make uninstall"; the Debian packages use install-tools.

LIBDIR ?= $(PREFIX)/lib
# The first folder below $(PREFIX)/lib in which the system's Python looks for packages
PYTHONDIR ?= $(firstword $(filter $(PREFIX)/lib/%,$(shell /usr/bin/python3 -c \
	'import site; print(*site.getsitepackages())' 2>/dev/null)) $(PREFIX)/lib/python3/dist-packages)
UDEVDIR ?= $(PREFIX)/lib/udev
UNITDIR ?= $(PREFIX)/lib/systemd/system
RELEASE = $(shell cut -sd'"' -f2 "$(KDIR)/include/generated/utsrelease.h")
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
SHARE := $(PREFIX)/share/lcdseg
COPIER := $(PREFIX)/libexec/lcdseg/boot-overlays

# source:destination, with @PREFIX@, @LIBDIR@ and @VERSION@ filled in on the way
TEXTS := include/uapi/linux/lcdseg.h:$(PREFIX)/include/linux/lcdseg.h \
	 tools/lib/lcdseg.h:$(PREFIX)/include/lcdseg.h \
	 tools/lib/liblcdseg.pc.in:$(LIBDIR)/pkgconfig/liblcdseg.pc \
	 tools/lcdsegctl.1:$(PREFIX)/share/man/man1/lcdsegctl.1 \
	 tools/completion.bash:$(PREFIX)/share/bash-completion/completions/lcdsegctl \
	 packaging/60-lcdseg.rules:$(UDEVDIR)/rules.d/60-lcdseg.rules \
	 packaging/lcdseg.sysusers:$(PREFIX)/lib/sysusers.d/lcdseg.conf \
	 packaging/lcdseg.tmpfiles:$(PREFIX)/lib/tmpfiles.d/lcdseg.conf \
	 packaging/lcdseg-clock.service:$(UNITDIR)/lcdseg-clock.service \
	 packaging/lcdseg-clock@.service:$(UNITDIR)/lcdseg-clock@.service \
	 packaging/lcdseg-sensor@.service:$(UNITDIR)/lcdseg-sensor@.service
# Version 1.0 installed these.
OLD_HOOKS := $(foreach dir,postinst.d postrm.d,"$(DESTDIR)/etc/kernel/$(dir)/zz-lcdseg")

source = $(word 1,$(subst :, ,$(1)))
destination = "$(DESTDIR)$(word 2,$(subst :, ,$(1)))"
copy = sed 's|@PREFIX@|$(PREFIX)|g; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
	$(call source,$(1)) | install -D -m $(2) /dev/stdin $(call destination,$(1))
define newline


endef

install-programs: tools
	install -D -t "$(DESTDIR)$(PREFIX)/bin" tools/lcdsegctl
	install -D -m 644 -t "$(DESTDIR)$(LIBDIR)" tools/liblcdseg.so.1
	ln -sf liblcdseg.so.1 "$(DESTDIR)$(LIBDIR)/liblcdseg.so"
	install -D -m 644 -t "$(DESTDIR)$(PYTHONDIR)/lcdseg" tools/python/lcdseg/*.py \
		tools/python/lcdseg/py.typed
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/glasses" dts/glasses/*.csv
	$(foreach pair,$(TEXTS),$(call copy,$(pair),644)$(newline))
	[ -n "$(DESTDIR)" ] || [ "$$(id -u)" != 0 ] || ldconfig

install-tools: install-programs overlays
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/overlays" dts/*.dtbo
	$(call copy,dts/README:$(SHARE)/overlays/README,644)
	$(call copy,packaging/boot-overlays:$(COPIER),755)

install: module install-tools
	install -D -m 644 -t "$(DESTDIR)/lib/modules/$(RELEASE)/updates" \
		drivers/auxdisplay/lcdseg/lcdseg.ko
	rm -f $(OLD_HOOKS)
ifeq ($(DESTDIR),)
	depmod $(RELEASE)
	awk '$$1 == "g" { print $$2 }' packaging/lcdseg.sysusers | xargs -n1 groupadd --system --force
	! command -v systemd-tmpfiles >/dev/null || systemd-tmpfiles --create lcdseg.conf
	"$(COPIER)" install
endif

uninstall:
ifeq ($(DESTDIR),)
	[ ! -x "$(COPIER)" ] || "$(COPIER)" remove
	! getent group lcdseg || groupdel lcdseg
endif
	rm -f "$(DESTDIR)$(PREFIX)/bin/lcdsegctl" $(OLD_HOOKS) \
		"$(DESTDIR)$(LIBDIR)/liblcdseg.so" "$(DESTDIR)$(LIBDIR)/liblcdseg.so.1" \
		$(foreach pair,$(TEXTS),$(call destination,$(pair)))
	rm -rf "$(DESTDIR)$(SHARE)" "$(DESTDIR)$(dir $(COPIER))" "$(DESTDIR)$(PYTHONDIR)/lcdseg"
	for module in "$(DESTDIR)"/lib/modules/*/updates/lcdseg.ko; do \
		[ -e "$$module" ] || continue; \
		rm "$$module"; \
		[ -n "$(DESTDIR)" ] || depmod "$$(basename "$${module%/updates/*}")"; \
	done

.PHONY: install install-programs install-tools uninstall
