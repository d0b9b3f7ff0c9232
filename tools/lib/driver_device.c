// SPDX-License-Identifier: GPL-2.0
/* The device file of a display that the kernel's driver runs */

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "driver.h"

static bool is_gone(const struct driver_display *driver)
{
	return faccessat(driver->dir_fd, "chip", F_OK, 0);
}

/* Returns @error, or -ENODEV if it is that of a file which has gone with the display. */
int driver_unless_gone(struct lcdseg_display *display, int error)
{
	return error == -ENOENT && is_gone(to_driver(display)) ? -ENODEV : error;
}

static int open_device(struct driver_display *driver)
{
	int fd = open(driver->display.device, O_RDWR | O_CLOEXEC);
	int error;

	driver->writable = fd >= 0;
	if (fd < 0)
		fd = open(driver->display.device, O_RDONLY | O_CLOEXEC);
	error = fd < 0 ? -errno : 0;

	/* The device's name may have passed to another display. */
	if (is_gone(driver))
		error = -ENODEV;
	if (!error)
		driver->fd = fd;
	else if (fd >= 0)
		close(fd);
	return error;
}

/* Opens the device at its first use. One who may only read it can still look at the glass. */
int driver_open(struct driver_display *driver, bool to_write)
{
	int error = driver->fd < 0 ? open_device(driver) : 0;

	if (error)
		return error;
	return to_write && !driver->writable ? -EACCES : 0;
}

int driver_ioctl(struct lcdseg_display *display, unsigned long request, void *argument)
{
	struct driver_display *driver = to_driver(display);
	int error = driver_open(driver, false);

	if (error)
		return error;
	if (!ioctl(driver->fd, request, argument))
		return 0;
	return errno == EBADF ? -EACCES : -errno;
}
