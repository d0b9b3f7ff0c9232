# SPDX-License-Identifier: GPL-2.0
# TOOL is where lcdsegctl has been built for the host. What a table's text reaches is built
# again with the sanitizers, and the rest comes from there.

O ?= .
TOOLS := ../../../tools
TOOL ?= $(TOOLS)
include $(TOOLS)/kernel/shared.mk
READER := $(wildcard $(TOOLS)/table/*.c $(TOOLS)/lib/table/*.c) \
	  $(addprefix $(TOOLS)/lib/,error.c gpios.c util.c) \
	  $(addprefix $(SHARED_DIR)/,lib/build.c lib/glass.c lib/text.c lib/unit.c chips/cascade.c)
REST := $(patsubst $(TOOLS)/%.c,$(TOOL)/%.o,$(wildcard $(TOOLS)/*.c $(TOOLS)/lib/*.c)) \
	$(SHARED_SOURCES:$(SHARED_DIR)/%.c=$(TOOL)/shared/%.o)

$(O)/mutate_tables: mutate_tables.c $(READER) $(REST)
	mkdir -p $(O) && rm -f $(O)/rest.a && $(AR) qcs $(O)/rest.a $(REST)
	$(CC) -Og -g -Wall -D_GNU_SOURCE= -fsanitize=address,undefined -fno-sanitize-recover=all \
		-I$(TOOLS) $(SHARED_FLAGS) -I$(TOOL) -o $@ $(filter %.c,$^) $(O)/rest.a \
		-lcsv -li2c -lunistring
