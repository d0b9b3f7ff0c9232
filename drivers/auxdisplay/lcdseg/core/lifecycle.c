// SPDX-License-Identifier: GPL-2.0
/* Starting and stopping a display: probe, suspend, resume, unbind and shutdown */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "lifecycle.h"
#include "update.h"

/* Blanks the glass and cuts its power, for a suspend or for good. */
void lcdseg_stop(struct lcdseg *lcd, enum lcdseg_state state)
{
	struct lcdseg_link *link = &lcd->bus->link;

	lcdseg_update_stop(lcd, state);
	cancel_delayed_work_sync(&lcd->blink_work);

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

	lcdseg_update_resume(lcd);
	lcdseg_blink_restart(lcd);
}

static void lcdseg_stop_action(void *lcd)
{
	lcdseg_stop(lcd, LCDSEG_GONE);
}

/* Call this before adding the front ends, whose last writers wait for updates. */
int devm_lcdseg_start(struct lcdseg *lcd)
{
	int err;

	lcdseg_update_init(lcd);
	lcdseg_blink_init(lcd);

	err = devm_add_action_or_reset(lcd->dev.parent, lcdseg_stop_action, lcd);
	if (err)
		return err;

	return lcdseg_update_start(lcd);
}
