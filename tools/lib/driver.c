// SPDX-License-Identifier: GPL-2.0
/*
 * The operations of a display, through the kernel's driver. What only reads
 * prefers sysfs to the device, since anyone may read there.
 *
 * After an upgrade the older module stays loaded until the next boot, so what it
 * lacks has a way round, or else gives ENOTTY.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "attribute.h"
#include "driver.h"

static const char * const statuses[] = { "error", "ok", "unconfirmed", NULL };
/* By the values false and true */
static const char * const write_banks[] = { "shown", "hidden", NULL };

/* Returns a path from the display's directory, as a new string. */
char *driver_line_dir(unsigned int line)
{
	return line ? format("line%u", line) : format(".");
}

static int put(struct lcdseg_display *display, const char *dir, const char *name, const char *text)
{
	return driver_unless_gone(display,
				  attribute_put_at(to_driver(display)->dir_fd, dir, name, text));
}

static int put_number(struct lcdseg_display *display, const char *dir, const char *name,
		      unsigned int value)
{
	char text[sizeof("4294967295")];

	snprintf(text, sizeof(text), "%u", value);
	return put(display, dir, name, text);
}

static int driver_get_state(struct lcdseg_display *display, struct display_state *state)
{
	struct attribute_reader reader = { .at = to_driver(display)->dir_fd, .dir = "." };
	struct attribute_reader optional = reader;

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
	return driver_unless_gone(display, reader.error);
}

static int driver_get_line(struct lcdseg_display *display, unsigned int index, struct display_line *line)
{
	char *dir = driver_line_dir(index);
	struct attribute_reader reader = { .at = to_driver(display)->dir_fd, .dir = dir };
	/* An older module aligns only to the left, and has no file for that. */
	struct attribute_reader optional = reader;

	line->num_digits = attribute_number(&reader, "num_chars");
	line->align = attribute_word(&optional, "align", alignment_words);
	line->step_ms = attribute_number(&reader, "scroll_step_ms");
	line->stalled = false;
	line->message = attribute_text(&reader, "message");
	free(dir);
	if (reader.error)
		free(line->message);
	return driver_unless_gone(display, reader.error);
}

/* A line has the file of a font only if one of its digits uses that font. */
static void read_map(int at, const char *dir, const char *name, void *map, size_t size)
{
	size_t length;
	char *bytes = read_head_at(at, dir, name, &length);

	if (bytes && length == size)
		memcpy(map, bytes, size);
	free(bytes);
}

static int driver_get_font(struct lcdseg_display *display, unsigned int line, struct lcdseg_font *font)
{
	int at = to_driver(display)->dir_fd;
	char *dir = driver_line_dir(line);

	*font = lcdseg_default_font;
	read_map(at, dir, "map_seg7", &font->seg7, sizeof(font->seg7));
	read_map(at, dir, "map_seg14", &font->seg14, sizeof(font->seg14));
	free(dir);
	return 0;
}

static int read_segments(struct lcdseg_display *display, u8 *frame)
{
	struct attribute_reader reader = { .at = to_driver(display)->dir_fd, .dir = "." };
	char *text = attribute_text(&reader, "segments");
	int size = lcdseg_parse_frame(text, frame, display->frame_size);

	free(text);
	if (reader.error)
		return driver_unless_gone(display, reader.error);
	return size == (int)display->frame_size ? 0 : -EPROTO;
}

static int frame_ioctl(struct lcdseg_display *display, unsigned long command, struct lcdseg_frame *request)
{
	bool hidden = request->plane == LCDSEG_PLANE_HIDDEN;
	int error = driver_ioctl(display, command, request);
	struct lcdseg_info info;

	/* An older module knows the banks only by their numbers. */
	if (error != -EINVAL || (request->plane != LCDSEG_PLANE_SHOWN && !hidden))
		return error;

	error = driver_ioctl(display, LCDSEG_IOC_GET_INFO, &info);
	if (error)
		return error;
	request->plane = info.bank ^ hidden;
	return driver_ioctl(display, command, request);
}

static int driver_get_frame(struct lcdseg_display *display, unsigned int plane, u8 *frame)
{
	struct lcdseg_frame request = {
		.plane = plane,
		.size = display->frame_size,
		.bits = (uintptr_t)frame,
	};

	memset(frame, 0, display->frame_size);
	if (plane == DISPLAY_PLANE_WRITTEN)
		return read_segments(display, frame);
	return frame_ioctl(display, LCDSEG_IOC_GET_FRAME, &request);
}

static int driver_write(struct lcdseg_display *display, const u8 *bytes, unsigned int size)
{
	struct driver_display *driver = to_driver(display);
	int error = driver_open(driver, true);

	if (error)
		return error;
	return pwrite(driver->fd, bytes, size, 0) < 0 ? -errno : 0;
}

