/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * All that differs between the supported kernels, from 6.1 on. Stable kernels may
 * backport these helpers at any time, so each fallback has a name of its own and a
 * macro puts it in the helper's place.
 */
#ifndef LCDSEG_COMPAT_H
#define LCDSEG_COMPAT_H

#ifndef __KERNEL__
/* lcdsegctl compiles lib/ too, which needs only this. */
#include <linux/hex.h>
#else

#include <linux/cleanup.h>
#include <linux/hrtimer.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define LCDSEG_I2C_PROBE	probe_new

enum led_default_state led_init_default_state_get(struct fwnode_handle *fwnode);
#else
#define LCDSEG_I2C_PROBE	probe
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
DEFINE_FREE(lcdseg_fwnode, struct fwnode_handle *, fwnode_handle_put(_T))

#define __free_fwnode_handle	__free_lcdseg_fwnode
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void lcdseg_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup	lcdseg_hrtimer_setup
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
static inline unsigned int lcdseg_fwnode_count_children(const struct fwnode_handle *fwnode)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_child_node(fwnode, child)
		count++;

	return count;
}

#define fwnode_get_child_node_count	lcdseg_fwnode_count_children
#endif

#ifndef fwnode_for_each_child_node_scoped
#define fwnode_for_each_child_node_scoped(fwnode, child)			\
	for (struct fwnode_handle *child __free(fwnode_handle) =		\
		fwnode_get_next_child_node(fwnode, NULL);			\
	     child; child = fwnode_get_next_child_node(fwnode, child))
#endif

#endif /* __KERNEL__ */
#endif
