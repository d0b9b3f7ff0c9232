// SPDX-License-Identifier: GPL-2.0
/*
 * Brings the chips to the wanted state, and keeps them there.
 *
 * One work item does all the talking. Writers only wait for it, so they can be
 * killed on a dead bus, and those that do not wait are never held up. Probe,
 * resume, retry and refresh differ only in how much the link forgets first.
 *
 * What has failed is tried again once a second, and sooner only for a writer
 * that waits.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "lcdseg.h"
#include "update.h"

#define RETRY_MS		1000
#define DEFAULT_REFRESH_MS	10000

void lcdseg_schedule(struct lcdseg *lcd, struct delayed_work *work, unsigned int ms)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->life == LCDSEG_RUNNING)
		mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

static void lcdseg_queue_update(struct lcdseg *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->life == LCDSEG_RUNNING)
		queue_work(system_freezable_wq, &lcd->update);
}

/* Wakes those who poll a sysfs file, which is NULL until the display is registered. */
void lcdseg_notify(struct kernfs_node *file)
{
	if (file)
		sysfs_notify_dirent(file);
}

void lcdseg_changed(struct lcdseg *lcd)
{
	lcd->changes++;

	/* A disabled display is rewritten when it is enabled, so it needs nothing now. */
	if (lcd->health == LCDSEG_RESTING)
		lcd->tried = lcd->changes;
	else if (lcd->health != LCDSEG_DOWN)
		lcdseg_queue_update(lcd);
}

/* Has the next update try what has failed, too. */
void lcdseg_retry_now(struct lcdseg *lcd)
{
	lcd->retry_due = true;
	lcdseg_queue_update(lcd);
}

/* Sends lcd->image; on failure, @reason gets the words for the log. */
static int lcdseg_send_image(struct lcdseg *lcd, bool retry, char *reason)
{
	struct lcdseg_link *link = &lcd->bus->link;
	int err;

	err = lcdseg_power_on(lcd->power, link->cascade.chip->power_on_us);
	if (err) {
		strscpy(reason, "cannot switch on the supplies and the clock", LCDSEG_REASON_SIZE);
		return err;
	}

	if (retry)
		err = lcdseg_commit(link, &lcd->image);
	else
		err = lcdseg_commit_around(link, &lcd->image);
	if (err)
		lcd->bus->describe_fault(lcd->bus, reason);

	return err;
}

/* One run of the work item */
struct lcdseg_turn {
	u64 change;		/* the last that it deals with */
	bool retry;		/* it also tries what has failed before */
	bool was_failing;
};

/* Composes the image. Returns false if this is no time to use the bus. */
static bool lcdseg_begin_turn(struct lcdseg *lcd, struct lcdseg_turn *turn)
{
	guard(spinlock_irqsave)(&lcd->lock);

	turn->change = lcd->changes;
	turn->retry = lcd->retry_due || lcd->awaited > lcd->tried;
	turn->was_failing = lcd->error;
	if (lcd->health == LCDSEG_RESTING || (lcd->health == LCDSEG_DOWN && !turn->retry))
		return false;

	lcd->retry_due = false;
	lcdseg_wanted_compose(&lcd->wanted, &lcd->image);
	lcdseg_link_forget(&lcd->bus->link, lcd->trust);
	lcd->trust = LCDSEG_KNOWN;

	return true;
}

static void lcdseg_end_turn(struct lcdseg *lcd, const struct lcdseg_turn *turn, int err)
{
	guard(spinlock_irqsave)(&lcd->lock);

	lcd->tried = turn->change;
	lcd->error = err;
	if (!!err != turn->was_failing)
		lcdseg_notify(lcd->status_file);

	if (err)
		lcd->health = lcd->bus->link.silent ? LCDSEG_PARTLY_DOWN : LCDSEG_DOWN;
	else if (!lcd->wanted.enable && lcd->tried == lcd->changes)
		lcd->health = LCDSEG_RESTING;
	else
		lcd->health = LCDSEG_UP;

	if (!err)
		cancel_delayed_work(&lcd->retry);
	else if (turn->retry || !turn->was_failing)
		lcdseg_schedule(lcd, &lcd->retry, RETRY_MS);

	/* Changes that came while the display was down have queued nothing. */
	if (lcd->health != LCDSEG_DOWN && lcd->tried != lcd->changes)
		lcdseg_queue_update(lcd);
}