static int driver_clear(struct lcdseg_display *display)
{
	return put(display, ".", "clear", "1");
}

static int put_in_line(struct lcdseg_display *display, unsigned int line, const char *name,
		       const char *text)
{
	char *dir = driver_line_dir(line);
	int error = put(display, dir, name, text);

	free(dir);
	return error;
}

static int driver_set_message(struct lcdseg_display *display, unsigned int line, const char *text)
{
	return put_in_line(display, line, "message", text);
}

static int driver_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	int error = put_in_line(display, line, "number", value);

	/* A display that is still there, but lacks the file, has an older module. */
	return error == -ENOENT ? -ENOTTY : error;
}

static int driver_set_align(struct lcdseg_display *display, unsigned int line, enum lcdseg_align align)
{
	return put_in_line(display, line, "align", alignment_words[align]);
}

static int driver_set_scroll_step(struct lcdseg_display *display, unsigned int line, unsigned int ms)
{
	char *dir = driver_line_dir(line);
	int error = put_number(display, dir, "scroll_step_ms", ms);

	free(dir);
	return error;
}

static int driver_set_icon(struct lcdseg_display *display, unsigned int icon, unsigned int level)
{
	struct driver_display *driver = to_driver(display);
	int error = driver_open(driver, false);

	if (error)
		return error;
	error = put_number(display, driver->led_dirs[icon], "brightness", level);
	if (error)
		return error;

	/* An LED cannot wait for the bus, but the device can. */
	return fsync(driver->fd) ? -errno : 0;
}

static int driver_set_write_hidden(struct lcdseg_display *display, bool hidden)
{
	return put(display, ".", "write_bank", write_banks[hidden]);
}

static int driver_set_contrast(struct lcdseg_display *display, unsigned int contrast)
{
	return put_number(display, ".", "contrast", contrast);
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

static int driver_set_bank(struct lcdseg_display *display, unsigned int bank)
{
	__u32 request = bank;

	return driver_ioctl(display, LCDSEG_IOC_SET_BANK, &request);
}

static int driver_set_blink(struct lcdseg_display *display, const struct lcdseg_blink *blink)
{
	struct lcdseg_blink request = *blink;

	/* The other rates have periods of their own. */
	if (request.rate != LCDSEG_BLINK_CUSTOM)
		request.period_ms = 0;
	return driver_ioctl(display, LCDSEG_IOC_SET_BLINK, &request);
}

static int driver_set_enable(struct lcdseg_display *display, bool enable)
{
	__u32 request = enable;
	int error = driver_ioctl(display, LCDSEG_IOC_SET_ENABLE, &request);

	/* An older module has only the file. */
	if (error == -ENOTTY)
		return put(display, ".", "enable", enable ? "1" : "0");
	return error;
}

static int driver_lock(struct lcdseg_display *display, int operation)
{
	struct driver_display *driver = to_driver(display);
	int error = driver_open(driver, false);

	if (error)
		return error;
	return flock(driver->fd, operation) ? -errno : 0;
}

static int driver_await_change(struct lcdseg_display *display, int timeout_ms)
{
	struct driver_display *driver = to_driver(display);
	struct pollfd change = { .fd = driver->watch_fd, .events = POLLPRI };
	char byte;

	/* The first call does not wait, since a change before it would go unnoticed. */
	if (driver->watch_fd < 0) {
		driver->watch_fd = openat(driver->dir_fd, "segments", O_RDONLY | O_CLOEXEC);
		if (driver->watch_fd < 0)
			return driver_unless_gone(display, -errno);
	} else if (poll(&change, 1, timeout_ms) < 0) {
		return -errno;
	}

	/* Reading arms the file for the next change. */
	return pread(driver->watch_fd, &byte, 1, 0) < 0 ? -errno : 0;
}

const struct display_ops driver_ops = {
	.get_state = driver_get_state,
	.get_line = driver_get_line,
	.get_font = driver_get_font,
	.get_frame = driver_get_frame,
	.get_wiring = driver_get_wiring,
	.load_digits = driver_load_digits,
	.load_icons = driver_load_icons,
	.write = driver_write,
	.clear = driver_clear,
	.set_message = driver_set_message,
	.set_number = driver_set_number,
	.set_align = driver_set_align,
	.set_scroll_step = driver_set_scroll_step,
	.set_icon = driver_set_icon,
	.set_write_hidden = driver_set_write_hidden,
	.set_contrast = driver_set_contrast,
	.update = driver_update,
	.set_bank = driver_set_bank,
	.set_blink = driver_set_blink,
	.set_enable = driver_set_enable,
	.lock = driver_lock,
	.await_change = driver_await_change,
};
