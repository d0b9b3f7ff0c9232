// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A transaction on a display without the module: with the state file locked, the
 * state is loaded, perhaps changed, saved, and sent to the chips.
 */

#include <linux/minmax.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "direct_private.h"
#include "state_file.h"

/* "lcd" and a number, which changes with struct saved_state */
#define STATE_FORMAT		0x6c636401
/* A generation is also the offset of a lock, which has to fit a 32-bit off_t. */
#define MAX_GENERATION		0x3fffffff

static int await_lock(const void *fd)
{
	return TEMP_FAILURE_RETRY(state_file_lock(*(const int *)fd, STATE_LOCK_CONTENT, LOCK_EX));
}

static bool line_is_sound(const struct saved_line *line)
{
	for (unsigned int bank = 0; bank < BANKS; bank++) {
		const struct saved_message *message = &line->message[bank];
		size_t length = strnlen(message->text, MESSAGE_ROOM);

		if (message->serial > MAX_GENERATION || length > LCDSEG_MAX_MESSAGE ||
		    lcdseg_text_check(message->text, length) < 0)
			return false;
	}
	return line->align <= LCDSEG_ALIGN_RIGHT;
}

/* Other users can write to the file, so nothing in it is used unchecked. */
static bool is_sound(const struct direct_display *direct)
{
	const struct saved_state *saved = direct->saved;
	struct lcdseg_wanted trial = direct->wanted;

	for (unsigned int i = 0; i < direct->display.num_lines; i++)
		if (!line_is_sound(&saved->line[i]))
			return false;

	return saved->bank < BANKS && saved->max_len >= trial.abilities.min_write &&
	       saved->fade <= lcdseg_cascade_max_contrast(&direct->way.link.cascade) &&
	       lcdseg_wanted_set_blink(&trial, saved->blink) >= 0;
}

/* The generation goes on, since other handles may still hold the locks of old messages. */
static void start_afresh(struct direct_display *direct)
{
	struct saved_state *saved = direct->saved;
	u32 generation = saved->generation;

	memset(saved, 0, direct->state_size);
	saved->format = STATE_FORMAT;
	saved->fingerprint = direct->fingerprint;
	saved->generation = generation;
	saved->enable = true;
	saved->max_len = direct->way.link.max_len;
	for (unsigned int i = 0; i < direct->display.num_lines; i++) {
		saved->line[i].align = direct->display.glass.lines[i].align;
		saved->line[i].step_ms = LCDSEG_DEFAULT_SCROLL_STEP_MS;
	}
}

/* A file of an earlier release does not say who lit an icon, but a user lights both banks. */
static void add_tail(struct direct_display *direct)
{
	struct lcdseg_wanted *wanted = &direct->wanted;

	memset(direct->tail, 0, direct->tail_size);
	lcdseg_icons_cover(&direct->display.glass, wanted->icons[0]);
	for (unsigned int i = 0; i < wanted->frame_size; i++)
		wanted->icons[0][i] &= wanted->plane[0][i] & wanted->plane[1][i];
	memcpy(wanted->icons[1], wanted->icons[0], wanted->frame_size);
}

static void unpack(struct direct_display *direct)
{
	const struct saved_state *saved = direct->saved;
	struct lcdseg_wanted *wanted = &direct->wanted;
	struct lcdseg_link *link = &direct->way.link;

	wanted->enable = saved->enable;
	wanted->write_hidden = saved->write_hidden;
	wanted->bank = saved->bank;
	wanted->fade = saved->fade;
	wanted->blink = saved->blink;
	wanted->blink_phase = saved->blink_phase;
	link->max_len = min(link->max_len, saved->max_len);
	link->acked_addresses = saved->acked_addresses;
	link->acked_chips = saved->acked_chips;
}

static int save(struct direct_display *direct)
{
	const struct lcdseg_wanted *wanted = &direct->wanted;
	const struct lcdseg_link *link = &direct->way.link;
	struct saved_state *saved = direct->saved;
	ssize_t size;

	saved->enable = wanted->enable;
	saved->write_hidden = wanted->write_hidden;
	saved->bank = wanted->bank;
	saved->fade = wanted->fade;
	saved->blink = wanted->blink;
	saved->blink_phase = wanted->blink_phase;
	/* Glitches can shorten this handle's transfers too, but only a refusal is worth keeping. */
	if (direct->way.bus_error == -EINVAL || direct->way.bus_error == -EOPNOTSUPP)
		saved->max_len = link->max_len;
	saved->acked_addresses = link->acked_addresses;
	saved->acked_chips = link->acked_chips;

	size = pwrite(direct->state_fd, saved, direct->state_size, 0);
	if (size < 0)
		return -1;
	return set_errno((size_t)size == direct->state_size ? 0 : ENOSPC);
}

