// SPDX-License-Identifier: GPL-2.0
/*
 * truth SEED COUNT: makes the same random calls on the driver's display, on one that is
 * reached through i2c-dev, and on a virtual one. After each, the simulated glasses have to
 * be true to the readings, and the three have to agree.
 */

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "operations.h"
#include "roll.h"

#define SIM		"/sys/kernel/debug/lcdseg-sim/"
#define FONT		"/sys/class/lcdseg/lcdseg0/map_seg7"
#define MAX_SCREEN	4

enum { DRIVER, DIRECT, VIRTUAL, DISPLAYS };

static const char * const names[DISPLAYS] = { "lcdseg0", "direct", "virtual:/truth.csv" };
static const char * const buses[] = { "driver", "direct" };

static struct lcdseg_display *lcd[DISPLAYS];
static int device, glass_files[VIRTUAL];
static enum { BUS_GOOD, BUS_DEAD, BUS_ONE_SILENT } bus;
static unsigned char frame[FRAME];	/* of the bank for writing */
static char last[256];
static long done;

static void require(bool ok, int display, const char *what)
{
	if (ok)
		return;
	printf("%s: %s, with the bus in state %d, at operation %ld:%s\n", names[display], what, bus,
	       done, last);
	fflush(stdout);
	system("cat " SIM "*/glass");
	exit(1);
}

static void put(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY);

	assert(write(fd, bytes, size) >= 0 && !close(fd));
}

static void simulate(const char *file, const char *value)
{
	char path[128];

	for (int i = 0; i < VIRTUAL; i++) {
		sprintf(path, SIM "%s/%s", buses[i], file);
		put(path, value, strlen(value));
	}
}

static void see(int display, unsigned char *glass)
{
	char text[3 * FRAME + 1] = "";

	assert(pread(glass_files[display], text, 3 * FRAME, 0) == 3 * FRAME);
	for (int i = 0; i < FRAME; i++)
		glass[i] = strtoul(text + 3 * i, NULL, 16);
}

static void require_truth(int display, const unsigned char *glass)
{
	const char *fault = judge(glass, bus == BUS_ONE_SILENT);

	require(!fault, display, fault);
}

static void check(void)
{
	unsigned char other[FRAME], glass[VIRTUAL][FRAME];

	for (int i = 0; i < DISPLAYS; i++) {
		require(!lcdseg_display_get_frame(lcd[i], i ? other : frame, FRAME), i,
			lcdseg_last_error());
		require(!i || !memcmp(frame, other, FRAME), i, "its frame is not the driver's");
	}
	if (bus == BUS_DEAD)
		return;

	for (int i = 0; i < VIRTUAL; i++) {
		see(i, glass[i]);
		if (expect_steady())
			require_truth(i, glass[i]);
	}
	require(bus != BUS_GOOD || !memcmp(glass[DRIVER], glass[DIRECT], FRAME), DIRECT,
		"its glass is not the driver's");
}

/* Returns the call's errno, or 0. */
static int call(int display, const struct operation *ops, int count, bool as_screen)
{
	int result = 0;

	if (as_screen)
		lcdseg_display_begin(lcd[display]);
	for (int i = 0; i < count; i++)
		result = perform(lcd[display], &ops[i]);
	if (as_screen)
		result = lcdseg_display_commit(lcd[display]);
	return result ? errno : 0;
}

static void change(bool as_screen)
{
	int count = as_screen ? 1 + roll(MAX_SCREEN) : 1, wanted = 0;
	struct operation ops[MAX_SCREEN];

	for (int i = 0; i < count; i++) {
		ops[i] = random_operation(as_screen ? ALIGN : KINDS, frame);
		sprintf(last + strlen(last), " (%d %u %u '%s')", ops[i].kind, ops[i].line,
			ops[i].value, ops[i].text);
		if (ops[i].kind == WRONG)
			wanted = EINVAL;
	}

	for (int i = 0; i < DISPLAYS; i++) {
		int error = call(i, ops, count, as_screen);

		if (bus != BUS_GOOD && i != VIRTUAL && (error == EREMOTEIO || error == ENXIO))
			error = 0;
		require(error == wanted, i, strerror(error));
	}
	for (int i = 0; i < count && !wanted; i++)
		expect(&ops[i], as_screen ? NULL : frame);
}

