// SPDX-License-Identifier: GPL-2.0
/* The signals that end the program */

#include "lib/util.h"

/* Blocks the signals that ask a program to end, but for any that are ignored, as under nohup. */
void block_stop_signals(sigset_t *signals)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

	sigemptyset(signals);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct sigaction action;

		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(signals, numbers[i]);
	}
	sigprocmask(SIG_BLOCK, signals, NULL);
}

/* The signals after which a command still has to put things back */
static const int ending_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
static volatile sig_atomic_t ending;

void get_ending_signals(sigset_t *signals)
{
	sigemptyset(signals);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		sigaddset(signals, ending_signals[i]);
}

/*
 * A signal is taken if it has a handler already, or is ignored, as under nohup. A borrowed
 * glass has to be given back whatever else runs, so its handler replaces that of the timers.
 */
void catch_ending_signals(void (*handler)(int number), bool even_if_taken)
{
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++) {
		struct sigaction old;

		sigaction(ending_signals[i], NULL, &old);
		if (even_if_taken || old.sa_handler == SIG_DFL)
			signal(ending_signals[i], handler);
	}
}

/* Ends a handler of such a signal, so that the parent learns what has ended the program. */
void die_of(int number)
{
	signal(number, SIG_DFL);
	raise(number);
}

/* All that is left is to put things back, which is not worth a long wait. */
void program_ends(void)
{
	ending = true;
}

/* Whether program_ends() has been called, or a signal to end is being held off */
bool program_is_ending(void)
{
	sigset_t pending;

	sigpending(&pending);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		if (sigismember(&pending, ending_signals[i]))
			return true;
	return ending;
}
