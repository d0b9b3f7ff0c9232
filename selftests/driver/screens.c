// SPDX-License-Identifier: GPL-2.0
/*
 * LCDSEG_IOC_COMMIT on the glass instrument-4-6. Bytes 0 to 3 are its first line, byte 4
 * ends with the battery, byte 5 starts with the signal bar, and nothing uses bytes 16 to 19.
 */

#include <pthread.h>
#include <stdatomic.h>

#include "harness.h"

#define NUMBER(line, value)	CHANGE(NUMBER, line, value, NULL, 4)
#define BATTERY(bits)		CHANGE(ICONS, 0, "\0\0\0\0" bits, "\0\0\0\0\x1f", 5)
#define SIGNAL(bits)		CHANGE(ICONS, 0, "\0\0\0\0\0" bits, "\0\0\0\0\0\xf0", 6)
#define SPARE(frame)		CHANGE(UPDATE, LCDSEG_PLANE_WRITTEN, frame, spare_mask, 20)

_Static_assert(sizeof(struct lcdseg_change) == 32 && sizeof(struct lcdseg_screen) == 32,
	       "the structs have one size for 32 and 64 bits");

static const unsigned char spare_mask[20] = { [16 ... 19] = 0xff };
static __thread __u32 refused;
static atomic_int running;

static int commit(int device, const struct lcdseg_change *changes, unsigned int count)
{
	struct lcdseg_screen screen = {
		.changes = (uintptr_t)changes, .count = count, .refused = 999,
	};
	int result = ioctl(device, LCDSEG_IOC_COMMIT, &screen);

	refused = screen.refused;
	return result;
}

static void one_update(void)
{
	const unsigned char wanted[20] = { 0x06, 0x06, 0x06, 0x06, 0x1c, 0x40, [16 ... 19] = 0xff };
	const struct lcdseg_change changes[] = {
		NUMBER(0, "8888"), SPARE(spare_mask), BATTERY("\x1c"), SIGNAL("\x40"),
		CHANGE(TEXT, 0, "1111\n", NULL, 5),
	};
	const unsigned char blank[20] = { };
	long bytes;

	draw(wanted);
	draw(blank);
	set("SIM", "reset", 1);
	CHECK(!commit(fd, changes, ARRAY_SIZE(changes)) && refused == 999 && glass_is(wanted));
	CHECK(counter("flips") == (long)distance(blank, wanted));
	CHECK(!strcmp(get("LCD", "message"), "1111"));
	bytes = counter("bytes");

	CHECK(!commit(fd, &CHANGE(UPDATE, LCDSEG_PLANE_SHOWN, NULL, NULL, 20), 1));
	CHECK(glass_is(blank) && !*get("LCD", "message") && !commit(fd, NULL, 0));
	set("SIM", "reset", 1);
	draw(wanted);
	CHECK(bytes == counter("bytes"));
}

