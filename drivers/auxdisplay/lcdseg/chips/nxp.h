/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_NXP_H
#define LCDSEG_NXP_H

#include <linux/types.h>

#include "family.h"
#include "nxp-protocol.h"

extern const struct lcdseg_family lcdseg_nxp;

#endif