static void lcdseg_update_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, update);
	char reason[LCDSEG_REASON_SIZE];
	struct lcdseg_turn turn;
	int err;

	if (!lcdseg_begin_turn(lcd, &turn))
		return;

	err = lcdseg_send_image(lcd, turn.retry, reason);
	if (err && !turn.was_failing)
		dev_err_ratelimited(lcd->dev.parent, "%s (%pe), retrying\n", reason, ERR_PTR(err));

	lcdseg_end_turn(lcd, &turn, err);
	wake_up_all(&lcd->updated);
}

static void lcdseg_retry_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, retry.work);

	guard(spinlock_irqsave)(&lcd->lock);

	lcdseg_retry_now(lcd);
}

void lcdseg_schedule_refresh(struct lcdseg *lcd)
{
	if (lcd->refresh_ms && lcd->wanted.enable)
		lcdseg_schedule(lcd, &lcd->refresh, lcd->refresh_ms);
	else
		cancel_delayed_work(&lcd->refresh);
}

static void lcdseg_refresh_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(work, struct lcdseg, refresh.work);

	guard(spinlock_irqsave)(&lcd->lock);

	if (!lcd->refresh_ms)
		return;

	lcd->trust = min_t(enum lcdseg_knowledge, lcd->trust, LCDSEG_STALE);
	lcdseg_changed(lcd);
	lcdseg_schedule_refresh(lcd);
}

void lcdseg_set_refresh(struct lcdseg *lcd, unsigned int ms)
{
	guard(spinlock_irqsave)(&lcd->lock);

	WRITE_ONCE(lcd->refresh_ms, ms);
	lcdseg_schedule_refresh(lcd);
}

/* Follows a change of the wanted state's @enable. */
void lcdseg_enable_changed(struct lcdseg *lcd)
{
	/* A disabled display has had no refresh, and may have lost power. */
	if (lcd->wanted.enable)
		lcd->trust = LCDSEG_UNKNOWN;
	if (lcd->health == LCDSEG_RESTING)
		lcd->health = LCDSEG_UP;

	lcdseg_schedule_refresh(lcd);
}

static bool lcdseg_has_tried(struct lcdseg *lcd, u64 change, int *err)
{
	guard(spinlock_irqsave)(&lcd->lock);

	*err = lcd->life == LCDSEG_GONE ? -ENODEV : lcd->error;

	return lcd->life == LCDSEG_GONE || lcd->tried >= change;
}

/* Waits until the chips have every change so far, or the bus has failed. */
int lcdseg_wait(struct lcdseg *lcd)
{
	int ret, err;
	u64 change;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		/* An update that is under way may pass over what has failed, so queue one. */
		if (lcd->error) {
			lcd->changes++;
			lcdseg_queue_update(lcd);
		}
		change = lcd->changes;
		lcd->awaited = change;
	}

	ret = wait_event_killable(lcd->updated, lcdseg_has_tried(lcd, change, &err));
	if (ret)
		return ret;

	return err;
}

void lcdseg_update_init(struct lcdseg *lcd)
{
	INIT_WORK(&lcd->update, lcdseg_update_work);
	INIT_DELAYED_WORK(&lcd->retry, lcdseg_retry_work);
	INIT_DELAYED_WORK(&lcd->refresh, lcdseg_refresh_work);
	init_waitqueue_head(&lcd->updated);
	lcd->refresh_ms = DEFAULT_REFRESH_MS;
	lcd->trust = LCDSEG_KNOWN;
}

/* The update at probe, which shows whether chips that can answer are there */
int lcdseg_update_first(struct lcdseg *lcd)
{
	char reason[LCDSEG_REASON_SIZE];
	int err;

	lcdseg_wanted_compose(&lcd->wanted, &lcd->image);
	err = lcdseg_send_image(lcd, false, reason);
	if (err)
		return dev_err_probe(lcd->dev.parent, err, "%s\n", reason);

	return 0;
}
