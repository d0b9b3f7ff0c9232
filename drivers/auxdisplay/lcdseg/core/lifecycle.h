/* SPDX-License-Identifier: GPL-2.0 */
/* The steps by which bus/client.c sets up, starts and stops a display */
#ifndef LCDSEG_LIFECYCLE_H
#define LCDSEG_LIFECYCLE_H

#include "lcdseg.h"

/* wiring.c */
int devm_lcdseg_wiring_read(struct device *dev, const struct lcdseg_cascade *cascade,
			    struct lcdseg_glass *glass);

/* settings.c */
int lcdseg_read_timing(struct lcdseg *lcd);
int lcdseg_read_contrast(struct lcdseg *lcd);
int lcdseg_read_retain(struct lcdseg *lcd);

/* Corrects the icons that would be false once their triggers stop. Runs under text_lock. */
typedef void lcdseg_retain_fn(struct lcdseg *lcd);

/* lifecycle.c */
int devm_lcdseg_start(struct lcdseg *lcd);
void lcdseg_stop(struct lcdseg *lcd, enum lcdseg_state state, lcdseg_retain_fn *retain);

#endif
