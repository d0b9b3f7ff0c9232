/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The inside of a display without the module. Only the files direct*.c use this. */
#ifndef DIRECT_PRIVATE_H
#define DIRECT_PRIVATE_H

#include "bus_link.h"
#include "direct.h"
#include "lcdseg/chips/commit.h"
#include "state_file.h"

/* Later than any time that a display reaches, and yet safe to add to */
#define FAR_FUTURE_MS	(LCDSEG_NEVER / 4)

/* The start of the state file, which is the same for programs of 32 and of 64 bits */
struct saved_head {
	u32 format;
	u32 size;		/* of the whole state */
	u32 fingerprint;	/* of the chips and the glass */
	u32 boot;		/* of the boot to whose clock the times belong */
	u64 version;		/* the last writer's id, and a count of its changes */
	u64 composed_ms;	/* the time for which the chips were sent their image */
	u64 due_ms;		/* when that image is out of date */
	u64 ahead_ms;		/* how far a virtual display's time has been moved on */
	u32 blink_owner;	/* the id of the handle that keeps a blink by timer going, or 0 */

	/* What handles have learnt of the bus, as in struct lcdseg_link */
	u32 failing, max_len;
	u16 acked_addresses, acked_chips;
};

struct direct_display {
	struct lcdseg_display display;
	struct bus_link bus;
	struct table *own_table;	/* or NULL */
	struct state_file file;
	u32 fingerprint, boot;
	u32 changes;			/* how many this handle has made */

	/* The shared state, as of this handle's last transaction */
	struct saved_head head;
	struct lcdseg_model model;
	void *model_memory;
	u32 *owners;			/* for each message, the id of the handle that steps it */
	u8 *buffer;			/* for the file's content */
	size_t file_size;

	u64 now;			/* the time of the transaction */
	bool was_lit;			/* at its start */

	const char *activity;		/* what this handle keeps going, or NULL */
	bool must_deliver;		/* the chips may lack the end of that */
	u64 step_due_ms;		/* or LCDSEG_NEVER */
	u64 refresh_due_ms;		/* or 0 before the first change */
};

static inline struct direct_display *to_direct(struct lcdseg_display *display)
{
	return (struct direct_display *)display;
}

static inline u32 *direct_owner(struct direct_display *direct, const struct lcdseg_message *message)
{
	return &direct->owners[message - direct->model.messages];
}

/* direct_ops.c */
extern const struct display_ops direct_ops;

/* direct_format.c */
size_t direct_max_size(const struct direct_display *direct);
void direct_drop_messages(struct direct_display *direct);
void direct_init_model(struct direct_display *direct);
size_t direct_pack(struct direct_display *direct);
bool direct_unpack(struct direct_display *direct, size_t size);

/* direct_state.c */
u64 direct_clock(const struct direct_display *direct);
int direct_begin(struct direct_display *direct);
int direct_send(struct direct_display *direct, bool retry);
void direct_unlock(struct direct_display *direct);

/* direct_steps.c: a transaction that has begun either ends or is committed */
int direct_end(struct direct_display *direct);
int direct_commit(struct direct_display *direct);

#endif
