# SPDX-License-Identifier: GPL-2.0

O ?= .
TOOLS := ../../../tools
include $(TOOLS)/kernel/shared.mk
READER := $(wildcard $(TOOLS)/table/*.c $(TOOLS)/lib/*.c $(TOOLS)/lib/table/*.c) \
	  $(addprefix $(TOOLS)/,loop.c replace.c terminal.c) $(SHARED_SOURCES)

$(O)/mutate_tables: mutate_tables.c $(READER) $(wildcard $(TOOLS)/lib/*.h $(TOOLS)/lib/*/*.h) \
		    $(SHARED_HEADERS)
	$(MAKE) -C $(TOOLS) O=$(abspath $(O)) buses
	$(CC) -O1 -g -Wall -D_GNU_SOURCE= -fsanitize=address,undefined -fno-sanitize-recover=all \
		-I$(TOOLS) $(SHARED_FLAGS) -I$(O) -o $@ $(filter %.c,$^) -lcsv -li2c -lunistring
