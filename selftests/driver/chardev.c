// SPDX-License-Identifier: GPL-2.0
/* The system calls on /dev/lcdsegN, on a PCF85134 in 1:3 with two example digits */

#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "harness.h"

static unsigned char frame[MAX_FRAME], back[MAX_FRAME], ones[MAX_FRAME];
static const unsigned char blank[MAX_FRAME];

static void offsets(void)
{
	CHECK(size == 23 && lseek(fd, 0, SEEK_END) == 23);
	CHECK(read(fd, back, 1) == 0);
	FAILS(lseek(fd, 24, SEEK_SET), EINVAL);
	FAILS(lseek(fd, -1, SEEK_SET), EINVAL);

	random_frame(frame);
	draw(frame);
	CHECK(lseek(fd, 5, SEEK_SET) == 5 && write(fd, "ab", 2) == 2);
	CHECK(lseek(fd, 0, SEEK_CUR) == 7 && pwrite(fd, "c", 1, 20) == 1);
	memcpy(frame + 5, "ab", 2);
	frame[20] = 'c';
	CHECK(glass_is(frame));
	CHECK(read(fd, back, 100) == 16 && !memcmp(back, frame + 7, 16));
	CHECK(pread(fd, back, 2, 5) == 2 && !memcmp(back, "ab", 2));

	CHECK(pwrite(fd, "\xff", 1, 22) == 1 && pread(fd, back, 1, 22) == 1 && back[0] == 0xf0);
}

static void stream(void)
{
	struct iovec halves[] = { { frame, 10 }, { frame + 10, 13 } };

	for (int i = 0; i < 3; i++) {
		random_frame(frame);
		CHECK((i ? write(fd, frame, size) : writev(fd, halves, 2)) == size);
		CHECK(glass_is(frame) && lseek(fd, 0, SEEK_CUR) == 0);
	}
	CHECK(write(fd, blank, 20) == 20 && write(fd, blank, 3) == 3);
	CHECK(glass_is(blank) && lseek(fd, 0, SEEK_CUR) == 0);
}

static void bad_writes(void)
{
	long page = sysconf(_SC_PAGESIZE);
	char *edge = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);

	memset(edge, 0xff, page);
	CHECK(!mprotect(edge + page, page, PROT_NONE));
	FAILS(write(fd, edge, size + 1), ENOSPC);
	FAILS(pwrite(fd, edge, 2, size - 1), ENOSPC);
	FAILS(pwrite(fd, edge, 1, size), ENOSPC);
	FAILS(write(fd, edge + page - 4, 8), EFAULT);
	FAILS(read(fd, edge + page, 8), EFAULT);
	CHECK(write(fd, edge, 0) == 0);
	CHECK(counter("bytes") == 0 && pread(fd, back, size, 0) == size);
	CHECK(!memcmp(back, blank, size));
}

static void get_info(void)
{
	struct lcdseg_info want = {
		.columns = 60, .backplanes = 3, .frame_size = 23, .lines = 1,
		.state = LCDSEG_STATE_ENABLED, .frame_frequency_hz = 82,
	};
	struct lcdseg_digit_info digit = { .index = 1 };

	CHECK(!memcmp(&info, &want, sizeof(want)));
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_DIGIT, &digit));
	CHECK(digit.num_strokes == 7 && digit.strokes[0] == 12 && digit.strokes[1] == 9);
	CHECK(digit.point == 10 && digit.comma == LCDSEG_NO_ELEMENT);
	digit.index = 2;
	FAILS(ioctl(fd, LCDSEG_IOC_GET_DIGIT, &digit), ENOENT);

	/* The sizes are in these numbers, which may never change. */
	CHECK(LCDSEG_IOC_GET_INFO == 0x8040bb40 && LCDSEG_IOC_GET_FRAME == 0x4020bb41);
	CHECK(LCDSEG_IOC_GET_DIGIT == 0xc038bb42 && LCDSEG_IOC_UPDATE == 0x4020bb43);
	CHECK(LCDSEG_IOC_SET_BANK == 0x4004bb44 && LCDSEG_IOC_SET_BLINK == 0x4010bb45);
}

