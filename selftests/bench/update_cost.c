// SPDX-License-Identifier: GPL-2.0
/*
 * update_cost by WAY: changes the last digit of the instrument glass UPDATES times, through
 * a descriptor that stays open, and prints the nanoseconds, bus bytes and transfers of
 * one update, and the microseconds until its first transfer starts. The time that the
 * simulator takes to play the chips is left out.
 */

#include <dlfcn.h>
#include <linux/i2c-dev.h>

#include "harness.h"

#define UPDATES		2000
#define TIMED_UPDATES	200

static unsigned char frames[10][MAX_FRAME];
static char texts[10][5];
static int bus, message, reading, first, last;
static int (*set_number)(void *display, unsigned int line, const char *value);
static void *display;

/* The library is loaded here, so that this program also builds in a kernel tree. */
static void open_all(void)
{
	void *library = dlopen("liblcdseg.so.1", RTLD_NOW);
	void *(*open_display)(const char *which) = dlsym(library, "lcdseg_display_open");
	char path[32];

	set_number = dlsym(library, "lcdseg_display_set_number");
	display = open_display(getenv("DEV"));
	message = open_in("LCD", "message", O_WRONLY);
	reading = open_in("LCD", "number", O_WRONLY);
	snprintf(path, sizeof(path), "/dev/i2c-%s", getenv("ADAPTER"));
	bus = open(path, O_RDWR);
	CHECK(!ioctl(bus, I2C_SLAVE_FORCE, 0x38));
}

static void prepare(void)
{
	first = size;
	for (int digit = 0; digit < 10; digit++) {
		snprintf(texts[digit], sizeof(texts[digit]), "123%c", '0' + digit);
		CHECK(!put("LCD", "message", texts[digit]));
		see("glass", frames[digit]);

		for (int i = 0; i < size; i++) {
			if (frames[digit][i] != frames[0][i] && i < first)
				first = i;
			if (frames[digit][i] != frames[0][i] && i > last)
				last = i;
		}
	}
}

/* The simulator's timeline counts whole microseconds from the reset. */
static double time_to_transfer(void (*show_digit)(int digit))
{
	int reset = open_in("SIM", "reset", O_WRONLY);
	double us = 0;

	for (int i = 0; i < TIMED_UPDATES; i++) {
		CHECK(write(reset, "1", 1) == 1);
		show_digit(i % 10);
		us += atof(get("SIM", "timeline"));
	}
	return us / TIMED_UPDATES;
}

static void measure(void (*show_digit)(int digit))
{
	double start, ns;

	for (int digit = 0; digit < 10; digit++) {
		show_digit(digit);
		CHECK(glass_is(frames[digit]));
	}

	set("SIM", "reset", 1);
	start = now();
	for (int i = 0; i < UPDATES; i++)
		show_digit(i % 10);
	ns = 1e9 * (now() - start) - atof(get("SIM", "busy_ns"));

	CHECK(counter("transfers") >= UPDATES);
	printf("%.0f %.1f %.1f ", ns / UPDATES, 1.0 * counter("bytes") / UPDATES,
	       1.0 * counter("transfers") / UPDATES);
	printf("%.1f\n", time_to_transfer(show_digit));
}

/* Device select, pointer, and the frame as it is */
static void send_frame(int digit)
{
	unsigned char transfer[2 + MAX_FRAME];

	transfer[0] = 0xe0;
	transfer[1] = 0x00;
	memcpy(transfer + 2, frames[digit], size);
	CHECK(write(bus, transfer, 2 + size) == 2 + size);
}

static void write_text(int digit)
{
	CHECK(pwrite(message, texts[digit], 4, 0) == 4);
}

static void write_reading(int digit)
{
	CHECK(pwrite(reading, texts[digit], 4, 0) == 4);
}

static void write_frame(int digit)
{
	CHECK(pwrite(fd, frames[digit], size, 0) == size);
}

static void write_digit(int digit)
{
	CHECK(pwrite(fd, frames[digit] + first, last + 1 - first, first) > 0);
}

static void commit(const struct lcdseg_change *changes, unsigned int count)
{
	struct lcdseg_screen screen = { .changes = (uintptr_t)changes, .count = count };

	CHECK(!ioctl(fd, LCDSEG_IOC_COMMIT, &screen));
}

static void commit_reading(int digit)
{
	commit(&CHANGE(NUMBER, 0, texts[digit], NULL, 4), 1);
}

static void call_library(int digit)
{
	CHECK(!set_number(display, 0, texts[digit]));
}

/* Both readings, the battery and the blinking digit all change, @step at a time. */
static void commit_dashboard(int digit, unsigned int step)
{
	const unsigned char bar[5] = { [4] = digit % 2 ? 0x18 : 0x1c }, all[5] = { [4] = 0x1f };
	const unsigned char cursor[4] = { [2] = digit % 2 ? 0xf7 : 0, [3] = digit % 2 ? 0 : 0xf7 };
	const struct lcdseg_change changes[] = {
		CHANGE(NUMBER, 0, texts[digit], NULL, 4),
		CHANGE(NUMBER, 1, texts[9 - digit], NULL, 4),
		CHANGE(ICONS, 0, bar, all, sizeof(bar)),
		CHANGE(UPDATE, LCDSEG_PLANE_BLINK_MASK, cursor, NULL, sizeof(cursor)),
	};

	for (size_t i = 0; i < ARRAY_SIZE(changes); i += step)
		commit(changes + i, step);
}

static void commit_screen(int digit)
{
	commit_dashboard(digit, 4);
}

static void commit_each(int digit)
{
	commit_dashboard(digit, 1);
}

static void prepare_dashboard(void)
{
	CHECK(!put("LCD", "blink_mode", "mask") && !put("LCD", "blink_period_ms", "60000"));
	for (int digit = 0; digit < 10; digit++) {
		commit_screen(digit);
		see("glass", frames[digit]);
	}
}

static void by_way(void)
{
	static const struct way {
		const char *name;
		void (*show_digit)(int digit);
		bool dashboard;
	} ways[] = {
		{ "plain",		send_frame,	false },
		{ "message",		write_text,	false },
		{ "number",		write_reading,	false },
		{ "ioctl",		commit_reading,	false },
		{ "library",		call_library,	false },
		{ "whole_frame",	write_frame,	false },
		{ "digit_alone",	write_digit,	false },
		{ "screen",		commit_screen,	true },
		{ "one_by_one",		commit_each,	true },
		{ "screen_as_frame",	write_frame,	true },
	}, *way = ways;

	while (strcmp(way->name, argument))
		CHECK(++way < ways + ARRAY_SIZE(ways));
	open_all();
	prepare();
	if (way->dashboard)
		prepare_dashboard();
	measure(way->show_digit);
}

const struct test_case cases[] = {
	{ "by", by_way },
	{ }
};
