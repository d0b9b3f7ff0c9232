// SPDX-License-Identifier: GPL-2.0
/* Software blinking, for the rates and modes that the chips lack */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "lcdseg.h"
#include "update.h"

static bool lcdseg_blink_needs_timer(const struct lcdseg *lcd)
{
	return lcd->wanted.enable && lcdseg_wanted_blinks_by_timer(&lcd->wanted);
}

static void lcdseg_blink_schedule(struct lcdseg *lcd)
{
	lcdseg_schedule(lcd, &lcd->blink_work, lcdseg_wanted_blink_period(&lcd->wanted) / 2);
}

static void lcdseg_blink_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, blink_work.work);

	guard(spinlock_irqsave)(&lcd->lock);

	/* If the work is pending, the blink was restarted while this waited for the lock. */
	if (!lcdseg_blink_needs_timer(lcd) || delayed_work_pending(&lcd->blink_work))
		return;

	lcd->wanted.blink_phase = !lcd->wanted.blink_phase;
	lcdseg_blink_schedule(lcd);
	lcdseg_changed(lcd);
}

void lcdseg_blink_init(struct lcdseg *lcd)
{
	INIT_DELAYED_WORK(&lcd->blink_work, lcdseg_blink_work);
}

void lcdseg_blink_restart(struct lcdseg *lcd)
{
	lcd->wanted.blink_phase = false;
	if (lcdseg_blink_needs_timer(lcd))
		lcdseg_blink_schedule(lcd);
	else
		cancel_delayed_work(&lcd->blink_work);
}
