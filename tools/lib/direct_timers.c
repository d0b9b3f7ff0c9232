// SPDX-License-Identifier: GPL-2.0
/*
 * What the driver does by timer, for a display without the module: scrolling,
 * the blinking that the chips cannot do, retries and the refresh.
 *
 * A thread does it, so that it goes on while a command waits for its input. The
 * run that sets a message or a blink going keeps it going, and holds a lock in the
 * state file to say so.
 */

#include <err.h>
#include <errno.h>
#include <linux/time64.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>

#include "direct_private.h"
#include "state_file.h"

#define BUSY_MS		5
/* A run notices within this time that another has ended what it keeps going. */
#define RECHECK_MS	200
#define NS_PER_MS	1000000L

/* The display on which this run has started scrolling or blinking, or NULL */
static struct direct_display *_Atomic active;

static uint64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (uint64_t)now.tv_sec * MSEC_PER_SEC + now.tv_nsec / NS_PER_MS;
}

static uint64_t sooner(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

/* Keeps the pace in spite of the time that a turn takes, but never catches up in a burst. */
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

bool direct_is_stalled(struct direct_display *direct, unsigned int line)
{
	const struct saved_line *saved = &direct->saved->line[line];
	unsigned int bank = direct->wanted.bank;

	return is_scrolling(direct, line, bank) && !scroller_of(direct, line, bank)->serial &&
	       !state_file_is_held(direct->state_fd,
				   STATE_LOCK_MESSAGES + saved->message[bank].serial);
}

static void drop_if_ended(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	const struct saved_line *saved = &direct->saved->line[line];
	struct scroller *scroller = scroller_of(direct, line, bank);

	if (!scroller->serial)
		return;
	if (is_scrolling(direct, line, bank) && scroller->serial == saved->message[bank].serial)
		return;

	drop_lock(direct, STATE_LOCK_MESSAGES + scroller->serial);
	scroller->serial = 0;
}

/* This run takes a message that it has just written, or just brought into view. */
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
	if (!take_lock(direct, STATE_LOCK_MESSAGES + message->serial))
		return;

	scroller->serial = message->serial;
	scroller->due_ms = now_ms() + saved->step_ms;

	/* The next turn loads whatever others have saved, so the place is kept in a copy. */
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

/* If another run does the blinking already, it goes on with the new setting. */
void direct_take_blinking(struct direct_display *direct)
{
	struct direct_timers *timers = &direct->timers;

	if (!lcdseg_wanted_blinks_by_timer(&direct->wanted) || !take_lock(direct, STATE_LOCK_BLINK))
		return;

	timers->blinking = true;
	timers->blink_due_ms = now_ms() + lcdseg_wanted_blink_period(&direct->wanted) / 2;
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
		/* A run that has borrowed the glass will bring the blink back. */
		if (!state_file_is_held(direct->state_fd, STATE_LOCK_GLASS))
			drop_blinking(direct);
		timers->blink_due_ms = now_ms() + RECHECK_MS;
		return false;
	}

	/* Another run may have made the period shorter. */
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

	if (timers->blinking || scrolls_any(direct))
		due_ms = sooner(due_ms, now_ms() + RECHECK_MS);
	if (timers->blinking)
		due_ms = sooner(due_ms, timers->blink_due_ms);
	for (unsigned int i = 0; i < direct->display.num_lines * BANKS; i++)
		if (timers->scrollers[i].serial)
			due_ms = sooner(due_ms, timers->scrollers[i].due_ms);
	return due_ms;
}

static int commit(struct direct_display *direct, bool retry);

/* Does what is due in one turn, and tells when the next is. */
static int tick(struct direct_display *direct, uint64_t *due_ms)
{
	int error = direct_begin(direct);
	bool changed, retry;

	if (error)
		return error;

	changed = blink(direct);
	for (unsigned int line = 0; line < direct->display.num_lines; line++)
		for (unsigned int bank = 0; bank < BANKS; bank++)
			changed |= scroll(direct, line, bank);
	retry = refresh(direct);

	*due_ms = earliest_due(direct);
	return changed || retry ? commit(direct, retry) : direct_end(direct);
}

