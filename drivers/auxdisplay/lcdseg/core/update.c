// SPDX-License-Identifier: GPL-2.0
/*
 * The update work, which writes the picture to the chips.
 *
 * One work item does all bus I/O. Writers only wait for it, so they can be killed on a
 * hung bus, and non-blocking writers are never delayed. Probe, resume, retry and
 * refresh differ only in how far they invalidate the shadow RAM first. update.h has the
 * table of states.
 *
 * A function that ends in _locked needs the spinlock. If it takes that itself, it needs text_lock.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "bus.h"
#include "lcdseg.h"
#include "picture.h"
#include "update.h"

static bool lcdseg_is_running_locked(struct lcdseg *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return lcd->update.state != LCDSEG_PAUSED && lcd->update.state != LCDSEG_GONE;
}

static void lcdseg_schedule_locked(struct lcdseg *lcd, struct delayed_work *work, unsigned int ms)
{
	if (lcdseg_is_running_locked(lcd))
		mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

static void lcdseg_queue_update_locked(struct lcdseg *lcd)
{
	if (lcdseg_is_running_locked(lcd))
		queue_work(system_freezable_wq, &lcd->update.work);
}

/* Counts a change, and queues the update work if necessary. */
static void lcdseg_changed_locked(struct lcdseg *lcd)
{
	lcd->update.changes++;

	if (lcd->update.state == LCDSEG_DISABLED)
		lcd->update.tried = lcd->update.changes;
	else if (lcd->update.state == LCDSEG_UP)
		lcdseg_queue_update_locked(lcd);
}

/*
 * Call after a change that the model has yet to render: that of an LED, or of the time. The
 * work then runs in any state, since it also notifies pollers and sets the timer.
 */
void lcdseg_changed_unrendered_locked(struct lcdseg *lcd)
{
	lcdseg_changed_locked(lcd);
	lcdseg_queue_update_locked(lcd);
}

static enum hrtimer_restart lcdseg_timer_expired(struct hrtimer *timer)
{
	struct lcdseg *lcd = container_of(timer, struct lcdseg, update.timer);

	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_changed_unrendered_locked(lcd);

	return HRTIMER_NORESTART;
}

/* A timer of the wheel could be an eighth late, and would not count the time in a suspend. */
static void lcdseg_set_timer_locked(struct lcdseg *lcd, u64 ms)
{
	if (ms == lcd->update.timer_ms || !lcdseg_is_running_locked(lcd))
		return;

	lcd->update.timer_ms = ms;
	if (ms == LCDSEG_NEVER)
		hrtimer_try_to_cancel(&lcd->update.timer);
	else
		hrtimer_start(&lcd->update.timer, ms_to_ktime(ms), HRTIMER_MODE_ABS);
}

static void lcdseg_retry_now_locked(struct lcdseg *lcd)
{
	lcd->update.retry_due = true;
	lcdseg_queue_update_locked(lcd);
}

/* Sends lcd->image; on failure, @reason receives the text for the log. */
static int lcdseg_send_image(struct lcdseg *lcd, bool retry, char *reason)
{
	struct lcdseg_link *link = &lcd->bus->link;
	int err;

	err = lcdseg_power_on(&lcd->power);
	if (err) {
		strscpy(reason, LCDSEG_POWER_FAULT, LCDSEG_REASON_SIZE);
		return err;
	}

	if (retry)
		err = lcdseg_commit(link, &lcd->image);
	else
		err = lcdseg_commit_present(link, &lcd->image);
	if (err)
		lcd->bus->describe_fault(lcd->bus, reason);

	return err;
}

/* One pass of the update work */
struct lcdseg_pass {
	u64 change;		/* the last change that it includes */
	bool retry;		/* also address the chips that have failed */
	bool was_failing;
};

/* Returns false if the state allows no bus I/O now. */
static bool lcdseg_begin_pass_locked(struct lcdseg *lcd, struct lcdseg_pass *pass)
{
	struct lcdseg_update *update = &lcd->update;

	guard(spinlock_irqsave)(&lcd->lock);

	pass->change = update->changes;
	pass->retry = update->retry_due || update->awaited > update->tried;
	pass->was_failing = update->error;
	if (update->state != LCDSEG_UP && !(update->state == LCDSEG_DOWN && pass->retry))
		return false;

	update->retry_due = false;
	lcdseg_link_invalidate(&lcd->bus->link, update->max_validity);
	update->max_validity = LCDSEG_VALID;

	return true;
}

