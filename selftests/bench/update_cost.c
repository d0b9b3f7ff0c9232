// SPDX-License-Identifier: GPL-2.0
/*
 * Each case changes the last digit of the instrument glass UPDATES times, through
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
static int out, first, last;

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
	CHECK(write(out, transfer, 2 + size) == 2 + size);
}

static void plain(void)
{
	char path[32];

	prepare();
	snprintf(path, sizeof(path), "/dev/i2c-%s", getenv("ADAPTER"));
	out = open(path, O_RDWR);
	CHECK(!ioctl(out, I2C_SLAVE_FORCE, 0x38));
	measure(send_frame);
}

static void write_text(int digit)
{
	CHECK(pwrite(out, texts[digit], 4, 0) == 4);
}

static void message(void)
{
	prepare();
	out = open_in("LCD", "message", O_WRONLY);
	measure(write_text);
}

static void reading(void)
{
	prepare();
	out = open_in("LCD", "number", O_WRONLY);
	measure(write_text);
}

static void write_frame(int digit)
{
	CHECK(pwrite(fd, frames[digit], size, 0) == size);
}

static void whole_frame(void)
{
	prepare();
	measure(write_frame);
}

static void write_digit(int digit)
{
	CHECK(pwrite(fd, frames[digit] + first, last + 1 - first, first) > 0);
}

static void digit_alone(void)
{
	prepare();
	measure(write_digit);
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

static void reading_by_ioctl(void)
{
	prepare();
	measure(commit_reading);
}

static int (*set_number)(void *display, unsigned int line, const char *value);
static void *display;

static void call_library(int digit)
{
	CHECK(!set_number(display, 0, texts[digit]));
}

/* The library is loaded here, so that this program also builds in a kernel tree. */
static void reading_by_library(void)
{
	void *library = dlopen("liblcdseg.so.1", RTLD_NOW);
	void *(*open_display)(const char *which) = dlsym(library, "lcdseg_display_open");

	set_number = dlsym(library, "lcdseg_display_set_number");
	display = open_display(getenv("DEV"));
	prepare();
	measure(call_library);
}

/* Both readings, the battery and the blinking digit all change. NUMBER entries go at a time. */
static void commit_dashboard(int digit)
{
	const unsigned char bar[5] = { [4] = digit % 2 ? 0x18 : 0x1c }, all[5] = { [4] = 0x1f };
	const unsigned char cursor[4] = { [2] = digit % 2 ? 0xf7 : 0, [3] = digit % 2 ? 0 : 0xf7 };
	const struct lcdseg_change changes[] = {
		CHANGE(NUMBER, 0, texts[digit], NULL, 4),
		CHANGE(NUMBER, 1, texts[9 - digit], NULL, 4),
		CHANGE(ICONS, 0, bar, all, sizeof(bar)),
		CHANGE(UPDATE, LCDSEG_PLANE_BLINK_MASK, cursor, NULL, sizeof(cursor)),
	};

	for (size_t i = 0; i < ARRAY_SIZE(changes); i += number)
		commit(changes + i, number);
}

static void prepare_dashboard(void)
{
	prepare();
	CHECK(!put("LCD", "blink_mode", "mask") && !put("LCD", "blink_period_ms", "60000"));
	for (int digit = 0; digit < 10; digit++) {
		commit_dashboard(digit);
		see("glass", frames[digit]);
	}
}

static void dashboard(void)
{
	prepare_dashboard();
	measure(commit_dashboard);
}

static void dashboard_as_frame(void)
{
	prepare_dashboard();
	measure(write_frame);
}

const struct test_case cases[] = {
	{ "plain", plain },
	{ "message", message },
	{ "reading", reading },
	{ "whole_frame", whole_frame },
	{ "digit_alone", digit_alone },
	{ "reading_by_ioctl", reading_by_ioctl },
	{ "reading_by_library", reading_by_library },
	{ "dashboard", dashboard },
	{ "dashboard_as_frame", dashboard_as_frame },
	{ }
};
