# SPDX-License-Identifier: GPL-2.0

include ../../../tools/kernel/shared.mk

O ?= .

all: $(O)/random_glasses $(O)/random_readings

$(O)/%: %.c panel.c panel.h $(wildcard $(SHARED_DIR)/lib/*.c $(SHARED_DIR)/model/*.c) \
		$(SHARED_HEADERS)
	@mkdir -p $(@D)
	$(CC) -O1 -g -Wall $(SHARED_FLAGS) -fsanitize=address,undefined -fno-sanitize-recover=all \
		-o $@ $(filter %.c,$^)

.PHONY: all
