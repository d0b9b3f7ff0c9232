// SPDX-License-Identifier: GPL-2.0
/* Finds the displays that the kernel's driver runs */

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attribute.h"
#include "driver.h"
#include "spi_bus.h"

static bool has_line(struct lcdseg_display *display, unsigned int line)
{
	char *path = driver_line_dir(line);
	bool exists;

	append(&path, "/message");
	exists = !faccessat(to_driver(display)->dir_fd, path, F_OK, 0);
	free(path);
	return exists;
}

static void locate(struct lcdseg_display *display)
{
	char *client = driver_client(display), *end;

	if (client && !strncmp(client, "spi", strlen("spi"))) {
		spi_parse(client + strlen("spi"), &display->bus, &display->address);
	} else if (client) {
		display->bus = strtoul(client, &end, 10);
		display->address = strtoul(end + !!*end, NULL, 16);
	}
	free(client);
}

static struct lcdseg_display *new_display(const char *dir)
{
	struct driver_display *driver = zalloc(sizeof(*driver));
	struct lcdseg_display *display = &driver->display;
	struct attribute_reader reader = { .at = open(dir, O_PATH | O_CLOEXEC), .dir = "." };

	driver->dir = format("%s", dir);
	driver->dir_fd = reader.at;
	driver->fd = -1;
	driver->watch_fd = -1;

	display->ops = &driver_ops;
	display->name = strrchr(driver->dir, '/') + 1;
	display->device = format("/dev/%s", display->name);
	display->chip = attribute_text(&reader, "chip");
	display->label = attribute_text(&reader, "label");
	display->columns = attribute_number(&reader, "columns");
	display->backplanes = attribute_number(&reader, "backplanes");
	display->frame_size = attribute_number(&reader, "frame_size");
	display_check(display, "read what it is", reader.error);

	locate(display);
	display->glass.columns = display->columns;
	display->glass.backplanes = display->backplanes;
	while (has_line(display, display->num_lines))
		display->num_lines++;
	return display;
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

/* The list ends with NULL. */
struct lcdseg_display * const *driver_list(void)
{
	static struct lcdseg_display **displays;
	glob_t dirs = { };

	if (displays)
		return displays;

	if (!glob("/sys/class/lcdseg/lcdseg*", 0, NULL, &dirs))
		qsort(dirs.gl_pathv, dirs.gl_pathc, sizeof(char *), by_number);
	displays = zalloc((dirs.gl_pathc + 1) * sizeof(struct lcdseg_display *));
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		displays[i] = new_display(dirs.gl_pathv[i]);
	globfree(&dirs);
	return displays;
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
	char *link = format("%s/device", to_driver(display)->dir);
	char *path = realpath(link, NULL);
	char *name = path ? format("%s", strrchr(path, '/') + 1) : NULL;

	free(path);
	free(link);
	return name;
}
