// SPDX-License-Identifier: GPL-2.0
/* Icons and bar graphs as LED class devices */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <uapi/linux/uleds.h>

#include "../compat.h"
#include "../core/display.h"
#include "front.h"

struct lcdseg_led {
	struct led_classdev cdev;
	struct lcdseg *lcd;
	const struct lcdseg_icon *icon;
};

static void lcdseg_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcdseg_led *led = container_of(cdev, struct lcdseg_led, cdev);

	lcdseg_set_icon(led->lcd, led->icon, brightness);
}

static enum led_brightness lcdseg_led_get(struct led_classdev *cdev)
{
	struct lcdseg_led *led = container_of(cdev, struct lcdseg_led, cdev);

	return lcdseg_get_icon(led->lcd, led->icon);
}

static ssize_t elements_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_led *led = container_of(dev_get_drvdata(dev), struct lcdseg_led, cdev);
	const struct lcdseg_icon *icon = led->icon;
	int len = 0;

	for (unsigned int i = 0; i < icon->num_elements; i++)
		len += sysfs_emit_at(buf, len, "%u%c", icon->elements[i],
				     i + 1 < icon->num_elements ? ' ' : '\n');

	return len;
}
static DEVICE_ATTR_RO(elements);

static struct attribute *lcdseg_led_attrs[] = {
	&dev_attr_elements.attr,
	NULL
};
ATTRIBUTE_GROUPS(lcdseg_led);

/*
 * An LED under the timer trigger is retained as lit. A heartbeat or a single flash indicates
 * activity, which is over, so it is retained at its idle level.
 */
static int lcdseg_led_retain(struct device *dev, void *data)
{
	struct led_classdev *cdev = dev_get_drvdata(dev);
	struct lcdseg *lcd = data;
	struct lcdseg_led *led;
	bool lit;

	if (dev->groups != lcdseg_led_groups || !test_bit(LED_BLINK_SW, &cdev->work_flags))
		return 0;

	led = container_of(cdev, struct lcdseg_led, cdev);
	lit = cdev->blink_delay_on && (!test_bit(LED_BLINK_ONESHOT, &cdev->work_flags) ||
				       test_bit(LED_BLINK_INVERT, &cdev->work_flags));
	lcdseg_model_set_icon(&lcd->model, led->icon, lit ? cdev->blink_brightness : 0);

	/* The trigger's own level is pending until the resume. */
	lcdseg_led_set(cdev, cdev->brightness);

	return 0;
}

/* See lcdseg_retain_fn. */
void lcdseg_leds_retain(struct lcdseg *lcd)
{
	device_for_each_child(lcd->dev.parent, lcd, lcdseg_led_retain);
}

/*
 * The LED core drops the trigger some time before it removes the sysfs files. If a
 * trigger were set in between, the freed LED would stay on its list.
 */
static void lcdseg_led_close(void *data)
{
	struct led_classdev *cdev = data;

	guard(mutex)(&cdev->led_access);
	led_sysfs_disable(cdev);
}

/*
 * sysfs spells a slash as "!". The LED core renames an LED whose name is taken,
 * but overlooks this case, and the clash would end in a backtrace.
 */
static int lcdseg_led_check_name(struct device *dev, struct led_init_data *init)
{
	char name[LED_MAX_NAME_SIZE];
	struct device *other;
	int err;

	err = led_compose_name(dev, init, name);
	if (err)
		return dev_err_probe(dev, err, "%pfw: cannot name the LED\n", init->fwnode);
	if (!strchr(name, '/'))
		return 0;

	strreplace(name, '/', '!');
	other = device_find_child_by_name(dev, name);
	if (!other)
		return 0;

	put_device(other);

	return dev_err_probe(dev, -EEXIST, "%pfw: another LED is called %s already\n",
			     init->fwnode, name);
}

static int lcdseg_led_register(struct lcdseg *lcd, struct fwnode_handle *node,
			       const struct lcdseg_icon *icon)
{
	struct device *dev = lcd->dev.parent;
	struct led_init_data init = {
		.fwnode = node,
		.default_label = fwnode_get_name(node),
		.devicename = dev_name(&lcd->dev),
		.devname_mandatory = true,
	};
	struct lcdseg_led *led;
	int err;

	err = lcdseg_led_check_name(dev, &init);
	if (err)
		return err;

	/* The binding forbids these, but trees that have them must go on working. */
	if (fwnode_property_present(node, "retain-state-suspended") ||
	    fwnode_property_present(node, "retain-state-shutdown"))
		dev_warn(dev, "%pfw: retain-state-* works only in the display's node\n", node);

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	led->icon = icon;
	led->cdev.max_brightness = icon->num_elements;
	led->cdev.brightness_set = lcdseg_led_set;
	led->cdev.brightness_get = lcdseg_led_get;
	led->cdev.groups = lcdseg_led_groups;

	/* "keep" means "off", since probe has cleared RAM. */
	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		lcdseg_led_set(&led->cdev, icon->num_elements);

	err = devm_led_classdev_register_ext(dev, &led->cdev, &init);
	if (err)
		return dev_err_probe(dev, err, "%pfw: cannot register the LED\n", node);

	return devm_add_action_or_reset(dev, lcdseg_led_close, &led->cdev);
}

int devm_lcdseg_leds_register(struct lcdseg *lcd)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(lcd->dev.parent, "leds");
	const struct lcdseg_icon *icon = lcd->glass.icons;
	int err;

	fwnode_for_each_child_node_scoped(leds, child) {
		err = lcdseg_led_register(lcd, child, icon++);
		if (err)
			return err;
	}

	return 0;
}
