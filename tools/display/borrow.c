// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the glass over for test patterns, and gives it back however the program
 * ends. The patterns go to the hidden bank, so that the shown one keeps even
 * its scrolling messages. Other runs wait for the lock, and what programs write
 * to sysfs meanwhile goes to the bank that it would have gone to, if that is the
 * one that was shown.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "borrow.h"

static struct {
	struct lcdseg_display *display;
	struct display_state before;
	unsigned int bank;		/* the one that was hidden */
	u8 frame[LCDSEG_MAX_FRAME];	/* what it held */
	char **messages;		/* of its lines, as far as they are known */
} loan;

static bool has_message(unsigned int index, const char *message)
{
	struct display_line line;
	bool same;

	if (display_read_line(loan.display, index, &line))
		return false;
	same = !strcmp(line.message, message);
	free(line.message);
	return same;
}

/*
 * A message does not say whether it was a reading, so each is tried as one. Where
 * that gives another picture, putting the picture right ends it, and it was text.
 */
static void restore_messages(void)
{
	struct lcdseg_display *display = loan.display;
	u8 wrong[LCDSEG_MAX_FRAME];

	for (unsigned int i = 0; loan.messages[i]; i++)
		if (*loan.messages[i])
			lcdseg_display_set_number(display, i, loan.messages[i]);

	if (display_read_frame(display, loan.bank, wrong))
		return;
	for (unsigned int i = 0; i < display->frame_size; i++)
		wrong[i] ^= loan.frame[i];
	display_update(display, loan.bank, loan.frame, wrong);

	for (unsigned int i = 0; loan.messages[i]; i++)
		if (!has_message(i, loan.messages[i]))
			lcdseg_display_set_text(display, i, loan.messages[i]);
}

/* The display keeps what a bad bus does not take, so only the last result matters. */
static int give_back(void)
{
	struct lcdseg_display *display = loan.display;

	if (!loan.before.enabled)
		lcdseg_display_set_enabled(display, false);
	lcdseg_display_set_bank(display, loan.before.bank);
	lcdseg_display_set_write_hidden(display, true);
	display_update(display, loan.bank, loan.frame, NULL);
	if (*loan.messages)
		restore_messages();
	lcdseg_display_set_write_hidden(display, loan.before.write_hidden);
	return display_set_blink(display, &loan.before.blink);
}

static void give_back_at_end(void)
{
	if (give_back())
		warnx("%s may not have its picture back yet", loan.display->name);
}

void borrow(struct lcdseg_display *display)
{
	static const struct lcdseg_blink steady = { .rate = LCDSEG_BLINK_OFF };
	static const u8 blank[LCDSEG_MAX_FRAME];

	/* A second borrower would take the first one's patterns for the user's picture. */
	display_lock(display, LOCK_EX);
	loan.display = display;
	loan.before = display_get_state(display);
	loan.bank = !loan.before.bank;
	must(display_read_frame(display, loan.bank, loan.frame));
	loan.messages = zalloc((display->num_lines + 1) * sizeof(*loan.messages));
	loop_set_cleanup(give_back_at_end);

	/* One who may open the device but not write to sysfs does without the messages. */
	if (!lcdseg_display_set_write_hidden(display, true))
		for (unsigned int i = 0; i < display->num_lines; i++)
			loan.messages[i] = display_get_line(display, i).message;

	must(display_set_blink(display, &steady));
	must(display_update(display, loan.bank, blank, NULL));
	must(lcdseg_display_set_bank(display, loan.bank));
	lcdseg_display_set_write_hidden(display, !loan.before.write_hidden);
	if (!loan.before.enabled)
		must(lcdseg_display_set_enabled(display, true));
}

void borrow_show(const u8 *frame)
{
	must(display_update(loan.display, loan.bank, frame, NULL));
}

void borrow_end(void)
{
	int result = give_back();

	display_lock(loan.display, LOCK_UN);
	free_strings(loan.messages);
	loop_set_cleanup(NULL);
	must(result);
}
