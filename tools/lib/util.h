/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef UTIL_H
#define UTIL_H

#include <linux/kernel.h>
#include <locale.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define PRINTF(string, first)	__attribute__((format(printf, string, first)))

#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

/* Of a whole file, and of a line of a stream */
#define MAX_FILE	((size_t)1024 * 1024)

static inline void free_pointer(void *pointer)
{
	free(*(void **)pointer);
}

/* Frees a local pointer when it goes out of scope. */
#define autofree	__attribute__((cleanup(free_pointer)))

/* These abort when memory runs out. */
void *zalloc(size_t size);
void *grow(void *array, size_t count, size_t size);
PRINTF(1, 0) char *format_list(const char *fmt, va_list values);
PRINTF(1, 2) char *format(const char *fmt, ...);
PRINTF(2, 3) void append(char **text, const char *fmt, ...);
void free_strings(char **strings);
char **pack_strings(const char * const *strings, size_t count);
size_t count_strings(char * const *strings);
PRINTF(1, 2) char **list_paths(const char *fmt, ...);
char *link_name(const char *dir, const char *name);

bool parse_number(const char *text, unsigned int max, unsigned int *value);
const char *after(const char *text, const char *prefix);
const char *base_name(const char *path);
bool parse_line_name(const char *text, const char *name, unsigned int *line);
int find_word(const char *word, const char * const *words);
void replace_char(char *text, char old, char replacement);
char *trim(char *text);
void make_printable(char *text);
char *read_head_at(int at, const char *dir, const char *name, size_t *size);
char *read_head(const char *dir, const char *name, size_t *size);
char *file_read_stream(FILE *file, size_t *size);
char *file_read(const char *path, size_t *size);
locale_t leave_locale(void);
void restore_locale(locale_t callers);
uint64_t now_ns(void);
uint64_t now_ms(void);
int sleep_ms(int ms);

#endif
