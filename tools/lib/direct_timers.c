// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * What the driver does by timer, for a display without the module: scrolling,
 * the blinking that the chips cannot do, timeouts, retries and the refresh.
 *
 * The program has to take the steps. The handle that sets a message or a blink going
 * keeps it going, and holds a lock in the state file to say so.
 */

#include <string.h>
#include <sys/file.h>

#include "direct_private.h"
#include "state_file.h"

/* A handle notices within this time that another has ended what it keeps going. */
#define RECHECK_MS	200

static uint64_t sooner(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

/* Keeps the pace in spite of the time that a transaction takes, but never catches up in a burst. */
static uint64_t next_due(uint64_t due_ms, unsigned int period_ms)
{
	uint64_t now = now_ms();

	return due_ms + period_ms > now ? due_ms + period_ms : now + period_ms;
}

static bool take_lock(struct direct_display *direct, unsigned int which)
{
	return !state_file_lock(direct->state_fd, which, LOCK_EX | LOCK_NB);
}

static void drop_lock(struct direct_display *direct, unsigned int which)
{
	state_file_lock(direct->state_fd, which, LOCK_UN | LOCK_NB);
}

static struct scroller *scroller_of(struct direct_display *direct, unsigned int line,
				    unsigned int bank)
{
	return &direct->timers.scrollers[line * BANKS + bank];
}

static bool is_scrolling(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	struct lcdseg_message message = direct_message(direct, line, bank);

	return lcdseg_message_scrolls(&message, direct->saved->line[line].step_ms);
}

bool direct_is_stalled(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	u32 serial = direct->saved->line[line].message[bank].serial;

	return is_scrolling(direct, line, bank) &&
	       scroller_of(direct, line, bank)->serial != serial &&
	       !state_file_is_held(direct->state_fd, STATE_LOCK_MESSAGE(serial));
}

/* The texts of one screen have one serial, and so share a lock. */
static void release(struct direct_display *direct, struct scroller *scroller)
{
	u32 serial = scroller->serial;

	scroller->serial = 0;
	for (unsigned int i = 0; i < direct->display.num_lines * BANKS; i++)
		if (direct->timers.scrollers[i].serial == serial)
			return;
	drop_lock(direct, STATE_LOCK_MESSAGE(serial));
}

static void drop_if_ended(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	const struct saved_line *saved = &direct->saved->line[line];
	struct scroller *scroller = scroller_of(direct, line, bank);

	if (!scroller->serial)
		return;
	if (!is_scrolling(direct, line, bank) || scroller->serial != saved->message[bank].serial)
		release(direct, scroller);
}

/* This handle takes a message that it has just written, or just brought into view. */
static void take_if_started(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	const struct saved_line *saved = &direct->saved->line[line];
	const struct saved_message *message = &saved->message[bank];
	struct scroller *scroller = scroller_of(direct, line, bank);

	if (scroller->serial || !is_scrolling(direct, line, bank) ||
	    !lcdseg_wanted_shows_bank(&direct->wanted, bank))
		return;
	if (message->serial != direct->generation && direct->was_shown[bank])
		return;
	if (!take_lock(direct, STATE_LOCK_MESSAGE(message->serial)))
		return;

	scroller->serial = message->serial;
	scroller->due_ms = now_ms() + saved->step_ms;

	/* The next transaction loads whatever others have saved, so the place is kept in a copy. */
	memcpy(scroller->string, message->text, sizeof(scroller->string));
	scroller->message = direct_message(direct, line, bank);
	scroller->message.string = scroller->string;
	lcdseg_message_place(&scroller->message, saved->align);
}

/* Returns whether the frame has changed. A message stands still while it is out of sight. */
static bool scroll(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	struct scroller *scroller = scroller_of(direct, line, bank);

	drop_if_ended(direct, line, bank);
	if (!scroller->serial || scroller->due_ms > now_ms())
		return false;

	scroller->due_ms = next_due(scroller->due_ms, direct->saved->line[line].step_ms);
	if (!lcdseg_wanted_shows_bank(&direct->wanted, bank))
		return false;

	lcdseg_text_step(&scroller->message.text);
	direct_draw(direct, bank, &scroller->message);
	return true;
}

/* If another handle does the blinking already, it goes on with the new setting. */
void direct_take_blinking(struct direct_display *direct)
{
	if (direct->timers.blinking || !lcdseg_wanted_blinks_by_timer(&direct->wanted) ||
	    !take_lock(direct, STATE_LOCK_BLINK))
		return;

	direct->timers.blinking = true;
	direct->tail->blink_restarts++;
}

/* Any handle may have started the lit half anew. */
static void follow_blink_restart(struct direct_display *direct)
{
	struct direct_timers *timers = &direct->timers;

	if (timers->blink_restarts != direct->tail->blink_restarts)
		timers->blink_due_ms = now_ms() + lcdseg_wanted_blink_period(&direct->wanted) / 2;
	timers->blink_restarts = direct->tail->blink_restarts;
}

static void drop_blinking(struct direct_display *direct)
{
	drop_lock(direct, STATE_LOCK_BLINK);
	direct->timers.blinking = false;
}

/* Returns whether the image has changed. */
static bool blink(struct direct_display *direct)
{
	struct lcdseg_wanted *wanted = &direct->wanted;
	struct direct_timers *timers = &direct->timers;
	unsigned int half_ms = lcdseg_wanted_blink_period(wanted) / 2;

	if (!timers->blinking)
		return false;

	if (!lcdseg_wanted_blinks_by_timer(wanted)) {
		/* A handle that has borrowed the glass will bring the blink back. */
		if (!state_file_is_held(direct->state_fd, STATE_LOCK_GLASS))
			drop_blinking(direct);
		timers->blink_due_ms = now_ms() + RECHECK_MS;
		return false;
	}

	follow_blink_restart(direct);

	/* An earlier release may have made the period shorter. */
	timers->blink_due_ms = sooner(timers->blink_due_ms, now_ms() + half_ms);
	if (timers->blink_due_ms > now_ms())
		return false;

	timers->blink_due_ms = next_due(timers->blink_due_ms, half_ms);
	if (wanted->enable)
		wanted->blink_phase = !wanted->blink_phase;
	return wanted->enable;
}

/* Returns whether the chips are to be sent everything again. */
static bool refresh(struct direct_display *direct)
{
	if (direct->timers.refresh_due_ms > now_ms())
		return false;

	direct->timers.refresh_due_ms = now_ms() + LCDSEG_REFRESH_MS;
	lcdseg_link_invalidate(&direct->way.link, LCDSEG_STALE);
	return direct->wanted.enable || direct->saved->failing;
}

static bool scrolls_any(const struct direct_display *direct)
{
	for (unsigned int i = 0; i < direct->display.num_lines * BANKS; i++)
		if (direct->timers.scrollers[i].serial)
			return true;
	return false;
}

static uint64_t earliest_due(const struct direct_display *direct)
{
	const struct direct_timers *timers = &direct->timers;
	uint64_t due_ms = timers->refresh_due_ms;
	int timeout_ms = direct_next_timeout(direct);

	if (timers->blinking || scrolls_any(direct) || timeout_ms >= 0)
		due_ms = sooner(due_ms, now_ms() + RECHECK_MS);
	if (timeout_ms >= 0)
		due_ms = sooner(due_ms, now_ms() + timeout_ms);
	if (timers->blinking)
		due_ms = sooner(due_ms, timers->blink_due_ms);
	for (unsigned int i = 0; i < direct->display.num_lines * BANKS; i++)
		if (timers->scrollers[i].serial)
			due_ms = sooner(due_ms, timers->scrollers[i].due_ms);
	return due_ms;
}

/* Follows each change, once it has been sent. */
static void follow_change(struct direct_display *direct)
{
	struct direct_timers *timers = &direct->timers;

	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		for (unsigned int bank = 0; bank < BANKS; bank++) {
			drop_if_ended(direct, line, bank);
			take_if_started(direct, line, bank);
		}
	}

	follow_blink_restart(direct);
	if (!timers->due_ms)
		timers->refresh_due_ms = now_ms() + LCDSEG_REFRESH_MS;
	if (direct->saved->failing)
		timers->refresh_due_ms = sooner(timers->refresh_due_ms, now_ms() + LCDSEG_RETRY_MS);
	timers->due_ms = earliest_due(direct);
}

