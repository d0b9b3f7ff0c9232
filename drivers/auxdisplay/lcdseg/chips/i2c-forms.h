/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_I2C_FORMS_H
#define LCDSEG_I2C_FORMS_H

#include <linux/types.h>

struct lcdseg_link;

const char *lcdseg_i2c_choose_forms(struct lcdseg_link *link, u32 functionality);

#endif
