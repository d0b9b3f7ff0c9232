// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The file in which the handles that share a display keep its state.
 *
 * Root opens it in a directory that a whole group can write to. So no link is
 * followed, and only a file that has just been made gets an owner or a mode.
 */

#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <unistd.h>

#include "error.h"
#include "state_file.h"

/* The offsets of the locks have to fit a 32-bit off_t. That of a handle is its id. */
#define PATTERN_LOCK	0
#define MAX_ID		0x3fffffff
#define CONTENT_LOCK	(MAX_ID + 2)
/* After a signal, a wait for the lock goes on for this many milliseconds. */
#define PATIENCE_MS	1000

/* A lock lasts while any process has its descriptor, so a forked child has to close them all. */
static struct state_file *attached_files;
static pthread_mutex_t attached_lock = PTHREAD_MUTEX_INITIALIZER;

static void lock_list(void)
{
	pthread_mutex_lock(&attached_lock);
}

static void unlock_list(void)
{
	pthread_mutex_unlock(&attached_lock);
}

static void detach_locked(struct state_file *file)
{
	struct state_file **link = &attached_files;

	while (*link != file)
		link = &(*link)->next_attached;
	*link = file->next_attached;
	close(file->fd);
	file->fd = -1;
}

static void detach_in_child(void)
{
	while (attached_files) {
		attached_files->id = 0;
		detach_locked(attached_files);
	}
	unlock_list();
}

static __attribute__((constructor)) void watch_forks(void)
{
	pthread_atfork(lock_list, unlock_list, detach_in_child);
}

/* Each member of the bus's group may share the state. */
static int share(int fd, const struct state_file *file, mode_t mode)
{
	if (file->is_virtual || fchown(fd, -1, file->group))
		mode &= 0700;
	return fchmod(fd, mode);
}

static int open_directory(const struct state_file *file, const char *path)
{
	int fd, result = 0;
	struct stat dir;
	bool made;

	made = !mkdir(path, 0770);
	if (!made && errno != EEXIST)
		return -1;
	fd = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (fd < 0)
		return -1;

	if (fstat(fd, &dir) || (dir.st_uid && dir.st_uid != geteuid()) || (dir.st_mode & 0002))
		result = set_errno(EPERM);
	else if (made)
		result = share(fd, file, S_ISGID | 0770);

	if (result)
		close(fd);
	return result ?: fd;
}

/* Closes @dir, which may be -1 after a failure. */
static int open_file(struct state_file *file, int dir)
{
	int flags = O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC;
	int fd, result = 0;
	bool made;

	if (dir < 0)
		return -1;
	fd = openat(dir, file->name, flags | O_CREAT | O_EXCL, 0660);
	made = fd >= 0;
	if (!made && errno == EEXIST)
		fd = openat(dir, file->name, flags);
	close(dir);
	if (fd < 0)
		return -1;

	if (fstat(fd, &file->opened) || !S_ISREG(file->opened.st_mode) ||
	    file->opened.st_nlink != 1)
		result = set_errno(EPERM);
	else if (made)
		result = share(fd, file, 0660);

	if (result)
		close(fd);
	return result ?: fd;
}

/* Returns the directory of the file as a new string, and in @dir its descriptor or -1. */
static char *find_directory(struct state_file *file, int *dir)
{
	const char *variable = file->is_virtual ? "LCDSEG_STATE_DIR" : "XDG_RUNTIME_DIR";
	const char *chosen = secure_getenv(variable);
	char *path;

	if (file->is_virtual && chosen && *chosen) {
		path = format("%s", chosen);
		mkdir(path, 0700);
		*dir = open(path, O_PATH | O_DIRECTORY | O_CLOEXEC);
		return path;
	}

	/* Root keeps out of the directory of a user, which sudo may have passed on. */
	file->is_private = !file->is_virtual && geteuid() && chosen && *chosen == '/' &&
			   access(STATE_FILE_DIR, F_OK);
	if (file->is_private)
		path = format("%s/lcdseg", chosen);
	else if (file->is_virtual)
		path = format("/tmp/lcdseg-%u", geteuid());
	else
		path = format(STATE_FILE_DIR);
	*dir = open_directory(file, path);
	return path;
}

