// SPDX-License-Identifier: LGPL-2.1-or-later
/* The list of an HT1621's three GPIOs, and the controller that has them */

#include <endian.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "adapter.h"
#include "error.h"
#include "gpios.h"

const char * const gpio_role_names[GPIO_ROLES + 1] = { "cs", "wr", "data", NULL };

/* The controllers of the header on a Raspberry Pi up to 3, on a 4, and on a 5 */
static const char * const header_labels[] = {
	"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1", NULL
};

/* Takes a list such as GPIOS_EXAMPLE, in any order and perhaps with chip=LABEL. */
bool gpios_parse(struct gpios *gpios, const char *text)
{
	autofree char *copy = format("%s", text);
	const unsigned int *pin = gpios->pin;
	unsigned int given = 0;
	char *rest = copy, *value;

	*gpios = (struct gpios){ };
	while ((value = strsep(&rest, ",;"))) {
		const char *key = trim(strsep(&value, "="));
		int role = find_word(key, gpio_role_names);

		if (!value)
			return false;
		value = trim(value);
		if (!strcasecmp(key, "chip") && strlen(value) < sizeof(gpios->chip)) {
			stpcpy(gpios->chip, value);
			continue;
		}
		if (role < 0 || given & 1U << role ||
		    !parse_number(value, UINT16_MAX, &gpios->pin[role]))
			return false;
		given |= 1U << role;
	}
	make_printable(gpios->chip);
	return given == (1U << GPIO_ROLES) - 1 && pin[GPIO_CS] != pin[GPIO_WR] &&
	       pin[GPIO_WR] != pin[GPIO_DATA] && pin[GPIO_DATA] != pin[GPIO_CS];
}

/* Returns the list as a new string. */
char *gpios_text(const struct gpios *gpios)
{
	return format("cs=%u,wr=%u,data=%u%s%s", gpios->pin[GPIO_CS], gpios->pin[GPIO_WR],
		      gpios->pin[GPIO_DATA], *gpios->chip ? ",chip=" : "", gpios->chip);
}

/* Returns a descriptor of /dev/gpiochip@number. */
int gpio_chip_open(unsigned int number)
{
	autofree char *path = format("/dev/gpiochip%u", number);
	int fd = open(path, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		return set_error(errno, "%s: %s", path, errno != EACCES ? strerror(errno) :
				 "permission denied; join the group gpio, or use sudo");
	return fd;
}

/* Puts the label of the controller with that @number in @gpios, unless it is a Pi's header. */
int gpios_name_chip(struct gpios *gpios, unsigned int number)
{
	struct gpiochip_info info = { };
	int fd = gpio_chip_open(number);

	if (fd < 0)
		return -1;
	ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info);
	close(fd);
	make_printable(info.label);
	stpcpy(gpios->chip, find_word(info.label, header_labels) < 0 ? info.label : "");
	return 0;
}

/* The number of a controller changes with the kernel, so it is looked up at each use. */
int gpios_find_chip(const struct gpios *gpios, unsigned int *number)
{
	autofree char *labels = format("%s", "");
	autofree unsigned int *numbers = NULL;
	const char *wanted = find_word(gpios->chip, header_labels) < 0 ? gpios->chip : "";
	unsigned int count = bus_list(GPIO_DEVICES, &numbers), matches = 0;
	struct gpios found;
	int error = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (gpios_name_chip(&found, numbers[i])) {
			error = errno;
		} else if (strcmp(found.chip, wanted) != 0) {
			append(&labels, " '%s'", found.chip);
		} else {
			*number = numbers[i];
			matches++;
		}
	}
	if (matches > 1)
		return set_error(EINVAL, "%u GPIO controllers are called '%s'", matches, wanted);
	if (matches || error)
		return set_errno(matches ? 0 : error);
	if (*wanted)
		return set_error(ENODEV, "no GPIO controller is called '%s'; this machine has%s",
				 wanted, count ? labels : " none");
	return set_error(ENODEV, "there is no header of a Raspberry Pi, so %s; this machine has%s",
			 "add chip=LABEL to the GPIOs", count ? labels : " no GPIO controller");
}

/* Returns a new string, or NULL. */
static char *phandle_of_chip(unsigned int number)
{
	autofree char *dir = format(GPIO_DEVICES "%u", number);
	autofree uint32_t *cell = NULL;
	size_t size = 0;

	cell = (uint32_t *)read_head(dir, "of_node/phandle", &size);
	return size == sizeof(*cell) ? format("%u", *cell) : NULL;
}

/*
 * Reads the pins of a @device in sysfs from its node, and the @number of the controller
 * that has CS. The label is left empty.
 */
bool gpios_read_node(const char *device, struct gpios *gpios, unsigned int *number)
{
	*gpios = (struct gpios){ };
	for (enum gpio_role role = 0; role < GPIO_ROLES; role++) {
		autofree char *name = format("of_node/%s-gpios", gpio_role_names[role]);
		autofree char *phandle = NULL;
		autofree char *bytes = NULL;
		uint32_t cell[4] = { };
		size_t size = 0;

		bytes = read_head(device, name, &size);
		if (size < 2 * sizeof(*cell) || size > sizeof(cell))
			return false;
		memcpy(cell, bytes, size);

		/* With one cell more, as on Allwinner's boards, the first is a bank of 32 pins. */
		gpios->pin[role] = be32toh(cell[1]);
		if (size == sizeof(cell))
			gpios->pin[role] = 32 * be32toh(cell[1]) + be32toh(cell[2]);

		phandle = format("%u", cell[0]);
		if (role == GPIO_CS &&
		    !bus_is_called(GPIO_DEVICES, phandle_of_chip, phandle, number))
			return false;
	}
	return true;
}
