// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A transaction on a display without the module: with the state file locked, the
 * state is loaded, perhaps changed, saved, and sent to the chips.
 */

#include <fcntl.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "direct_private.h"

/* "lcd" and a number, which changes with the file's layout */
#define STATE_FORMAT	0x6c636402

u64 direct_clock(const struct direct_display *direct)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / NS_PER_MS + direct->head.ahead_ms;
}

/* A virtual display begins as the driver's does, with the messages of its table. */
static void start_afresh(struct direct_display *direct)
{
	const struct lcdseg_glass *glass = &direct->display.glass;

	direct_init_model(direct);
	direct->head = (struct saved_head){
		.format = STATE_FORMAT,
		.fingerprint = direct->fingerprint,
		.boot = direct->boot,
		.max_len = direct->bus.link.max_len,
	};
	lcdseg_link_invalidate(&direct->bus.link, LCDSEG_INVALID);

	for (unsigned int i = 0; direct->display.is_virtual && i < glass->num_lines; i++) {
		struct lcdseg_edit edit = { .type = LCDSEG_CHANGE_TEXT, .target = i };

		if (!glass->lines[i].message)
			continue;
		edit.data = format("%s", glass->lines[i].message);
		lcdseg_model_apply(&direct->model, &edit, 1, 0);
	}
}

/* The times of another boot mean nothing, but its readings are surely too old. */
static void forget_times(struct direct_display *direct)
{
	lcdseg_for_each_message(&direct->model, message) {
		message->state.expired |= message->line->settings.timeout_ms != 0;
		message->state.began_ms = 0;
		message->state.first_step = 0;
	}
	direct->model.settings.blink_began_ms = 0;
	direct->head.boot = direct->boot;
	direct->head.composed_ms = 0;
}

/* Restores the shadow RAM from what another handle has sent, or invalidates it after a failure. */
static void restore_link(struct direct_display *direct)
{
	u8 ram[LCDSEG_BANKS][LCDSEG_MAX_FRAME] = { };
	struct lcdseg_image image = { .ram = { ram[0], ram[1] } };
	struct lcdseg_link *link = &direct->bus.link;

	link->max_len = min(link->max_len, direct->head.max_len);
	link->acked_addresses = direct->head.acked_addresses;
	link->acked_chips = direct->head.acked_chips;
	if (direct->head.failing) {
		lcdseg_link_invalidate(link, LCDSEG_INVALID);
		return;
	}

	lcdseg_model_compose(&direct->model, direct->head.composed_ms, &image);
	bus_link_assume(&direct->bus, &image);
}

static int load(struct direct_display *direct)
{
	ssize_t size = pread(direct->file.fd, direct->buffer, direct_max_size(direct), 0);
	struct saved_head head = { };
	bool ours;

	if (size < 0)
		return -1;
	direct->file_size = size;
	if ((size_t)size >= sizeof(head))
		memcpy(&head, direct->buffer, sizeof(head));
	ours = head.format == STATE_FORMAT && head.fingerprint == direct->fingerprint;

	/* A handle that began with the old table gives way to one with the new. */
	if (head.format == STATE_FORMAT && !ours && direct->changes)
		return set_errno(ESTALE);
	if (ours && head.version && head.version == direct->head.version)
		return 0;

	/* The file has been removed. This handle goes on with what it has seen last. */
	if (!size && direct->head.version && !direct->display.is_virtual) {
		lcdseg_link_invalidate(&direct->bus.link, LCDSEG_STALE);
		direct->head.due_ms = 0;
		return 0;
	}

	if (!ours || !direct_unpack(direct, size)) {
		start_afresh(direct);
		return 0;
	}

	if (head.boot != direct->boot || head.composed_ms > direct_clock(direct))
		forget_times(direct);
	lcdseg_model_invalidate(&direct->model);
	if (!direct->display.is_virtual)
		restore_link(direct);
	return 0;
}

/* A test pattern and a blink by timer end with their process, even one that is killed. */
static void end_orphans(struct direct_display *direct)
{
	struct lcdseg_model *model = &direct->model;
	struct lcdseg_blink steady = { .mode = model->settings.blink.mode };

	if (model->settings.has_pattern && !direct->display.shows_pattern &&
	    !state_file_has_pattern(&direct->file)) {
		lcdseg_model_set_pattern(model, NULL, direct->now);
		direct->head.due_ms = 0;
	}
	if (!direct->display.is_virtual && lcdseg_blink_is_by_timer(model) &&
	    !state_file_has_handle(&direct->file, direct->head.blink_owner)) {
		lcdseg_model_set_blink(model, steady, direct->now);
		direct->head.blink_owner = 0;
		direct->head.due_ms = 0;
	}
}

