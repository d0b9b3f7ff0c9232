// SPDX-License-Identifier: GPL-2.0
/*
 * Plays a worker that has taken a timer's work item off its queue, and gets the
 * display's lock only after a writer has restarted that timer. No program can force
 * that order. Writing the name of an I2C client to a parameter of this module calls
 * the work function of that display while its timer is pending.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/workqueue.h>

#include "front/line.h"

static struct delayed_work *blink_work(struct lcdseg *lcd)
{
	return &lcd->blink_work;
}

static struct delayed_work *scroll_work(struct lcdseg *lcd)
{
	struct lcdseg_lines *lines = container_of(lcd->watcher, struct lcdseg_lines, watcher);

	return &lines->line[0].bank[0].scroll_work;
}

static int run_late(const char *client, struct delayed_work *(*timer_of)(struct lcdseg *lcd))
{
	struct device *dev = bus_find_device_by_name(&i2c_bus_type, NULL, client);
	struct delayed_work *timer = NULL;
	int err = -ENOENT;

	if (!dev)
		return -ENODEV;

	device_lock(dev);
	if (dev_get_drvdata(dev))
		timer = timer_of(dev_get_drvdata(dev));
	if (timer && delayed_work_pending(timer)) {
		timer->work.func(&timer->work);
		err = 0;
	}
	device_unlock(dev);
	put_device(dev);

	return err;
}

static int blink_late(const char *client, const struct kernel_param *param)
{
	return run_late(client, blink_work);
}
module_param_call(blink, blink_late, NULL, NULL, 0200);

static int scroll_late(const char *client, const struct kernel_param *param)
{
	return run_late(client, scroll_work);
}
module_param_call(scroll, scroll_late, NULL, NULL, 0200);

MODULE_DESCRIPTION("Runs the timers of lcdseg late, for its tests");
MODULE_LICENSE("GPL");
