/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the test programs share. Each is run as "PROGRAM CASE [ARGUMENT]" by a
 * suite, on the display that $SIM, $LCD, $DEV and $CLIENT name, and exits with
 * 1 at the first check that fails.
 */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include <linux/lcdseg.h>

#define MAX_FRAME	640
#define FOREVER		1000000000

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define CHECK(condition)	check(condition, #condition, __FILE__, __LINE__)
#define FAILS(call, error)	CHECK((call) == -1 && errno == (error))

#define CHANGE(kind, where, bytes, selected, length) ((struct lcdseg_change){	\
	.type = LCDSEG_CHANGE_##kind, .target = (where), .size = (length),	\
	.data = (uintptr_t)(bytes), .mask = (uintptr_t)(selected) })

struct test_case {
	const char *name;
	void (*run)(void);
};

extern const struct test_case cases[];

extern int fd;			/* the device, for reading and writing */
extern struct lcdseg_info info;	/* as it was at the start */
extern int size, elements;
extern const char *argument;	/* the second one */
extern long number;		/* the same, as a number */

void check(bool ok, const char *what, const char *file, int line);
unsigned int roll(unsigned int sides);
void random_frame(unsigned char *frame);
void flip(unsigned char *frame, unsigned int element);
unsigned int distance(const unsigned char *a, const unsigned char *b);
double seconds(clockid_t clock);

static inline double now(void)
{
	return seconds(CLOCK_MONOTONIC);
}

/* These take the name of an environment variable, and a file in that directory. */
int open_in(const char *dir, const char *file, int flags);
int put_bytes(const char *dir, const char *file, const void *bytes, size_t len);
int put(const char *dir, const char *file, const char *text);
void set(const char *dir, const char *file, long value);
const char *get(const char *dir, const char *file);

void see(const char *file, unsigned char *frame);
bool glass_is(const unsigned char *frame);
long counter(const char *name);
int count_chips(void);
void fault(long after, long count, int error);
void await_held(void);
void draw(const unsigned char *frame);
int update(int device, unsigned int plane, const void *bits, const void *mask);
int driver(const char *action);

#endif
