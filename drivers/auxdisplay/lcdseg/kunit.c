// SPDX-License-Identifier: GPL-2.0
/* Unit tests for the parts of the driver that need no device */

#include <kunit/test.h>
#include <linux/string.h>

#include "chips/nxp-protocol.h"
#include "chips/runs.h"
#include "lib/build.h"
#include "lib/frame.h"
#include "lib/text.h"

static const struct lcdseg_chip c_bit = { .columns = 32 };
static const struct lcdseg_chip control = { .columns = 60, .traits = NXP_CONTROL_BYTE };
static const struct lcdseg_chip wide = {
	.columns = 160, .traits = NXP_CONTROL_BYTE | NXP_SPLIT_POINTER,
};

static void expect_hex(struct kunit *test, const u8 *buf, int len, const char *want)
{
	char got[64];

	snprintf(got, sizeof(got), "%*ph", len, buf);
	KUNIT_EXPECT_STREQ(test, got, want);
}

static void expect_run(struct kunit *test, const struct lcdseg_chip *chip, unsigned int column,
		       const char *want)
{
	struct nxp_commands commands = { 1, { NXP_DEVICE_SELECT } };
	static const u8 data[] = { 0x12, 0x34 };
	unsigned int len;
	u8 buf[16];

	lcdseg_nxp_add_pointer(chip, &commands, column);
	len = lcdseg_nxp_encode_run(chip, buf, &commands, data, sizeof(data));
	expect_hex(test, buf, len, want);
	KUNIT_EXPECT_EQ(test, len, lcdseg_nxp_run_size(chip, commands.count, sizeof(data)));
}

static void framing(struct kunit *test)
{
	struct nxp_commands enable = { 1, { NXP_MODE_SET | NXP_MODE_ENABLE } };
	u8 buf[4];

	expect_hex(test, buf, lcdseg_nxp_encode_commands(&c_bit, buf, &enable), "48");
	expect_hex(test, buf, lcdseg_nxp_encode_commands(&control, buf, &enable), "00 c8");
	expect_run(test, &c_bit, 31, "e0 1f 12 34");
	expect_run(test, &control, 59, "80 e0 80 3b 40 12 34");
	expect_run(test, &wide, 158, "80 e0 80 09 80 4e 40 12 34");
}

static struct lcdseg_runs *find_two(struct kunit *test, const struct lcdseg_chip *chip,
				    unsigned int backplanes, unsigned int one, unsigned int other)
{
	struct lcdseg_runs *runs = kunit_kzalloc(test, sizeof(*runs), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, runs);
	runs->changes[one] = 1;
	runs->changes[other] = 1;
	lcdseg_find_runs(runs, chip->columns, backplanes, 1 + lcdseg_nxp_run_size(chip, 1, 0));

	return runs;
}

static void runs_bridge_short_gaps(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, find_two(test, &c_bit, 4, 0, 5)->count, 1);
	KUNIT_EXPECT_EQ(test, find_two(test, &c_bit, 4, 0, 10)->count, 2);
	KUNIT_EXPECT_EQ(test, find_two(test, &control, 4, 0, 30)->count, 2);
}

static void runs_end_on_the_last_column(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, find_two(test, &control, 1, 58, 59)->run[0].column, 52);
	KUNIT_EXPECT_EQ(test, find_two(test, &control, 1, 57, 58)->run[0].column, 51);
}

/* Each digit is one byte of the frame: the strokes a to g, and then a point. */
static void marks_are_never_lost(struct kunit *test)
{
	struct lcdseg_digit digits[4];
	struct lcdseg_line line = { .num_digits = ARRAY_SIZE(digits), .digits = digits };
	struct lcdseg_glass glass = {
		.columns = 8, .backplanes = 4, .num_lines = 1, .lines = &line,
	};
	struct lcdseg_builder builder = { .glass = &glass };
	struct lcdseg_text text = { .glass = &glass, .line = &line };
	u8 lit[4] = { };

	builder.roles = kunit_kcalloc(test, 32, sizeof(*builder.roles), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, builder.roles);
	text.font = kunit_kmalloc(test, sizeof(*text.font), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, text.font);
	*text.font = lcdseg_default_font;

	for (unsigned int i = 0; i < ARRAY_SIZE(digits); i++) {
		lcdseg_digit_init(&digits[i], 7);
		for (unsigned int stroke = 0; stroke < 7; stroke++)
			lcdseg_add_stroke(&builder, 0, i, stroke, 8 * i + stroke);
		lcdseg_add_mark(&builder, 0, i, LCDSEG_MARK_POINT, 8 * i + 7);
	}

	lcdseg_text_place(&text, "1,.:", LCDSEG_ALIGN_LEFT);
	lcdseg_text_draw(&text, lit);
	expect_hex(test, lit, sizeof(lit), "61 01 12 00");
}

static void text_is_checked(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, lcdseg_text_check("1\xc2\xb0\r\n", 5), 3);
	KUNIT_EXPECT_EQ(test, lcdseg_text_check("1\xc2\xb0", 2), -EILSEQ);
	KUNIT_EXPECT_EQ(test, lcdseg_text_check("\xb0", 1), -EILSEQ);
	KUNIT_EXPECT_EQ(test, lcdseg_text_check("a\0b", 3), -EINVAL);
}

static void frames_are_parsed(struct kunit *test)
{
	static const char * const bad[] = { "", ",", "6", "600", "0x", "0xg", "1 2", "0102030405" };
	u8 frame[4];

	expect_hex(test, frame, lcdseg_parse_frame("0x5,A7 0XE3ff\n", frame, 4), "05 a7 e3 ff");
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, lcdseg_parse_frame(bad[i], frame, 4), -EINVAL,
				    "'%s'", bad[i]);
}

static struct kunit_case lcdseg_cases[] = {
	KUNIT_CASE(framing),
	KUNIT_CASE(runs_bridge_short_gaps),
	KUNIT_CASE(runs_end_on_the_last_column),
	KUNIT_CASE(marks_are_never_lost),
	KUNIT_CASE(text_is_checked),
	KUNIT_CASE(frames_are_parsed),
	{ }
};

static struct kunit_suite lcdseg_suite = {
	.name = "lcdseg",
	.test_cases = lcdseg_cases,
};

kunit_test_suite(lcdseg_suite);
