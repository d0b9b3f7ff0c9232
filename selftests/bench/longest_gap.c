// SPDX-License-Identifier: GPL-2.0
/*
 * longest_gap during OPERATION: does it while irq-gap.ko, in $GAP, watches, and prints
 * the longest gap. The display has 7-segment lines, and in $LED a bar of 255 elements
 * at the end of its frame.
 */

#include "harness.h"

#define ROUNDS		3
#define BAR_BYTES	32
#define MAX_MESSAGE	1024

static unsigned char frame[MAX_FRAME], mask[MAX_FRAME];

static void put_on_lines(const char *file, const char *text)
{
	char path[64];

	CHECK(!put("LCD", file, text));
	for (unsigned int line = 1; line < info.lines; line++) {
		snprintf(path, sizeof(path), "line%u/%s", line, file);
		CHECK(!put("LCD", path, text));
	}
}

/* Text that is too long for the first line, and another at each call */
static const char *long_text(void)
{
	static char text[MAX_MESSAGE + 1];
	int len = atoi(get("LCD", "num_chars")) + 10;

	CHECK(len <= MAX_MESSAGE);
	for (int i = 0; i < len; i++)
		text[i] = '0' + roll(10);
	return text;
}

/* Every line has a message in both banks, and stands still. */
static void fill_lines(void)
{
	CHECK(!fsync(fd));
	put_on_lines("scroll_step_ms", "0");
	CHECK(!put("LCD", "write_bank", "hidden"));
	put_on_lines("message", long_text());
	CHECK(!put("LCD", "write_bank", "shown"));
	put_on_lines("message", long_text());
}

static void wait_a_little(void)
{
	usleep(20000);
}

static void scroll_first_line(void)
{
	set("LCD", "scroll_step_ms", 8);
	wait_a_little();
}

static void write_message(void)
{
	CHECK(!put("LCD", "message", "8."));
	CHECK(!put("LCD", "message", long_text()));
}

static void write_font(void)
{
	random_frame(frame);
	CHECK(!put_bytes("LCD", "map_seg7", frame, 128));
}

static void write_frame(void)
{
	random_frame(frame);
	CHECK(pwrite(fd, frame, size, 0) == size);
}

/* The first mask meets no message, so that all are searched; the second ends them. */
static void update_twice(void)
{
	random_frame(frame);
	memset(mask, 0, size);
	memset(mask + size - BAR_BYTES, 0xff, BAR_BYTES);
	CHECK(!update(fd, LCDSEG_PLANE_BANK0, frame, mask));
	memset(mask, 0x55, size);
	CHECK(!update(fd, LCDSEG_PLANE_BANK0, frame, mask));
}

static void write_clear(void)
{
	set("LCD", "clear", 1);
}

static void flip_banks(void)
{
	set("LCD", "bank", 1);
	set("LCD", "bank", 0);
}

static void empty_bar(void)
{
	set("LED", "brightness", 0);
	wait_a_little();
}

static void fill_bar(void)
{
	set("LED", "brightness", 255);
	wait_a_little();
}

static void choose_mask(void)
{
	memset(mask, 0xff, size);
	random_frame(frame);
	CHECK(!update(fd, LCDSEG_PLANE_BLINK_MASK, frame, mask));
	CHECK(!put("LCD", "blink_mode", "mask"));
}

static void blink_once(void)
{
	set("LCD", "blink_period_ms", 100);
	usleep(70000);
	set("LCD", "blink_period_ms", 0);
}

static void refresh_once(void)
{
	set("LCD", "refresh_ms", 8);
	wait_a_little();
	set("LCD", "refresh_ms", 0);
	CHECK(counter("bytes") > size);
}

static void read_everything(void)
{
	struct lcdseg_frame plane = { .size = size, .bits = (uintptr_t)frame };

	CHECK(pread(fd, frame, size, 0) == size);
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &plane));
	CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &info));
	get("LCD", "segments");
	get("LCD", "blink_mask");
	get("LCD", "message");
	get("LCD", "map_seg7");
	get("LED", "brightness");
	get("LED", "elements");
}

static const struct operation {
	const char *name;
	void (*prepare)(void);
	void (*run)(void);
	bool changes_glass;
} operations[] = {
	{ "idle",		NULL,		wait_a_little,		false },
	{ "scroll",		NULL,		scroll_first_line,	true },
	{ "message",		NULL,		write_message,		true },
	{ "font",		NULL,		write_font,		true },
	{ "raw_frame",		NULL,		write_frame,		true },
	{ "masked_update",	NULL,		update_twice,		true },
	{ "clear",		NULL,		write_clear,		true },
	{ "bank_flip",		NULL,		flip_banks,		true },
	{ "bar",		empty_bar,	fill_bar,		true },
	{ "masked_blink",	choose_mask,	blink_once,		true },
	{ "refresh",		NULL,		refresh_once,		false },
	{ "reads",		fill_bar,	read_everything,	false },
};

/*
 * A tick that falls on the end of an operation adds to its gap, by chance. The
 * least of a few rounds leaves that out, and keeps what the operation always does.
 */
static void measure(void)
{
	const struct operation *operation = operations;
	long least = FOREVER;

	while (strcmp(operation->name, argument))
		CHECK(++operation < operations + ARRAY_SIZE(operations));

	for (int round = 0; round < ROUNDS; round++) {
		long gap;

		fill_lines();
		if (operation->prepare)
			operation->prepare();
		set("SIM", "reset", 1);
		set("GAP", "watch", 1);
		operation->run();
		CHECK(!fsync(fd));
		set("GAP", "watch", 0);
		CHECK(!operation->changes_glass || counter("flips"));

		gap = atol(get("GAP", "longest_ns"));
		if (gap < least)
			least = gap;
	}
	printf("%ld\n", least);
}

const struct test_case cases[] = {
	{ "during", measure },
	{ }
};
