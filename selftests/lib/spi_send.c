// SPDX-License-Identifier: GPL-2.0
/*
 * spi_send DEVICE HEX...: sends one frame through spidev. The variables HZ, MODE,
 * BITS, SETUP_US, HOLD_US and KEEP_SELECT change how.
 */

#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include <linux/spi/spidev.h>

static unsigned int setting(const char *name, unsigned int usual)
{
	const char *value = getenv(name);

	return value ? strtoul(value, NULL, 0) : usual;
}

int main(int argc, char **argv)
{
	unsigned char bytes[64], mode = setting("MODE", SPI_MODE_0);
	struct spi_ioc_transfer transfers[2] = {
		{ .delay_usecs = setting("SETUP_US", 1) },
		{
			.tx_buf = (uintptr_t)bytes,
			.len = argc - 2,
			.speed_hz = setting("HZ", 100000),
			.bits_per_word = setting("BITS", 8),
			.delay_usecs = setting("HOLD_US", 1),
			.cs_change = setting("KEEP_SELECT", 0),
		},
	};
	int device;

	if (transfers[1].len > sizeof(bytes))
		return 2;
	for (int i = 2; i < argc; i++)
		bytes[i - 2] = strtoul(argv[i], NULL, 16);

	device = open(argv[1], O_WRONLY);
	if (device < 0 || ioctl(device, SPI_IOC_WR_MODE, &mode) ||
	    ioctl(device, SPI_IOC_MESSAGE(2), transfers) < 0) {
		perror(argv[1]);
		return 1;
	}
	return 0;
}
