/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_UPDATE_H
#define LCDSEG_UPDATE_H

#include <linux/hrtimer.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../chips/link.h"

struct lcdseg;

/*
 * The state of a display decides what a change of the model triggers. Only
 * update.c changes it, or any other member of struct lcdseg_update.
 *
 *   State    Begins with                       A change
 *   PAUSED   the probe, or a suspend           waits for the start or the resume
 *   UP       the start, a resume, a change of  queues an update, which leaves out
 *            "enable" while DISABLED, or an     the silent chips of a cascade
 *            update that reaches any chip
 *   DISABLED an update that has sent all       needs none, since enabling
 *            changes to a disabled display     rewrites the chips
 *   DOWN     an update that reaches no chip    waits for the next retry
 *   GONE     unbind or shutdown, for good      ends in -ENODEV
 *
 * A silent chip is one that has stopped acknowledging. A retry is an update that
 * addresses those too. It runs a second after a failure, on resume, and at once
 * for a writer that waits.
 *
 * How much an update sends depends on the validity of the shadow RAM. That is
 * LCDSEG_VALID after a successful update, and LCDSEG_STALE after a refresh, a single
 * failure or a suspend that retained the glass. It is LCDSEG_INVALID after enabling, any
 * other stop, repeated failures, or when a silent chip answers again.
 */
enum lcdseg_state {
	LCDSEG_PAUSED,
	LCDSEG_UP,
	LCDSEG_DISABLED,
	LCDSEG_DOWN,
	LCDSEG_GONE,
};

/**
 * struct lcdseg_update - the update work and its progress
 * @work: composes the image, and writes it to the chips
 * @timer: runs out when the picture next changes by itself
 * @retry: timer for the retry after a failure
 * @refresh: timer for the periodic rewrite of the chips' RAM
 * @done: writers wait here until @tried has reached their change
 * @refresh_ms: the period of @refresh, or 0
 * @timer_ms: when @timer runs out, or LCDSEG_NEVER
 * @lit: the glass is to be lit
 * @state: see above
 * @max_validity: upper bound on the shadow's validity at the next update
 * @retry_due: the next update is a retry
 * @changes: sequence number of the last change to the model
 * @awaited: that of the last change that a writer has waited for
 * @tried: that of the last change that an update has tried to send
 * @error: the result of that update
 *
 * The display's lock protects the members from @refresh_ms on.
 */
struct lcdseg_update {
	struct work_struct work;
	struct hrtimer timer;
	struct delayed_work retry;
	struct delayed_work refresh;
	wait_queue_head_t done;

	unsigned int refresh_ms;
	u64 timer_ms;
	bool lit;
	enum lcdseg_state state;
	enum lcdseg_validity max_validity;
	bool retry_due;
	u64 changes;
	u64 awaited;
	u64 tried;
	int error;
};

void lcdseg_update_init(struct lcdseg *lcd);
int lcdseg_update_start(struct lcdseg *lcd);
void lcdseg_update_stop(struct lcdseg *lcd, enum lcdseg_state state);
int lcdseg_update_flush(struct lcdseg *lcd);
void lcdseg_update_resume(struct lcdseg *lcd);
void lcdseg_set_refresh(struct lcdseg *lcd, unsigned int ms);
int lcdseg_wait(struct lcdseg *lcd);

/* With the display's text_lock held */
void lcdseg_model_changed_locked(struct lcdseg *lcd);

/* With the display's lock held */
void lcdseg_changed_unrendered_locked(struct lcdseg *lcd);

#endif
