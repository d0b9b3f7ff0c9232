// SPDX-License-Identifier: GPL-2.0
/* Starting and stopping a display: probe, suspend, resume, unbind and shutdown */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "blink.h"
#include "bus.h"
#include "life.h"
#include "update.h"

/* Blanks the glass and cuts its power, for a suspend or for good. */
void lcdseg_stop(struct lcdseg *lcd, enum lcdseg_life life)
{
	struct lcdseg_link *link = &lcd->bus->link;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->life = life;
	wake_up_all(&lcd->updated);

	cancel_delayed_work_sync(&lcd->blinker);
	cancel_delayed_work_sync(&lcd->refresh);
	cancel_delayed_work_sync(&lcd->retry);
	cancel_work_sync(&lcd->update);

	if (!lcd->power->running)
		return;

	/* Where no chip has ever answered, the probe has said so, and only a clock matters. */
	lcdseg_blank(link);
	lcdseg_power_off(lcd->power,
			 link->may_be_lit && (link->heard_addresses || lcd->power->clk));
}

void lcdseg_resume(struct lcdseg *lcd)
{
	guard(spinlock_irqsave)(&lcd->lock);

	lcd->life = LCDSEG_RUNNING;
	/* Even a disabled display is written, since some chips come up without a reset. */
	if (lcd->health == LCDSEG_RESTING)
		lcd->health = LCDSEG_UP;
	lcdseg_blink_restart(lcd);
	lcdseg_schedule_refresh(lcd);
	lcdseg_changed(lcd);
	lcdseg_retry_now(lcd);
}

static void lcdseg_stop_for_good(void *lcd)
{
	lcdseg_stop(lcd, LCDSEG_GONE);
}

/* Call this before adding the front ends, whose last writers wait for updates. */
int devm_lcdseg_start(struct lcdseg *lcd)
{
	int err;

	lcdseg_update_init(lcd);
	lcdseg_blink_init(lcd);

	err = devm_add_action_or_reset(lcd->dev.parent, lcdseg_stop_for_good, lcd);
	if (err)
		return err;

	err = lcdseg_update_first(lcd);
	if (err)
		return err;

	guard(spinlock_irqsave)(&lcd->lock);

	lcd->life = LCDSEG_RUNNING;
	lcdseg_schedule_refresh(lcd);

	return 0;
}
