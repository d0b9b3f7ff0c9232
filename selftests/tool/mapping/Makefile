# SPDX-License-Identifier: GPL-2.0
# TOOL is where lcdsegctl has been built for the host; its objects are used as they are.

TOOLS := ../../../tools
include $(TOOLS)/kernel/shared.mk

O ?= .
TOOL ?= $(TOOLS)
CFLAGS ?= -O2 -g
FLAGS := -Wall -D_GNU_SOURCE= $(CFLAGS)
OBJECTS := $(patsubst $(TOOLS)/%.c,$(TOOL)/%.o,$(wildcard $(TOOLS)/*.c $(TOOLS)/*/*.c \
		$(TOOLS)/lib/*/*.c)) \
	   $(SHARED_SOURCES:$(SHARED_DIR)/%.c=$(TOOL)/shared/%.o)

PROGRAMS := $(O)/one_glass $(O)/random_wirings $(O)/sweep

host: $(PROGRAMS)

$(PROGRAMS): $(O)/%: %.c desk.c person.c slip.c wiring.c $(wildcard *.h) $(O)/tool.a
	$(CC) $(FLAGS) -I$(TOOLS) $(SHARED_FLAGS) -o $@ $(filter-out %.h,$^) \
		-Wl,--wrap=loop_wait,--wrap=fsync,--wrap=table_save \
		-lcsv -li2c -ljson-c -lunistring

$(O)/tool.a: $(OBJECTS)
	@mkdir -p $(@D)
	rm -f $@
	$(AR) qcs $@ $^

$(O)/watch_glass: watch_glass.c person.c person.h
	@mkdir -p $(@D)
	aarch64-linux-gnu-gcc $(FLAGS) -o $@ $(filter %.c,$^)

.PHONY: host