/* This one runs on the meter of placement.sh. */
static void marks(void)
{
	struct lcdseg_mark_info mark = { .mark = LCDSEG_MARK_PLUS };
	struct lcdseg_digit_info digit = { };

	CHECK(!ioctl(fd, LCDSEG_IOC_GET_DIGIT, &digit) && digit.num_strokes == 7);
	CHECK(digit.strokes[0] == LCDSEG_NO_ELEMENT && digit.strokes[1] == 1);
	CHECK(digit.strokes[2] == 1 && digit.point == 7 && digit.colon == LCDSEG_NO_ELEMENT);

	CHECK(!ioctl(fd, LCDSEG_IOC_GET_MARK, &mark) && mark.num_elements == 2);
	CHECK(mark.elements[0] == 32 && mark.elements[1] == 33);
	CHECK(mark.elements[2] == LCDSEG_NO_ELEMENT);
	mark.index = 3;
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_MARK, &mark) && mark.num_elements == 0);
	mark.mark = LCDSEG_MARK_DEGREE;
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_MARK, &mark) && mark.elements[0] == 34);

	mark.index = 4;
	FAILS(ioctl(fd, LCDSEG_IOC_GET_MARK, &mark), ENOENT);
	mark = (struct lcdseg_mark_info){ .mark = LCDSEG_MARK_PLUS + 1 };
	FAILS(ioctl(fd, LCDSEG_IOC_GET_MARK, &mark), EINVAL);
	mark = (struct lcdseg_mark_info){ .reserved[0] = 1 };
	FAILS(ioctl(fd, LCDSEG_IOC_GET_MARK, &mark), EINVAL);
	CHECK(LCDSEG_IOC_GET_MARK == 0xc020bb46);
}

static void ioctls(void)
{
	struct lcdseg_frame read_back = { .plane = 1, .size = size, .bits = (uintptr_t)back };
	struct lcdseg_blink blink = { .rate = LCDSEG_BLINK_SLOW };
	unsigned char mask[MAX_FRAME], want[MAX_FRAME];

	random_frame(frame);
	random_frame(mask);
	memset(ones, 0xff, size);
	draw(frame);
	for (int i = 0; i < size; i++)
		want[i] = frame[i] | mask[i];
	CHECK(!update(fd, 0, ones, mask) && glass_is(want));

	CHECK(!update(fd, 1, frame, ones) && glass_is(want));
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &read_back) && !memcmp(back, frame, size));
	CHECK(!ioctl(fd, LCDSEG_IOC_SET_BANK, &(__u32){ 1 }) && glass_is(frame));

	CHECK(!ioctl(fd, LCDSEG_IOC_SET_BLINK, &blink) && strstr(get("SIM", "state"), "blink=3"));
	blink = (struct lcdseg_blink) { LCDSEG_BLINK_CUSTOM, LCDSEG_BLINK_MODE_MASK, 200, 0 };
	CHECK(!update(fd, LCDSEG_PLANE_BLINK_MASK, mask, ones));
	CHECK(!ioctl(fd, LCDSEG_IOC_SET_BLINK, &blink) && !ioctl(fd, LCDSEG_IOC_GET_INFO, &info));
	CHECK(info.bank == 1 && info.blink_period_ms == 200 && info.blink_mode == blink.mode);
	for (int i = 0; i < size; i++)
		want[i] = frame[i] & ~mask[i];
	for (double end = now() + 10; !glass_is(want); usleep(10000))
		CHECK(now() < end);
}

static void banks_by_role(void)
{
	struct lcdseg_frame read_back = { .size = size, .bits = (uintptr_t)back };
	unsigned char other[MAX_FRAME];

	memset(ones, 0xff, size);
	for (__u32 bank = 0; bank < 2; bank++) {
		random_frame(frame);
		random_frame(other);
		CHECK(!ioctl(fd, LCDSEG_IOC_SET_BANK, &bank));
		CHECK(!update(fd, LCDSEG_PLANE_SHOWN, frame, ones));
		CHECK(!update(fd, LCDSEG_PLANE_HIDDEN, other, ones) && glass_is(frame));

		read_back.plane = LCDSEG_PLANE_SHOWN;
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &read_back) && !memcmp(back, frame, size));
		read_back.plane = LCDSEG_PLANE_HIDDEN;
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &read_back) && !memcmp(back, other, size));
		CHECK(!ioctl(fd, LCDSEG_IOC_SET_BANK, &(__u32){ !bank }) && glass_is(other));
	}
	FAILS(update(fd, LCDSEG_PLANE_HIDDEN + 1, ones, ones), EINVAL);
}

static void enabling(void)
{
	int reader = open(getenv("DEV"), O_RDONLY);

	random_frame(frame);
	draw(frame);
	FAILS(ioctl(reader, LCDSEG_IOC_SET_ENABLE, &(__u32){ 0 }), EBADF);
	FAILS(ioctl(fd, LCDSEG_IOC_SET_ENABLE, &(__u32){ 2 }), EINVAL);
	FAILS(ioctl(fd, LCDSEG_IOC_SET_ENABLE, NULL), EFAULT);
	CHECK(!fsync(fd) && glass_is(frame));
	CHECK(!ioctl(fd, LCDSEG_IOC_SET_ENABLE, &(__u32){ 0 }) && glass_is(blank));
	CHECK(!ioctl(fd, LCDSEG_IOC_SET_ENABLE, &(__u32){ 1 }) && glass_is(frame));
	CHECK(LCDSEG_IOC_SET_ENABLE == 0x4004bb47);
}

