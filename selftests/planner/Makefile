# SPDX-License-Identifier: GPL-2.0
# The driver's back ends as programs: "properties" and "lone_properties" check
# them, and "timing" times them.

include ../../tools/kernel/shared.mk

O ?= .
FLAGS := -O2 -g -Wall $(SHARED_FLAGS)
CHECKS := $(O)/properties $(O)/lone_properties
HEADERS := $(SHARED_HEADERS) $(wildcard *.h ../sim/*.h)
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/properties: search.c
$(O)/lone_properties: lone_search.c

$(CHECKS): $(O)/%: %.c $(O)/common.o $(HEADERS)
	$(CC) $(FLAGS) $(SANITIZE) -o $@ $(filter-out %.h,$^)

$(O)/common.o: $(SHARED_SOURCES) $(wildcard ../sim/model*.c) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(SANITIZE) -r -nostdlib -o $@ $(filter %.c,$^)

$(O)/timing: timing.c $(SHARED_SOURCES) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -o $@ $(filter %.c,$^)
