// SPDX-License-Identifier: LGPL-2.1-or-later
/* Reading and writing the files of sysfs */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "attribute.h"
#include "util.h"

static void fail(struct attribute_reader *reader, int error)
{
	if (!reader->error)
		reader->error = error;
}

/* Returns a new string, which is empty after a failure. */
char *attribute_text(struct attribute_reader *reader, const char *name)
{
	char *text = read_head_at(reader->at, reader->dir, name, NULL);

	if (text)
		return text;
	fail(reader, errno);
	return format("%s", "");
}

unsigned int attribute_number(struct attribute_reader *reader, const char *name)
{
	autofree char *text = attribute_text(reader, name);
	unsigned int value = 0;

	if (!parse_number(text, UINT_MAX, &value))
		fail(reader, EPROTO);
	return value;
}

/* Returns the index of the file's text in @words. */
unsigned int attribute_word(struct attribute_reader *reader, const char *name,
			    const char * const *words)
{
	autofree char *text = attribute_text(reader, name);
	int index = find_word(text, words);

	if (index >= 0)
		return index;
	fail(reader, EPROTO);
	return 0;
}

/* Opens a file for writing. @at is as for openat(). */
int attribute_open(int at, const char *dir, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return openat(at, path, O_WRONLY | O_CLOEXEC);
}

int attribute_put(const char *dir, const char *name, const char *text)
{
	int fd = attribute_open(AT_FDCWD, dir, name);
	ssize_t written;

	if (fd < 0)
		return -1;

	/* sysfs ignores an empty write. */
	written = *text ? write(fd, text, strlen(text)) : write(fd, "\n", 1);
	close(fd);
	return written < 0 ? -1 : 0;
}
