// SPDX-License-Identifier: GPL-2.0
/*
 * The loop through which the program waits for anything, and the way in which it ends.
 *
 * The loop takes the steps of a display without the module. While there is such a
 * display, or a cleanup, signals are blocked and come through a signalfd, so they
 * never interrupt a change. At any other time they have their usual effect.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/direct.h"
#include "lib/state_file.h"
#include "loop.h"

#define NEVER			UINT64_MAX

/* After a signal, a call that hangs gets this long, and each later one the shorter time. */
#define PATIENCE_NS		NS_PER_S
#define SHORT_PATIENCE_NS	(200 * NS_PER_MS)

FILE *standard_input;

static struct {
	struct lcdseg_display *display;
	void (*cleanup)(void);
	void (*idle)(void);
	sigset_t blocked;
	int signal_fd;		/* -1 while signals are not blocked */
	int ending_signal;	/* the first that has come, or 0 */
	bool suspend;		/* SIGTSTP has come */
	bool ending;		/* see loop_stop_waiting() */
	bool quitting;		/* the cleanup is running */
	bool has_hung;		/* a call has been given up */
} loop = { .signal_fd = -1 };

/* A signal that is ignored, as under nohup, or that is blocked already, is left so. */
static void add_signal(sigset_t *signals, int number)
{
	struct sigaction action;
	sigset_t blocked;

	sigprocmask(SIG_BLOCK, NULL, &blocked);
	if (!sigaction(number, NULL, &action) && action.sa_handler != SIG_IGN &&
	    !sigismember(&blocked, number))
		sigaddset(signals, number);
}

/* The signals that would end the program now */
void get_ending_signals(sigset_t *signals)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	sigemptyset(signals);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		add_signal(signals, numbers[i]);
}

static void block_or_unblock_signals(void)
{
	bool wanted = loop.display || loop.cleanup;

	if (wanted && loop.signal_fd < 0) {
		get_ending_signals(&loop.blocked);
		add_signal(&loop.blocked, SIGTSTP);
		loop.signal_fd = signalfd(-1, &loop.blocked, SFD_CLOEXEC);
		if (loop.signal_fd < 0)
			err(EXIT_FAILURE, "cannot watch for signals");
		sigprocmask(SIG_BLOCK, &loop.blocked, NULL);
	} else if (!wanted && loop.signal_fd >= 0) {
		close(loop.signal_fd);
		loop.signal_fd = -1;
		/* The parent is to learn which signal has ended the program. */
		if (loop.ending_signal)
			raise(loop.ending_signal);
		sigprocmask(SIG_UNBLOCK, &loop.blocked, NULL);
	}
}

/* @display is one without the module, or NULL. It is closed if the program ends. */
void loop_set_display(struct lcdseg_display *display)
{
	loop.display = display;
	block_or_unblock_signals();
}

/* @cleanup runs if the program ends, for whatever reason. NULL takes it back. */
void loop_set_cleanup(void (*cleanup)(void))
{
	loop.cleanup = cleanup;
	block_or_unblock_signals();
}

/* @idle runs before each wait. */
void loop_set_idle(void (*idle)(void))
{
	loop.idle = idle;
}

/* All that is left is to put things back, which is not worth a long wait. */
void loop_stop_waiting(void)
{
	loop.ending = true;
}

bool loop_is_ending(void)
{
	return loop.ending || loop.ending_signal;
}

void quit(int status)
{
	if (!loop.quitting) {
		loop.quitting = true;
		if (loop.cleanup)
			loop.cleanup();
		if (loop.display && display_explain(loop.display, "put the glass in order",
						    direct_finish(loop.display))) {
			warnx("%s", last_error());
			status = status ?: EXIT_FAILURE;
		}
		lcdseg_display_close(loop.display);
	}
	loop.display = NULL;
	loop_set_cleanup(NULL);
	exit(status);
}

void die(const char *fmt, ...)
{
	va_list values;

	va_start(values, fmt);
	vwarnx(fmt, values);
	va_end(values);
	quit(EXIT_FAILURE);
}

