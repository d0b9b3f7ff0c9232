/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_PICTURE_H
#define LCDSEG_PICTURE_H

#include <linux/types.h>

struct lcdseg;

int devm_lcdseg_model_init(struct lcdseg *lcd);
u64 lcdseg_render_locked(struct lcdseg *lcd);

#endif
