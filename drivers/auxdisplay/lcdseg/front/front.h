/* SPDX-License-Identifier: GPL-2.0 */
/* The front ends, which front.c registers */
#ifndef LCDSEG_FRONT_H
#define LCDSEG_FRONT_H

#include <linux/fs.h>
#include <linux/sysfs.h>
#include <linux/types.h>

struct lcdseg;
struct lcdseg_lines;
struct lcdseg_screen;
struct lcdseg_textline;
struct lcdseg_wanted;

int devm_lcdseg_front_register(struct lcdseg *lcd, struct lcdseg_lines *lines);
void lcdseg_front_retain(struct lcdseg *lcd, struct lcdseg_wanted *last);

/* chardev.c */
extern const struct file_operations lcdseg_fops;

/* screen.c */
int lcdseg_commit_screen(struct lcdseg *lcd, struct lcdseg_screen __user *arg);

/* sysfs.c */
extern const struct attribute_group lcdseg_group;
ssize_t lcdseg_finish_store(struct lcdseg *lcd, size_t count);

/* line-sysfs.c */
const struct attribute_group *devm_lcdseg_line_group(struct lcdseg_textline *line,
						     unsigned int index);

/* linedisp.c */
int devm_lcdseg_linedisp_link(struct lcdseg *lcd, unsigned int index, const char *group);

/* leds.c */
#if IS_ENABLED(CONFIG_LEDS_CLASS)
int devm_lcdseg_leds_register(struct lcdseg *lcd);
void lcdseg_leds_retain(struct lcdseg *lcd, struct lcdseg_wanted *last);
#else
static inline int devm_lcdseg_leds_register(struct lcdseg *lcd)
{
	return 0;
}

static inline void lcdseg_leds_retain(struct lcdseg *lcd, struct lcdseg_wanted *last) { }
#endif

#endif