static void wait_ticks(unsigned int ticks)
{
	const struct timespec time = { ticks * (TICK_MS / 1000), 20000000 };

	strcat(last, " a wait");
	nanosleep(&time, NULL);
	expect_ticks(ticks);
	require(!lcdseg_display_step(lcd[DIRECT]) || bus != BUS_GOOD, DIRECT, lcdseg_last_error());
	require(lcdseg_display_next_step(lcd[VIRTUAL]) < 0, VIRTUAL, "a step is due");
	require(lcdseg_display_advance(lcd[DIRECT], 1) && errno == EINVAL, DIRECT, "it advances");
}

/* A chip that falls silent in the blank half of a blink is not noticed before the refresh. */
static void break_or_mend_bus(void)
{
	bus = bus != BUS_GOOD ? BUS_GOOD : roll(3) && expect_steady() ? BUS_ONE_SILENT : BUS_DEAD;
	simulate("silent", bus == BUS_ONE_SILENT ? "2" : "0");
	simulate("fault_count", bus == BUS_DEAD ? "1000000000" : "0");
	if (bus == BUS_GOOD)
		wait_ticks(1);
}

/* Only the driver has fonts to set. This one gives the 7 a hook, and is then taken back. */
static void change_font(void)
{
	unsigned char font[128], glass[FRAME];
	int fd = open(FONT, O_RDONLY);

	strcat(last, " a font");
	assert(read(fd, font, sizeof(font)) == sizeof(font) && !close(fd));
	for (int i = 0; i < 2; i++) {
		font['7'] ^= 0x20;
		put(FONT, font, sizeof(font));
		see(DRIVER, glass);
		if (expect_steady())
			require_truth(DRIVER, glass);
	}
}

static void run_test_command(void)
{
	char command[128];

	strcat(last, " lcdsegctl test");
	for (int i = 0; i < DISPLAYS; i++) {
		sprintf(command, "exec lcdsegctl -d %s test --step 1 on >/dev/null", names[i]);
		require(!system(command), i, "the command has failed");
	}
}

static void suspend_devices(void)
{
	strcat(last, " a suspend");
	put("/sys/power/state", "freeze", strlen("freeze"));
	require(!fsync(device), DRIVER, "the resume has failed");
}

static void operate(void)
{
	int choice = roll(1000);

	*last = '\0';
	if (choice < 80)
		wait_ticks(1 + roll(2));
	else if (choice < (bus == BUS_GOOD ? 90 : 180))
		break_or_mend_bus();
	else if (choice < 350)
		change(true);
	else if (choice < 985 || bus != BUS_GOOD)
		change(false);
	else if (choice < 995)
		change_font();
	else if (choice < 998)
		run_test_command();
	else
		suspend_devices();
}

static void open_displays(void)
{
	char path[128];

	for (int i = 0; i < DISPLAYS; i++) {
		lcd[i] = lcdseg_display_open(names[i]);
		require(lcd[i], i, lcdseg_last_error());
		for (int line = 0; line < LINES; line++)
			assert(!lcdseg_display_set_scroll_step(lcd[i], line, TICK_MS));
	}
	for (int i = 0; i < VIRTUAL; i++) {
		sprintf(path, SIM "%s/glass", buses[i]);
		glass_files[i] = open(path, O_RDONLY);
	}
	device = open("/dev/lcdseg0", O_RDONLY);
	simulate("fault_errno", "121");
}

int main(int argc, char **argv)
{
	srandom(atoi(argv[1]));
	open_displays();
	for (; done < atol(argv[2]) || bus != BUS_GOOD; done++) {
		operate();
		check();
	}
	for (int i = 0; i < DISPLAYS; i++)
		lcdseg_display_close(lcd[i]);
	printf("%ld %ld\n", right_numbers, right_timeouts);
	return 0;
}
