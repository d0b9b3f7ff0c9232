// SPDX-License-Identifier: LGPL-2.1-or-later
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
	/* An older module aligns only to the left and has no timeout, and so lacks those files. */
	struct attribute_reader reader = driver_reader(display, index), optional = reader;

	line->num_digits = attribute_number(&reader, "num_chars");
	line->align = attribute_word(&optional, "align", alignment_words);
	line->step_ms = attribute_number(&reader, "scroll_step_ms");
	line->timeout_ms = attribute_number(&optional, "number_timeout_ms");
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

static int update(struct lcdseg_display *display, unsigned int plane,
		  const struct lcdseg_change *change)
{
	u8 all[LCDSEG_MAX_FRAME];
	struct lcdseg_frame request = {
		.plane = plane,
		.size = change->size,
		.bits = change->data,
		.mask = change->mask ?: (uintptr_t)all,
	};

	memset(all, 0xff, sizeof(all));
	return frame_ioctl(display, LCDSEG_IOC_UPDATE, &request);
}

static int update_write_bank(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	struct lcdseg_info info;

	if (!change->data)
		return driver_put(display, ".", "clear", "1");
	if (!change->mask)
		return driver_write(display, change_pointer(change->data), change->size);
	if (driver_ask(display, LCDSEG_IOC_GET_INFO, &info))
		return -1;
	return update(display, info.bank ^ !!(info.state & LCDSEG_STATE_WRITE_HIDDEN), change);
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

static int set_text(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	char *text = format("%.*s\n", (int)change->size, (char *)change_pointer(change->data));
	int result = put_in_line(display, change->target, "message", text);

	free(text);
	return result;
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

static int set_blink(struct lcdseg_display *display, const struct lcdseg_blink *request)
{
	struct lcdseg_blink blink = *request;
	struct display_state state;

	if (blink.rate == LCDSEG_BLINK_ON) {
		if (driver_get_state(display, &state))
			return -1;
		blink = lcdseg_blink_resolve(blink, state.blink);
	}
	return driver_tell(display, LCDSEG_IOC_SET_BLINK, &blink);
}

static int commit_ioctl(struct lcdseg_display *display, const struct lcdseg_change *changes,
			unsigned int count)
{
	struct lcdseg_screen screen = { .changes = (uintptr_t)changes, .count = count };

	return driver_tell(display, LCDSEG_IOC_COMMIT, &screen);
}

/* This works with the modules of all releases. */
static int driver_change(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	switch (change->type) {
	case LCDSEG_CHANGE_TEXT:
		return set_text(display, change);
	case LCDSEG_CHANGE_NUMBER:
		return driver_put_number(display, change->target, change_pointer(change->data));
	case LCDSEG_CHANGE_BLINK:
		return set_blink(display, change_pointer(change->data));
	case LCDSEG_CHANGE_ICONS:
		if (!commit_ioctl(display, change, 1))
			return 0;
		return errno == ENOTTY ? update_write_bank(display, change) : -1;
	default:
		if (change->target == LCDSEG_PLANE_WRITTEN)
			return update_write_bank(display, change);
		return update(display, change->target, change);
	}
}

/* Whether @change is a text that scrolls already. No reading has that many characters. */
static bool is_scrolling(struct lcdseg_display *display, const struct lcdseg_change *change)
{
	struct display_state state;
	struct display_line line;
	unsigned int count = 0;
	bool same;

	if (change->type != LCDSEG_CHANGE_TEXT || driver_get_state(display, &state) ||
	    state.failing || driver_get_line(display, change->target, &line))
		return false;

	same = !strcmp(line.message, change_pointer(change->data));
	for (const char *c = line.message; *c; c++)
		count += *c >= ' ' && *c <= '~' && !strchr(".,:+-", *c);
	free(line.message);
	return same && count > line.num_digits;
}

/* A single change is whole in any case, so sysfs can stand in for a device that is not open. */
static int driver_commit(struct lcdseg_display *display, const struct lcdseg_change *changes,
			 unsigned int count)
{
	int error = 0;

	if (!commit_ioctl(display, changes, count))
		return 0;
	if (errno != ENOTTY && (to_driver(display)->writable || count != 1))
		return -1;

	/* The display keeps what a bad bus does not take, so it has to get the rest too. */
	for (unsigned int i = 0; i < count && !display_is_out_of_reach(error); i++)
		if (!is_scrolling(display, &changes[i]) && driver_change(display, &changes[i]))
			error = errno;
	return set_errno(error);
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
	case DISPLAY_TIMEOUT:
		return put_in_line(display, line, "number_timeout_ms", text);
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
	const int fds[] = { driver->dir_fd, driver->fd, driver->watch_fd, driver->number_fd };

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
	.commit = driver_commit,
	.set_icon = driver_set_icon,
	.set = driver_set,
	.try_lock = driver_try_lock,
	.close = driver_close,
};
