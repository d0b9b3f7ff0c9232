// SPDX-License-Identifier: GPL-2.0
/* I2C driver for segment LCD controllers from NXP, ROHM and Holtek */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "chips/chip.h"
#include "compat.h"
#include "core/bus.h"
#include "core/class.h"
#include "core/contrast.h"
#include "core/life.h"
#include "core/power.h"
#include "core/timing.h"
#include "core/wiring.h"
#include "front/front.h"
#include "ids.h"

static int lcdseg_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct lcdseg_chip *chip;
	struct lcdseg_bus *bus;
	struct lcdseg *lcd;
	int err;

	/* A client that was added by hand has no compatible, but is named after its chip. */
	chip = lcdseg_find_chip(device_get_match_data(dev) ?: client->name);
	if (!chip)
		return -ENODEV;

	bus = devm_lcdseg_bus_get(client, chip);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	lcd = devm_lcdseg_alloc(dev, bus);
	if (!lcd)
		return -ENOMEM;

	i2c_set_clientdata(client, lcd);

	err = devm_lcdseg_wiring_read(dev, &bus->link.cascade, &lcd->glass);
	if (err)
		return err;

	lcd->power = devm_lcdseg_power_get(dev);
	if (IS_ERR(lcd->power))
		return PTR_ERR(lcd->power);

	err = lcdseg_read_timing(lcd);
	if (err)
		return err;

	err = lcdseg_read_contrast(lcd);
	if (err)
		return err;

	err = devm_lcdseg_start(lcd);
	if (err)
		return err;

	return devm_lcdseg_front_register(lcd);
}

static void lcdseg_shutdown(struct i2c_client *client)
{
	lcdseg_stop(i2c_get_clientdata(client), LCDSEG_GONE);
}

static int lcdseg_pm_suspend(struct device *dev)
{
	lcdseg_stop(dev_get_drvdata(dev), LCDSEG_PAUSED);

	return 0;
}

/* A failure here is one more bus error: it shows in "status", and is retried. */
static int lcdseg_pm_resume(struct device *dev)
{
	lcdseg_resume(dev_get_drvdata(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcdseg_pm_ops, lcdseg_pm_suspend, lcdseg_pm_resume);

static struct i2c_driver lcdseg_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = lcdseg_of_ids,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
	},
	.LCDSEG_I2C_PROBE = lcdseg_probe,
	.shutdown = lcdseg_shutdown,
	.id_table = lcdseg_i2c_ids,
};

static int __init lcdseg_init(void)
{
	int err;

	err = lcdseg_class_init();
	if (err)
		return err;

	err = i2c_add_driver(&lcdseg_driver);
	if (err)
		lcdseg_class_exit();

	return err;
}
module_init(lcdseg_init);

static void __exit lcdseg_exit(void)
{
	i2c_del_driver(&lcdseg_driver);
	lcdseg_power_exit();
	lcdseg_class_exit();
}
module_exit(lcdseg_exit);

MODULE_AUTHOR("lcdseg developers <lcdseg@example.org>");
MODULE_DESCRIPTION("I2C segment LCD controllers");
MODULE_LICENSE("GPL");
