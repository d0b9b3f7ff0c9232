// SPDX-License-Identifier: GPL-2.0
/*
 * Bus bytes for an update, by the simulator's count. Each case prints the cells of a
 * table row: the driver's cost, and what it would take to send the frame whole. It
 * fails above NUMBER, in tenths of a byte, unless that is -1.
 */

#include "search.h"
#include "harness.h"

static unsigned char frame[MAX_FRAME];

static void begin(void)
{
	set("SIM", "reset", 1);
}

/* I2C has nine clocks a byte, and two for start and stop, at 400 kHz; SPI has eight at 100 kHz. */
static void print_cost(const struct part *part, double bytes, double transfers)
{
	printf(" %.1f | %.1f | %.0f |", bytes, transfers,
	       part->layout == NIBBLES ? 80 * bytes + 6 * transfers :
					 2.5 * (9 * bytes + 2 * transfers));
}

/* All RAM of each chip in one transfer, which in a cascade also selects the chip */
static void print_rewrite(const struct part *part)
{
	int bits = ram_bits(part, info.backplanes), runs = 1, select = 0;

	if (part->layout == CASCADED) {
		select = part->select_bytes;
		/* A last byte that would overrun needs its own pointer, as does each in 1:3. */
		runs = info.backplanes == 3 ? part->columns / 2 : 1 + !!(bits % 8);
		bits = info.backplanes == 3 ? 8 * runs : bits;
	}
	print_cost(part, count_chips() * (runs * select + (runs * part->head_bits + bits + 7) / 8),
		   count_chips() * runs);
}

static void finish(int updates)
{
	const struct part *part = find_part(get("LCD", "chip"));
	double bytes = 1.0 * counter("bytes") / updates;

	print_cost(part, bytes, 1.0 * counter("transfers") / updates);
	print_rewrite(part);
	putchar('\n');
	CHECK(number < 0 || bytes <= number / 10.0);
}

static void same(void)
{
	begin();
	draw(frame);
	finish(1);
}

static void one_element(void)
{
	flip(frame, 0);
	draw(frame);
	begin();
	for (int i = 0; i < 50; i++) {
		/* Filling the last column makes the update after it select again. */
		flip(frame, roll(elements - info.backplanes));
		draw(frame);
	}
	finish(50);
}

static void change(int percent)
{
	begin();
	for (int i = 0; i < 20; i++) {
		for (int element = 0; element < elements; element++)
			if ((int)roll(100) < percent)
				flip(frame, element);
		draw(frame);
	}
	finish(20);
}

static void change_1(void)
{
	change(1);
}

static void change_100(void)
{
	change(100);
}

static void fill_both_banks(void)
{
	for (int bank = 1; bank >= 0; bank--) {
		random_frame(frame);
		set("LCD", "bank", bank);
		draw(frame);
	}
}

static void bank_flip(void)
{
	fill_both_banks();
	begin();
	CHECK(!put("LCD", "bank", "1") && !glass_is(frame));
	CHECK(!put("LCD", "bank", "0") && glass_is(frame));
	finish(2);
}

/* The suite has chosen the mode. An update is half a period. */
static void blinking(void)
{
	fill_both_banks();
	CHECK(!put("LCD", "blink_mask", "ff") && !put("LCD", "blink", "fast"));
	begin();
	usleep(1000 * atoi(get("LCD", "blink_period_ms")));
	see("alternate", frame);
	CHECK(!glass_is(frame));
	finish(2);
}

/* The two messages count as one update. */
static void sample(void)
{
	begin();
	CHECK(!put("LCD", "message", "12:34") && !put("LCD", "line1/message", "123.456"));
	finish(1);
}

static void hour(void)
{
	char time[16];

	CHECK(!put("LCD", "line1/message", "11:59:59"));
	begin();
	for (int second = 0; second < 3600; second++) {
		snprintf(time, sizeof(time), "12:%02d:%02d", second / 60, second % 60);
		CHECK(!put("LCD", "line1/message", time));
	}
	finish(3600);
}

/* Each window is written as a message, so that no step depends on a timer. */
static void scrolling(void)
{
	static const char text[] = "HELLO 0123456789 HELLO ";
	const int steps = sizeof(text) - 6;

	begin();
	for (int i = 0; i < steps; i++)
		CHECK(!put_bytes("LCD", "line1/message", text + i, 6));
	finish(steps);
}

/* Counts every allocation in the whole kernel while frames go out. */
static void allocations(void)
{
	static unsigned char frames[1000][MAX_FRAME];
	int on = open_in("TRACING", "tracing_on", O_WRONLY);

	for (int i = 0; i < 1000; i++)
		random_frame(frames[i]);
	CHECK(write(on, "1", 1) == 1);
	for (int i = 0; i < 1000; i++)
		CHECK(write(fd, frames[i], size) == size);
	CHECK(write(on, "0", 1) == 1);
	CHECK(glass_is(frames[999]));
}

const struct test_case cases[] = {
	{ "same", same },
	{ "one_element", one_element },
	{ "change_1", change_1 },
	{ "change_100", change_100 },
	{ "bank_flip", bank_flip },
	{ "blinking", blinking },
	{ "sample", sample },
	{ "hour", hour },
	{ "scrolling", scrolling },
	{ "allocations", allocations },
	{ }
};
