// SPDX-License-Identifier: LGPL-2.1-or-later
/* Gets a back end's transfers to the chip through /dev/spidevB.S */

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "bus_link.h"
#include "error.h"
#include "lcdseg/chips/ht1621.h"
#include "spi_bus.h"

/* The empty transfer makes the pause between the chip select and the clock. */
static int link_write(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	const struct timespec pause = { .tv_nsec = HT1621_PAUSE_US * 1000L };
	struct bus_link *spi = to_bus_link(link);
	struct spi_ioc_transfer transfers[2] = { {
		.speed_hz = HT1621_MAX_HZ,
		.bits_per_word = 8,
		.delay_usecs = HT1621_SELECT_US,
	} };

	transfers[1] = transfers[0];
	transfers[1].tx_buf = (uintptr_t)buf;
	transfers[1].len = len;

	nanosleep(&pause, NULL);
	if (ioctl(spi->fd, SPI_IOC_MESSAGE(2), transfers) >= 0)
		return 0;

	/* This is how spidev says that its device has gone. */
	spi->bus_error = errno == ESHUTDOWN ? -ENODEV : -errno;
	return spi->bus_error;
}

static int explain_absence(unsigned int bus, unsigned int select, const char *path)
{
	autofree char *device = format(SPI_DEVICES "/spi%u.%u", bus, select);
	autofree char *driver = link_name(device, "driver");

	if (access(device, F_OK))
		set_error(ENOENT, "SPI bus %u is off, or has no chip select %u; %s", bus, select,
			  "on a Raspberry Pi, 'sudo dtparam spi=on' turns bus 0 on");
	else if (driver && strcmp(driver, "spidev") != 0)
		set_error(EADDRINUSE, "the kernel driver %s holds spi%u.%u%s", driver, bus, select,
			  strcmp(driver, "lcdseg") ? "" : "; open its display");
	else
		set_error(ENOENT, "there is no %s; 'sudo modprobe spidev' makes it, %s", path,
			  "unless an overlay has taken that chip select");
	return -1;
}

/*
 * The mode is still that of the last program to use this chip select. Mode 3 is only
 * for a controller without mode 0, since on a Raspberry Pi 5 it can add a clock edge.
 */
static bool set_mode(int fd)
{
	u8 preferred = SPI_MODE_0, fallback = SPI_MODE_3;

	return !ioctl(fd, SPI_IOC_WR_MODE, &preferred) || !ioctl(fd, SPI_IOC_WR_MODE, &fallback);
}

int spi_link_attach(struct bus_link *spi)
{
	spi->fd = open(spi->path, O_RDWR | O_CLOEXEC);
	if (spi->fd < 0 && errno == ENOENT)
		return explain_absence(spi->port.bus, spi->address, spi->path);
	if (spi->fd < 0 && errno == EACCES)
		return set_error(errno, "%s: permission denied; join the group spi, or use sudo",
				 spi->path);

	if (spi->fd < 0 || !set_mode(spi->fd))
		return set_error(errno, "%s: %s", spi->path, strerror(errno));

	spi->link.write = link_write;
	return 0;
}
