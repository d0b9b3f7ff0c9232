// SPDX-License-Identifier: GPL-2.0
/*
 * The operations of a display, through the kernel's driver. What only reads
 * prefers sysfs to the device, since anyone may read there.
 *
 * After an upgrade the older module stays loaded until the next boot, so what it
 * lacks has a way round, or else gives ENOTTY.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "driver.h"

const char * const alignment_words[] = { "left", "right", NULL };
const char * const blink_rate_words[] = { "off", "fast", "medium", "slow", "custom", NULL };
const char * const blink_mode_words[] = { "display", "banks", "mask", NULL };

static const char * const statuses[] = { "error", "ok", "unconfirmed", NULL };
/* By the values false and true */
static const char * const write_banks[] = { "shown", "hidden", NULL };

static int driver_get_state(struct lcdseg_display *display, struct display_state *state)
{
	struct attribute_reader reader = driver_reader(display, 0), optional = reader;

	*state = (struct display_state){ };
	state->enabled = attribute_number(&reader, "enable");
	state->failing = !attribute_word(&reader, "status", statuses);
	state->write_hidden = attribute_word(&reader, "write_bank", write_banks);
	state->bank = attribute_number(&reader, "bank");
	state->blink.rate = attribute_word(&reader, "blink", blink_rate_words);
	state->blink.mode = attribute_word(&reader, "blink_mode", blink_mode_words);
	state->blink.period_ms = attribute_number(&reader, "blink_period_ms");
	state->frame_frequency_hz = attribute_number(&reader, "frame_frequency");
	state->refresh_ms = attribute_number(&reader, "refresh_ms");
	state->contrast = attribute_number(&optional, "contrast");
	state->max_contrast = attribute_number(&optional, "max_contrast");
	return driver_result(display, reader.error);
}

static int driver_get_line(struct lcdseg_display *display, unsigned int index,
			   struct display_line *line)
{
	/* An older module aligns only to the left, and has no file for that. */
	struct attribute_reader reader = driver_reader(display, index), optional = reader;

	line->num_digits = attribute_number(&reader, "num_chars");
	line->align = attribute_word(&optional, "align", alignment_words);
	line->step_ms = attribute_number(&reader, "scroll_step_ms");
	line->stalled = false;
	line->message = attribute_text(&reader, "message");
	if (reader.error)
		free(line->message);
	return driver_result(display, reader.error);
}

static int read_segments(struct lcdseg_display *display, u8 *frame)
{
	struct attribute_reader reader = driver_reader(display, 0);
	char *text = attribute_text(&reader, "segments");
	int size = lcdseg_parse_frame(text, frame, display->frame_size);

	free(text);
	if (reader.error)
		return driver_result(display, reader.error);
	return set_errno(size == (int)display->frame_size ? 0 : EPROTO);
}

static int frame_ioctl(struct lcdseg_display *display, unsigned long command,
		       struct lcdseg_frame *request)
{
	typeof(driver_ask) *call = command == LCDSEG_IOC_UPDATE ? driver_tell : driver_ask;
	bool hidden = request->plane == LCDSEG_PLANE_HIDDEN;
	struct lcdseg_info info;

	if (!call(display, command, request))
		return 0;

	/* An older module knows the banks only by their numbers. */
	if (errno != EINVAL || (request->plane != LCDSEG_PLANE_SHOWN && !hidden) ||
	    driver_ask(display, LCDSEG_IOC_GET_INFO, &info))
		return -1;
	request->plane = info.bank ^ hidden;
	return call(display, command, request);
}

static int driver_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	struct lcdseg_frame request = {
		.plane = plane,
		.size = display->frame_size,
		.bits = (uintptr_t)frame,
	};

	memset(frame, 0, display->frame_size);
	if (plane == LCDSEG_PLANE_WRITTEN)
		return read_segments(display, frame);
	return frame_ioctl(display, LCDSEG_IOC_GET_FRAME, &request);
}

static int driver_clear(struct lcdseg_display *display)
{
	return driver_put(display, ".", "clear", "1");
}

