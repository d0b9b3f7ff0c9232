// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The operations of a display, through the kernel's driver. What only reads
 * prefers sysfs to the device, since anyone may read there.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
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
	struct attribute_reader reader = driver_reader(display, index);

	line->num_digits = attribute_number(&reader, "num_chars");
	line->align = attribute_word(&reader, "align", alignment_words);
	line->step_ms = attribute_number(&reader, "scroll_step_ms");
	line->timeout_ms = attribute_number(&reader, "number_timeout_ms");
	line->stalled = false;
	line->message = attribute_text(&reader, "message");
	if (!reader.error)
		return 0;

	free(line->message);
	driver_result(display, reader.error);
	return -1;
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
	return driver_ask(display, LCDSEG_IOC_GET_FRAME, &request);
}

static int put_in_line(struct lcdseg_display *display, unsigned int line, const char *name,
		       const char *text)
{
	struct attribute_reader place = driver_reader(display, line);

	return driver_put(display, place.dir, name, text);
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

/* For a user who cannot open the device. Fails with the errno of that, if no file takes @change. */
static int put_in_sysfs(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	autofree char *text = NULL;

	if (change->type == LCDSEG_CHANGE_NUMBER)
		return put_in_line(display, change->target, "number", change_pointer(change->data));
	if (change->type == LCDSEG_CHANGE_UPDATE && !change->data)
		return driver_put(display, ".", "clear", "1");
	if (change->type != LCDSEG_CHANGE_TEXT)
		return -1;

	text = format("%.*s\n", (int)change->size, (char *)change_pointer(change->data));
	return put_in_line(display, change->target, "message", text);
}

static int driver_change(struct lcdseg_display *display, const struct lcdseg_change *changes,
			 unsigned int count)
{
	struct lcdseg_screen screen = { .changes = (uintptr_t)changes, .count = count };

	if (count == 1 && driver_open(display, true))
		return put_in_sysfs(display, changes);
	return driver_tell(display, LCDSEG_IOC_COMMIT, &screen);
}

static int driver_set(struct lcdseg_display *display, enum lcdseg_setting setting,
		      unsigned int line, unsigned int value)
{
	char text[sizeof("4294967295")];

	snprintf(text, sizeof(text), "%u", value);
	switch (setting) {
	case LCDSEG_SET_ALIGN:
		return put_in_line(display, line, "align", alignment_words[value]);
	case LCDSEG_SET_SCROLL_STEP:
		return put_in_line(display, line, "scroll_step_ms", text);
	case LCDSEG_SET_TIMEOUT:
		return put_in_line(display, line, "number_timeout_ms", text);
	case LCDSEG_SET_WRITE_HIDDEN:
		return driver_put(display, ".", "write_bank", write_banks[value]);
	case LCDSEG_SET_CONTRAST:
		return driver_put(display, ".", "contrast", text);
	case LCDSEG_SET_BANK:
		return driver_tell(display, LCDSEG_IOC_SET_BANK, &value);
	case LCDSEG_SET_ENABLE:
		return driver_tell(display, LCDSEG_IOC_SET_ENABLE, &value);
	}
	return set_errno(EINVAL);
}

static int driver_reset(struct lcdseg_display *display)
{
	return driver_tell(display, LCDSEG_IOC_RESET, NULL);
}

static int driver_set_pattern(struct lcdseg_display *display, const u8 *frame)
{
	struct lcdseg_frame request = {
		.plane = LCDSEG_PLANE_PATTERN,
		.size = frame ? display->frame_size : 0,
		.bits = (uintptr_t)frame,
	};

	return driver_tell(display, LCDSEG_IOC_SET_PATTERN, &request);
}

/* A user who cannot open the device does not learn of a test pattern. */
static bool driver_has_pattern(struct lcdseg_display *display)
{
	struct lcdseg_info info;

	return !driver_ask(display, LCDSEG_IOC_GET_INFO, &info) &&
	       (info.state & LCDSEG_STATE_PATTERN);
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
	.change = driver_change,
	.set_icon = driver_set_icon,
	.set = driver_set,
	.reset = driver_reset,
	.set_pattern = driver_set_pattern,
	.has_pattern = driver_has_pattern,
	.close = driver_close,
};
