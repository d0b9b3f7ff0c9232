# SPDX-License-Identifier: GPL-2.0

include ../../../tools/kernel/shared.mk

O ?= .
FLAGS := -O1 -g -Wall $(SHARED_FLAGS) -fsanitize=address,undefined -fno-sanitize-recover=all

all: $(O)/random_glasses $(O)/random_readings

$(O)/%: %.c $(O)/common.o
	$(CC) $(FLAGS) -o $@ $^

$(O)/common.o: panel.c panel.h $(filter-out $(SHARED_DIR)/chips/%,$(SHARED_SOURCES)) $(SHARED_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -r -nostdlib -o $@ $(filter %.c,$^)

.PHONY: all
