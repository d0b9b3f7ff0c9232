// SPDX-License-Identifier: GPL-2.0
/*
 * Writers of all kinds at once. Frames have one value in every byte, so a torn
 * one shows; the digits and icons lie in the first OWNED bytes, which are left out.
 */

#include <pthread.h>
#include <stdatomic.h>

#include "harness.h"

#define OWNED	4

static atomic_bool done;
static atomic_long written, refused;

static void result(int error)
{
	static __thread double rested;

	errno = error;
	CHECK(!error || error == ENODEV || error == ENOENT || error == ENXIO || error == EBUSY);
	if (error)
		refused++;
	else
		written++;

	/* Rests longer than it worked, or a slow kernel would do nothing but write. */
	usleep(500 + 6e6 * (seconds(CLOCK_THREAD_CPUTIME_ID) - rested));
	rested = seconds(CLOCK_THREAD_CPUTIME_ID);
}

static void check_whole(const unsigned char *frame)
{
	CHECK(!memcmp(frame + OWNED, frame + OWNED + 1, size - OWNED - 1));
}

/* Keeps its descriptor until the driver says that the display has gone. */
static void *device_writer(void *flags)
{
	unsigned char frame[MAX_FRAME];
	int device = -1;

	while (!done) {
		int error = 0;

		if (device < 0)
			device = open(getenv("DEV"), O_RDWR | (long)flags);
		memset(frame, roll(128) * 2 + !!flags, size);
		if (device < 0 || pwrite(device, frame + OWNED, size - OWNED, OWNED) < 0 ||
		    pread(device, frame, size, 0) < 0) {
			error = errno;
			close(device);
			device = -1;
		}
		check_whole(frame);
		result(error);
	}
	return NULL;
}

static void *sysfs_writer(void *unused)
{
	static const char * const writes[][2] = {
		{ "scroll_step_ms", "1" }, { "message", "a long message" }, { "refresh_ms", "20" },
		{ "blink_mode", "mask" }, { "blink_period_ms", "100" }, { "element", "0 0 1" },
	};
	char hex[2 * MAX_FRAME + 1] = "";

	for (size_t i = 0; !done; i = (i + 1) % ARRAY_SIZE(writes)) {
		result(put("LCD", writes[i][0], writes[i][1]));
		memset(hex, '0' + i, 2 * size);
		if (!i)
			result(put("LCD", "segments", hex));
	}
	return NULL;
}

static void *trigger_writer(void *unused)
{
	while (!done) {
		result(put("LED", "trigger", "timer"));
		result(put("LED", "delay_on", "1"));
		result(put("LED", "delay_off", "1"));
		usleep(20000);
	}
	return NULL;
}

static void with_writers(void (*action)(void))
{
	pthread_t threads[4];

	CHECK(!pthread_create(&threads[0], NULL, device_writer, NULL));
	CHECK(!pthread_create(&threads[1], NULL, device_writer, (void *)O_NONBLOCK));
	CHECK(!pthread_create(&threads[2], NULL, sysfs_writer, NULL));
	CHECK(!pthread_create(&threads[3], NULL, trigger_writer, NULL));
	for (long i = 0; i < number; i++)
		action();
	done = true;
	for (int i = 0; i < 4; i++)
		CHECK(!pthread_join(threads[i], NULL));
	printf("# %ld writes done, %ld refused\n", (long)written, (long)refused);
	CHECK(written);
}

static void look(void)
{
	unsigned char frame[MAX_FRAME];

	see("glass", frame);
	check_whole(frame);
	usleep(1000);
}

static void tearing(void)
{
	with_writers(look);
	CHECK(!refused);
}

static void rebind(void)
{
	CHECK(!driver("unbind") && !driver("bind"));
	usleep(roll(4000));
}

static void rebinding(void)
{
	with_writers(rebind);
	CHECK(refused);
	FAILS(write(fd, "x", 1), ENODEV);
}

static void *reader(void *unused)
{
	unsigned char frame[MAX_FRAME];
	struct lcdseg_frame request = { .size = size, .bits = (uintptr_t)frame };

	while (!done) {
		CHECK(pread(fd, frame, size, 0) == size);
		check_whole(frame);
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &request));
		check_whole(frame);
	}
	return NULL;
}

/* Threads share their descriptor's buffer, so a read could undo a write that is on its way. */
static void one_descriptor(void)
{
	unsigned char frame[MAX_FRAME], back[MAX_FRAME], all[MAX_FRAME];
	pthread_t thread;

	memset(all, 0xff, size);
	CHECK(!fcntl(fd, F_SETFL, O_NONBLOCK));
	CHECK(!pthread_create(&thread, NULL, reader, NULL));
	for (long i = 1; i <= number; i++) {
		memset(frame, (int)i, size);
		CHECK(i % 2 ? pwrite(fd, frame, size, 0) == size : !update(fd, 0, frame, all));
		CHECK(pread(fd, back, size, 0) == size && !memcmp(back, frame, size));
	}
	done = true;
	CHECK(!pthread_join(thread, NULL));
	CHECK(!fsync(fd) && glass_is(frame));
}

const struct test_case cases[] = {
	{ "tearing", tearing },
	{ "rebinding", rebinding },
	{ "one_descriptor", one_descriptor },
	{ }
};
