/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A display that the kernel's driver runs */
#ifndef DRIVER_H
#define DRIVER_H

#include "attribute.h"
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

/* driver.c; the words go by LCDSEG_ALIGN_*, _BLINK_* and _BLINK_MODE_*, and end with NULL */
extern const char * const alignment_words[];
extern const char * const blink_rate_words[];
extern const char * const blink_mode_words[];
extern const struct display_ops driver_ops;
int driver_watch(struct lcdseg_display *display);

/* driver_device.c */
struct attribute_reader driver_reader(struct lcdseg_display *display, unsigned int line);
bool driver_is_gone(struct lcdseg_display *display);
int driver_result(struct lcdseg_display *display, int error);
int driver_put(struct lcdseg_display *display, const char *dir, const char *name, const char *text);
int driver_open(struct lcdseg_display *display, bool to_write);
int driver_ask(struct lcdseg_display *display, unsigned long command, void *argument);
int driver_tell(struct lcdseg_display *display, unsigned long command, void *argument);
int driver_sync(struct lcdseg_display *display);

/* driver_find.c */
struct lcdseg_display **driver_open_all(const struct display_options *options);
bool driver_is_called(struct lcdseg_display *display, const char *which);
char *driver_client(struct lcdseg_display *display);

/* driver_glass.c */
int driver_load_digits(struct lcdseg_display *display);
int driver_load_icons(struct lcdseg_display *display);
void driver_unload_digits(struct lcdseg_display *display);
void driver_unload_icons(struct lcdseg_display *display);
void driver_get_font(struct lcdseg_display *display, unsigned int line, struct lcdseg_font *font);
int driver_get_wiring(struct lcdseg_display *display, struct display_wiring *wiring);

#endif
