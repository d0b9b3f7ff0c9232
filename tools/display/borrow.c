// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the glass over for test patterns, and gives it back however the program
 * ends. The patterns go to the hidden bank, so that the shown one keeps even
 * its scrolling messages. Other runs wait for the lock, and what programs write
 * to sysfs meanwhile goes to the bank that it would have gone to, if that is the
 * one that was shown.
 */

#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "borrow.h"

static struct {
	struct lcdseg_display *display;
	struct display_state before;
	unsigned int bank;		/* the one that was hidden */
	u8 frame[LCDSEG_MAX_FRAME];	/* what it held */
	char **messages;		/* of its lines */
	sigset_t signals;		/* blocked while an operation runs */
} loan;

static bool has_message(struct lcdseg_display *display, unsigned int index, const char *message)
{
	struct display_line line;
	bool same;

	if (display->ops->get_line(display, index, &line))
		return false;
	same = !strcmp(line.message, message);
	free(line.message);
	return same;
}

/*
 * A message does not say whether it was a reading, so each is tried as one. Where
 * that gives another picture, putting the picture right ends it, and it was text.
 */
static void restore_hidden_bank(struct lcdseg_display *display)
{
	u8 wrong[LCDSEG_MAX_FRAME];

	display->ops->update(display, loan.bank, loan.frame, NULL);
	for (unsigned int i = 0; i < display->num_lines; i++)
		if (loan.messages[i] && *loan.messages[i])
			display->ops->set_number(display, i, loan.messages[i]);

	if (display->ops->get_frame(display, loan.bank, wrong))
		return;
	for (unsigned int i = 0; i < display->frame_size; i++)
		wrong[i] ^= loan.frame[i];
	display->ops->update(display, loan.bank, loan.frame, wrong);

	for (unsigned int i = 0; i < display->num_lines; i++)
		if (loan.messages[i] && !has_message(display, i, loan.messages[i]))
			display->ops->set_message(display, i, loan.messages[i]);
}

/* The display keeps what a bad bus does not take, so errors do not matter. */
static void give_back(void)
{
	struct lcdseg_display *display = loan.display;

	if (!display)
		return;

	sigprocmask(SIG_BLOCK, &loan.signals, NULL);
	if (!loan.before.enabled)
		display->ops->set_enable(display, false);
	display->ops->set_bank(display, loan.before.bank);
	display->ops->set_write_hidden(display, true);
	restore_hidden_bank(display);
	display->ops->set_write_hidden(display, loan.before.write_hidden);
	display->ops->set_blink(display, &loan.before.blink);
	loan.display = NULL;
}

static void give_back_and_die(int number)
{
	program_ends();
	give_back();
	die_of(number);
}

void borrow(struct lcdseg_display *display)
{
	static const struct lcdseg_blink steady = { .rate = LCDSEG_BLINK_OFF };
	static const u8 blank[LCDSEG_MAX_FRAME];
	sigset_t unblocked;

	/* A second borrower would take the first one's patterns for the user's picture. */
	display_lock(display, LOCK_EX);
	loan.display = display;
	loan.before = display_get_state(display);
	loan.bank = !loan.before.bank;
	display_get_frame(display, loan.bank, loan.frame);
	loan.messages = zalloc(display->num_lines * sizeof(*loan.messages));

	get_ending_signals(&loan.signals);
	sigprocmask(SIG_BLOCK, &loan.signals, &unblocked);
	catch_ending_signals(give_back_and_die, true);
	atexit(give_back);

	/* One who may open the device but not write to sysfs does without the messages. */
	if (display->ops->set_write_hidden(display, true) != -EACCES)
		for (unsigned int i = 0; i < display->num_lines; i++)
			loan.messages[i] = display_get_line(display, i).message;

	display_set_blink(display, &steady);
	display_update(display, loan.bank, blank, NULL);
	display_set_bank(display, loan.bank);
	display->ops->set_write_hidden(display, !loan.before.write_hidden);
	if (!loan.before.enabled)
		display_set_enable(display, true);
	sigprocmask(SIG_SETMASK, &unblocked, NULL);
}

void borrow_show(const u8 *frame)
{
	sigset_t unblocked;

	sigprocmask(SIG_BLOCK, &loan.signals, &unblocked);
	display_update(loan.display, loan.bank, frame, NULL);
	sigprocmask(SIG_SETMASK, &unblocked, NULL);
}

/* Gives the glass back before the program ends. */
void borrow_end(void)
{
	struct lcdseg_display *display = loan.display;
	sigset_t unblocked;

	if (!display)
		return;

	sigprocmask(SIG_BLOCK, &loan.signals, &unblocked);
	give_back();
	display->ops->lock(display, LOCK_UN);
	sigprocmask(SIG_SETMASK, &unblocked, NULL);
}
