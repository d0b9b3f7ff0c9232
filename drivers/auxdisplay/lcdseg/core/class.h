/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_CLASS_H
#define LCDSEG_CLASS_H

#include <linux/fs.h>

struct attribute_group;
struct device;
struct lcdseg;
struct lcdseg_bus;

int lcdseg_class_init(void);
void lcdseg_class_exit(void);
struct lcdseg *devm_lcdseg_alloc(struct device *parent, struct lcdseg_bus *bus);
int devm_lcdseg_name(struct lcdseg *lcd);
int devm_lcdseg_publish(struct lcdseg *lcd, const struct attribute_group **groups,
			const struct file_operations *fops);

#endif
