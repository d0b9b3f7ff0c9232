// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the glass over for test patterns, and gives it back however the program
 * ends. The patterns go to the hidden bank, so that the shown one keeps even
 * its scrolling messages.
 */

#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>

#include "borrow.h"

static struct {
	struct display *display;
	struct display_state before;
	unsigned int bank;		/* the one that was hidden */
	u8 frame[LCDSEG_MAX_FRAME];	/* what it held */
	sigset_t signals;		/* blocked while an operation runs */
} loan;

/* The display keeps what a bad bus does not take, so errors do not matter. */
static void give_back(void)
{
	struct display *display = loan.display;

	if (!display)
		return;

	sigprocmask(SIG_BLOCK, &loan.signals, NULL);
	if (!loan.before.enabled)
		display->ops->set_enable(display, false);
	display->ops->set_bank(display, loan.before.bank);
	display->ops->update(display, loan.bank, loan.frame, NULL);
	display->ops->set_blink(display, &loan.before.blink);
	loan.display = NULL;
}

static void give_back_and_die(int number)
{
	program_ends();
	give_back();
	die_of(number);
}

/*
 * A second borrower would take the first one's patterns for the user's picture,
 * and draw over the real one. The lock lasts as long as the loan.
 */
static void await_turn(struct display *display)
{
	int error = display->ops->lock(display, LOCK_EX | LOCK_NB);

	if (error == -EWOULDBLOCK) {
		warnx("waiting for another run to finish with %s", display->name);
		error = display->ops->lock(display, LOCK_EX);
	}
	display_check(display, "borrow the glass", error);
}

void borrow(struct display *display)
{
	static const struct lcdseg_blink steady = { .rate = LCDSEG_BLINK_OFF };
	static const u8 blank[LCDSEG_MAX_FRAME];
	sigset_t unblocked;

	await_turn(display);
	loan.display = display;
	loan.before = display_get_state(display);
	loan.bank = !loan.before.bank;
	display_get_frame(display, loan.bank, loan.frame);

	get_ending_signals(&loan.signals);
	sigprocmask(SIG_BLOCK, &loan.signals, &unblocked);
	catch_ending_signals(give_back_and_die, true);
	atexit(give_back);

	display_set_blink(display, &steady);
	display_update(display, loan.bank, blank, NULL);
	display_set_bank(display, loan.bank);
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
	struct display *display = loan.display;
	sigset_t unblocked;

	if (!display)
		return;

	sigprocmask(SIG_BLOCK, &loan.signals, &unblocked);
	give_back();
	display->ops->lock(display, LOCK_UN);
	sigprocmask(SIG_SETMASK, &unblocked, NULL);
}
