// SPDX-License-Identifier: GPL-2.0
/* Probe, shutdown and power management, common to all buses */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/pm.h>

#include "../core/bus.h"
#include "../core/class.h"
#include "../core/lifecycle.h"
#include "../core/picture.h"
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

	err = devm_lcdseg_model_init(lcd);
	if (err)
		return err;

	err = devm_lcdseg_power_init(&lcd->power, dev, bus->link.cascade.chip);
	if (err)
		return err;

	err = lcdseg_read_contrast(lcd);
	if (err)
		return err;

	err = lcdseg_read_retain(lcd);
	if (err)
		return err;

	err = devm_lcdseg_start(lcd);
	if (err)
		return err;

	return devm_lcdseg_front_register(lcd);
}

void lcdseg_shutdown(struct device *dev)
{
	struct lcdseg *lcd = dev_get_drvdata(dev);

	lcdseg_stop(lcd, LCDSEG_GONE, lcd->retain_shutdown ? lcdseg_leds_retain : NULL);
}

static int lcdseg_pm_suspend(struct device *dev)
{
	struct lcdseg *lcd = dev_get_drvdata(dev);

	lcdseg_stop(lcd, LCDSEG_PAUSED, lcd->retain_suspended ? lcdseg_leds_retain : NULL);

	return 0;
}

/* Hibernation retains nothing, since the chips may lose power or be probed by another kernel. */
static int lcdseg_pm_freeze(struct device *dev)
{
	lcdseg_stop(dev_get_drvdata(dev), LCDSEG_PAUSED, NULL);

	return 0;
}

/* A failure here is one more bus error: it shows in "status", and is retried. */
static int lcdseg_pm_resume(struct device *dev)
{
	lcdseg_update_resume(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops lcdseg_pm_ops = {
	.suspend = pm_sleep_ptr(lcdseg_pm_suspend),
	.resume = pm_sleep_ptr(lcdseg_pm_resume),
	.freeze = pm_sleep_ptr(lcdseg_pm_freeze),
	.thaw = pm_sleep_ptr(lcdseg_pm_resume),
	.poweroff = pm_sleep_ptr(lcdseg_pm_freeze),
	.restore = pm_sleep_ptr(lcdseg_pm_resume),
};
