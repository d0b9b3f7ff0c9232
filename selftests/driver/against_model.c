// SPDX-License-Identifier: GPL-2.0
/*
 * NUMBER random operations and faults against a model of the documented
 * interface. The display has one chip or two, one digit on elements 0 to 6, and an
 * icon called "alarm" on element 9.
 */

#include "harness.h"

#define ICON	9

static unsigned char plane[3][MAX_FRAME];
static int bank, hidden, enable = 1, rate, mode;
static bool bus_dead, chip_lost, has_ram_banks, cannot_blink;
static int num_chips;

static void result(int error)
{
	errno = error;
	/* A chip that lost power fails a transfer, and a fault may then hit the retry. */
	CHECK(!error || (bus_dead && error == ETIMEDOUT) || chip_lost);
}

static void store(const char *file, const char *text)
{
	result(put("LCD", file, text));
}

static void set_element(unsigned char *frame, int element, bool on)
{
	frame[element / 8] &= ~(0x80 >> element % 8);
	if (on)
		flip(frame, element);
}

static void write_bytes(void)
{
	int offset = roll(size), len = 1 + roll(size - offset);
	unsigned char frame[MAX_FRAME];

	random_frame(frame);
	memcpy(plane[bank ^ hidden] + offset, frame + offset, len);
	result(pwrite(fd, frame + offset, len, offset) == len ? 0 : errno);
}

static void masked_update(void)
{
	unsigned char bits[MAX_FRAME], mask[MAX_FRAME] = { };
	int which = roll(3);

	random_frame(bits);
	for (int i = roll(8); i >= 0; i--)
		flip(mask, roll(elements));
	for (int i = 0; i < size; i++)
		plane[which][i] = (plane[which][i] & ~mask[i]) | (bits[i] & mask[i]);
	result(update(fd, which, bits, mask) ? errno : 0);
}

static void one_element(void)
{
	int element = roll(elements), on = roll(2);
	char text[32];

	set_element(plane[bank ^ hidden], element, on);
	snprintf(text, sizeof(text), "%d %d %d", element / info.backplanes,
		 element % info.backplanes, on);
	store("element", text);
}

static void message(void)
{
	static const unsigned char strokes[] = { 0xfc, 0x60, 0xda, 0xf2, 0x66 };
	unsigned char *byte = plane[bank ^ hidden];
	int digit = roll(sizeof(strokes));

	*byte = (*byte & 1) | strokes[digit];
	store("message", (char[]){ '0' + digit, 0 });
}

static void icon(void)
{
	int on = roll(2);

	set_element(plane[0], ICON, on);
	set_element(plane[1], ICON, on);
	set("LED", "brightness", on);
	result(fsync(fd) ? errno : 0);
}

static void setting(void)
{
	switch (roll(5)) {
	case 0:
		bank = roll(2);
		store("bank", bank ? "1" : "0");
		break;
	case 1:
		hidden = roll(2);
		store("write_bank", hidden ? "hidden" : "shown");
		break;
	case 2:
		enable = !!roll(4);
		store("enable", enable ? "1" : "0");
		break;
	case 3:
		memset(plane[bank ^ hidden], 0, size);
		store("clear", "1");
		break;
	default:
		rate = roll(2) * roll(4);
		mode = roll(3);
		result(ioctl(fd, LCDSEG_IOC_SET_BLINK, &(struct lcdseg_blink){ rate, mode, 0, 0 }) ?
		       errno : 0);
	}
}

static void new_fault(void)
{
	static const int errors[] = { EREMOTEIO, ENXIO, EAGAIN, ETIMEDOUT };
	/* The updates of a small frame are short, and a fault further off would rarely strike. */
	int reach = size < 20 ? size / 2 : 20;

	if (bus_dead)
		return;
	if (!roll(20)) {
		set("SIM", "lose_power", roll(num_chips));
		chip_lost = true;
	}
	if (!roll(10)) {
		fault(roll(reach), FOREVER, ETIMEDOUT);
		bus_dead = true;
	} else if (!chip_lost) {
		/* With no update under way, this cannot hit the retry of another. */
		set("SIM", "fault_count", 0);
		result(fsync(fd) ? errno : 0);
		set("SIM", "fault_stores", roll(2));
		fault(roll(reach), 1, errors[roll(4)]);
	}
}

static void heal(void)
{
	double end = now() + 10;

	fault(0, 0, ETIMEDOUT);
	bus_dead = false;
	/* A disabled display has no refresh, and heals when it is enabled. */
	if (chip_lost && enable) {
		long enough = counter("bytes") + 4 * size;

		for (set("LCD", "refresh_ms", 1); counter("bytes") < enough; usleep(1000))
			CHECK(now() < end);
		set("LCD", "refresh_ms", 0);
	}
	chip_lost = false;
	store("enable", enable ? "1" : "0");
}

static void compare(void)
{
	unsigned char front[MAX_FRAME] = { }, back[MAX_FRAME] = { }, seen[MAX_FRAME];
	bool by_timer = rate && (cannot_blink ||
				 (mode != LCDSEG_BLINK_MODE_DISPLAY && !has_ram_banks));

	for (int i = 0; enable && i < size; i++) {
		front[i] = plane[bank][i];
		back[i] = !rate ? front[i] : mode == LCDSEG_BLINK_MODE_BANKS ? plane[!bank][i] :
			  mode == LCDSEG_BLINK_MODE_MASK ? front[i] & ~plane[2][i] : 0;
	}

	if (!by_timer) {
		see("alternate", seen);
		CHECK(glass_is(front) && !distance(seen, back));
		return;
	}

	/* The timer may be in the middle of a change, but not time after time. */
	for (int tries = 0; see("glass", seen), distance(seen, front) && distance(seen, back);) {
		CHECK(++tries < 4);
		result(fsync(fd) ? errno : 0);
	}
}

static void soak(void)
{
	static void (* const operations[])(void) = {
		write_bytes, masked_update, masked_update, one_element, message, icon,
		setting, setting,
	};
	const char *state = get("SIM", "state");

	has_ram_banks = strstr(state, "input_bank=") && info.backplanes <= 2;
	cannot_blink = strstr(state, "tone=");
	num_chips = count_chips();

	for (long done = 0; done < number; done++) {
		if (!roll(10))
			new_fault();
		operations[roll(ARRAY_SIZE(operations))]();
		if ((bus_dead || chip_lost) && !roll(4))
			heal();
		if (!bus_dead && !chip_lost && !roll(4))
			compare();
	}
	heal();
	compare();
	printf("# %ld operations, %ld failed transfers\n", number, counter("faults"));
	CHECK(counter("faults") > number / 50);
}

const struct test_case cases[] = {
	{ "soak", soak },
	{ }
};