static void *run_timers(void *argument)
{
	struct direct_display *direct = argument;
	struct direct_timers *timers = &direct->timers;
	uint64_t due_ms = now_ms();

	for (;;) {
		struct timespec due = {
			.tv_sec = (time_t)(due_ms / MSEC_PER_SEC),
			.tv_nsec = (long)(due_ms % MSEC_PER_SEC) * NS_PER_MS,
		};
		int error;

		sem_clockwait(&timers->wake, CLOCK_MONOTONIC, &due);
		if (timers->closing)
			return NULL;

		due_ms = now_ms() + LCDSEG_RETRY_MS;
		error = tick(direct, &due_ms);
		if (error == -EWOULDBLOCK)
			due_ms = now_ms() + BUSY_MS;
		if (display_is_out_of_reach(error)) {
			timers->error = error;
			return NULL;
		}
	}
}

/*
 * The glass must not be left in the blank half of a blink, nor with the part of a
 * scrolling number that happens to be in view.
 */
static void end_activity(void)
{
	struct direct_display *direct = active;
	struct lcdseg_wanted *wanted;
	bool changed = false;

	if (!direct || direct_begin(direct))
		return;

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

	wanted = &direct->wanted;
	if (direct->timers.blinking && lcdseg_wanted_blinks_by_timer(wanted)) {
		struct lcdseg_blink steady = { .mode = wanted->blink.mode };

		lcdseg_wanted_set_blink(wanted, steady);
		drop_blinking(direct);
		changed = true;
	}

	if (changed)
		direct_commit(direct);
	else
		direct_end(direct);
}

/* A handler may take a turn, since signals are blocked during every other. */
static void end_activity_and_die(int number)
{
	program_ends();
	end_activity();
	die_of(number);
}

/* The thread inherits the blocked signals of the turn, so it never handles one. */
static void start_thread(struct direct_display *direct)
{
	struct direct_timers *timers = &direct->timers;

	timers->refresh_due_ms = now_ms() + LCDSEG_REFRESH_MS;
	sem_init(&timers->wake, 0, 0);
	timers->error = -pthread_create(&timers->thread, NULL, run_timers, direct);
	timers->started = !timers->error;
	direct_suspend_between_turns();
	atexit(end_activity);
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

	if (!timers->started)
		start_thread(direct);
	if (active != direct && (timers->blinking || scrolls_any(direct))) {
		active = direct;
		catch_ending_signals(end_activity_and_die, false);
	}
	if (direct->saved->failing)
		timers->refresh_due_ms = sooner(timers->refresh_due_ms, now_ms() + LCDSEG_RETRY_MS);
	if (direct->saved->failing || timers->blinking || scrolls_any(direct))
		sem_post(&timers->wake);
}

static int commit(struct direct_display *direct, bool retry)
{
	int error = direct_publish(direct);

	if (!error) {
		error = direct_send(direct, retry);
		follow_change(direct);
	}
	direct_end(direct);
	return error;
}

/* Ends a turn with its change. As in the driver, the change is kept if the bus fails. */
int direct_commit(struct direct_display *direct)
{
	return commit(direct, true);
}

void direct_stop_timers(struct direct_display *direct)
{
	struct direct_timers *timers = &direct->timers;

	if (active == direct)
		active = NULL;
	if (!timers->started)
		return;

	timers->closing = true;
	sem_post(&timers->wake);
	pthread_join(timers->thread, NULL);
	sem_destroy(&timers->wake);
}

/* Sets *@what to what this run keeps going, or to NULL. */
static int find_activity(struct direct_display *direct, const char **what)
{
	int error = direct_begin(direct);

	if (error)
		return error;

	*what = NULL;
	if (scrolls_any(direct))
		*what = "scrolling";
	else if (direct->timers.blinking)
		*what = "this blinking";
	direct_end(direct);
	return *what ? direct->timers.error : 0;
}

/* Stays for as long as this run keeps something going. */
int direct_wait_for_timers(struct lcdseg_display *display)
{
	struct direct_display *direct = to_direct(display);
	const char *what = NULL;
	int error = find_activity(direct, &what);

	if (!error && what)
		warnx("without the module, %s lasts while this runs; Ctrl-C stops it", what);

	while (!error && what) {
		sleep_ms(RECHECK_MS);
		error = find_activity(direct, &what);
	}
	return error;
}
