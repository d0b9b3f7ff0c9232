// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The steps that take the place of the driver's timers, for a display without the module.
 *
 * A step sends the picture of the moment for the whole glass, so any handle may take one.
 * A scroll, a timeout and a blink by timer each have an owner: the handle that has steps due
 * for it, and that ends it when it is closed.
 */

#include "direct_private.h"

/* A handle notices within this time that another has changed what it keeps going. */
#define RECHECK_MS	200
/* A handle that is closed tries this often to send the end of what it has kept going. */
#define LAST_TRIES	3

static u64 sooner(u64 a, u64 b)
{
	return a < b ? a : b;
}

/* Whether the glass needs this handle's steps for @message */
static bool keeps_going(struct direct_display *direct, const struct lcdseg_message *message)
{
	if (*direct_owner(direct, message) != direct->file.id)
		return false;
	return lcdseg_message_scrolls(message) ||
	       lcdseg_message_next_change(&direct->model, message, direct->head.composed_ms) !=
	       LCDSEG_NEVER;
}

static bool owns_blink(const struct direct_display *direct)
{
	return direct->head.blink_owner == direct->file.id;
}

static const char *find_activity(struct direct_display *direct)
{
	const char *activity = owns_blink(direct) ? "this blinking" : NULL;

	lcdseg_for_each_message(&direct->model, message) {
		if (!keeps_going(direct, message))
			continue;
		if (!message->state.is_reading)
			return "scrolling";
		activity = "the timeout";
	}
	return activity;
}

/* Ends a transaction, and returns 0. */
int direct_end(struct direct_display *direct)
{
	direct_unlock(direct);
	if (!direct->refresh_due_ms)
		return 0;

	direct->activity = find_activity(direct);
	direct->must_deliver = direct->activity || (direct->must_deliver && direct->head.failing);
	if (direct->head.failing)
		direct->refresh_due_ms = sooner(direct->refresh_due_ms,
						direct->now + LCDSEG_RETRY_MS);

	direct->step_due_ms = direct->refresh_due_ms;
	if (direct->activity)
		direct->step_due_ms = sooner(sooner(direct->step_due_ms, direct->head.due_ms),
					     direct->now + RECHECK_MS);
	return 0;
}

static int commit(struct direct_display *direct, bool retry)
{
	int result = direct_send(direct, retry);

	if (!direct->refresh_due_ms && !direct->display.is_virtual)
		direct->refresh_due_ms = direct->now + LCDSEG_REFRESH_MS;
	direct_end(direct);
	return result;
}

/* Ends a transaction with its change. */
int direct_commit(struct direct_display *direct)
{
	return commit(direct, true);
}

int direct_next_step(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);
	u64 now;

	if (!direct->refresh_due_ms)
		return -1;

	now = direct_clock(direct);
	return direct->step_due_ms > now ? (int)(direct->step_due_ms - now) : 0;
}

int direct_step(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);
	u64 *blink_began_ms = &direct->model.settings.blink_began_ms;
	bool retry = false;
	int result;

	result = direct_begin(direct);
	if (result) {
		direct->step_due_ms = direct_clock(direct) + LCDSEG_RETRY_MS;
		return result;
	}

	if (owns_blink(direct) && *blink_began_ms == FAR_FUTURE_MS) {
		*blink_began_ms = direct->now;
		direct->head.due_ms = 0;
	}
	if (direct->now >= direct->refresh_due_ms) {
		direct->refresh_due_ms = direct->now + LCDSEG_REFRESH_MS;
		lcdseg_link_invalidate(&direct->bus.link, LCDSEG_STALE);
		retry = lcdseg_model_is_lit(&direct->model) || direct->head.failing;
	}
	if (retry || direct->now >= direct->head.due_ms)
		return commit(direct, retry);
	return direct_end(direct);
}

/* Names what would end if this handle were closed, or returns NULL. */
const char *direct_activity(struct lcdseg_display *display)
{
	return to_direct(display)->activity;
}

/* Whether a failing bus keeps the end of this handle's activity from the glass */
bool direct_is_behind(struct lcdseg_display *display)
{
	return to_direct(display)->must_deliver && !direct_activity(display);
}

static void expire_readings(struct direct_display *direct)
{
	lcdseg_for_each_message(&direct->model, message)
		if (message->state.is_reading && keeps_going(direct, message))
			message->state.expired = true;
	lcdseg_model_invalidate(&direct->model);
}

/* Comes before a time without steps, in which no blink may stay blank and no reading grow old. */
int direct_pause(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);

	if (!direct->activity)
		return 0;
	if (direct_begin(direct))
		return -1;

	if (owns_blink(direct))
		direct->model.settings.blink_began_ms = FAR_FUTURE_MS;
	expire_readings(direct);
	return direct_commit(direct);
}

static void end_activity(struct direct_display *direct)
{
	struct lcdseg_model *model = &direct->model;
	struct lcdseg_blink steady = { .mode = model->settings.blink.mode };

	lcdseg_for_each_message(model, message)
		if (!message->state.is_reading && keeps_going(direct, message))
			*message->string = '\0';
	expire_readings(direct);

	if (owns_blink(direct)) {
		lcdseg_model_set_blink(model, steady, direct->now);
		direct->head.blink_owner = 0;
	}
}

/*
 * Ends what this handle keeps going. The glass must not be left in the blank half of a blink,
 * with the part of a scrolling number that happens to be in view, or with a reading that is
 * to time out. Fails if the chips do not have the result.
 */
int direct_finish(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);
	int result = 0;

	/* A forked child has no id, and leaves all this to its parent. */
	for (int i = 0; i < LAST_TRIES && direct->must_deliver && direct->file.id; i++) {
		if (i)
			sleep_ms(LCDSEG_RETRY_MS);
		result = direct_begin(direct);
		if (result)
			break;
		end_activity(direct);
		result = direct_commit(direct);
		if (result && error_is_permanent(errno))
			break;
	}
	direct->must_deliver = false;
	return result;
}