/* Tells the link how far the chips can be taken to hold the state that was just loaded. */
static void judge_chips(struct direct_display *direct, bool fresh)
{
	u8 ram[BANKS][LCDSEG_MAX_FRAME] = { };
	struct lcdseg_image image = { .ram = { ram[0], ram[1] } };

	if (!fresh && direct->generation && direct->generation == direct->saved->generation)
		return;

	if (fresh || direct->saved->failing) {
		lcdseg_link_invalidate(&direct->way.link, LCDSEG_INVALID);
		return;
	}

	lcdseg_wanted_compose(&direct->wanted, &image);
	bus_link_assume(&direct->way, &image);
}

/* Timed blinking ends with its process, even one that is killed while the glass is blank. */
static void end_orphaned_blinking(struct direct_display *direct)
{
	struct lcdseg_blink steady = { .mode = direct->wanted.blink.mode };

	if (lcdseg_wanted_blinks_by_timer(&direct->wanted) && !direct->timers.blinking &&
	    !state_file_is_held(direct->state_fd, STATE_LOCK_BLINK))
		lcdseg_wanted_set_blink(&direct->wanted, steady);
}

static int load(struct direct_display *direct)
{
	struct saved_state *saved = direct->saved;
	ssize_t size = pread(direct->state_fd, saved, direct->state_size, 0);
	bool readable, ours, fresh;

	if (size < 0)
		return -1;

	readable = (size_t)size >= sizeof(*saved) && saved->format == STATE_FORMAT;
	ours = readable && saved->fingerprint == direct->fingerprint;
	/* A handle that began with the old table gives way to one with the new. */
	if (readable && !ours && direct->generation)
		return set_errno(ESTALE);

	fresh = !ours || (size_t)size < direct->state_size - direct->tail_size ||
		!is_sound(direct);
	if (fresh)
		start_afresh(direct);
	else if ((size_t)size < direct->state_size)
		add_tail(direct);
	unpack(direct);
	judge_chips(direct, fresh);
	end_orphaned_blinking(direct);

	for (unsigned int bank = 0; bank < BANKS; bank++)
		direct->was_shown[bank] = lcdseg_wanted_shows_bank(&direct->wanted, bank);
	return 0;
}

/* Ends a transaction, and returns 0. One that has changed something needs direct_commit(). */
int direct_end(struct direct_display *direct)
{
	state_file_set_owner(direct->state_fd, false);
	state_file_lock(direct->state_fd, STATE_LOCK_CONTENT, LOCK_UN);
	return 0;
}

/* If this fails, there is no transaction to end. */
int direct_begin(struct direct_display *direct)
{
	if (!state_file_lock(direct->state_fd, STATE_LOCK_CONTENT, LOCK_EX | LOCK_NB) ||
	    !display_block(&direct->display, await_lock, &direct->state_fd)) {
		state_file_set_owner(direct->state_fd, true);
		if (!load(direct))
			return 0;
	}

	/* Even a wait that was given up may have got the lock at its last moment. */
	direct_end(direct);
	return -1;
}

/* The generation that this transaction's change will have, which is never 0 */
u32 direct_next_generation(const struct direct_display *direct)
{
	return direct->saved->generation % MAX_GENERATION + 1;
}

/* This comes before sending, so that others know of the change even after a SIGKILL. */
int direct_publish(struct direct_display *direct)
{
	if (bus_link_held_address(&direct->way))
		return set_errno(EADDRINUSE);

	direct->generation = direct_next_generation(direct);
	direct->saved->generation = direct->generation;
	return save(direct);
}

/*
 * Brings the chips to the state that has been published, and saves how that went.
 * As in the driver, only a @retry goes to chips that have failed.
 */
int direct_send(struct direct_display *direct, bool retry)
{
	u8 ram[BANKS][LCDSEG_MAX_FRAME] = { };
	struct lcdseg_image image = { .ram = { ram[0], ram[1] } };
	struct lcdseg_link *link = &direct->way.link;
	int saved, bus_error;

	if (!retry && direct->saved->failing && !link->silent)
		return 0;

	lcdseg_wanted_compose(&direct->wanted, &image);
	bus_error = retry ? lcdseg_commit(link, &image) : lcdseg_commit_present(link, &image);
	direct->saved->failing = bus_error != 0;

	saved = save(direct);
	return set_errno(-bus_error) ?: saved;
}
