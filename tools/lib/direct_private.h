/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The inside of a display without the module. Only the files direct*.c use this. */
#ifndef DIRECT_PRIVATE_H
#define DIRECT_PRIVATE_H

#include "bus_link.h"
#include "direct.h"
#include "lcdseg/chips/commit.h"
#include "lcdseg/lib/message.h"

#define BANKS	2

/* Room for the longest message and its NUL, in whole words */
#define MESSAGE_ROOM	(LCDSEG_MAX_MESSAGE + 4)

struct saved_message {
	u32 serial;			/* the generation of a text; 0 for none, or for a reading */
	u32 scrolls;
	char text[MESSAGE_ROOM];
	u8 owned[LCDSEG_MAX_FRAME];	/* as in struct lcdseg_message */
};

struct saved_line {
	u32 align;
	u32 step_ms;
	struct saved_message message[BANKS];
};

/* The content of the state file, which is the same for programs of 32 and of 64 bits */
struct saved_state {
	u32 format;
	u32 fingerprint;	/* of the chips and the glass */
	u32 generation;		/* counts the changes */

	/* As in struct lcdseg_wanted */
	u32 enable, write_hidden, bank, fade, blink_phase;
	struct lcdseg_blink blink;
	u8 planes[LCDSEG_PLANES * LCDSEG_MAX_FRAME];

	/* What handles have learnt of the bus, as in struct lcdseg_link */
	u32 failing, max_len, acked_addresses, acked_chips;

	struct saved_line line[];
};

struct saved_timeout {
	u32 ms;			/* or 0 for never */
	u32 reading[BANKS];	/* the generation of a reading that has not expired, or 0 */
	u32 written_ms[BANKS];	/* the low bits of the boot clock */
};

/* What follows the lines in the file. Releases before 1.3 neither read nor write it. */
struct saved_tail {
	u8 icons[BANKS * LCDSEG_MAX_FRAME];	/* as in struct lcdseg_wanted */
	u32 blink_restarts;			/* counts the restarts of a timed blink */
	struct saved_timeout timeout[];		/* for each line */
};

/* A message that this handle scrolls */
struct scroller {
	u32 serial;		/* or 0 for none */
	char string[MESSAGE_ROOM];
	struct lcdseg_message message;
	uint64_t due_ms;
};

struct direct_timers {
	uint64_t due_ms;		/* of the next step; 0 before the first change */
	struct scroller *scrollers;	/* for each bank of each line */
	u32 *readings;			/* likewise, the generation of one that it times out */
	bool blinking;			/* this handle does the timed blinking */
	u32 blink_restarts;		/* as it has last seen them */
	uint64_t blink_due_ms;
	uint64_t refresh_due_ms;
};

/* What can change is used only between direct_begin() and direct_end(). */
struct direct_display {
	struct lcdseg_display display;
	struct bus_link way;
	struct table *own_table;	/* or NULL */
	struct lcdseg_font font;
	pid_t opener;			/* a child that inherits the handle keeps nothing going */
	int state_fd;
	size_t state_size, tail_size;
	u32 fingerprint;

	struct saved_state *saved;
	struct saved_tail *tail;	/* the end of @saved */
	struct lcdseg_wanted wanted;	/* its planes are those of @saved */
	bool was_shown[BANKS];		/* at the start of this transaction */
	u32 generation;			/* of this handle's last change, or 0 */

	struct direct_timers timers;
};

static inline struct direct_display *to_direct(struct lcdseg_display *display)
{
	return (struct direct_display *)display;
}

/* direct_ops.c */
extern const struct display_ops direct_ops;

/* direct_text.c */
struct lcdseg_message direct_message(struct direct_display *direct, unsigned int line,
				     unsigned int bank);
void direct_draw(struct direct_display *direct, unsigned int bank, struct lcdseg_message *message);
void direct_show(struct direct_display *direct, unsigned int line, unsigned int bank,
		 const char *text, size_t length, const char *reading);
void direct_realign(struct direct_display *direct, unsigned int line);
void direct_end_message(struct direct_display *direct, unsigned int line, unsigned int bank);
void direct_overwrite(struct direct_display *direct, unsigned int bank, const u8 *mask,
		      unsigned int size);

/* direct_timeout.c */
void direct_watch_reading(struct direct_display *direct, unsigned int line, unsigned int bank);
void direct_start_reading(struct direct_display *direct, unsigned int line, unsigned int bank);
int direct_next_timeout(const struct direct_display *direct);
bool direct_expire_readings(struct direct_display *direct, bool leaving);

/* direct_state.c: a transaction begins, and then either ends or is committed */
int direct_begin(struct direct_display *direct);
int direct_end(struct direct_display *direct);
int direct_publish(struct direct_display *direct);
int direct_send(struct direct_display *direct, bool retry);
u32 direct_next_generation(const struct direct_display *direct);

/* direct_timers.c; all but the last are called during a transaction */
bool direct_is_stalled(struct direct_display *direct, unsigned int line, unsigned int bank);
void direct_take_blinking(struct direct_display *direct);
int direct_commit(struct direct_display *direct);
void direct_end_activity(struct direct_display *direct);

#endif
