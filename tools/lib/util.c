// SPDX-License-Identifier: LGPL-2.1-or-later
/* Small helpers that know nothing of displays */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unictype.h>
#include <unistd.h>
#include <unistr.h>

#include "util.h"

static void *must(void *memory)
{
	if (!memory)
		abort();
	return memory;
}

void *zalloc(size_t size)
{
	return must(calloc(1, size ? size : 1));
}

/* Makes room for one more after @count, and zeroes it. @array is NULL or came from here. */
void *grow(void *array, size_t count, size_t size)
{
	/* The room doubles, so the array is full whenever @count is 0 or a power of two. */
	if (!(count & (count - 1)))
		array = must(reallocarray(array, count ? 2 * count : 1, size));
	memset((char *)array + count * size, 0, size);
	return array;
}

char *format_list(const char *fmt, va_list values)
{
	char *text;

	if (vasprintf(&text, fmt, values) < 0)
		text = NULL;
	return must(text);
}

char *format(const char *fmt, ...)
{
	va_list values;
	char *text;

	va_start(values, fmt);
	text = format_list(fmt, values);
	va_end(values);
	return text;
}

/* Replaces *@text, which is NULL or came from format(), with a longer one. */
void append(char **text, const char *fmt, ...)
{
	autofree char *head = *text, *tail = NULL;
	va_list values;

	va_start(values, fmt);
	tail = format_list(fmt, values);
	va_end(values);
	*text = format("%s%s", head ?: "", tail);
}

/* Frees a list of strings that ends with NULL, or is NULL. */
void free_strings(char **strings)
{
	for (size_t i = 0; strings && strings[i]; i++)
		free(strings[i]);
	free(strings);
}

/* Returns a copy of @count strings with a NULL after them, which one free() releases. */
char **pack_strings(const char * const *strings, size_t count)
{
	size_t size = (count + 1) * sizeof(char *);
	char **copy, *next;

	for (size_t i = 0; i < count; i++)
		size += strlen(strings[i]) + 1;
	copy = zalloc(size);
	next = (char *)&copy[count + 1];
	for (size_t i = 0; i < count; i++) {
		copy[i] = next;
		next = stpcpy(next, strings[i]) + 1;
	}
	return copy;
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

/* Returns the paths that match a pattern, with 2 before 10, as pack_strings() does. */
char **list_paths(const char *fmt, ...)
{
	autofree char *pattern = NULL;
	glob_t found = { };
	va_list values;
	char **paths;

	va_start(values, fmt);
	pattern = format_list(fmt, values);
	va_end(values);

	if (!glob(pattern, GLOB_NOSORT, NULL, &found))
		qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), by_version);
	paths = pack_strings((const char * const *)found.gl_pathv, found.gl_pathc);
	globfree(&found);
	return paths;
}

size_t count_strings(char * const *strings)
{
	size_t count = 0;

	while (strings[count])
		count++;
	return count;
}

/* Returns the name of what the link @name in @dir leads to, as a new string; or NULL. */
char *link_name(const char *dir, const char *name)
{
	autofree char *link = format("%s/%s", dir, name);
	autofree char *target = realpath(link, NULL);

	return target ? format("%s", base_name(target)) : NULL;
}