/* Returns the library's last error, with the options that get round it. errno has to be its. */
const char *last_error(void)
{
	static const struct {
		int error;
		const char *hint;
	} hints[] = {
		{ EADDRINUSE, "for a display of lcdseg, leave --bus, --spi or --gpios out" },
		{ ENOTUNIQ, "-d chooses a display, and --bus with --glass an adapter" },
		{ EPROTOTYPE, "I2C needs --bus, and SPI needs --spi, as in --spi 0.0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (errno == hints[i].error && !strstr(lcdseg_last_error(), hints[i].hint))
			set_error(errno, "%s (%s)", lcdseg_last_error(), hints[i].hint);
	return lcdseg_last_error();
}

int must(int result)
{
	if (result < 0)
		die("%s", last_error());
	return result;
}

void *must_exist(void *result)
{
	must(result ? 0 : -1);
	return result;
}

/* Returns whether @fd is ready. A signal makes it return early, and is only noted. */
static bool poll_once(int fd, short events, uint64_t due_ns)
{
	struct pollfd fds[] = { { fd, events, 0 }, { loop.signal_fd, POLLIN, 0 } };
	uint64_t now = now_ns(), left = due_ns > now ? due_ns - now : 0;
	const struct timespec timeout = { (time_t)(left / NS_PER_S), (long)(left % NS_PER_S) };
	struct signalfd_siginfo info;

	ppoll(fds, ARRAY_SIZE(fds), due_ns == NEVER ? NULL : &timeout, NULL);
	if (fds[1].revents && read(loop.signal_fd, &info, sizeof(info)) > 0) {
		if (info.ssi_signo == SIGTSTP)
			loop.suspend = true;
		else if (!loop.ending_signal)
			loop.ending_signal = (int)info.ssi_signo;
	}
	return fds[0].revents;
}

static void obey_signals(void)
{
	if (loop.suspend && !loop.ending_signal) {
		loop.suspend = false;
		if (loop.display)
			direct_pause(loop.display);
		raise(SIGSTOP);
	}
	if (loop.ending_signal && !loop.quitting)
		quit(EXIT_FAILURE);
}

static bool wait_until(int fd, short events, uint64_t due_ns)
{
	for (;;) {
		int step_ms = loop.display ? lcdseg_display_next_step(loop.display) : -1;
		uint64_t step_ns = step_ms < 0 ? NEVER : now_ns() + step_ms * NS_PER_MS;
		bool ready;

		obey_signals();
		if (loop.idle && !loop.quitting)
			loop.idle();
		ready = poll_once(fd, events, step_ns < due_ns ? step_ns : due_ns);
		obey_signals();

		/* The display keeps what a bad bus does not take, and a later step retries it. */
		if (loop.display && !loop.quitting && lcdseg_display_step(loop.display) &&
		    error_is_permanent(errno))
			die("%s", last_error());
		if (ready || now_ns() >= due_ns)
			return ready;
	}
}

/* As poll(), for one descriptor or for -1 */
bool loop_wait(int fd, short events, int timeout_ms)
{
	return wait_until(fd, events, timeout_ms < 0 ? NEVER : now_ns() + timeout_ms * NS_PER_MS);
}

void loop_sleep(int ms)
{
	loop_wait(-1, 0, ms);
}

/* Input that never runs dry must not hold up a signal that is blocked, or a step. */
void loop_yield(void)
{
	if (loop.signal_fd >= 0)
		loop_sleep(0);
}

void loop_sleep_until(uint64_t due_ns)
{
	wait_until(-1, 0, due_ns);
}

/* As read(), of standard input */
ssize_t loop_read(void *bytes, size_t size)
{
	wait_until(STDIN_FILENO, POLLIN, NEVER);
	return read(STDIN_FILENO, bytes, size);
}

static ssize_t read_input(void *cookie, char *bytes, size_t size)
{
	return loop_read(bytes, size);
}

void loop_open_input(void)
{
	standard_input = fopencookie(NULL, "r", (cookie_io_functions_t){ .read = read_input });
}

static void name_lock_owner(struct lcdseg_display *display)
{
	autofree char *dir = format("/proc/%d", direct_lock_owner(display));
	autofree char *name = read_head(dir, "comm", NULL);
	struct stat process;

	if (name && !stat(dir, &process)) {
		make_printable(name);
		warnx("%s is locked; waiting for process %s (%s) of user %u", display->name,
		      base_name(dir), name, process.st_uid);
	} else {
		warnx("%s is locked; waiting for a program that 'sudo fuser -v %s/*' lists",
		      display->name, STATE_FILE_DIR);
	}
}

/* Fails with the errno that the child writes to @fd, or EWOULDBLOCK if a signal cannot wait. */
static int await_result(struct lcdseg_display *display, int fd)
{
	uint64_t due_ns = now_ns() + (loop.has_hung ? SHORT_PATIENCE_NS : PATIENCE_NS);
	int error = EINTR;

	while (!poll_once(fd, POLLIN, due_ns)) {
		if (due_ns != NEVER && now_ns() < due_ns)
			continue;
		if (due_ns != NEVER && display->direct && !loop.has_hung)
			name_lock_owner(display);
		loop.has_hung = loop_is_ending();
		if (loop.has_hung)
			return set_errno(EWOULDBLOCK);
		due_ns = NEVER;
	}
	return read(fd, &error, sizeof(error)) < 0 ? -1 : set_errno(error);
}

/*
 * The member of struct display_options. Only a fatal signal interrupts the driver's wait
 * for its bus, and a blocked one is not that. So a child makes the call, and can be killed.
 */
int loop_block(struct lcdseg_display *display, int (*call)(const void *argument),
	       const void *argument)
{
	int ends[2], error;
	pid_t child;

	if ((loop.signal_fd < 0 && !display->direct) || pipe2(ends, O_CLOEXEC))
		return call(argument);

	/* After fork(), the library would close the descriptor whose lock the child waits for. */
	child = _Fork();
	if (!child) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		error = call(argument) ? errno : 0;
		_exit(write(ends[1], &error, sizeof(error)) < 0);
	}

	close(ends[1]);
	if (child < 0) {
		close(ends[0]);
		return call(argument);
	}

	error = await_result(display, ends[0]) ? errno : 0;
	close(ends[0]);
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	return set_errno(error);
}
