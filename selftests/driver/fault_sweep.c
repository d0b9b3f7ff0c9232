// SPDX-License-Identifier: GPL-2.0
/* One fault at each place where it can strike */

#include "harness.h"

/* Lone bytes, a burst and the last columns, over all the chips */
static void make_update(unsigned char *old, unsigned char *new)
{
	random_frame(old);
	memcpy(new, old, size);
	for (int i = 0; i < 4; i++)
		new[size / 2 + i] ^= 0x99;
	flip(new, 0);
	flip(new, elements / 4);
	flip(new, elements / 3 - 1);
	flip(new, elements - 1);
}

/* NUMBER is the errno. Data in a wrong place would flip elements that should stay. */
static void every_byte(void)
{
	const char *healthy = info.state & LCDSEG_STATE_UNCONFIRMED ? "unconfirmed" : "ok";
	unsigned char old[MAX_FRAME], new[MAX_FRAME];
	int position = 0;

	make_update(old, new);
	do {
		draw(old);
		set("SIM", "reset", 1);
		fault(position++, 1, number);
		draw(new);
		CHECK(counter("flips") == (long)distance(old, new));
		CHECK(!strcmp(get("LCD", "status"), healthy));
	} while (counter("faults"));
	fault(0, 0, 0);
	CHECK(position > 12);
}

/* A frame and the flip to its bank, NUMBER, merge with a refresh on a held bus. */
static void flip_in_refresh(void)
{
	unsigned char frames[3][MAX_FRAME], all[MAX_FRAME];

	memset(all, 0xff, sizeof(all));
	for (int i = 0; i < 3; i++)
		random_frame(frames[i]);
	set("LCD", "bank", !number);
	CHECK(!update(fd, !number, frames[0], all) && !update(fd, number, frames[1], all));
	set("SIM", "reset", 1);
	set("SIM", "hold", 1);
	set("LCD", "refresh_ms", 1);
	await_held();

	CHECK(!fcntl(fd, F_SETFL, O_NONBLOCK) && !update(fd, number, frames[2], all));
	CHECK(!ioctl(fd, LCDSEG_IOC_SET_BANK, &(__u32){ number }));
	usleep(100000);
	set("LCD", "refresh_ms", 0);
	set("SIM", "hold", 0);
	CHECK(!fsync(fd) && glass_is(frames[2]));
	CHECK(counter("flips") == (long)distance(frames[0], frames[2]));
}

/* The board switches VDD, and the other inputs if its node has them. */
static void check_unpowered(void)
{
	static const char * const inputs[][2] = {
		{ "vdd-supply", "vdd=0" }, { "vlcd-supply", "vlcd=0" }, { "clocks", " clock=0" },
	};
	char path[128];

	CHECK(access(getenv("DEV"), F_OK));
	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++) {
		snprintf(path, sizeof(path), "%s/../../devices/%s/of_node/%s", getenv("DRIVER"),
			 getenv("CLIENT"), inputs[i][0]);
		CHECK((i && access(path, F_OK)) || strstr(get("SIM", "state"), inputs[i][1]));
	}
}

static void probe_on_dying_bus(void)
{
	int position = 0;

	CHECK(!driver("unbind"));
	for (;; position++) {
		fault(position, FOREVER, EREMOTEIO);
		if (!driver("bind"))
			break;
		check_unpowered();
	}
	fault(0, 0, 0);
	CHECK(position > size);
}

/* The kernel fails the Nth allocation of this task, for each N in turn. */
static void probe_without_memory(void)
{
	int nth = open("/proc/thread-self/fail-nth", O_RDWR), failures = 0;
	int bind = open_in("DRIVER", "bind", O_WRONLY);
	const char *client = getenv("CLIENT");
	char left[16] = "0";

	CHECK(!driver("unbind"));
	for (int n = 1; !atoi(left); n++) {
		bool bound;

		CHECK(dprintf(nth, "%d", n) > 0);
		bound = write(bind, client, strlen(client)) > 0;
		CHECK(pread(nth, left, sizeof(left), 0) > 0 && write(nth, "0", 1) == 1);
		failures += !bound;
		CHECK(!bound || !driver("unbind"));
		check_unpowered();
	}
	CHECK(failures > 20 && !driver("bind"));
}

const struct test_case cases[] = {
	{ "every_byte", every_byte },
	{ "flip_in_refresh", flip_in_refresh },
	{ "probe_on_dying_bus", probe_on_dying_bus },
	{ "probe_without_memory", probe_without_memory },
	{ }
};