/* Decimal, or hex after 0x. Some spreadsheets save 12 as 12.0. */
bool parse_number(const char *text, unsigned int max, unsigned int *value)
{
	unsigned long long number;
	char *end;

	if (!isdigit((unsigned char)*text))
		return false;
	number = strtoull(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
	if ((*end && strcmp(end, ".0") != 0) || number > max)
		return false;
	*value = number;
	return true;
}

/* Returns what follows @prefix in @text, or NULL. */
const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

/* POSIX's basename() may write to its argument, and musl has no other. */
const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Whether @text is @name, alone or with the number of a line */
bool parse_line_name(const char *text, const char *name, unsigned int *line)
{
	const char *rest = after(text, name);

	*line = 0;
	return rest && (!*rest || parse_number(rest, INT_MAX, line));
}

/* @words ends with NULL. Returns the index, or -1. */
int find_word(const char *word, const char * const *words)
{
	for (int i = 0; words[i]; i++)
		if (!strcasecmp(word, words[i]))
			return i;
	return -1;
}

void replace_char(char *text, char old, char replacement)
{
	for (; *text; text++)
		if (*text == old)
			*text = replacement;
}

/* Puts a question mark for each control character, and each byte that is not UTF-8. */
void make_printable(char *text)
{
	char *to = text;

	while (*text) {
		ucs4_t c;
		int size = u8_strmbtouc(&c, (const uint8_t *)text);

		if (size < 0 || uc_is_cntrl(c))
			*to++ = '?';
		else
			to = (char *)memmove(to, text, size) + size;
		text += size < 0 ? 1 : size;
	}
	*to = '\0';
}

/*
 * The first 4 KiB of a file, which is all of one in sysfs; or NULL with errno set.
 * Without @size it is text, and loses its newline. @at is as for openat().
 */
char *read_head_at(int at, const char *dir, const char *name, size_t *size)
{
	char *path = format("%s/%s", dir, name), buf[4096], *copy;
	int fd = openat(at, path, O_RDONLY | O_CLOEXEC);
	ssize_t len = fd < 0 ? -1 : read(fd, buf, sizeof(buf));

	free(path);
	if (fd >= 0)
		close(fd);
	if (len < 0)
		return NULL;

	if (size)
		*size = len;
	else if (len && buf[len - 1] == '\n')
		len--;
	copy = zalloc(len + 1);
	return memcpy(copy, buf, len);
}

char *read_head(const char *dir, const char *name, size_t *size)
{
	return read_head_at(AT_FDCWD, dir, name, size);
}

/* Returns a new block with a zero byte after it, or NULL with errno set. @size may be NULL. */
char *file_read_stream(FILE *file, size_t *size)
{
	char *bytes = zalloc(MAX_FILE + 1);
	size_t count = fread(bytes, 1, MAX_FILE + 1, file);

	if (ferror(file) || count > MAX_FILE) {
		if (count > MAX_FILE)
			errno = EFBIG;
		free(bytes);
		return NULL;
	}
	if (size)
		*size = count;
	return bytes;
}

char *file_read(const char *path, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *bytes;

	if (!file)
		return NULL;
	bytes = file_read_stream(file, size);
	fclose(file);
	return bytes;
}

/* Gives this thread the C locale, in which numbers and the case of letters are as expected. */
locale_t leave_locale(void)
{
	return uselocale(newlocale(LC_ALL_MASK, "C", NULL));
}

void restore_locale(locale_t callers)
{
	freelocale(uselocale(callers));
}

/* Nanoseconds of the monotonic clock */
uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

uint64_t now_ms(void)
{
	return now_ns() / NS_PER_MS;
}

/* Cuts spaces off both ends, also no-break and zero-width ones, and a DOS file's closing ^Z. */
char *trim(char *text)
{
	static const char * const spaces[] = {
		" ", "\t", "\r", "\n", "\x1a", "\u00a0", "\u200b", "\u202f", "\u3000", "\ufeff",
	};
	size_t len = strlen(text), before;

	do {
		before = len;
		for (size_t i = 0; i < ARRAY_SIZE(spaces); i++) {
			size_t size = strlen(spaces[i]);

			if (len >= size && !memcmp(text, spaces[i], size)) {
				text += size;
				len -= size;
			}
			if (len >= size && !memcmp(text + len - size, spaces[i], size))
				len -= size;
		}
	} while (len != before);
	text[len] = 0;
	return text;
}

/* Fails with EINTR if a signal handler has run. */
int sleep_ms(int ms)
{
	return poll(NULL, 0, ms);
}
