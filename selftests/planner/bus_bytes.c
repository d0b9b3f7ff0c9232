// SPDX-License-Identifier: GPL-2.0
/*
 * Bus bytes for an update, by the simulator's count. Each case prints the cells of a
 * table row: the driver, and the same frames sent whole without it. It fails above
 * NUMBER, in tenths of a byte, unless that is -1.
 */

#include <linux/i2c-dev.h>

#include "search.h"
#include "harness.h"

#define MAX_UPDATES	3600

struct cost {
	double bytes, transfers;
};

static unsigned char frames[MAX_UPDATES + 1][MAX_FRAME];
static const struct part *part;
static int updates;
static bool on_spi;

static void begin(void)
{
	part = find_part(get("LCD", "chip"));
	on_spi = part->layout == NIBBLES;
	see("glass", frames[0]);
	set("SIM", "reset", 1);
}

static void show(const unsigned char *frame)
{
	draw(frame);
	see("glass", frames[++updates]);
}

static void say(const char *file, const char *text)
{
	CHECK(!put("LCD", file, text));
	see("glass", frames[++updates]);
}

/* One transfer as the data sheets have it: select, pointer, data */
static void send_run(int bus, const unsigned char *frame, int chip, int column, int count)
{
	unsigned char buf[96], commands[] = { 0xe0 | chip % 4, column, 0x40 | column % 16 };
	int stride = (8 + info.backplanes - 1) / info.backplanes, len = 0;
	int columns = part->columns;

	if (columns == 160)
		commands[1] = column / 16;
	for (int i = 0; i < (columns == 160 ? 3 : 2); i++) {
		if (columns >= 60)
			buf[len++] = 0x80;
		buf[len++] = commands[i];
	}
	if (columns >= 60)
		buf[len++] = 0x40;

	for (int i = 0; i < count; i++) {
		int bit = (chip * columns + column + i * stride) * info.backplanes;
		int next = bit % 8 ? frame[bit / 8 + 1] : 0;

		buf[len++] = (frame[bit / 8] << 8 | next) >> (8 - bit % 8);
	}
	CHECK(!ioctl(bus, I2C_SLAVE_FORCE, 0x38 + chip / 4));
	CHECK(write(bus, buf, len) == len || column + stride > columns);
}

/* All RAM in one transfer. On SPI, the spare bits of the last byte start the picture again. */
static void rewrite_lone(int bus, const unsigned char *frame)
{
	int head = part->head_bits - (on_spi ? 0 : 8), bits = ram_bits(part, info.backplanes);
	bool lsb_first = part->layout == COLUMN_BYTES || part->layout == BACKPLANE_BYTES;
	unsigned char buf[64] = { part->opcode };
	int len = (head + bits + 7) / 8;

	for (int i = 0; i < elements; i++) {
		int bit = ram_bit(part, info.backplanes, i / info.backplanes, i % info.backplanes);

		for (bit += head; bit < 8 * len && frame[i / 8] & 0x80 >> i % 8; bit += bits)
			buf[bit / 8] |= lsb_first ? 1 << bit % 8 : 0x80 >> bit % 8;
	}
	CHECK(on_spi ||
	      !ioctl(bus, I2C_SLAVE_FORCE, strtol(strchr(getenv("CLIENT"), '-') + 1, NULL, 16)));
	CHECK(write(bus, buf, len) == len && glass_is(frame));
}

static void rewrite(int bus, const unsigned char *frame)
{
	int stride = 8 / info.backplanes, columns = part->columns;

	for (int chip = 0; chip < (int)info.columns / columns; chip++) {
		/* In 1:3, a pointer for each byte is the data sheets' way to all elements. */
		for (int column = 0; info.backplanes == 3 && column < columns; column += 2)
			send_run(bus, frame, chip, column, 1);
		if (info.backplanes != 3)
			send_run(bus, frame, chip, 0, columns / stride);
		if (columns % stride)
			send_run(bus, frame, chip, columns - stride, 1);
	}
	CHECK(glass_is(frame));
}

static struct cost spent(void)
{
	struct cost cost = {
		1.0 * counter("bytes") / updates, 1.0 * counter("transfers") / updates,
	};

	set("SIM", "reset", 1);
	return cost;
}

