// SPDX-License-Identifier: GPL-2.0
/* Whole files, and changes to them that the journal can roll back */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "loop.h"
#include "replace.h"
#include "system.h"

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

bool file_exists_in(const char *dir, const char *name)
{
	autofree char *path = format("%s/%s", dir, name);

	return file_exists(path);
}

/* Gives the kernel time to make it. */
bool file_appears(const char *path)
{
	for (unsigned int i = 0; i < WAIT_STEPS && !file_exists(path); i++)
		loop_sleep(WAIT_STEP_MS);
	return file_exists(path);
}

bool file_holds(const char *path, const void *bytes, size_t size)
{
	autofree char *content = NULL;
	size_t its_size = 0;

	content = file_read(path, &its_size);
	return content && its_size == size && !memcmp(content, bytes, size);
}

static bool make_folder_of(const char *path)
{
	autofree char *folder = folder_of(path);

	return !mkdir(folder, 0755);
}

/* Returns false after saying why. */
static bool put(const char *path, const void *bytes, size_t size)
{
	bool good;

	remove_draft_of(path);
	if (bytes) {
		make_folder_of(path);
		good = replace_file(path, bytes, size);
	} else {
		good = !unlink(path) || errno == ENOENT;
	}
	if (!good)
		warn(bytes ? "cannot write %s" : "cannot remove %s", path);
	return good;
}

void file_write(const char *path, const void *bytes, size_t size)
{
	if (!put(path, bytes, size))
		quit(EXIT_FAILURE);
}

static bool remove_file(const void *path, size_t size)
{
	return !file_exists(path) || put(path, NULL, 0);
}

/* The folder stays if it has come to hold something else. */
static bool remove_folder_of(const void *path, size_t size)
{
	autofree char *folder = folder_of(path);

	rmdir(folder);
	return true;
}

/* @data is the path, a zero byte, and the content. */
static bool restore_file(const void *data, size_t size)
{
	const char *path = data;
	size_t head = strlen(path) + 1;

	return file_holds(path, path + head, size - head) || put(path, path + head, size - head);
}

static void note_content(const char *path)
{
	autofree char *old = NULL, *data = NULL;
	size_t head = strlen(path) + 1, size = 0;

	old = file_read(path, &size);
	if (!old) {
		if (errno != ENOENT)
			die("cannot read %s: %m", path);
		journal_add(remove_file, path, head);
		return;
	}

	data = zalloc(head + size);
	memcpy(mempcpy(data, path, head), old, size);
	journal_add(restore_file, data, head + size);
}

void file_change(const char *path, const void *bytes, size_t size)
{
	remove_draft_of(path);
	if (bytes ? file_holds(path, bytes, size) : !file_exists(path))
		return;

	journal_block_signals();
	if (make_folder_of(path))
		journal_add(remove_folder_of, path, strlen(path) + 1);
	note_content(path);
	file_write(path, bytes, size);
	journal_unblock_signals();
}
