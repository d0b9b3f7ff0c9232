// SPDX-License-Identifier: GPL-2.0
/* Replaces a file so that a cut in the power leaves the old content or the new */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/util.h"
#include "replace.h"

#define DRAFT_SUFFIX	".lcdseg~"
#define MAX_LINKS	40

/* Returns a new string. */
char *folder_of(const char *path)
{
	autofree char *copy = format("%s", path);

	return format("%s", dirname(copy));
}

static void sync_folder_of(const char *path)
{
	autofree char *folder = folder_of(path);
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* The file that @path leads to, even if that does not exist yet, as a new string */
static char *follow_links(const char *path)
{
	char *name = format("%s", path), target[PATH_MAX];
	ssize_t size;

	for (int i = 0; i < MAX_LINKS && (size = readlink(name, target, PATH_MAX)) > 0; i++) {
		autofree char *folder = folder_of(name);

		free(name);
		if (*target == '/')
			name = format("%.*s", (int)size, target);
		else
			name = format("%s/%.*s", folder, (int)size, target);
	}
	return name;
}

static bool write_whole(int fd, const char *bytes, size_t size)
{
	while (size) {
		ssize_t count = write(fd, bytes, size);

		if (count < 0)
			return false;
		bytes += count;
		size -= count;
	}
	return !fsync(fd);
}

/* Where the file system allows, a draft has no name until it is whole, so a kill leaves none. */
static int open_draft(const char *draft, bool *nameless)
{
	autofree char *folder = folder_of(draft);
	int fd = open(folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, 0644);

	*nameless = fd >= 0;
	return fd >= 0 ? fd : open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);
}

static bool name_draft(int fd, const char *draft)
{
	autofree char *link = format("/proc/self/fd/%d", fd);

	return !linkat(AT_FDCWD, link, AT_FDCWD, draft, AT_SYMLINK_FOLLOW);
}

/* FAT has the same owner and mode for every file, and refuses to set them. */
static bool make_alike(int fd, const struct stat *old)
{
	struct stat new;

	if (fstat(fd, &new))
		return false;
	if ((new.st_uid != old->st_uid || new.st_gid != old->st_gid) &&
	    fchown(fd, old->st_uid, old->st_gid))
		return false;
	fchmod(fd, old->st_mode & 07777);
	return true;
}

/* @old is NULL for a new file. Returns 0 or an errno. */
static int replace(const char *path, const struct stat *old, const void *bytes, size_t size)
{
	autofree char *draft = format("%s" DRAFT_SUFFIX, path);
	bool nameless, good;
	int fd, error;

	unlink(draft);
	fd = open_draft(draft, &nameless);
	if (fd >= 0 && old && !make_alike(fd, old)) {
		/* Only root can give a file away, so another's file is written in place. */
		close(fd);
		fd = open(path, O_WRONLY | O_CLOEXEC);
		good = fd >= 0 && write_whole(fd, bytes, size) && !ftruncate(fd, (off_t)size);
	} else {
		good = fd >= 0 && write_whole(fd, bytes, size) &&
		       (!nameless || name_draft(fd, draft)) && !rename(draft, path);
	}
	error = good ? 0 : errno;

	if (fd >= 0)
		close(fd);
	unlink(draft);
	sync_folder_of(path);
	return error;
}

/* The file keeps its owner, its mode and a link to it. Returns false with errno set. */
bool replace_file(const char *path, const void *bytes, size_t size)
{
	struct stat old;
	bool exists = !stat(path, &old);
	sigset_t all, before;
	char *target;
	int error;

	if (!exists && errno != ENOENT)
		return false;
	if (exists && !S_ISREG(old.st_mode)) {
		errno = S_ISDIR(old.st_mode) ? EISDIR : EINVAL;
		return false;
	}

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	target = follow_links(path);
	error = replace(target, exists ? &old : NULL, bytes, size);
	free(target);
	sigprocmask(SIG_SETMASK, &before, NULL);
	errno = error;
	return !error;
}

/* Removes what a kill or a cut in the power may have left of a replacement. */
void remove_draft_of(const char *path)
{
	autofree char *target = follow_links(path);

	append(&target, DRAFT_SUFFIX);
	unlink(target);
}