/* Composes the image for this moment, and sets the timer for the next one. */
static void lcdseg_compose_locked(struct lcdseg *lcd)
{
	u64 now = lcdseg_render_locked(lcd);
	u64 next = lcdseg_model_next_change(&lcd->model, now);

	lcdseg_model_compose(&lcd->model, now, &lcd->image);

	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_set_timer_locked(lcd, next);
}

static void lcdseg_end_pass(struct lcdseg *lcd, const struct lcdseg_pass *pass, int err)
{
	struct lcdseg_update *update = &lcd->update;

	guard(spinlock_irqsave)(&lcd->lock);

	update->tried = pass->change;
	update->error = err;
	if (!!err != pass->was_failing)
		lcdseg_notify(lcd->status_file);
	if (!lcdseg_is_running_locked(lcd))
		return;

	if (err && !lcd->bus->link.silent)
		update->state = LCDSEG_DOWN;
	else if (!err && !update->lit && update->tried == update->changes)
		update->state = LCDSEG_DISABLED;
	else
		update->state = LCDSEG_UP;

	if (!err)
		cancel_delayed_work(&update->retry);
	else if (pass->retry || !pass->was_failing)
		lcdseg_schedule_locked(lcd, &update->retry, LCDSEG_RETRY_MS);

	/* Changes that came while the display was down have queued nothing. */
	if (update->state == LCDSEG_UP && update->tried != update->changes)
		lcdseg_queue_update_locked(lcd);
}

static void lcdseg_update_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, update.work);
	char reason[LCDSEG_REASON_SIZE];
	struct lcdseg_pass pass;
	bool may_send;
	int err;

	scoped_guard(mutex, &lcd->text_lock) {
		may_send = lcdseg_begin_pass_locked(lcd, &pass);
		lcdseg_compose_locked(lcd);
	}
	if (!may_send)
		return;

	err = lcdseg_send_image(lcd, pass.retry, reason);
	if (err && !pass.was_failing)
		dev_err_ratelimited(lcd->dev.parent, "%s (%pe), retrying\n", reason, ERR_PTR(err));

	lcdseg_end_pass(lcd, &pass, err);
	wake_up_all(&lcd->update.done);
}

static void lcdseg_retry_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, update.retry.work);

	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_retry_now_locked(lcd);
}

static void lcdseg_schedule_refresh_locked(struct lcdseg *lcd)
{
	if (lcd->update.refresh_ms && lcd->update.lit)
		lcdseg_schedule_locked(lcd, &lcd->update.refresh, lcd->update.refresh_ms);
	else
		cancel_delayed_work(&lcd->update.refresh);
}

static void lcdseg_refresh_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, update.refresh.work);

	guard(spinlock_irqsave)(&lcd->lock);

	if (!lcd->update.refresh_ms)
		return;

	lcd->update.max_validity = min_t(enum lcdseg_validity, lcd->update.max_validity,
					 LCDSEG_STALE);
	lcdseg_changed_locked(lcd);
	lcdseg_schedule_refresh_locked(lcd);
}

void lcdseg_set_refresh(struct lcdseg *lcd, unsigned int ms)
{
	guard(spinlock_irqsave)(&lcd->lock);

	WRITE_ONCE(lcd->update.refresh_ms, ms);
	lcdseg_schedule_refresh_locked(lcd);
}

static void lcdseg_set_lit_locked(struct lcdseg *lcd, bool lit)
{
	lcd->update.lit = lit;

	/* A disabled display has had no refresh, and may have lost power. */
	if (lit)
		lcd->update.max_validity = LCDSEG_INVALID;
	if (lcd->update.state == LCDSEG_DISABLED)
		lcd->update.state = LCDSEG_UP;

	lcdseg_schedule_refresh_locked(lcd);
}

/* Call after each change of the model. */
void lcdseg_model_changed_locked(struct lcdseg *lcd)
{
	u64 next = lcdseg_model_next_change(&lcd->model, lcdseg_render_locked(lcd));

	guard(spinlock_irqsave)(&lcd->lock);

	if (lcd->update.lit != lcdseg_model_is_lit(&lcd->model))
		lcdseg_set_lit_locked(lcd, !lcd->update.lit);
	lcdseg_set_timer_locked(lcd, next);
	lcdseg_changed_locked(lcd);
}

static bool lcdseg_change_is_done(struct lcdseg *lcd, u64 change, int *err)
{
	guard(spinlock_irqsave)(&lcd->lock);

	*err = lcd->update.state == LCDSEG_GONE ? -ENODEV : lcd->update.error;

	return lcd->update.state == LCDSEG_GONE || lcd->update.tried >= change;
}

