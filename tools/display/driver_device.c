// SPDX-License-Identifier: GPL-2.0
/* The device file of a display that the kernel's driver runs */

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>

#include "driver.h"

/* Opens the device at its first use. One who may only read it can still look at the glass. */
int driver_open(struct driver_display *driver, bool to_write)
{
	if (driver->fd < 0) {
		driver->fd = open(driver->display.device, O_RDWR);
		driver->writable = driver->fd >= 0;
	}
	if (driver->fd < 0)
		driver->fd = open(driver->display.device, O_RDONLY);
	if (driver->fd < 0)
		return -errno;
	return to_write && !driver->writable ? -EACCES : 0;
}

int driver_ioctl(struct display *display, unsigned long request, void *argument)
{
	struct driver_display *driver = to_driver(display);
	int error = driver_open(driver, false);

	if (error)
		return error;
	if (!ioctl(driver->fd, request, argument))
		return 0;
	return errno == EBADF ? -EACCES : -errno;
}
