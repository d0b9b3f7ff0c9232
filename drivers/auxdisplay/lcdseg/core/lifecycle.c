// SPDX-License-Identifier: GPL-2.0
/* Starting and stopping a display: probe, suspend, resume, unbind and shutdown */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>

#include "bus.h"
#include "lifecycle.h"
#include "picture.h"
#include "update.h"

/* Sends the picture that stays on the glass, and returns whether the chips have it. */
static bool lcdseg_retain(struct lcdseg *lcd, enum lcdseg_host host, lcdseg_retain_fn *retain)
{
	scoped_guard(mutex, &lcd->text_lock) {
		u64 now = lcdseg_render_locked(lcd);

		retain(lcd);
		lcdseg_model_compose_last(&lcd->model, now, host, &lcd->image);
	}

	return !lcd->image.standby && !lcdseg_update_flush(lcd);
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
	enum lcdseg_host host = state == LCDSEG_GONE ? LCDSEG_HOST_OFF : LCDSEG_HOST_SUSPENDED;
	struct lcdseg_link *link = &lcd->bus->link;

	lcdseg_update_stop(lcd, state);
	if (!lcd->power.running || (retain && lcdseg_retain(lcd, host, retain)))
		return;

	/* If no chip ever answered, probe has logged that; warn again only for a clock. */
	lcdseg_blank(link);
	lcdseg_power_off(&lcd->power,
			 link->may_be_lit && (link->acked_addresses || lcd->power.clk));
}

static void lcdseg_stop_action(void *lcd)
{
	lcdseg_stop(lcd, LCDSEG_GONE, NULL);
}

/**
 * devm_lcdseg_start() - power the chips up and send the first image
 * @lcd: the display, which is stopped again at unbind
 *
 * Call this before registering the front ends. Unbind then removes the front ends first,
 * while the update work still runs for the writers that wait for it.
 *
 * Return: 0, or a negative error code. Errors of the timing, supplies and bus are logged.
 */
int devm_lcdseg_start(struct lcdseg *lcd)
{
	int err;

	lcdseg_update_init(lcd);

	err = devm_add_action_or_reset(lcd->dev.parent, lcdseg_stop_action, lcd);
	if (err)
		return err;

	/* This may switch the chips on, so it has to follow the action that stops them. */
	err = lcdseg_read_timing(lcd);
	if (err)
		return err;

	return lcdseg_update_start(lcd);
}
