// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Gets a back end's transfers to an HT1621 through /dev/gpiochipN. A pin has one holder at
 * a time, so the pins are requested for each transfer, and programs can share the display.
 */

#include <linux/bits.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus_link.h"
#include "error.h"
#include "lcdseg/chips/ht1621.h"

#define CONSUMER	"liblcdseg"
#define ALL_PINS	(BIT(GPIO_ROLES) - 1)

/* How long to wait for the end of another program's transfer */
#define MAX_WAIT_MS	1000

/* While a pin is being requested or released, it is in use but has no holder's name. */
static int get_settled_info(int fd, unsigned int pin, struct gpio_v2_line_info *info)
{
	for (unsigned int ms = 0;; ms++) {
		*info = (struct gpio_v2_line_info){ .offset = pin };
		if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, info))
			return -1;
		if (!(info->flags & GPIO_V2_LINE_FLAG_USED) || *info->consumer || ms == MAX_WAIT_MS)
			return 0;
		sleep_ms(1);
	}
}

/* Fails with EADDRINUSE if anything but this library holds a pin. */
static int check_pins(const struct bus_link *gpio)
{
	for (enum gpio_role role = 0; role < GPIO_ROLES; role++) {
		unsigned int pin = gpio->port.gpios.pin[role];
		struct gpio_v2_line_info info;

		if (get_settled_info(gpio->fd, pin, &info))
			return set_error(errno, "%s: GPIO %u: %s", gpio->path, pin,
					 errno == EINVAL ? "no such pin" : strerror(errno));
		if (!(info.flags & GPIO_V2_LINE_FLAG_USED) || !strcmp(info.consumer, CONSUMER))
			continue;
		make_printable(info.consumer);
		return set_error(EADDRINUSE, "%s: GPIO %u is held by '%s'", gpio->path, pin,
				 *info.consumer ? info.consumer : "the kernel");
	}
	return 0;
}

/*
 * Returns a descriptor of the pins, which start high with CS first. The pull-ups keep the
 * chip deselected afterwards, when a Raspberry Pi makes the pins inputs again.
 */
static int request_pins(const struct bus_link *gpio)
{
	struct gpio_v2_line_request request = {
		.consumer = CONSUMER,
		.num_lines = GPIO_ROLES,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
		.config.num_attrs = 1,
		.config.attrs[0] = {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = ALL_PINS },
			.mask = ALL_PINS,
		},
	};

	memcpy(request.offsets, gpio->port.gpios.pin, sizeof(gpio->port.gpios.pin));
	for (unsigned int ms = 0; !check_pins(gpio); ms++) {
		if (!ioctl(gpio->fd, GPIO_V2_GET_LINE_IOCTL, &request))
			return request.fd;
		if (errno != EBUSY || ms == MAX_WAIT_MS)
			break;
		sleep_ms(1);
	}
	return -1;
}

/* As in the driver, the delay begins once the pins have been read back. A sleep is far longer. */
static int set_pins(int fd, unsigned int mask, unsigned int bits, unsigned int us)
{
	struct gpio_v2_line_values values = { .mask = mask, .bits = bits };
	uint64_t due_ns;

	if (ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ||
	    ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -errno;
	for (due_ns = now_ns() + us * 1000ULL; now_ns() < due_ns;)
		continue;
	return 0;
}

/* The chip takes a bit at the rising edge of WR. */
static int send_bit(int fd, bool bit)
{
	return set_pins(fd, BIT(GPIO_WR) | BIT(GPIO_DATA), bit << GPIO_DATA, HT1621_PULSE_US) ?:
	       set_pins(fd, BIT(GPIO_WR), ALL_PINS, HT1621_PULSE_US);
}

static int link_write(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	int fd = request_pins(to_bus_link(link)), error, end_error;

	if (fd < 0)
		return -errno;

	error = set_pins(fd, BIT(GPIO_CS), 0, HT1621_SELECT_US);
	for (unsigned int i = 0; !error && i < 8 * len; i++)
		error = send_bit(fd, buf[i / 8] & BIT(7 - i % 8));
	end_error = set_pins(fd, BIT(GPIO_CS), ALL_PINS, HT1621_PAUSE_US);
	close(fd);
	return error ?: end_error;
}

int gpio_link_attach(struct bus_link *gpio)
{
	gpio->link.write = link_write;
	gpio->fd = gpio_chip_open(gpio->port.bus);
	return gpio->fd < 0 ? -1 : check_pins(gpio);
}
