// SPDX-License-Identifier: GPL-2.0
/*
 * Rolls changes to the system back unless the work that made them succeeds.
 *
 * The work runs in a child process, and records an undo function for each change in a
 * file that it shares with its parent. However the child ends, by an error or a signal,
 * the parent is then free to call the undo functions outside any signal handler.
 */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "loop.h"
#include "system.h"

/* It follows its data, so that the file can be read from the end. */
struct entry {
	journal_undo_fn undo_fn;
	size_t size;
};

static int journal_fd = -1;	/* outside journal_run(), nothing is rolled back */
static sigset_t ending_signals, before_hold;
static unsigned int holds;

void journal_block_signals(void)
{
	if (!holds++)
		sigprocmask(SIG_BLOCK, &ending_signals, &before_hold);
}

void journal_unblock_signals(void)
{
	if (!--holds)
		sigprocmask(SIG_SETMASK, &before_hold, NULL);
}

long journal_mark(void)
{
	return lseek(journal_fd, 0, SEEK_END);
}

static void cut(long mark)
{
	if (ftruncate(journal_fd, mark))
		die("cannot shorten the list of changes: %m");
}

/* @undo_fn gets a copy of @data, in which pointers to the heap mean nothing. */
void journal_add(journal_undo_fn undo_fn, const void *data, size_t size)
{
	const struct entry entry = { .undo_fn = undo_fn, .size = size };
	long mark = journal_mark();

	if (journal_fd < 0)
		return;
	if (write(journal_fd, data, size) == (ssize_t)size &&
	    write(journal_fd, &entry, sizeof(entry)) == (ssize_t)sizeof(entry))
		return;

	cut(mark);
	undo_fn(data, size);
	die("there is no room in /tmp for the list of changes");
}

static void read_before(long *end, void *data, size_t size)
{
	*end -= (long)size;
	if (pread(journal_fd, data, size, *end) != (ssize_t)size)
		die("cannot read the list of changes: %m");
}

/*
 * Undoes all that was done since journal_mark() returned @mark, the latest first. It
 * stops at a change that cannot be undone, so that the ledger keeps its entry for that
 * change.
 */
bool journal_rewind(long mark)
{
	long end = journal_mark();
	bool good = true;

	journal_block_signals();
	while (good && end > mark) {
		autofree void *data = NULL;
		struct entry entry;

		read_before(&end, &entry, sizeof(entry));
		data = zalloc(entry.size);
		read_before(&end, data, entry.size);
		good = entry.undo_fn(data, entry.size);
		if (good)
			cut(end);
	}
	journal_unblock_signals();
	return good;
}

/* Passes on the signals that come meanwhile, and returns the status of waitpid(). */
static int await_child(pid_t child, const sigset_t *signals)
{
	int status = 0;

	while (!waitpid(child, &status, WNOHANG)) {
		int number = sigwaitinfo(signals, NULL);

		if (number > 0 && number != SIGCHLD)
			kill(child, number);
	}
	return status;
}

/* A file without a name, which other programs do not inherit */
FILE *file_temporary(void)
{
	FILE *file = tmpfile();

	if (!file || fcntl(fileno(file), F_SETFD, FD_CLOEXEC))
		die("cannot make a file in /tmp: %m");
	return file;
}

/* Returns the exit status of @work, or ends the program with the signal that ended it. */
int journal_run(int (*work)(void *context), void *context)
{
	sigset_t awaited, before;
	pid_t child;
	int status;

	journal_fd = fileno(file_temporary());

	get_ending_signals(&ending_signals);
	awaited = ending_signals;
	sigaddset(&awaited, SIGCHLD);
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &awaited, &before);

	fflush(stdout);
	child = fork();
	if (child < 0)
		die("cannot start a process: %m");
	if (!child) {
		sigprocmask(SIG_SETMASK, &before, NULL);
		quit(work(context));
	}

	/* From here on, not even a second Ctrl-C stops the parent. */
	status = await_child(child, &awaited);
	if (status && journal_mark()) {
		loop_stop_waiting();
		if (journal_rewind(0))
			fputs("\n" TAKEN_BACK, stderr);
		else
			fprintf(stderr, "\nSome of setup's changes stay. '%s%s' takes them back.\n",
				UNDO_COMMAND, own.option);
	}
	if (WIFEXITED(status))
		return WEXITSTATUS(status);

	/* A shell stops its script only if the command died of the signal. */
	raise(WTERMSIG(status));
	sigprocmask(SIG_SETMASK, &before, NULL);
	return EXIT_FAILURE;
}
