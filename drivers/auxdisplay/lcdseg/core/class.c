// SPDX-License-Identifier: GPL-2.0
/* The lcdseg class: a display's number, its device and its lifetime */

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>

#include "bus.h"
#include "class.h"
#include "lcdseg.h"
#include "update.h"

#define LCDSEG_MAX_DISPLAYS	256
#define LCDSEG_NUMBER		"linux,display-number"

static dev_t lcdseg_first_devt;
static DEFINE_IDA(lcdseg_numbers);

static void lcdseg_free(struct device *dev)
{
	struct lcdseg *lcd = to_lcdseg(dev);

	sysfs_put(lcd->segments_file);
	sysfs_put(lcd->status_file);
	mutex_destroy(&lcd->text_lock);
	kvfree(lcd->model_memory);
	kfree(lcd);
}

static struct class lcdseg_class = {
	.name = "lcdseg",
	.dev_release = lcdseg_free,
};

static void lcdseg_put_device(void *dev)
{
	put_device(dev);
}

/**
 * devm_lcdseg_alloc() - allocate a display
 * @parent: the bus device, which holds a reference to the display until unbind
 * @bus: initialised by devm_lcdseg_bus_init(); must stay valid until unbind
 *
 * Return: the display, or NULL if out of memory.
 */
struct lcdseg *devm_lcdseg_alloc(struct device *parent, struct lcdseg_bus *bus)
{
	const struct lcdseg_cascade *cascade = &bus->link.cascade;
	unsigned int size = lcdseg_cascade_frame_size(cascade);
	struct lcdseg *lcd;

	lcd = kzalloc(struct_size(lcd, frames, 6 * size), GFP_KERNEL);
	if (!lcd)
		return NULL;

	lcd->bus = bus;
	lcd->frame_size = size;
	lcd->unconfirmed = lcdseg_chip_is_spi(cascade->chip);
	lcd->image.ram[0] = lcd->frames;
	lcd->image.ram[1] = lcd->frames + size;
	lcd->leds = lcd->frames + 2 * size;
	lcd->spare_leds = lcd->frames + 4 * size;
	mutex_init(&lcd->text_lock);
	spin_lock_init(&lcd->lock);

	lcd->dev.class = &lcdseg_class;
	lcd->dev.parent = parent;
	device_initialize(&lcd->dev);
	device_set_pm_not_required(&lcd->dev);

	if (devm_add_action_or_reset(parent, lcdseg_put_device, &lcd->dev))
		return NULL;

	return lcd;
}

static bool lcdseg_number_is_reserved(u32 number)
{
	struct device_node *node;
	u32 wanted;

	for_each_node_with_property(node, LCDSEG_NUMBER) {
		if (of_device_is_available(node) &&
		    !of_property_read_u32(node, LCDSEG_NUMBER, &wanted) && wanted == number) {
			of_node_put(node);
			return true;
		}
	}

	return false;
}

static int lcdseg_request_number(u32 number)
{
	if (number >= LCDSEG_MAX_DISPLAYS)
		return -ERANGE;

	return ida_alloc_range(&lcdseg_numbers, number, number, GFP_KERNEL);
}

/*
 * The kernel reads aliases only at boot, so an overlay asks for its number with a
 * property. Numbers up to the highest alias are reserved for the aliases.
 */
static int lcdseg_alloc_number(struct device *parent)
{
	int alias = of_alias_get_id(parent->of_node, "lcdseg");
	u32 first = max(of_alias_get_highest_id("lcdseg") + 1, 0);
	int number = -ENOSPC;
	u32 wanted;

	if (alias >= 0) {
		number = lcdseg_request_number(alias);
		if (number < 0)
			return dev_err_probe(parent, number, "cannot become lcdseg%d\n", alias);

		return number;
	}

	/* A display that was probed before the overlay was loaded may have the number. */
	if (!of_property_read_u32(parent->of_node, LCDSEG_NUMBER, &wanted)) {
		if (wanted >= first)
			number = lcdseg_request_number(wanted);
		if (number >= 0 || number == -ENOMEM)
			return number;

		dev_warn(parent, LCDSEG_NUMBER ": %u is not free\n", wanted);
	}

	for (u32 i = first; i < LCDSEG_MAX_DISPLAYS; i++) {
		number = lcdseg_number_is_reserved(i) ? -ENOSPC : lcdseg_request_number(i);
		if (number != -ENOSPC)
			return number;
	}

	return dev_err_probe(parent, -ENOSPC, "no display number is free\n");
}

/* The number is free again at once, even if descriptors stay open. */
static void lcdseg_free_number(void *data)
{
	struct lcdseg *lcd = data;

	ida_free(&lcdseg_numbers, MINOR(lcd->dev.devt));
}

/* Gives the display its number and its name, which its LEDs need before it is published. */
int devm_lcdseg_name(struct lcdseg *lcd)
{
	int number;

	number = lcdseg_alloc_number(lcd->dev.parent);
	if (number < 0)
		return number;

	lcd->dev.devt = lcdseg_first_devt + number;

	return devm_add_action_or_reset(lcd->dev.parent, lcdseg_free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcdseg%d", number);
}

static void lcdseg_unpublish(void *data)
{
	struct lcdseg *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

/* Adds the display's directory in sysfs and its device file. */
int devm_lcdseg_publish(struct lcdseg *lcd, const struct attribute_group **groups,
			const struct file_operations *fops)
{
	struct kernfs_node *segments, *status;
	int err;

	lcd->dev.groups = groups;
	cdev_init(&lcd->cdev, fops);
	lcd->cdev.owner = THIS_MODULE;

	err = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (err)
		return err;

	err = devm_add_action_or_reset(lcd->dev.parent, lcdseg_unpublish, lcd);
	if (err)
		return err;

	/* sysfs_notify() may sleep to look its file up, and the spinlock forbids that. */
	segments = sysfs_get_dirent(lcd->dev.kobj.sd, "segments");
	status = sysfs_get_dirent(lcd->dev.kobj.sd, "status");

	guard(spinlock_irqsave)(&lcd->lock);
	lcd->segments_file = segments;
	lcd->status_file = status;

	/* Both files are already visible to user space, so a poll() may have missed a change. */
	lcdseg_notify(segments);
	lcdseg_notify(status);

	return 0;
}

int lcdseg_class_init(void)
{
	int err;

	err = alloc_chrdev_region(&lcdseg_first_devt, 0, LCDSEG_MAX_DISPLAYS, "lcdseg");
	if (err)
		return err;

	err = class_register(&lcdseg_class);
	if (err)
		unregister_chrdev_region(lcdseg_first_devt, LCDSEG_MAX_DISPLAYS);

	return err;
}

void lcdseg_class_exit(void)
{
	class_unregister(&lcdseg_class);
	unregister_chrdev_region(lcdseg_first_devt, LCDSEG_MAX_DISPLAYS);
	ida_destroy(&lcdseg_numbers);
}
