/* SPDX-License-Identifier: GPL-2.0 */
/* Between the module, the driver for each bus, and what those share */
#ifndef LCDSEG_CLIENT_H
#define LCDSEG_CLIENT_H

#include <linux/pm.h>

struct device;
struct lcdseg_bus;

extern const struct dev_pm_ops lcdseg_pm_ops;

int lcdseg_probe(struct lcdseg_bus *bus);
void lcdseg_shutdown(struct device *dev);

int lcdseg_i2c_register(void);
void lcdseg_i2c_unregister(void);

#endif
