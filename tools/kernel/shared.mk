# SPDX-License-Identifier: LGPL-2.1-or-later
# The driver's files that also build in user space, for any Makefile to include

SHARED_SHIMS := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
SHARED_DIR := $(SHARED_SHIMS)/../../drivers/auxdisplay/lcdseg
SHARED_UAPI := $(SHARED_SHIMS)/../../include/uapi

SHARED_SOURCES := $(wildcard $(addprefix $(SHARED_DIR)/,lib/*.c chips/*.c model/*.c))
SHARED_HEADERS := $(wildcard $(SHARED_DIR)/*/*.h $(SHARED_SHIMS)/linux/*.h $(SHARED_UAPI)/linux/*.h)
SHARED_FLAGS := -isystem $(SHARED_SHIMS) -I$(SHARED_UAPI) -I$(SHARED_DIR)/..