static int commit(struct direct_display *direct, bool retry)
{
	int error = direct_publish(direct) ? errno : 0;

	if (!error) {
		error = direct_send(direct, retry) ? errno : 0;
		follow_change(direct);
	}
	direct_end(direct);
	return set_errno(error);
}

/* Ends a transaction with its change. As in the driver, the change is kept if the bus fails. */
int direct_commit(struct direct_display *direct)
{
	direct_expire_readings(direct, false);
	return commit(direct, true);
}

int direct_next_step(struct lcdseg_display *display)
{
	uint64_t due_ms = to_direct(display)->timers.due_ms, now = now_ms();

	if (!due_ms)
		return -1;
	return due_ms > now ? (int)(due_ms - now) : 0;
}

/* Does all that is due in one transaction. */
int direct_step(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);
	bool changed, retry;

	direct->timers.due_ms = now_ms() + LCDSEG_RETRY_MS;
	if (direct_begin(direct))
		return -1;

	changed = blink(direct);
	changed |= direct_expire_readings(direct, false);
	for (unsigned int line = 0; line < display->num_lines; line++)
		for (unsigned int bank = 0; bank < BANKS; bank++)
			changed |= scroll(direct, line, bank);
	retry = refresh(direct);
	if (changed || retry)
		return commit(direct, retry);

	direct->timers.due_ms = earliest_due(direct);
	return direct_end(direct);
}

