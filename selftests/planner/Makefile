# SPDX-License-Identifier: GPL-2.0
# The driver's back ends as programs: "properties" checks them, and "timing" times them.

include ../../tools/kernel/shared.mk

O ?= .
FLAGS := -O2 -g -Wall $(SHARED_FLAGS)

$(O)/properties: search.c search.h $(wildcard ../sim/model*.c ../sim/*.h)
$(O)/properties: FLAGS += -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/properties $(O)/timing: $(O)/%: %.c $(SHARED_SOURCES) $(SHARED_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -o $@ $(filter %.c,$^)