static int await_lock(const void *file)
{
	return state_file_await_content(file);
}

static int lock(struct direct_display *direct)
{
	struct state_file *file = &direct->file;

	for (;; state_file_detach(file)) {
		if (state_file_attach(file))
			return -1;
		if (state_file_try_content(file) &&
		    display_block(&direct->display, await_lock, file))
			return -1;
		if (state_file_is_current(file))
			return 0;
	}
}

/* Leaves errno as it is. */
void direct_unlock(struct direct_display *direct)
{
	int error = errno;

	state_file_unlock_content(&direct->file);
	errno = error;
}

/* If this fails, there is no transaction to end. */
int direct_begin(struct direct_display *direct)
{
	/* Even a wait that was given up may have got the lock at its last moment. */
	if (lock(direct) || load(direct)) {
		direct_unlock(direct);
		return -1;
	}

	/* Programs of other users may have written to the chips, and cannot say so. */
	if (direct->file.is_private)
		lcdseg_link_invalidate(&direct->bus.link, LCDSEG_STALE);

	direct->now = direct_clock(direct);
	direct->was_lit = lcdseg_model_is_lit(&direct->model);
	end_orphans(direct);
	return 0;
}

/* Tells the handles of the display on an I2C @address that its chips have been written to. */
void direct_outdate(unsigned int bus, unsigned int address)
{
	char *path = format(STATE_FILE_DIR "/%u-%04x", bus, address);
	struct state_file file = { .name = strrchr(path, '/') + 1, .fd = -1 };
	u64 version = now_ns();

	if (!access(path, F_OK) && !state_file_attach(&file) && !state_file_await_content(&file))
		pwrite(file.fd, &version, sizeof(version), offsetof(struct saved_head, version));
	state_file_detach(&file);
	free(file.path);
	free(path);
}

static int save(struct direct_display *direct)
{
	size_t size = direct_pack(direct);
	int fd = direct->file.fd;

	/* A full file system must not leave half of a state. */
	if (size > direct->file_size && set_errno(posix_fallocate(fd, 0, (off_t)size)))
		return -1;
	return pwrite(fd, direct->buffer, size, 0) < 0 ? -1 : 0;
}

/* Saves the state before it is sent, so that others know of the change even after a SIGKILL. */
static int publish(struct direct_display *direct)
{
	struct saved_head *head = &direct->head;

	head->version = (u64)direct->file.id << 32 | ++direct->changes;
	head->composed_ms = direct->now;
	head->due_ms = lcdseg_model_next_change(&direct->model, direct->now);
	if (!set_errno(bus_link_held_address(&direct->bus) ? EADDRINUSE : 0) && !save(direct))
		return 0;

	/* The next transaction loads the state anew, without this change. */
	head->version = 0;
	return -1;
}

/*
 * Saves the state, and brings the chips to it. As in the driver, the change is kept if the
 * bus fails, and only a @retry goes to chips that have failed.
 */
int direct_send(struct direct_display *direct, bool retry)
{
	u8 ram[LCDSEG_BANKS][LCDSEG_MAX_FRAME];
	struct lcdseg_image image = { .ram = { ram[0], ram[1] } };
	struct saved_head *head = &direct->head, published;
	struct lcdseg_link *link = &direct->bus.link;
	int error;

	if (publish(direct))
		return -1;
	if (direct->display.is_virtual || (!retry && head->failing && !link->silent))
		return 0;

	/* A disabled display has had no refresh, and may have lost power. */
	if (!direct->was_lit && lcdseg_model_is_lit(&direct->model))
		lcdseg_link_invalidate(link, LCDSEG_INVALID);
	lcdseg_model_compose(&direct->model, direct->now, &image);
	error = retry ? lcdseg_commit(link, &image) : lcdseg_commit_present(link, &image);

	published = *head;
	head->failing = error != 0;
	head->acked_addresses = link->acked_addresses;
	head->acked_chips = link->acked_chips;
	/* Glitches can shorten this handle's transfers too, but only a refusal is worth keeping. */
	if (direct->bus.bus_error == -EINVAL || direct->bus.bus_error == -EOPNOTSUPP)
		head->max_len = link->max_len;
	if (memcmp(head, &published, sizeof(*head)) != 0 && save(direct) && !error)
		return -1;
	return set_errno(-error);
}