static void blink_written_back(void)
{
	static const struct lcdseg_blink blinks[] = {
		{ LCDSEG_BLINK_OFF, LCDSEG_BLINK_MODE_MASK, 0, 0 },
		{ LCDSEG_BLINK_CUSTOM, LCDSEG_BLINK_MODE_BANKS, 700, 0 },
		{ LCDSEG_BLINK_MEDIUM, LCDSEG_BLINK_MODE_DISPLAY, 0, 0 },
	};
	struct lcdseg_blink blink;
	struct lcdseg_info after;

	for (size_t i = 0; i < ARRAY_SIZE(blinks); i++) {
		CHECK(!ioctl(fd, LCDSEG_IOC_SET_BLINK, &blinks[i]));
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &info) && !put("LCD", "blink", "fast"));
		blink = (struct lcdseg_blink){
			info.blink_rate, info.blink_mode, info.blink_period_ms, 0
		};
		CHECK(!ioctl(fd, LCDSEG_IOC_SET_BLINK, &blink));
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &after));
		CHECK(!memcmp(&info, &after, sizeof(info)));
	}
	CHECK(strstr(get("SIM", "state"), "blink=2"));
}

static void bad_ioctls(void)
{
	static const struct lcdseg_blink blinks[] = {
		{ 5, 0, 0, 0 }, { 1, 3, 0, 0 }, { 1, 0, 500, 0 }, { 4, 0, 99, 0 },
		{ 4, 0, 60001, 0 }, { 1, 0, 0, 1 }, { -1, 0, 0, 0 }, { 1, -1, 0, 0 },
	};
	struct lcdseg_frame arg = {
		.size = size, .bits = (uintptr_t)ones, .mask = (uintptr_t)ones,
	};
	struct lcdseg_blink slow = { .rate = LCDSEG_BLINK_SLOW };
	struct lcdseg_digit_info digit = { .reserved[1] = 1 };
	int reader = open(getenv("DEV"), O_RDONLY);
	struct lcdseg_info after;

	memset(ones, 0xff, sizeof(ones));
	FAILS(ioctl(reader, LCDSEG_IOC_UPDATE, &arg), EBADF);
	FAILS(ioctl(reader, LCDSEG_IOC_SET_BANK, &(__u32){ 1 }), EBADF);
	FAILS(ioctl(reader, LCDSEG_IOC_SET_BLINK, &slow), EBADF);
	FAILS(ioctl(fd, LCDSEG_IOC_GET_FRAME, &arg), EINVAL);
	FAILS(ioctl(fd, LCDSEG_IOC_GET_DIGIT, &digit), EINVAL);
	FAILS(update(fd, 3, ones, ones), EINVAL);
	FAILS(update(fd, 0, ones, NULL), EFAULT);
	FAILS(update(fd, 0, NULL, ones), EFAULT);
	arg.size++;
	FAILS(ioctl(fd, LCDSEG_IOC_UPDATE, &arg), ENOSPC);
	arg.size--;
	arg.reserved[1] = 1;
	FAILS(ioctl(fd, LCDSEG_IOC_UPDATE, &arg), EINVAL);
	FAILS(ioctl(fd, LCDSEG_IOC_SET_BANK, &(__u32){ 2 }), EINVAL);
	for (size_t i = 0; i < ARRAY_SIZE(blinks); i++)
		FAILS(ioctl(fd, LCDSEG_IOC_SET_BLINK, &blinks[i]), EINVAL);
	FAILS(ioctl(fd, LCDSEG_IOC_GET_INFO, NULL), EFAULT);
	FAILS(ioctl(fd, LCDSEG_IOC_SET_BLINK, NULL), EFAULT);
	FAILS(ioctl(fd, _IO(LCDSEG_IOC_MAGIC, 0x7f)), ENOTTY);

	CHECK(!ioctl(reader, LCDSEG_IOC_GET_INFO, &after) && !memcmp(&info, &after, sizeof(info)));
	CHECK(!fsync(fd) && counter("bytes") == 0);
}

/* The bus stands still throughout, so a write that waited would never return. */
static void nonblocking(void)
{
	CHECK(!fcntl(fd, F_SETFL, O_NONBLOCK));
	set("SIM", "hold", 1);
	for (int i = 0; i < 200; i++) {
		random_frame(frame);
		CHECK(write(fd, frame, size) == size);
		if (!i)
			await_held();
	}
	CHECK(glass_is(blank));
	set("SIM", "hold", 0);
	CHECK(!fsync(fd) && glass_is(frame) && counter("bytes") < 3 * 56);

	fault(0, FOREVER, ETIMEDOUT);
	CHECK(write(fd, blank, size) == size);
	FAILS(fsync(fd), ETIMEDOUT);
	CHECK(!fcntl(fd, F_SETFL, 0));
	FAILS(write(fd, blank, 1), ETIMEDOUT);
	CHECK(lseek(fd, 0, SEEK_CUR) == 0);
	fault(0, 0, 0);
}

