// SPDX-License-Identifier: GPL-2.0
/*
 * Scripts for other auxdisplay drivers look for <device>/linedisp.N/message. Symbolic
 * links provide that path, so each line has only one set of files and permissions.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "../core/lcdseg.h"
#include "front.h"

struct lcdseg_linedisp {
	struct kobject *parent;
	char name[20];
};

static void lcdseg_linedisp_unlink(void *data)
{
	struct lcdseg_linedisp *link = data;

	sysfs_remove_link(link->parent, link->name);
}

/* @group is the line's directory within the display's, or NULL for the display's own. */
int devm_lcdseg_linedisp_link(struct lcdseg *lcd, unsigned int index, const char *group)
{
	struct device *dev = lcd->dev.parent;
	struct lcdseg_linedisp *link;
	int err;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->parent = &dev->kobj;
	snprintf(link->name, sizeof(link->name), "linedisp.%u", index);

	if (group)
		err = compat_only_sysfs_link_entry_to_kobj(link->parent, &lcd->dev.kobj, group,
							   link->name);
	else
		err = sysfs_create_link(link->parent, &lcd->dev.kobj, link->name);
	if (err)
		return err;

	return devm_add_action_or_reset(dev, lcdseg_linedisp_unlink, link);
}
