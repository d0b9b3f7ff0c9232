# SPDX-License-Identifier: GPL-2.0

include kernel/shared.mk

O ?= .
CFLAGS ?= -O2 -g
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../debian/changelog)
FLAGS := -fPIC -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE= -DVERSION='"$(VERSION)"' \
	 -I. $(SHARED_FLAGS) -I$(O)
SOURCES := $(wildcard *.c */*.c lib/*/*.c)
OBJECTS := $(SOURCES:%.c=$(O)/%.o) $(SHARED_SOURCES:$(SHARED_DIR)/%.c=$(O)/shared/%.o)

all: $(O)/lcdsegctl $(O)/liblcdseg.so

# The tool has the library's objects in it, since it also calls what is not public.
$(O)/lcdsegctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcsv -li2c -ljson-c -lsensors -lunistring $(LDLIBS)

$(O)/liblcdseg.so.1: $(filter $(addprefix $(O)/,lib/% shared/%),$(OBJECTS)) lib/liblcdseg.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(@F),--version-script=lib/liblcdseg.map \
		-o $@ $(filter %.o,$^) -lcsv -li2c -lunistring

$(O)/liblcdseg.so: $(O)/liblcdseg.so.1
	ln -sf $(<F) $@

$(O)/%.o: %.c $(wildcard *.h */*.h lib/*/*.h) $(SHARED_HEADERS) ../debian/changelog
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/shared/%.o: $(SHARED_DIR)/%.c $(SHARED_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# Generated overlays choose their bus just as the generic ones do.
BUSES := $(O)/i2c-bus.inc $(O)/spi-bus.inc $(O)/gpio-bus.inc
$(O)/table/overlay.o buses: $(BUSES)
$(BUSES): $(O)/%.inc: ../dts/%.dtsi
	@mkdir -p $(O)
	sed '1,/^$$/d; s/["\\]/\\&/g; s/.*/"&\\n"/' $< >$@

tidy: buses
	printf './%s\n' $(SOURCES) | xargs -P$$(nproc) -I{} clang-tidy --quiet {} -- $(FLAGS)

clean:
	rm -f $(O)/lcdsegctl $(O)/liblcdseg.so* $(BUSES) $(OBJECTS)

.PHONY: all buses tidy clean