static void killable(void)
{
	int status;
	pid_t writer;

	set("SIM", "hold", 1);
	writer = fork();
	if (!writer)
		exit(write(fd, "\x80", 1));
	await_held();
	CHECK(!kill(writer, SIGTERM) && waitpid(writer, &status, 0) == writer);
	CHECK(WIFSIGNALED(status));
	set("SIM", "hold", 0);
	frame[0] = 0x80;
	CHECK(!fsync(fd) && glass_is(frame));
}

static bool wakes(int file, int ms)
{
	struct pollfd watch = { .fd = file, .events = POLLPRI };
	bool woke = poll(&watch, 1, ms) == 1;
	char text[128];

	CHECK(pread(file, text, sizeof(text), 0) > 0);
	return woke;
}

static void polling(void)
{
	int segments = open_in("LCD", "segments", O_RDONLY);
	int status = open_in("LCD", "status", O_RDONLY);

	wakes(segments, 0);
	wakes(status, 0);
	draw(blank);
	CHECK(!wakes(segments, 200));
	CHECK(!put("LCD", "message", "1") && wakes(segments, 10000) && !wakes(status, 0));
	CHECK(!put("LCD", "bank", "1") && wakes(segments, 10000));
	CHECK(!put("LCD", "write_bank", "hidden") && wakes(segments, 10000));
	CHECK(!put("LCD", "write_bank", "shown") && wakes(segments, 10000));
	CHECK(!put("LED", "brightness", "1") && wakes(segments, 10000));

	fault(0, FOREVER, ENXIO);
	CHECK(put("LCD", "message", "2") == ENXIO && wakes(status, 10000));
	fault(0, 0, 0);
	CHECK(wakes(status, 10000) && !strcmp(get("LCD", "status"), "ok"));
}

static int show_pattern(int device, const void *bits, unsigned int length)
{
	struct lcdseg_frame pattern = {
		.plane = LCDSEG_PLANE_PATTERN, .size = length, .bits = (uintptr_t)bits,
	};

	return ioctl(device, LCDSEG_IOC_SET_PATTERN, &pattern);
}

static void patterns(void)
{
	struct lcdseg_frame plane = {
		.plane = LCDSEG_PLANE_PATTERN, .size = size, .bits = (uintptr_t)back,
	};
	int other = open(getenv("DEV"), O_RDWR);
	unsigned char pattern[MAX_FRAME];

	random_frame(pattern);
	random_frame(frame);
	CHECK(!put("LCD", "enable", "0") && !show_pattern(other, pattern, size));
	CHECK(pwrite(fd, frame, size, 0) == size && glass_is(pattern));
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &info) && info.state == LCDSEG_STATE_PATTERN);
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &plane) && !memcmp(back, pattern, size));
	FAILS(show_pattern(fd, frame, size), EBUSY);
	FAILS(show_pattern(fd, NULL, 0), EBUSY);
	FAILS(show_pattern(other, frame, size + 1), ENOSPC);
	FAILS(update(other, LCDSEG_PLANE_PATTERN, frame, frame), EINVAL);

	CHECK(!show_pattern(other, NULL, 0) && glass_is(blank));
	CHECK(!put("LCD", "enable", "1") && !show_pattern(other, blank, 1) && glass_is(blank));
	CHECK(!close(other) && !fsync(fd) && glass_is(frame));
}

static void unbound(void)
{
	random_frame(frame);
	draw(frame);
	CHECK(!driver("unbind") && glass_is(blank) && !driver("bind"));

	FAILS(read(fd, back, 1), ENODEV);
	FAILS(write(fd, frame, 1), ENODEV);
	FAILS(lseek(fd, 0, SEEK_SET), ENODEV);
	FAILS(fsync(fd), ENODEV);
	FAILS(ioctl(fd, LCDSEG_IOC_GET_INFO, &info), ENODEV);
	FAILS(update(fd, 0, frame, frame), ENODEV);
	CHECK(glass_is(blank) && !access(getenv("DEV"), F_OK));
}

const struct test_case cases[] = {
	{ "offsets", offsets },
	{ "stream", stream },
	{ "bad_writes", bad_writes },
	{ "get_info", get_info },
	{ "marks", marks },
	{ "ioctls", ioctls },
	{ "banks_by_role", banks_by_role },
	{ "enabling", enabling },
	{ "blink_written_back", blink_written_back },
	{ "bad_ioctls", bad_ioctls },
	{ "nonblocking", nonblocking },
	{ "killable", killable },
	{ "polling", polling },
	{ "patterns", patterns },
	{ "unbound", unbound },
	{ }
};
