/* SPDX-License-Identifier: GPL-2.0 */
/* A display that the kernel's driver runs. Besides this folder, only the doctor uses this. */
#ifndef DRIVER_H
#define DRIVER_H

#include "display.h"

struct driver_display {
	struct lcdseg_display display;
	char *dir;		/* in sysfs */
	int dir_fd;		/* of @dir; unlike that name, it never passes to another display */
	char **led_dirs;	/* of the icons, from @dir_fd, once they are loaded */
	int fd;			/* of the device, or -1 until it is needed */
	bool writable;		/* whether @fd is */
	int watch_fd;		/* of the file segments, or -1 until it is needed */
};

static inline struct driver_display *to_driver(struct lcdseg_display *display)
{
	return (struct driver_display *)display;
}

/* driver.c */
extern const struct display_ops driver_ops;
char *driver_line_dir(unsigned int line);

/* driver_device.c */
int driver_unless_gone(struct lcdseg_display *display, int error);
int driver_open(struct driver_display *driver, bool to_write);
int driver_ioctl(struct lcdseg_display *display, unsigned long request, void *argument);

/* driver_find.c */
struct lcdseg_display * const *driver_list(void);
bool driver_is_called(struct lcdseg_display *display, const char *which);
char *driver_client(struct lcdseg_display *display);

/* driver_glass.c */
int driver_load_digits(struct lcdseg_display *display);
int driver_load_icons(struct lcdseg_display *display);
int driver_get_wiring(struct lcdseg_display *display, struct display_wiring *wiring);

#endif
