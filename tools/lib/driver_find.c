// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finds the displays that the kernel's driver runs */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "driver.h"

static bool has_line(struct lcdseg_display *display, unsigned int line)
{
	struct attribute_reader reader = driver_reader(display, line);

	attribute_number(&reader, "num_chars");
	return !reader.error;
}

static void locate(struct lcdseg_display *display)
{
	autofree char *client = driver_client(display);

	if (client)
		port_of_client(client, &display->port, &display->address);
}

/* Fails with ENODEV if the display is only just coming, or is going. */
static struct lcdseg_display *open_display(const char *dir, const struct display_options *options)
{
	struct driver_display *driver = zalloc(sizeof(*driver));
	struct lcdseg_display *display = &driver->display;
	struct attribute_reader reader = { .at = open(dir, O_PATH | O_CLOEXEC), .dir = "." };

	driver->dir = format("%s", dir);
	driver->dir_fd = reader.at;
	if (driver_is_gone(display))
		reader.error = ENODEV;
	driver->fd = -1;
	driver->watch_fd = -1;

	display->ops = &driver_ops;
	display->options = *options;
	display->name = strrchr(driver->dir, '/') + 1;
	display->device = format("/dev/%s", display->name);
	display->chip = attribute_text(&reader, "chip");
	display->label = attribute_text(&reader, "label");
	display->glass.columns = attribute_number(&reader, "columns");
	display->glass.backplanes = attribute_number(&reader, "backplanes");
	display->frame_size = attribute_number(&reader, "frame_size");
	locate(display);
	while (has_line(display, display->num_lines))
		display->num_lines++;

	if (driver_is_gone(display))
		reader.error = ENODEV;
	if (!reader.error)
		return display;

	set_error(reader.error, "%s: cannot read what it is: %s", display->name,
		  strerror(reader.error));
	driver_ops.close(display);
	errno = reader.error;
	return NULL;
}

/* The caller closes the displays, and frees the list, which is from grow(). */
struct lcdseg_display **driver_open_all(const struct display_options *options)
{
	autofree char **dirs = list_paths("/sys/class/lcdseg/lcdseg*");
	struct lcdseg_display **list = grow(NULL, 0, sizeof(struct lcdseg_display *));
	size_t count = 0;

	for (char **dir = dirs; *dir; dir++) {
		list[count] = open_display(*dir, options);
		if (list[count]) {
			list = grow(list, ++count, sizeof(struct lcdseg_display *));
		} else if (errno != ENODEV) {
			while (count)
				driver_ops.close(list[--count]);
			free(list);
			return NULL;
		}
	}
	return list;
}

static bool same_file(const char *path, const char *other)
{
	struct stat a, b;

	if (stat(path, &a) || stat(other, &b))
		return false;
	if (S_ISCHR(a.st_mode))
		return a.st_rdev == b.st_rdev;
	return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* Whether @which is the label, name or number of @display, or one of its paths */
bool driver_is_called(struct lcdseg_display *display, const char *which)
{
	const char *number = display->name + strlen("lcdseg");

	if (*display->label && !strcmp(which, display->label))
		return true;
	if (!strcmp(which, display->name) || !strcmp(which, number))
		return true;
	return same_file(which, to_driver(display)->dir) || same_file(which, display->device);
}

/* Returns the name of the client, such as 1-0038 or spi0.0, as a new string; or NULL. */
char *driver_client(struct lcdseg_display *display)
{
	return link_name(to_driver(display)->dir, "device");
}
