// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The timeouts of readings, for a display without the module. The handle that writes a
 * reading, or sets its timeout, watches it. Any handle that takes a step expires it.
 */

#include <time.h>

#include "direct_private.h"

static u32 boot_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return (u32)now.tv_sec * 1000 + now.tv_nsec / NS_PER_MS;
}

void direct_watch_reading(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	direct->timers.readings[line * BANKS + bank] = direct->tail->timeout[line].reading[bank];
}

void direct_start_reading(struct direct_display *direct, unsigned int line, unsigned int bank)
{
	direct->tail->timeout[line].reading[bank] = direct_next_generation(direct);
	direct->tail->timeout[line].written_ms[bank] = boot_ms();
	direct_watch_reading(direct, line, bank);
}

/* Returns the milliseconds that the reading has left, or -1 if there is none that times out. */
static int time_left(const struct direct_display *direct, unsigned int line, unsigned int bank)
{
	const struct saved_message *message = &direct->saved->line[line].message[bank];
	const struct saved_timeout *timeout = &direct->tail->timeout[line];
	u32 age_ms;

	/* An earlier release replaces or ends a message without a word to the tail. */
	if (!timeout->ms || !timeout->reading[bank] || message->serial || !*message->text)
		return -1;

	age_ms = boot_ms() - timeout->written_ms[bank];
	return age_ms < timeout->ms ? (int)(timeout->ms - age_ms) : 0;
}

static bool is_watched(const struct direct_display *direct, unsigned int line, unsigned int bank)
{
	return direct->timers.readings[line * BANKS + bank] ==
	       direct->tail->timeout[line].reading[bank];
}

/* Returns the milliseconds until the first reading that this handle watches expires, or -1. */
int direct_next_timeout(const struct direct_display *direct)
{
	int least = -1;

	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		for (unsigned int bank = 0; bank < BANKS; bank++) {
			int left = time_left(direct, line, bank);

			if (left >= 0 && is_watched(direct, line, bank) &&
			    (least < 0 || left < least))
				least = left;
		}
	}
	return least;
}

/*
 * Turns the readings that are too old into dashes, and returns whether there were any. A
 * handle that is @leaving does so with all that it watches, since no one else may do it later.
 */
bool direct_expire_readings(struct direct_display *direct, bool leaving)
{
	bool changed = false;

	for (unsigned int line = 0; line < direct->display.num_lines; line++) {
		for (unsigned int bank = 0; bank < BANKS; bank++) {
			int left = time_left(direct, line, bank);

			if (!left || (left > 0 && leaving && is_watched(direct, line, bank))) {
				direct_show(direct, line, bank, "", 0, "nan");
				direct->tail->timeout[line].reading[bank] = 0;
				changed = true;
			}
		}
	}
	return changed;
}