/**
 * lcdseg_wait() - wait until all changes so far have been sent to the chips
 * @lcd: the display
 *
 * After a bus error, this triggers a retry at once. During a suspend, it waits for the
 * resume.
 *
 * Context: Process context, with neither of the display's locks held. The wait is killable.
 * Return: 0, the error of the update, -ENODEV after unbind, or -ERESTARTSYS.
 */
int lcdseg_wait(struct lcdseg *lcd)
{
	int ret, err;
	u64 change;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		/* A pass in progress may skip the failed chips, so queue another. */
		if (lcd->update.error) {
			lcd->update.changes++;
			lcdseg_queue_update_locked(lcd);
		}
		change = lcd->update.changes;
		lcd->update.awaited = change;
	}

	ret = wait_event_killable(lcd->update.done, lcdseg_change_is_done(lcd, change, &err));
	if (ret)
		return ret;

	return err;
}

void lcdseg_update_init(struct lcdseg *lcd)
{
	INIT_WORK(&lcd->update.work, lcdseg_update_work);
	hrtimer_setup(&lcd->update.timer, lcdseg_timer_expired, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	INIT_DELAYED_WORK(&lcd->update.retry, lcdseg_retry_work);
	INIT_DELAYED_WORK(&lcd->update.refresh, lcdseg_refresh_work);
	init_waitqueue_head(&lcd->update.done);
	lcd->update.refresh_ms = LCDSEG_REFRESH_MS;
	lcd->update.timer_ms = LCDSEG_NEVER;
	lcd->update.lit = true;
	lcd->update.max_validity = LCDSEG_VALID;
}

/* Does the first update synchronously, so that probe fails if a chip does not acknowledge. */
int lcdseg_update_start(struct lcdseg *lcd)
{
	char reason[LCDSEG_REASON_SIZE];
	int err;

	scoped_guard(mutex, &lcd->text_lock)
		lcdseg_compose_locked(lcd);
	err = lcdseg_send_image(lcd, false, reason);
	if (err)
		return dev_err_probe(lcd->dev.parent, err, "%s\n", reason);

	guard(spinlock_irqsave)(&lcd->lock);

	lcd->update.state = LCDSEG_UP;
	lcdseg_schedule_refresh_locked(lcd);

	/* A default message may scroll. */
	lcdseg_set_timer_locked(lcd, lcd->model.valid_until_ms);

	return 0;
}

/* @state is LCDSEG_PAUSED or LCDSEG_GONE. Cancels the work; the caller then owns the link. */
void lcdseg_update_stop(struct lcdseg *lcd, enum lcdseg_state state)
{
	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcd->update.state = state;
		lcd->update.timer_ms = LCDSEG_NEVER;
	}
	wake_up_all(&lcd->update.done);

	hrtimer_cancel(&lcd->update.timer);
	cancel_delayed_work_sync(&lcd->update.refresh);
	cancel_delayed_work_sync(&lcd->update.retry);
	cancel_work_sync(&lcd->update.work);
}

/* Sends lcd->image after lcdseg_update_stop(). Errors are logged. */
int lcdseg_update_flush(struct lcdseg *lcd)
{
	char reason[LCDSEG_REASON_SIZE];
	int err;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		lcdseg_link_invalidate(&lcd->bus->link, lcd->update.max_validity);
		lcd->update.max_validity = LCDSEG_VALID;
	}
	err = lcdseg_send_image(lcd, true, reason);
	if (err)
		dev_err(lcd->dev.parent, "%s (%pe), so the glass is not retained\n", reason,
			ERR_PTR(err));

	return err;
}

/*
 * Even a disabled display is written, since some chips come up without a reset. The work's
 * queue stays frozen until every device has resumed. By then the boot clock has the time
 * of the suspend, even if that comes from an RTC, so no expired reading is sent.
 */
void lcdseg_update_resume(struct lcdseg *lcd)
{
	guard(spinlock_irqsave)(&lcd->lock);

	/* A retained glass has had no refresh. After any other stop the shadow is invalid. */
	lcdseg_link_invalidate(&lcd->bus->link, LCDSEG_STALE);
	lcd->update.state = LCDSEG_UP;
	lcdseg_schedule_refresh_locked(lcd);
	lcdseg_changed_locked(lcd);
	lcdseg_retry_now_locked(lcd);
}
