/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LIFE_H
#define LCDSEG_LIFE_H

#include "lcdseg.h"

int devm_lcdseg_start(struct lcdseg *lcd);
void lcdseg_resume(struct lcdseg *lcd);
void lcdseg_stop(struct lcdseg *lcd, enum lcdseg_state state);

#endif