static void refusals(void)
{
	static char huge[5000];
	const struct lcdseg_blink period = { .rate = LCDSEG_BLINK_ON, .period_ms = 500 }, off = { };
	const struct {
		struct lcdseg_change change;
		int error;
	} wrong[] = {
		{ { }, EINVAL },
		{ { .type = LCDSEG_CHANGE_UPDATE, .reserved = 1 }, EINVAL },
		{ NUMBER(2, "1234"), ENOENT },
		{ NUMBER(0, "0xff"), EINVAL },
		{ NUMBER(0, "12\0 "), EINVAL },
		{ NUMBER(0, NULL), EINVAL },
		{ NUMBER(0, 8), EFAULT },
		{ CHANGE(TEXT, 0, "\xff", NULL, 1), EILSEQ },
		{ CHANGE(TEXT, 0, "1", "1", 1), EINVAL },
		{ CHANGE(TEXT, 0, huge, NULL, 1025), EMSGSIZE },
		{ CHANGE(UPDATE, 0, huge, NULL, 5000), EMSGSIZE },
		{ CHANGE(UPDATE, 0, huge, NULL, 21), ENOSPC },
		{ CHANGE(UPDATE, 3, huge, NULL, 1), EINVAL },
		{ CHANGE(UPDATE, 0, huge, 8, 1), EFAULT },
		{ CHANGE(ICONS, 0, "\1", "\1", 1), EINVAL },
		{ CHANGE(ICONS, 1, huge, huge, 1), EINVAL },
		{ CHANGE(ICONS, 0, huge, NULL, 1), EINVAL },
		{ CHANGE(ICONS, 0, NULL, huge, 1), EINVAL },
		{ CHANGE(ICONS, 0, huge, huge, 21), ENOSPC },
		{ CHANGE(BLINK, 0, &period, NULL, 16), EINVAL },
		{ CHANGE(BLINK, 0, &off, NULL, 12), EINVAL },
		{ CHANGE(BLINK, 1, &off, NULL, 16), EINVAL },
		{ CHANGE(BLINK, 0, &off, &off, 16), EINVAL },
		{ CHANGE(BLINK, 0, NULL, NULL, 16), EINVAL },
	};
	struct lcdseg_change changes[] = {
		NUMBER(0, "8888"), BATTERY("\x1f"), { }, SIGNAL("\xf0"),
	};

	set("SIM", "reset", 1);
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		changes[2] = wrong[i].change;
		FAILS(commit(fd, changes, 4), wrong[i].error);
		CHECK(refused == 2);
	}
	FAILS(commit(fd, changes, LCDSEG_MAX_CHANGES + 1), E2BIG);
	FAILS(commit(fd, NULL, 1), EFAULT);
	FAILS(ioctl(fd, LCDSEG_IOC_COMMIT, NULL), EFAULT);
	FAILS(ioctl(fd, LCDSEG_IOC_COMMIT, &(struct lcdseg_screen){ .reserved[3] = 1 }), EINVAL);
	FAILS(commit(open(getenv("DEV"), O_RDONLY), changes, 1), EBADF);
	CHECK(!fsync(fd) && !counter("transfers") && !*get("LCD", "message"));
}

/* Most of each screen lights what its end blanks again, so that half a screen would show. */
static void *send_screens(void *second)
{
	static const unsigned char frames[2][20] = {
		{ [16 ... 19] = 0x11 }, { [16 ... 19] = 0x22 },
	};
	struct lcdseg_change changes[LCDSEG_MAX_CHANGES];
	int device = open(getenv("DEV"), O_RDWR), last = LCDSEG_MAX_CHANGES - 1;
	unsigned char glass[MAX_FRAME];

	for (int i = 0; i < last; i++)
		changes[i] = second ? (i % 2 ? SIGNAL("\xf0") : SPARE(spare_mask)) :
				      (i % 2 ? BATTERY("\x1f") : NUMBER(0, "8888"));
	for (long i = 0; i < number; i++) {
		int odd = i % 2;

		if (second) {
			changes[last - 1] = SPARE(frames[odd]);
			changes[last] = odd ? SIGNAL("\x40") : SIGNAL("\x80");
		} else {
			changes[last - 1] = NUMBER(0, odd ? "7777" : "1111");
			changes[last] = odd ? BATTERY("\x18") : BATTERY("\x10");
		}
		CHECK(!commit(device, changes, LCDSEG_MAX_CHANGES));
		see("glass", glass);
		if (second)
			CHECK(!memcmp(glass + 16, frames[odd] + 16, 4) &&
			      glass[5] >> 4 == 8 >> odd);
		else
			CHECK(glass[3] == 6 + odd && (glass[4] & 0x1f) == 0x10 + 8 * odd);
	}
	running--;
	return NULL;
}

static void check_whole(const unsigned char *frame)
{
	for (int i = 0; i < 4; i++)
		CHECK(!(frame[i] & ~0x07) && !(frame[16 + i] & ~0x33));
	CHECK(!(frame[4] & 0x07) && !(frame[5] & 0x30));
}

/* The suite has set the second line scrolling, and a trigger on the icon 0x20 of byte 4. */
static void two_programs(void)
{
	unsigned char glass[MAX_FRAME], before[MAX_FRAME] = { };
	int scrolled = 0, triggered = 0;
	pthread_t threads[2];

	running = 2;
	CHECK(!pthread_create(&threads[0], NULL, send_screens, NULL));
	CHECK(!pthread_create(&threads[1], NULL, send_screens, threads));
	while (running) {
		CHECK(pread(fd, glass, size, 0) == size);
		check_whole(glass);
		see("glass", glass);
		check_whole(glass);
		scrolled += !!memcmp(glass + 6, before + 6, 7);
		triggered += !!((glass[4] ^ before[4]) & 0x20);
		memcpy(before, glass, size);
	}
	CHECK(scrolled > 2 && triggered > 2);
}

