# SPDX-License-Identifier: GPL-2.0
# The programs that the suites run, here or under a kernel's selftests.

SOURCES := $(wildcard driver/*.c bench/*.c planner/bus_bytes.c lib/spi_send.c)
TEST_GEN_FILES := $(basename $(notdir $(SOURCES)))
CFLAGS += -O2 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE= -pthread -Ilib
vpath %.c $(dir $(SOURCES))

ifneq ($(wildcard ../lib.mk),)
CFLAGS += $(KHDR_INCLUDES)
TEST_PROGS := any_display.sh
TEST_FILES := lib sim
include ../lib.mk
else
CFLAGS += -I../include/uapi
OUTPUT ?= .
TEST_GEN_FILES := $(addprefix $(OUTPUT)/,$(TEST_GEN_FILES))
all: $(TEST_GEN_FILES)
$(TEST_GEN_FILES): ../include/uapi/linux/lcdseg.h
endif

$(filter-out %/spi_send,$(TEST_GEN_FILES)): lib/harness.c lib/harness.h

$(TEST_GEN_FILES): $(OUTPUT)/%: %.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

$(OUTPUT)/bus_bytes: planner/search.c planner/search.h
