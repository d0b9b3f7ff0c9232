// SPDX-License-Identifier: GPL-2.0
/* Chooses the I2C bus, and makes /dev/i2c-N appear for it */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "display/adapter.h"
#include "display/machine.h"
#include "ledger.h"
#include "program.h"
#include "setup.h"

static bool bus_exists(unsigned int bus)
{
	char *name = adapter_name(bus);
	bool exists = name;

	free(name);
	return exists;
}

static bool is_header(unsigned int bus)
{
	return bus == HEADER_BUS && machine_is_raspberry_pi();
}

static char *check_bus(const char *answer, void *context)
{
	struct setup *setup = context;

	if (parse_number(answer, INT_MAX, &setup->bus) &&
	    (bus_exists(setup->bus) || is_header(setup->bus)))
		return NULL;
	return format("This machine has no I2C bus with the number '%s'.", answer);
}

/* Answers the question where there is no real choice, and otherwise lists the buses. */
static void offer_buses(void)
{
	unsigned int *buses = NULL, count = adapter_list(&buses);

	if (machine_is_raspberry_pi() || count == 1) {
		char *number = format("%u", machine_is_raspberry_pi() ? HEADER_BUS : buses[0]);

		answer_keep(QUESTION_BUS, number);
		free(number);
	} else if (!count) {
		errx(EXIT_FAILURE, "there is no I2C bus; plug in its adapter, or turn it on");
	} else {
		puts("\nThe chip's pins SDA and SCL are wired to one of these I2C buses:");
		for (unsigned int i = 0; i < count; i++) {
			char *name = adapter_name(buses[i]);

			printf("  %2u  %s\n", buses[i], printable(name ? name : ""));
			free(name);
		}
	}
	free(buses);
}

void bus_choose(struct setup *setup)
{
	if (!answer_known(QUESTION_BUS))
		offer_buses();
	question_ask(QUESTION_BUS, "What is the number of the chip's bus?", check_bus, setup);
}

/* @sign is a file that exists once the module has done its work. */
bool module_load(const char *name, const char *sign)
{
	if (file_exists(sign))
		return true;
	if (!program_change(ARGV("modprobe", "-q", name), ARGV("modprobe", "-r", name)))
		return false;
	ledger_set(own.running, name, "loaded");
	return file_appears(sign);
}

static void ask_to_write(const struct setup *setup)
{
	char addresses[LCDSEG_ADDRESSES_SIZE], *name = adapter_name(setup->bus);

	if (is_header(setup->bus))
		puts("\nSetup looks on I2C bus 1, which is at the header's pins 3 and 5.\n"
		     "The option --bus chooses another.");
	else
		printf("\nSetup looks on I2C bus %u (%s).\n", setup->bus,
		       printable(name ? name : ""));
	if (!name)
		puts("That bus is off, so setup will turn it on.");
	free(name);

	lcdseg_chip_name_addresses(setup->chip, addresses);
	printf("To find the chip, it has to write to the address %s.\n"
	       "Any other kind of device at such an address may be upset by that.\n",
	       addresses);
	if (!question_permit("May setup write to the bus?"))
		errx(EXIT_FAILURE, "nothing was written to the bus");
}

/* dtparam loads an overlay of its own name, so removing that leaves no trace. */
static void turn_header_on(void)
{
	if (!program_change(ARGV("dtparam", "i2c_arm=on"), ARGV("dtoverlay", "-r", "dtparam")) ||
	    !file_appears("/sys/bus/i2c/devices/i2c-1"))
		errx(EXIT_FAILURE, "cannot turn the I2C bus on; %s",
		     "put dtparam=i2c_arm=on in config.txt, reboot, and run setup again");
	ledger_set(own.running, "dtparam", "loaded");
}

void bus_open(const struct setup *setup)
{
	char *device = format("/dev/i2c-%u", setup->bus);

	ask_to_write(setup);
	if (!bus_exists(setup->bus))
		turn_header_on();
	if (!module_load("i2c-dev", "/sys/class/i2c-dev") || !file_appears(device))
		errx(EXIT_FAILURE, "there is no %s, for which the kernel needs its module i2c-dev",
		     device);
	free(device);
}

/* Returns the path of the bus in the device tree as a new string, or NULL. It can go in source. */
char *bus_node(unsigned int bus)
{
	static const char allowed[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
				      "0123456789,._+-@/";
	char *link = format("/sys/bus/i2c/devices/i2c-%u/of_node", bus);
	char *path = realpath(link, NULL), *node = NULL;

	if (path && !strncmp(path, DEVICE_TREE "/", strlen(DEVICE_TREE "/")) &&
	    !path[strspn(path, allowed)])
		node = format("%s", path + strlen(DEVICE_TREE));
	free(path);
	free(link);
	return node;
}

/* Unloads what setup has loaded since the machine started. */
void bus_undo(void)
{
	if (ledger_has(own.running, "lcdseg"))
		program_run(ARGV("modprobe", "-r", "lcdseg"));
	if (ledger_has(own.running, "i2c-dev"))
		program_run(ARGV("modprobe", "-r", "i2c-dev"));
	if (ledger_has(own.running, "dtparam"))
		program_run(ARGV("dtoverlay", "-r", "dtparam"));
}
