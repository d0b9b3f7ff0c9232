// SPDX-License-Identifier: GPL-2.0
/* Registers all the user space interfaces of a display */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/sysfs.h>

#include "../core/class.h"
#include "../core/lcdseg.h"
#include "front.h"

int devm_lcdseg_front_register(struct lcdseg *lcd)
{
	unsigned int num_lines = lcd->glass.num_lines;
	const struct attribute_group **groups;
	int err;

	/* The display's own group comes first, then one for each line, then NULL. */
	groups = devm_kcalloc(lcd->dev.parent, num_lines + 2, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return -ENOMEM;

	groups[0] = &lcdseg_group;
	for (unsigned int i = 0; i < num_lines; i++) {
		groups[i + 1] = devm_lcdseg_line_group(lcd, i);
		if (!groups[i + 1])
			return -ENOMEM;
	}

	err = devm_lcdseg_name(lcd);
	if (err)
		return err;

	/* A program that finds the display has to find all of its icons too. */
	err = devm_lcdseg_leds_register(lcd);
	if (err)
		return err;

	err = devm_lcdseg_publish(lcd, groups, &lcdseg_fops);
	if (err)
		return err;

	for (unsigned int i = 0; i < num_lines; i++) {
		err = devm_lcdseg_linedisp_link(lcd, i, groups[i + 1]->name);
		if (err)
			return err;
	}

	return 0;
}
