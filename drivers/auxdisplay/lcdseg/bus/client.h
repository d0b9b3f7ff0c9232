/* SPDX-License-Identifier: GPL-2.0 */
/* Declarations shared by the module's init code and the bus drivers */
#ifndef LCDSEG_CLIENT_H
#define LCDSEG_CLIENT_H

#include <linux/pm.h>

struct device;
struct lcdseg_bus;

extern const struct dev_pm_ops lcdseg_pm_ops;

int lcdseg_probe(struct lcdseg_bus *bus);
void lcdseg_shutdown(struct device *dev);

#ifdef CONFIG_LCDSEG_I2C
int lcdseg_i2c_register(void);
void lcdseg_i2c_unregister(void);
#else
static inline int lcdseg_i2c_register(void) { return 0; }
static inline void lcdseg_i2c_unregister(void) { }
#endif

#ifdef CONFIG_LCDSEG_SPI
int lcdseg_spi_register(void);
void lcdseg_spi_unregister(void);
#else
static inline int lcdseg_spi_register(void) { return 0; }
static inline void lcdseg_spi_unregister(void) { }
#endif

#ifdef CONFIG_LCDSEG_GPIO
int lcdseg_gpio_register(void);
void lcdseg_gpio_unregister(void);
#else
static inline int lcdseg_gpio_register(void) { return 0; }
static inline void lcdseg_gpio_unregister(void) { }
#endif

#endif
