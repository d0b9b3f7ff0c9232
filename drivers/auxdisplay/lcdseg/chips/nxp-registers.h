/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_NXP_REGISTERS_H
#define LCDSEG_NXP_REGISTERS_H

#include <linux/types.h>

#include "family.h"

extern const struct lcdseg_family lcdseg_nxp_registers;

#endif