/* I2C has nine clocks a byte, and two for start and stop, at 400 kHz; SPI has eight at 100 kHz. */
static void print_cost(struct cost cost)
{
	printf(" %.1f | %.1f | %.0f |", cost.bytes, cost.transfers,
	       on_spi ? 80 * cost.bytes + 6 * cost.transfers :
			2.5 * (9 * cost.bytes + 2 * cost.transfers));
}

/* Back to bank 0 and no blinking, where a plain rewrite can be seen */
static int open_i2c(void)
{
	char path[32];

	CHECK(!driver("unbind") && !driver("bind") && !put("LCD", "refresh_ms", "0"));
	CHECK(!put("LCD", "segments", "01"));
	snprintf(path, sizeof(path), "/dev/i2c-%d", atoi(getenv("CLIENT")));
	return open(path, O_RDWR);
}

static void override_driver(const char *name)
{
	char path[64];

	snprintf(path, sizeof(path), "../../devices/%s/driver_override", getenv("CLIENT"));
	CHECK(!put("DRIVER", path, name));
}

/* The device keeps the driver's timing, and the chip its mode. SYS EN and LCD ON light it. */
static int open_spi(void)
{
	char path[32];
	int bus;

	CHECK(!driver("unbind"));
	override_driver("spidev");
	CHECK(!driver("../spidev/bind"));
	snprintf(path, sizeof(path), "/dev/spidev%s", getenv("SPI"));
	bus = open(path, O_RDWR);
	CHECK(write(bus, "\x80\x20\x30", 3) == 3);
	return bus;
}

static void give_spi_back(int bus)
{
	CHECK(!close(bus) && !driver("../spidev/unbind"));
	override_driver("\n");
	CHECK(!driver("bind"));
}

static void finish(void)
{
	struct cost driven = spent();
	int bus = on_spi ? open_spi() : open_i2c();

	set("SIM", "reset", 1);
	updates = updates < 100 ? updates : 100;
	for (int i = 1; i <= updates; i++) {
		if (part->layout == CASCADED)
			rewrite(bus, frames[i]);
		else
			rewrite_lone(bus, frames[i]);
	}

	print_cost(driven);
	print_cost(spent());
	putchar('\n');
	if (on_spi)
		give_spi_back(bus);
	CHECK(number < 0 || driven.bytes <= number / 10.0);
}

static void same(void)
{
	begin();
	show(frames[0]);
	finish();
}

static void one_element(void)
{
	unsigned char frame[MAX_FRAME] = { 0x80 };

	draw(frame);
	begin();
	for (int i = 0; i < 50; i++) {
		/* Filling the last column makes the update after it select again. */
		flip(frame, roll(elements - info.backplanes));
		show(frame);
	}
	finish();
}

static void change(int percent)
{
	unsigned char frame[MAX_FRAME] = { };

	begin();
	for (int i = 0; i < 20; i++) {
		for (int element = 0; element < elements; element++)
			if ((int)roll(100) < percent)
				flip(frame, element);
		show(frame);
	}
	finish();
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
	unsigned char frame[MAX_FRAME];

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
	say("bank", "1");
	say("bank", "0");
	finish();
}

/* The suite has chosen the mode. An update is half a period. */
static void blinking(void)
{
	fill_both_banks();
	CHECK(!put("LCD", "blink_mask", "ff") && !put("LCD", "blink", "fast"));
	begin();
	usleep(1000 * atoi(get("LCD", "blink_period_ms")));
	see("alternate", frames[++updates]);
	see("glass", frames[++updates]);
	CHECK(distance(frames[1], frames[2]));
	finish();
}

/* The two messages count as one update. */
static void sample(void)
{
	begin();
	CHECK(!put("LCD", "message", "12:34"));
	say("line1/message", "123.456");
	finish();
}

static void hour(void)
{
	char time[16];

	CHECK(!put("LCD", "line1/message", "11:59:59"));
	begin();
	for (int second = 0; second < 3600; second++) {
		snprintf(time, sizeof(time), "12:%02d:%02d", second / 60, second % 60);
		say("line1/message", time);
	}
	finish();
}

/* Each window is written as a message, so that no step depends on a timer. */
static void scrolling(void)
{
	static const char text[] = "HELLO 0123456789 HELLO ";
	char window[7] = "";

	begin();
	for (size_t i = 0; i + 6 < sizeof(text); i++) {
		memcpy(window, text + i, 6);
		say("line1/message", window);
	}
	finish();
}

/* Counts every allocation in the whole kernel while frames go out. */
static void allocations(void)
{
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
