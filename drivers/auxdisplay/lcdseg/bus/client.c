// SPDX-License-Identifier: GPL-2.0
/* Probe, shutdown and power management, common to I2C and SPI */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/pm.h>

#include "../core/bus.h"
#include "../core/class.h"
#include "../core/lifecycle.h"
#include "../core/power.h"
#include "../front/front.h"
#include "client.h"

int lcdseg_probe(struct lcdseg_bus *bus)
{
	struct device *dev = bus->dev;
	struct lcdseg *lcd;
	int err;

	lcd = devm_lcdseg_alloc(dev, bus);
	if (!lcd)
		return -ENOMEM;

	dev_set_drvdata(dev, lcd);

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

void lcdseg_shutdown(struct device *dev)
{
	lcdseg_stop(dev_get_drvdata(dev), LCDSEG_GONE);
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

DEFINE_SIMPLE_DEV_PM_OPS(lcdseg_pm_ops, lcdseg_pm_suspend, lcdseg_pm_resume);
