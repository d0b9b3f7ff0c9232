// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The file in which the handles that share a display keep its state.
 *
 * Root opens it in a directory that a whole group can write to. So no link is
 * followed, and only a file that has just been made gets an owner or a mode.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "error.h"
#include "state_file.h"

/* Whoever may use the bus through its group may share the state. A virtual @bus is NULL. */
static int share(int fd, const struct stat *bus, mode_t mode)
{
	if (!bus || fchown(fd, -1, bus->st_gid))
		mode &= 0700;
	return fchmod(fd, mode);
}

static int open_directory(const char *path, const struct stat *bus)
{
	bool made = !mkdir(path, 0770);
	int fd = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	struct stat dir;
	int result = 0;

	if (fd < 0)
		return -1;

	if (fstat(fd, &dir) || (dir.st_uid && dir.st_uid != geteuid()) || (dir.st_mode & 0002))
		result = set_errno(EPERM);
	else if (made)
		result = share(fd, bus, S_ISGID | 0770);

	if (result)
		close(fd);
	return result ?: fd;
}

static int open_file(int dir, const char *name, const struct stat *bus)
{
	int flags = O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC;
	int fd = openat(dir, name, flags | O_CREAT | O_EXCL, 0660);
	bool made = fd >= 0;
	struct stat file;
	int result = 0;

	if (!made && errno == EEXIST)
		fd = openat(dir, name, flags);
	if (fd < 0)
		return -1;

	if (fstat(fd, &file) || !S_ISREG(file.st_mode) || file.st_nlink != 1)
		result = set_errno(EPERM);
	else if (made)
		result = share(fd, bus, 0660);

	if (result)
		close(fd);
	return result ?: fd;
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

/* If there is no place for the file, it ends with its descriptor, and @note is told so. */
int state_file_open(const char *name, int bus_fd, void (*note)(const char *text))
{
	const char *own_dir = getenv("XDG_RUNTIME_DIR");
	struct stat device;
	int fd, error;

	if (fstat(bus_fd, &device))
		return -1;

	fd = open_in(STATE_FILE_DIR, name, &device);
	error = errno;
	/* Root keeps out of the directory of a user, which sudo may have passed on. */
	if (fd < 0 && geteuid() && own_dir && *own_dir == '/') {
		char *path = format("%s/lcdseg", own_dir);

		fd = open_in(path, name, &device);
		free(path);
	}

	if (fd < 0 && note) {
		char *text = format("note: cannot use %s/%s (%s), so %s", STATE_FILE_DIR, name,
				    strerror(error), "each run starts from a blank frame");

		note(text);
		free(text);
	}
	return fd < 0 ? memfd_create(name, MFD_CLOEXEC) : fd;
}

/* Any program of the user finds this state, whatever session it runs in. */
int state_file_open_virtual(const char *name)
{
	const char *chosen = secure_getenv("LCDSEG_STATE_DIR");
	char *path;
	int fd;

	if (chosen && *chosen) {
		int dir;

		path = format("%s", chosen);
		mkdir(path, 0700);
		dir = open(path, O_PATH | O_DIRECTORY | O_CLOEXEC);
		fd = dir < 0 ? dir : open_file(dir, name, NULL);
		if (dir >= 0)
			close(dir);
	} else {
		path = format("/tmp/lcdseg-%u", geteuid());
		fd = open_in(path, name, NULL);
	}

	if (fd < 0)
		set_error(errno, "cannot keep the display's state in %s: %s; %s", path,
			  strerror(errno), "$LCDSEG_STATE_DIR chooses the place");
	free(path);
	return fd;
}

/* @which is an enum state_lock, and @operation one of flock(). A lock ends with its descriptor. */
int state_file_lock(int fd, unsigned int which, int operation)
{
	struct flock lock = { .l_type = F_UNLCK, .l_start = (off_t)which, .l_len = 1 };

	if (operation & LOCK_EX)
		lock.l_type = F_WRLCK;
	else if (operation & LOCK_SH)
		lock.l_type = F_RDLCK;

	return fcntl(fd, operation & LOCK_NB ? F_OFD_SETLK : F_OFD_SETLKW, &lock);
}

/* The kernel names the owner only of a lock that belongs to a process, and not to a descriptor. */
void state_file_set_owner(int fd, bool owns)
{
	struct flock lock = {
		.l_type = owns ? F_RDLCK : F_UNLCK, .l_start = STATE_LOCK_OWNER, .l_len = 1
	};

	fcntl(fd, F_SETLK, &lock);
}

/* Returns the process that has the content locked, or 0. Before 1.3, that lock itself told. */
pid_t state_file_owner(int fd)
{
	static const off_t places[] = { STATE_LOCK_OWNER, STATE_LOCK_CONTENT };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		struct flock lock = { .l_type = F_WRLCK, .l_start = places[i], .l_len = 1 };

		if (!fcntl(fd, F_GETLK, &lock) && lock.l_type != F_UNLCK && lock.l_pid > 0)
			return lock.l_pid;
	}
	return 0;
}

/* Whether another handle has the lock to itself */
bool state_file_is_held(int fd, unsigned int which)
{
	struct flock lock = { .l_type = F_RDLCK, .l_start = (off_t)which, .l_len = 1 };

	return !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}
