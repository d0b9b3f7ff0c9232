// SPDX-License-Identifier: GPL-2.0
/* Starting and stopping a display: probe, suspend, resume, unbind and shutdown */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "lifecycle.h"
#include "update.h"

/*
 * Sends the picture that stays on the glass, and returns whether the chips have it. It is
 * made from a copy of the wanted state, so that a resume has nothing to restore.
 */
static bool lcdseg_retain(struct lcdseg *lcd, lcdseg_retain_fn *retain)
{
	u8 *frames __free(kfree) = kmalloc_array(LCDSEG_PLANES + 2, lcd->frame_size, GFP_KERNEL);
	unsigned int size = lcd->frame_size;
	struct lcdseg_wanted last;

	if (!frames)
		return false;

	scoped_guard(mutex, &lcd->text_lock) {
		scoped_guard(spinlock_irqsave, &lcd->lock) {
			last = lcd->wanted;
			for (unsigned int i = 0; i < LCDSEG_PLANES; i++)
				last.plane[i] = memcpy(frames + i * size, last.plane[i], size);
			for (unsigned int i = 0; i < ARRAY_SIZE(last.icons); i++)
				last.icons[i] = memcpy(frames + (LCDSEG_PLANES + i) * size,
						       last.icons[i], size);
		}
		retain(lcd, &last);
	}
	last.blink_phase = false;

	return last.enable && !lcdseg_update_flush(lcd, &last);
}

/**
 * lcdseg_stop() - stop all work, and unless the glass is retained, blank it and power it off
 * @lcd: the display
 * @state: LCDSEG_PAUSED for a suspend, or LCDSEG_GONE for unbind and shutdown
 * @retain: NULL unless the glass is to stay lit. A glass that is disabled, or that cannot
 *	be brought up to date, is not retained.
 *
 * Context: Process context, with neither of the display's locks held. Does bus I/O.
 */
void lcdseg_stop(struct lcdseg *lcd, enum lcdseg_state state, lcdseg_retain_fn *retain)
{
	struct lcdseg_link *link = &lcd->bus->link;

	lcdseg_update_stop(lcd, state);
	cancel_delayed_work_sync(&lcd->blink_work);

	if (!lcd->power->running || (retain && lcdseg_retain(lcd, retain)))
		return;

	/* If no chip ever answered, probe has logged that; warn again only for a clock. */
	lcdseg_blank(link);
	lcdseg_power_off(lcd->power,
			 link->may_be_lit && (link->acked_addresses || lcd->power->clk));
}

void lcdseg_resume(struct lcdseg *lcd)
{
	guard(mutex)(&lcd->text_lock);

	if (lcd->watcher)
		lcd->watcher->resumed(lcd->watcher);

	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_update_resume(lcd);
	lcdseg_blink_restart(lcd);
}

static void lcdseg_stop_action(void *lcd)
{
	lcdseg_stop(lcd, LCDSEG_GONE, NULL);
}

/**
 * devm_lcdseg_start() - power the chips up and send the first image
 * @lcd: the display, which is stopped again at unbind
 *
 * Call this before registering the front ends. They are then removed first, while the
 * update work still runs for the writers that wait for it.
 *
 * Return: 0, or a negative error code. Supply and bus errors are logged.
 */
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