static int driver_update(struct lcdseg_display *display, unsigned int plane, const u8 *bits,
			 const u8 *mask)
{
	u8 all[LCDSEG_MAX_FRAME];
	struct lcdseg_frame request = {
		.plane = plane,
		.size = display->frame_size,
		.bits = (uintptr_t)bits,
		.mask = (uintptr_t)(mask ? mask : all),
	};

	memset(all, 0xff, sizeof(all));
	return frame_ioctl(display, LCDSEG_IOC_UPDATE, &request);
}

/* A display that is still there, but lacks the file, has an older module. */
static int put_in_line(struct lcdseg_display *display, unsigned int line, const char *name,
		       const char *text)
{
	struct attribute_reader place = driver_reader(display, line);

	if (!driver_put(display, place.dir, name, text))
		return 0;
	return set_errno(errno == ENOENT ? ENOTTY : errno);
}

static int driver_set_text(struct lcdseg_display *display, unsigned int line, const char *text)
{
	return put_in_line(display, line, "message", text);
}

static int driver_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	return put_in_line(display, line, "number", value);
}

/* An LED cannot wait for the bus, but the device can. */
static int driver_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	char text[sizeof("4294967295")];

	snprintf(text, sizeof(text), "%u", level);
	return driver_open(display, false) ?:
	       driver_put(display, to_driver(display)->led_dirs[icon], "brightness", text) ?:
	       driver_sync(display);
}

static int driver_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	return driver_tell(display, LCDSEG_IOC_SET_BLINK, (void *)blink);
}

static int driver_set(struct lcdseg_display *display, enum display_setting setting,
		      unsigned int line, unsigned int value)
{
	char text[sizeof("4294967295")];

	snprintf(text, sizeof(text), "%u", value);
	switch (setting) {
	case DISPLAY_ALIGN:
		return put_in_line(display, line, "align", alignment_words[value]);
	case DISPLAY_SCROLL_STEP:
		return put_in_line(display, line, "scroll_step_ms", text);
	case DISPLAY_WRITE_HIDDEN:
		return driver_put(display, ".", "write_bank", write_banks[value]);
	case DISPLAY_CONTRAST:
		return driver_put(display, ".", "contrast", text);
	case DISPLAY_BANK:
		return driver_tell(display, LCDSEG_IOC_SET_BANK, &value);
	case DISPLAY_ENABLE:
		if (!driver_tell(display, LCDSEG_IOC_SET_ENABLE, &value))
			return 0;
		/* An older module has only the file. */
		return errno == ENOTTY ? driver_put(display, ".", "enable", text) : -1;
	}
	return set_errno(EINVAL);
}

static int driver_try_lock(struct lcdseg_display *display, int operation)
{
	return driver_open(display, false) ?: flock(to_driver(display)->fd, operation);
}

/* Returns a descriptor of the display's own, which gets POLLPRI at the next change of a frame. */
int driver_watch(struct lcdseg_display *display)
{
	struct driver_display *driver = to_driver(display);
	char byte;

	if (driver->watch_fd < 0)
		driver->watch_fd = openat(driver->dir_fd, "segments", O_RDONLY | O_CLOEXEC);

	/* Reading arms the file. */
	if (driver->watch_fd < 0 || pread(driver->watch_fd, &byte, 1, 0) < 0)
		return set_error(ENODEV, "%s: cannot follow: the display has gone", display->name);
	return driver->watch_fd;
}

static void driver_close(struct lcdseg_display *display)
{
	struct driver_display *driver = to_driver(display);
	const int fds[] = { driver->dir_fd, driver->fd, driver->watch_fd };

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++)
		if (fds[i] >= 0)
			close(fds[i]);
	driver_unload_digits(display);
	driver_unload_icons(display);
	free(display->device);
	free(display->chip);
	free(display->label);
	free(driver->dir);
	free(driver);
}

const struct display_ops driver_ops = {
	.get_state = driver_get_state,
	.get_line = driver_get_line,
	.get_frame = driver_get_frame,
	.get_wiring = driver_get_wiring,
	.write = driver_write,
	.clear = driver_clear,
	.update = driver_update,
	.set_text = driver_set_text,
	.set_number = driver_set_number,
	.set_icon = driver_set_icon,
	.set_blink = driver_set_blink,
	.set = driver_set,
	.try_lock = driver_try_lock,
	.close = driver_close,
};
