// SPDX-License-Identifier: LGPL-2.1-or-later
/* The files of a display that the kernel's driver runs, and the calls that wait for its bus */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "driver.h"

/* The arguments of a system call, for display_block() */
struct call {
	int fd;
	unsigned long number;	/* a command or a size */
	const void *data;
};

static int call_write(const void *argument)
{
	const struct call *call = argument;

	return pwrite(call->fd, call->data, call->number, 0) < 0 ? -1 : 0;
}

static int call_ioctl(const void *argument)
{
	const struct call *call = argument;

	return ioctl(call->fd, call->number, call->data);
}

static int call_fsync(const void *fd)
{
	return fsync(*(const int *)fd);
}

/* The kernel adds the file "dev" after all the others, and removes it before them. */
bool driver_is_gone(struct lcdseg_display *display)
{
	return faccessat(to_driver(display)->dir_fd, "dev", F_OK, 0);
}

/* As set_errno(). A file is missing if the display has gone, or if its module is too old. */
int driver_result(struct lcdseg_display *display, int error)
{
	if (error && driver_is_gone(display))
		return set_errno(ENODEV);
	return set_errno(error == ENOENT ? ENOTTY : error);
}

/* The files of the first line lie in the display's own directory. */
struct attribute_reader driver_reader(struct lcdseg_display *display, unsigned int line)
{
	struct attribute_reader reader = { .at = to_driver(display)->dir_fd, .dir = "." };

	if (line)
		snprintf(reader.dir, sizeof(reader.dir), "line%u", line);
	return reader;
}

/* Writes to sysfs. @dir starts from the display's directory. */
int driver_put(struct lcdseg_display *display, const char *dir, const char *name, const char *text)
{
	struct call call = {
		attribute_open(to_driver(display)->dir_fd, dir, name), strlen(text), text
	};
	int result;

	if (call.fd < 0)
		return driver_result(display, errno);

	result = display_block(display, call_write, &call);
	close(call.fd);
	return result;
}

static int open_device(struct lcdseg_display *display)
{
	struct driver_display *driver = to_driver(display);
	int fd = open(display->device, O_RDWR | O_CLOEXEC);
	int error;

	driver->writable = fd >= 0;
	if (fd < 0)
		fd = open(display->device, O_RDONLY | O_CLOEXEC);
	error = fd < 0 ? errno : 0;

	/* The device file comes a moment after the display, and its name may pass to another. */
	if (error == ENOENT || error == ENXIO || driver_is_gone(display))
		error = ENODEV;
	if (!error)
		driver->fd = fd;
	else if (fd >= 0)
		close(fd);
	return set_errno(error);
}

/* Opens the device at its first use. One who may only read it can still look at the glass. */
int driver_open(struct lcdseg_display *display, bool to_write)
{
	if (to_driver(display)->fd < 0 && open_device(display))
		return -1;
	return set_errno(to_write && !to_driver(display)->writable ? EACCES : 0);
}

/* An ioctl that only reads */
int driver_ask(struct lcdseg_display *display, unsigned long command, void *argument)
{
	return driver_open(display, false) ?: ioctl(to_driver(display)->fd, command, argument);
}

/* An ioctl that changes the display */
int driver_tell(struct lcdseg_display *display, unsigned long command, void *argument)
{
	if (driver_open(display, true))
		return -1;
	return display_block(display, call_ioctl,
			     &(struct call){ to_driver(display)->fd, command, argument });
}

/* Waits until the chips have every change so far. The device has to be open. */
int driver_sync(struct lcdseg_display *display)
{
	return display_block(display, call_fsync, &to_driver(display)->fd);
}
