// SPDX-License-Identifier: GPL-2.0
/* Registers all the user space interfaces of a display */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/sysfs.h>

#include "../core/class.h"
#include "../core/lcdseg.h"
#include "front.h"
#include "line.h"

int devm_lcdseg_front_register(struct lcdseg *lcd)
{
	const struct attribute_group **groups;
	struct lcdseg_lines *lines;
	int err;

	lines = devm_lcdseg_lines_get(lcd);
	if (IS_ERR(lines))
		return PTR_ERR(lines);

	/* The display's own group comes first, then one for each line, then NULL. */
	groups = devm_kcalloc(lcd->dev.parent, lines->count + 2, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return -ENOMEM;

	groups[0] = &lcdseg_group;
	for (unsigned int i = 0; i < lines->count; i++) {
		groups[i + 1] = devm_lcdseg_line_group(&lines->line[i], i);
		if (!groups[i + 1])
			return -ENOMEM;
	}

	err = devm_lcdseg_register(lcd, groups, &lcdseg_fops);
	if (err)
		return err;

	for (unsigned int i = 0; i < lines->count; i++) {
		err = devm_lcdseg_linedisp_link(lcd, i, groups[i + 1]->name);
		if (err)
			return err;
	}

	return devm_lcdseg_leds_register(lcd);
}
