// SPDX-License-Identifier: GPL-2.0
/*
 * The file in which the runs that share a display keep its state.
 *
 * Root opens it in a directory that a whole group can write to. So no link is
 * followed, and only a file that has just been made gets an owner or a mode.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#include "state_file.h"
#include "util.h"

/* Whoever may use the bus through its group may share the state. */
static int share(int fd, const struct stat *bus, mode_t mode)
{
	if (fchown(fd, -1, bus->st_gid))
		mode &= 0700;
	return fchmod(fd, mode) ? -errno : 0;
}

/* Each of these returns a file descriptor or a negative errno. */
static int open_directory(const char *path, const struct stat *bus)
{
	bool made = !mkdir(path, 0770);
	int fd = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	struct stat dir;
	int error = 0;

	if (fd < 0)
		return -errno;

	if (fstat(fd, &dir) || (dir.st_uid && dir.st_uid != geteuid()) || (dir.st_mode & 0002))
		error = -EPERM;
	else if (made)
		error = share(fd, bus, S_ISGID | 0770);

	if (error)
		close(fd);
	return error ? error : fd;
}

static int open_file(int dir, const char *name, const struct stat *bus)
{
	int flags = O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC;
	int fd = openat(dir, name, flags | O_CREAT | O_EXCL, 0660);
	bool made = fd >= 0;
	struct stat file;
	int error = 0;

	if (!made && errno == EEXIST)
		fd = openat(dir, name, flags);
	if (fd < 0)
		return -errno;

	if (fstat(fd, &file) || !S_ISREG(file.st_mode) || file.st_nlink != 1)
		error = -EPERM;
	else if (made)
		error = share(fd, bus, 0660);

	if (error)
		close(fd);
	return error ? error : fd;
}

static int open_in(const char *path, const char *name, const struct stat *bus)
{
	int dir = open_directory(path, bus);
	int fd;

	if (dir < 0)
		return dir;

	fd = open_file(dir, name, bus);
	close(dir);
	return fd;
}

/*
 * Returns a file descriptor or a negative errno. If there is no place for the
 * file, it is one that ends with this run, and *@note is a new string that says so.
 */
int state_file_open(const char *name, int bus_fd, char **note)
{
	const char *own_dir = getenv("XDG_RUNTIME_DIR");
	struct stat device;
	int fd, error;

	if (fstat(bus_fd, &device))
		return -errno;

	fd = open_in(STATE_FILE_DIR, name, &device);
	error = fd;
	/* Root keeps out of the directory of a user, which sudo may have passed on. */
	if (fd < 0 && geteuid() && own_dir && *own_dir == '/') {
		char *path = format("%s/lcdseg", own_dir);

		fd = open_in(path, name, &device);
		free(path);
	}

	if (fd < 0) {
		*note = format("cannot use %s/%s (%s), so each run starts from a blank frame",
			       STATE_FILE_DIR, name, strerror(-error));
		fd = memfd_create(name, MFD_CLOEXEC);
	}
	return fd < 0 ? -errno : fd;
}

/* @which is an enum state_lock, and @operation one of flock(). A lock ends with its run. */
int state_file_lock(int fd, unsigned int which, int operation)
{
	struct flock lock = { .l_type = F_UNLCK, .l_start = (off_t)which, .l_len = 1 };

	if (operation & LOCK_EX)
		lock.l_type = F_WRLCK;
	else if (operation & LOCK_SH)
		lock.l_type = F_RDLCK;

	return fcntl(fd, operation & LOCK_NB ? F_OFD_SETLK : F_OFD_SETLKW, &lock) ? -errno : 0;
}

/*
 * The turn's lock belongs to the process and not to the descriptor, since only
 * then does the kernel tell who has it. @command is F_SETLK or F_SETLKW.
 */
static int lock_turn(int fd, int command, short type)
{
	struct flock lock = { .l_type = type, .l_start = STATE_LOCK_TURN, .l_len = 1 };

	return fcntl(fd, command, &lock) ? -errno : 0;
}

int state_file_try_turn(int fd)
{
	return lock_turn(fd, F_SETLK, F_WRLCK);
}

void state_file_end_turn(int fd)
{
	lock_turn(fd, F_SETLK, F_UNLCK);
}

static void interrupt_wait(int number)
{
}

/* Only the main thread gets the alarm. Returns false if a second has passed without the lock. */
bool state_file_await_turn(int fd)
{
	const struct itimerval second = { .it_interval.tv_sec = 1, .it_value.tv_sec = 1 };
	const struct sigaction action = { .sa_handler = interrupt_wait };
	sigset_t alarm, before;
	int error;

	sigemptyset(&alarm);
	sigaddset(&alarm, SIGALRM);
	sigaction(SIGALRM, &action, NULL);
	pthread_sigmask(SIG_UNBLOCK, &alarm, &before);
	setitimer(ITIMER_REAL, &second, NULL);
	error = lock_turn(fd, F_SETLKW, F_WRLCK);
	setitimer(ITIMER_REAL, &(struct itimerval){ }, NULL);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	return error != -EINTR;
}

/* Says who has the turn. A signal handler may call this, so it allocates nothing. */
void state_file_name_holder(int fd, const char *display)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = STATE_LOCK_TURN, .l_len = 1 };
	char path[32], name[16] = "", who[96] = "a program that 'sudo fuser -v " STATE_FILE_DIR
						"/*' lists";
	struct stat process;
	int comm;

	if (fcntl(fd, F_GETLK, &lock) || lock.l_type == F_UNLCK)
		return;

	snprintf(path, sizeof(path), "/proc/%d/comm", lock.l_pid);
	comm = open(path, O_RDONLY | O_CLOEXEC);
	if (comm >= 0 && !fstat(comm, &process) && read(comm, name, sizeof(name) - 1) > 0) {
		name[strcspn(name, "\n")] = 0;
		for (char *c = name; *c; c++)
			if (*c < ' ' || *c > '~')
				*c = '?';
		snprintf(who, sizeof(who), "process %d (%s) of user %u", lock.l_pid, name,
			 process.st_uid);
	}
	if (comm >= 0)
		close(comm);
	warnx("%s is locked; waiting for %s", display, who);
}

/* Whether another run has the lock to itself */
bool state_file_is_held(int fd, unsigned int which)
{
	struct flock lock = { .l_type = F_RDLCK, .l_start = (off_t)which, .l_len = 1 };

	return !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}