static void *unbind_when_held(void *unused)
{
	await_held();
	CHECK(!driver("unbind"));
	return NULL;
}

static void held_bus(void)
{
	const unsigned char wanted[20] = { 0x07, 0x07, 0x07, 0x07 };
	int hasty = open(getenv("DEV"), O_RDWR | O_NONBLOCK);
	pthread_t thread;

	set("SIM", "hold", 1);
	CHECK(!commit(hasty, &NUMBER(0, "7777"), 1) && !glass_is(wanted));
	set("SIM", "hold", 0);
	CHECK(!fsync(hasty) && glass_is(wanted));

	set("SIM", "hold", 1);
	CHECK(!pthread_create(&thread, NULL, unbind_when_held, NULL));
	FAILS(commit(fd, &NUMBER(0, "1111"), 1), ENODEV);
	set("SIM", "hold", 0);
	CHECK(!pthread_join(thread, NULL));
	FAILS(commit(hasty, &NUMBER(0, "1111"), 1), ENODEV);
}

/* The kernel fails the Nth allocation of this task, for each N in turn. */
static void without_memory(void)
{
	const struct lcdseg_change changes[] = {
		BATTERY("\x1f"), NUMBER(0, "1111"), NUMBER(1, "1111"),
	};
	int nth = open("/proc/thread-self/fail-nth", O_RDWR), failures = 0;
	char left[16] = "0";

	/* The kernel's own checkers allocate too, and get by without. */
	for (int n = 1; !atoi(left); n++) {
		int error;

		CHECK(!put("LCD", "clear", "1") && !put("SIM", "reset", "1"));
		CHECK(dprintf(nth, "%d", n) > 0);
		error = commit(fd, changes, 3) ? errno : 0;
		CHECK(pread(nth, left, sizeof(left), 0) > 0 && write(nth, "0", 1) == 1);
		CHECK(!fsync(fd) && error == (counter("transfers") ? 0 : ENOMEM));
		failures += !!error;
	}
	CHECK(failures == 5);
}

/* NUMBER seeded screens. One that is refused must change nothing. */
static void random_screens(void)
{
	static const __u32 values[] = { 0, 0, 0, 0, 1, 1, 2, 4, 4, 16, 16, 18, 20, 21, 4096, -1 };
	static const char * const data[] = {
		"1234", "-1e9", "\0\0\0\0\x1f", "\5\0\0\0\2\0\0\0\0\0\0\0\0\0\0",
		"\xc2\xb0", NULL, (char *)8,
	};
	unsigned char before[MAX_FRAME], after[MAX_FRAME];
	struct lcdseg_change changes[2];
	long taken = 0;

	set("LCD", "scroll_step_ms", 0);
	set("LCD", "line1/scroll_step_ms", 0);
	for (long i = 0; i < number; i++) {
		for (size_t j = 0; j < ARRAY_SIZE(changes); j++)
			changes[j] = (struct lcdseg_change){
				.type = roll(7), .target = values[roll(12)],
				.size = values[roll(16)], .data = (uintptr_t)data[roll(7)],
				.mask = roll(3) ? 0 : (uintptr_t)data[roll(7)],
			};
		CHECK(pread(fd, before, size, 0) == size);
		if (!commit(fd, changes, 1 + roll(2)))
			taken++;
		else
			CHECK(refused < 2 && pread(fd, after, size, 0) == size &&
			      !memcmp(before, after, size));
	}
	CHECK(taken > number / 20 && taken < number / 2);
}

const struct test_case cases[] = {
	{ "one_update", one_update },
	{ "refusals", refusals },
	{ "two_programs", two_programs },
	{ "held_bus", held_bus },
	{ "without_memory", without_memory },
	{ "random_screens", random_screens },
	{ }
};
