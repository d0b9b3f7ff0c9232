/* SPDX-License-Identifier: GPL-2.0 */
/* The front ends, which front.c registers */
#ifndef LCDSEG_FRONT_H
#define LCDSEG_FRONT_H

#include <linux/fs.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../model/model.h"

struct lcdseg;

/* Validates the plane of the ioctls GET_FRAME and UPDATE. */
static inline bool lcdseg_is_plane(u32 plane)
{
	return plane <= LCDSEG_PLANE_BLINK_MASK || plane == LCDSEG_PLANE_SHOWN ||
	       plane == LCDSEG_PLANE_HIDDEN;
}

int devm_lcdseg_front_register(struct lcdseg *lcd);

/* chardev.c */
extern const struct file_operations lcdseg_fops;

/* screen.c */
int lcdseg_apply_screen(struct lcdseg *lcd, struct lcdseg_screen __user *arg);

/* sysfs.c */
extern const struct attribute_group lcdseg_group;
ssize_t lcdseg_finish_store(struct lcdseg *lcd, int err, size_t count);
ssize_t lcdseg_store_setting(struct device *dev, enum lcdseg_setting setting, unsigned int line,
			     int value, size_t count);
int lcdseg_parse_number(const char *text, int max);

/* line-sysfs.c */
const struct attribute_group *devm_lcdseg_line_group(struct lcdseg *lcd, unsigned int index);

/* linedisp.c */
int devm_lcdseg_linedisp_link(struct lcdseg *lcd, unsigned int index, const char *group);

/* leds.c */
#if IS_ENABLED(CONFIG_LEDS_CLASS)
int devm_lcdseg_leds_register(struct lcdseg *lcd);
void lcdseg_leds_retain(struct lcdseg *lcd);
#else
static inline int devm_lcdseg_leds_register(struct lcdseg *lcd)
{
	return 0;
}

static inline void lcdseg_leds_retain(struct lcdseg *lcd) { }
#endif

#endif
