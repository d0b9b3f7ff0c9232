// SPDX-License-Identifier: GPL-2.0

#include <stdint.h>

#include "harness.h"

int fd, size, elements;
struct lcdseg_info info;
const char *argument;
long number;

void check(bool ok, const char *what, const char *file, int line)
{
	if (ok)
		return;
	printf("# %s:%d: not so: %s (errno: %m)\n", file, line, what);
	exit(1);
}

/* Unlike roll.h, this gives each thread its own sequence, so that a failure can be reproduced. */
unsigned int roll(unsigned int sides)
{
	static __thread unsigned int seed = 1;

	return rand_r(&seed) % sides;
}

void random_frame(unsigned char *frame)
{
	for (int i = 0; i < size; i++)
		frame[i] = roll(256);
	frame[size - 1] &= 0xff << (8 * size - elements);
}

void flip(unsigned char *frame, unsigned int element)
{
	frame[element / 8] ^= 0x80 >> element % 8;
}

unsigned int distance(const unsigned char *a, const unsigned char *b)
{
	unsigned int bits = 0;

	for (int i = 0; i < size; i++)
		bits += __builtin_popcount(a[i] ^ b[i]);
	return bits;
}

double seconds(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);
	return time.tv_sec + time.tv_nsec / 1e9;
}

int open_in(const char *dir, const char *file, int flags)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", getenv(dir), file);
	return open(path, flags);
}

static int write_once(int file, const void *bytes, size_t len)
{
	int error = file < 0 || write(file, bytes, len) < 0 ? errno : 0;

	close(file);
	return error;
}

/* Returns 0 or the errno. */
int put_bytes(const char *dir, const char *file, const void *bytes, size_t len)
{
	return write_once(open_in(dir, file, O_WRONLY), bytes, len);
}

int put(const char *dir, const char *file, const char *text)
{
	return put_bytes(dir, file, text, strlen(text));
}

void set(const char *dir, const char *file, long value)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld", value);
	errno = put(dir, file, text);
	CHECK(!errno);
}

/* The text lasts until the thread's next call. */
const char *get(const char *dir, const char *file)
{
	static __thread char text[4097];
	int in = open_in(dir, file, O_RDONLY);
	ssize_t len = read(in, text, sizeof(text) - 1);

	CHECK(len >= 0);
	close(in);
	text[len - (len && text[len - 1] == '\n')] = 0;
	return text;
}

/* @file is the simulator's "glass" or "alternate". */
void see(const char *file, unsigned char *frame)
{
	const char *text = get("SIM", file);

	CHECK((int)strlen(text) == 3 * size - 1);
	for (int i = 0; i < size; i++)
		frame[i] = strtoul(text + 3 * i, NULL, 16);
}

bool glass_is(const unsigned char *frame)
{
	unsigned char glass[MAX_FRAME];

	see("glass", glass);
	return !memcmp(glass, frame, size);
}

long counter(const char *name)
{
	return strtol(strstr(get("SIM", "counters"), name) + strlen(name) + 1, NULL, 10);
}

int count_chips(void)
{
	const char *state = get("SIM", "state");
	int chips = 0;

	while ((state = strstr(state + 1, "chip=")))
		chips++;
	return chips;
}

void fault(long after, long count, int error)
{
	set("SIM", "fault_count", 0);
	set("SIM", "fault_after", after);
	set("SIM", "fault_errno", error);
	set("SIM", "fault_count", count);
}

void await_held(void)
{
	for (double end = now() + 10; strcmp(get("SIM", "held"), "1"); usleep(10000))
		CHECK(now() < end);
}

void draw(const unsigned char *frame)
{
	CHECK(pwrite(fd, frame, size, 0) == size);
	CHECK(glass_is(frame));
}

int update(int device, unsigned int plane, const void *bits, const void *mask)
{
	struct lcdseg_frame frame = {
		.plane = plane, .size = size, .bits = (uintptr_t)bits, .mask = (uintptr_t)mask,
	};

	return ioctl(device, LCDSEG_IOC_UPDATE, &frame);
}

/* "bind" or "unbind"; returns 0 or the errno. */
int driver(const char *action)
{
	return put("DRIVER", action, getenv("CLIENT"));
}

int main(int argc, char **argv)
{
	const struct test_case *test = cases;

	setlinebuf(stdout);
	CHECK(argc >= 2);
	while (test->name && strcmp(test->name, argv[1]))
		test++;
	CHECK(test->name);
	argument = argc > 2 ? argv[2] : "";
	number = strtol(argument, NULL, 0);

	fd = open(getenv("DEV"), O_RDWR);
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &info));
	size = info.frame_size;
	elements = info.columns * info.backplanes;

	test->run();
	return 0;
}
