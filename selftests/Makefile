# SPDX-License-Identifier: GPL-2.0
# The programs that the suites run, here or under a kernel's selftests.

TEST_GEN_FILES := chardev faults frames fuzz soak stress traffic
CFLAGS += -O2 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE= -pthread

ifneq ($(wildcard ../lib.mk),)
CFLAGS += $(KHDR_INCLUDES)
TEST_FILES := ktap.sh suites vm
include ../lib.mk
else
CFLAGS += -I../include/uapi
OUTPUT ?= .
TEST_GEN_FILES := $(addprefix $(OUTPUT)/,$(TEST_GEN_FILES))
all: $(TEST_GEN_FILES)
$(TEST_GEN_FILES): ../include/uapi/linux/lcdseg.h
endif

$(TEST_GEN_FILES): $(OUTPUT)/%: programs/%.c programs/harness.c programs/harness.h
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

$(OUTPUT)/traffic: planner/search.c planner/search.h
