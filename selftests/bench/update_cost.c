// SPDX-License-Identifier: GPL-2.0
/*
 * Each case changes the last digit of the instrument glass UPDATES times, through
 * a descriptor that stays open, and prints the nanoseconds and bus bytes of one
 * update, and the microseconds until its transfer starts. The time that the
 * simulator takes to play the chips is left out.
 */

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
		CHECK(counter("transfers") == 1);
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

	CHECK(counter("transfers") == UPDATES);
	printf("%.0f %.1f ", ns / UPDATES, 1.0 * counter("bytes") / UPDATES);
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

const struct test_case cases[] = {
	{ "plain", plain },
	{ "message", message },
	{ "reading", reading },
	{ "whole_frame", whole_frame },
	{ "digit_alone", digit_alone },
	{ }
};
