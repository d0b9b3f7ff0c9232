// SPDX-License-Identifier: GPL-2.0
/* NUMBER seeded random inputs. One that is refused must change nothing. */

#include <glob.h>
#include <sys/stat.h>

#include "harness.h"

struct snapshot {
	struct lcdseg_info info;
	unsigned char plane[3][MAX_FRAME];
};

static struct snapshot before;
static long taken, refused;

static void judge(int error)
{
	struct snapshot after = { };

	CHECK(!ioctl(fd, LCDSEG_IOC_GET_INFO, &after.info));
	for (int i = 0; i < 3; i++) {
		struct lcdseg_frame frame = { .plane = i, .size = size };

		frame.bits = (uintptr_t)after.plane[i];
		CHECK(!ioctl(fd, LCDSEG_IOC_GET_FRAME, &frame));
	}

	errno = error;
	CHECK(!error || error == EINVAL || error == EILSEQ || error == EMSGSIZE ||
	      error == EFAULT || error == ENOSPC || error == ENOENT || error == ENOTTY);
	CHECK(!error || !memcmp(&before, &after, sizeof(after)));
	before = after;
	taken += !error;
	refused += !!error;
}

static size_t random_text(char *text)
{
	static const char * const words[] = {
		"0", "1", "2", "75", "100", "255", "-1", "4294967296", "0x", "ff", " ", " ",
		",", ".", ":", "\n", "\xc2\xb0", "\xc2",
		"fast", "mask", "banks", "hidden", "shown", "%n",
	};
	static const size_t lengths[] = { 0, 1, 128, 256, 1024, 1025, 4095, 4096, 5000 };
	size_t len = 0;

	if (roll(4)) {
		for (int count = roll(2) ? 1 : 1 + roll(12); count; count--)
			len += sprintf(text + len, "%s", words[roll(ARRAY_SIZE(words))]);
		return len;
	}

	len = lengths[roll(ARRAY_SIZE(lengths))];
	for (size_t i = 0, kind = roll(2); i < len; i++)
		text[i] = kind ? roll(256) : '0' + roll(10);
	return len;
}

static void attributes(void)
{
	static char text[5000];
	glob_t files;

	CHECK(!chdir(getenv("LCD")) && !glob("{*,line*/*}", GLOB_BRACE, NULL, &files));
	set("LCD", "scroll_step_ms", 0);
	set("LCD", "line1/scroll_step_ms", 0);
	judge(0);

	while (taken + refused < number) {
		const char *file = files.gl_pathv[roll(files.gl_pathc)];
		struct stat stat;
		int error;

		CHECK(!lstat(file, &stat));
		if (!S_ISREG(stat.st_mode) || !(stat.st_mode & 0200) || !strcmp(file, "uevent"))
			continue;
		error = put_bytes("LCD", file, text, random_text(text));
		if (stat.st_mode & 0400)
			get("LCD", file);

		/* Timers would change the frame behind the next comparison. */
		if (strstr(file, "_ms") && !strstr(file, "blink"))
			set("LCD", file, 0);
		judge(error);
	}
	CHECK(taken > number / 20 && refused > number / 20);
}

static void ioctls(void)
{
	static const unsigned long requests[] = {
		LCDSEG_IOC_GET_INFO, LCDSEG_IOC_GET_FRAME, LCDSEG_IOC_GET_DIGIT, LCDSEG_IOC_UPDATE,
		LCDSEG_IOC_SET_BANK, LCDSEG_IOC_SET_BLINK, _IO(LCDSEG_IOC_MAGIC, 0x43),
		LCDSEG_IOC_GET_MARK, LCDSEG_IOC_SET_ENABLE,
	};
	static const __u32 values[] = { 0, 0, 0, 0, 0, 0, 1, 1, 2, 4, 16, 200, 641, INT32_MAX, -1 };
	static unsigned char buffer[MAX_FRAME];
	const uintptr_t pointers[] = { (uintptr_t)buffer, (uintptr_t)buffer, 0, 1, -4096UL };

	judge(0);
	while (taken + refused < number) {
		unsigned long request = requests[roll(ARRAY_SIZE(requests))];
		uintptr_t pointer;
		union {
			__u32 word[16];
			struct lcdseg_frame frame;
		} arg;

		for (int i = 0; i < 16; i++)
			arg.word[i] = values[roll(ARRAY_SIZE(values))];
		if (request == LCDSEG_IOC_GET_FRAME || request == LCDSEG_IOC_UPDATE) {
			arg.frame.bits = pointers[roll(5)];
			arg.frame.mask = pointers[roll(5)];
		}
		random_frame(buffer);
		pointer = roll(8) ? (uintptr_t)&arg : pointers[2 + roll(3)];
		judge(ioctl(fd, request, pointer) ? errno : 0);
		pointer = pointers[roll(5)];
		judge(pwrite(fd, (void *)pointer, roll(size), roll(size + 2)) < 0 ? errno : 0);
	}
	CHECK(taken > number / 20 && refused > number / 20);
}

const struct test_case cases[] = {
	{ "attributes", attributes },
	{ "ioctls", ioctls },
	{ }
};
