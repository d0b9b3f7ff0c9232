// SPDX-License-Identifier: GPL-2.0
/* poll() sees a change that comes between the display's uevent and the end of its probe */

#include <poll.h>
#include <sched.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <linux/netlink.h>

#include "harness.h"

static void await_display(int uevents)
{
	char event[2048] = "";

	while (strncmp(event, "add@", strlen("add@")) || !strstr(event, "/lcdseg/lcdseg"))
		CHECK(recv(uevents, event, sizeof(event) - 1, 0) > 0);
}

/* On one processor, a real-time process that the uevent wakes preempts the probe. */
static void segments(void)
{
	const struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	const struct sched_param priority = { .sched_priority = 1 };
	int uevents = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT), status;
	struct pollfd change = { .events = POLLPRI };
	char byte;

	CHECK(!driver("unbind"));
	CHECK(!bind(uevents, (const struct sockaddr *)&kernel, sizeof(kernel)));
	CHECK(!sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &priority));
	if (!fork())
		exit(!!driver("bind"));

	await_display(uevents);
	change.fd = open_in("LCD", "segments", O_RDONLY);
	CHECK(read(change.fd, &byte, 1) == 1);
	CHECK(!put("LCD", "segments", "5a"));
	CHECK(wait(&status) > 0 && !status);
	CHECK(poll(&change, 1, 0) == 1);
}

const struct test_case cases[] = {
	{ "segments", segments },
	{ }
};
