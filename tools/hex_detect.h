/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HEX_DETECT_H
#define HEX_DETECT_H

#include "util.h"

bool is_hex_dump(const char *text, size_t length);

#endif
