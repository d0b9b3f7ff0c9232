/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_CTYPE_H
#define KERNEL_LINUX_CTYPE_H

#include <ctype.h>

#endif