static int set_lock(const struct state_file *file, int command, short type, off_t start, off_t size)
{
	struct flock lock = { .l_type = type, .l_start = start, .l_len = size };

	return fcntl(file->fd, command, &lock);
}

/* Returns the size of another handle's lock at @start, or 0 if there is none. */
static off_t find_lock(const struct state_file *file, off_t start)
{
	struct flock lock = { .l_type = F_RDLCK, .l_start = start, .l_len = 1 };

	return !fcntl(file->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK ? lock.l_len : 0;
}

static const char *advice(const struct state_file *file)
{
	if (file->is_virtual)
		return "$LCDSEG_STATE_DIR chooses the place";
	if (errno != EACCES)
		return "all programs that use the display have to share that file";
	if (access(STATE_FILE_DIR, F_OK))
		return "a first run as root makes that directory";
	return "join the group of that directory, or use sudo";
}

/* Opens the file unless it is open. Leaves a sentence if it fails. */
int state_file_attach(struct state_file *file)
{
	int dir;

	if (file->fd >= 0)
		return 0;

	free(file->path);
	file->path = find_directory(file, &dir);
	append(&file->path, "/%s", file->name);
	lock_list();
	file->fd = open_file(file, dir);
	if (file->fd >= 0) {
		file->next_attached = attached_files;
		attached_files = file;
	}
	unlock_list();

	if (!file->id && file->fd >= 0) {
		getrandom(&file->id, sizeof(file->id), GRND_INSECURE);
		file->id = file->id % MAX_ID + 1;
		file->pid = getpid();
	}
	if (file->fd >= 0 && !set_lock(file, F_OFD_SETLK, F_WRLCK, (off_t)file->id, 1))
		return 0;

	set_error(errno, "cannot keep the display's state in %s: %s; %s", file->path,
		  strerror(errno), advice(file));
	state_file_detach(file);
	return -1;
}

/* Closes the file, and so drops its locks. */
void state_file_detach(struct state_file *file)
{
	lock_list();
	if (file->fd >= 0)
		detach_locked(file);
	unlock_list();
}

/* Whether the open file is still the one that a new handle would find */
bool state_file_is_current(const struct state_file *file)
{
	struct stat found;

	if (file->is_private && !access(STATE_FILE_DIR, F_OK))
		return false;
	return !stat(file->path, &found) && found.st_dev == file->opened.st_dev &&
	       found.st_ino == file->opened.st_ino;
}

/* The kernel does not tell which process has such a lock, so its size does. */
int state_file_try_content(const struct state_file *file)
{
	return set_lock(file, F_OFD_SETLK, F_WRLCK, CONTENT_LOCK, file->pid);
}

/* A signal must end a wait for a stopped program, but not one for an ordinary transaction. */
int state_file_await_content(const struct state_file *file)
{
	if (!set_lock(file, F_OFD_SETLKW, F_WRLCK, CONTENT_LOCK, file->pid))
		return 0;
	if (errno != EINTR)
		return -1;

	for (uint64_t end_ms = now_ms() + PATIENCE_MS; now_ms() < end_ms; sleep_ms(1))
		if (!state_file_try_content(file))
			return 0;
	return set_errno(EINTR);
}

void state_file_unlock_content(const struct state_file *file)
{
	set_lock(file, F_OFD_SETLK, F_UNLCK, CONTENT_LOCK, file->pid);
}

/* Returns the process that has the content locked, or 0. */
pid_t state_file_owner(const struct state_file *file)
{
	return (pid_t)find_lock(file, CONTENT_LOCK);
}

int state_file_lock_pattern(const struct state_file *file, bool lock)
{
	return set_lock(file, F_OFD_SETLK, lock ? F_WRLCK : F_UNLCK, PATTERN_LOCK, 1);
}

/* Whether another handle shows a test pattern */
bool state_file_has_pattern(const struct state_file *file)
{
	return find_lock(file, PATTERN_LOCK);
}

/* Whether the handle with that @id is open */
bool state_file_has_handle(const struct state_file *file, uint32_t id)
{
	return id == file->id || (id && id <= MAX_ID && find_lock(file, (off_t)id));
}