/* Names what would end if this handle were closed, or returns NULL. */
const char *direct_activity(struct lcdseg_display *display)
{
	if (scrolls_any(to_direct(display)))
		return "scrolling";
	if (direct_next_timeout(to_direct(display)) >= 0)
		return "the timeout";
	return to_direct(display)->timers.blinking ? "this blinking" : NULL;
}

/* Comes before a time without steps, in which no blink may stay blank and no reading grow old. */
int direct_pause(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);

	if (!direct_activity(display))
		return 0;
	if (direct_begin(direct))
		return -1;

	if (direct->timers.blinking)
		direct->wanted.blink_phase = false;
	direct_expire_readings(direct, true);
	return direct_commit(direct);
}

/*
 * The glass must not be left in the blank half of a blink, with the part of a scrolling
 * number that happens to be in view, or with a reading that is to time out.
 */
void direct_end_activity(struct direct_display *direct)
{
	struct lcdseg_wanted *wanted = &direct->wanted;
	bool changed;

	if (!direct_activity(&direct->display) || direct_begin(direct))
		return;

	changed = direct_expire_readings(direct, true);
	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		for (unsigned int bank = 0; bank < BANKS; bank++) {
			drop_if_ended(direct, line, bank);
			if (scroller_of(direct, line, bank)->serial) {
				direct_show(direct, line, bank, "", 0, NULL);
				direct_end_message(direct, line, bank);
				changed = true;
			}
		}
	}

	if (direct->timers.blinking && lcdseg_wanted_blinks_by_timer(wanted)) {
		struct lcdseg_blink steady = { .mode = wanted->blink.mode };

		lcdseg_wanted_set_blink(wanted, steady);
		changed = true;
	}

	if (changed)
		direct_commit(direct);
	else
		direct_end(direct);
}
