// SPDX-License-Identifier: GPL-2.0
/*
 * LCDSEG_IOC_COMMIT. All entries of a screen are copied and checked, and their memory
 * is allocated, before the first is applied. Applying them cannot fail.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/lcdseg.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "../core/display.h"
#include "../lib/frame.h"
#include "../lib/reading.h"
#include "front.h"
#include "line.h"

/* The buffers are from kmalloc(), or NULL. */
struct lcdseg_entry {
	struct lcdseg_change change;
	void *data;		/* with a NUL after it */
	u8 *mask;
	char *formatted;	/* room for the message of a reading */
};

static void *lcdseg_copy_bytes(u64 address, u32 size)
{
	return address ? memdup_user_nul(u64_to_user_ptr(address), size) : NULL;
}

static int lcdseg_copy_entry(struct lcdseg_entry *entry, const struct lcdseg_change __user *from)
{
	struct lcdseg_change *change = &entry->change;
	void *bytes;

	if (copy_from_user(change, from, sizeof(*change)))
		return -EFAULT;
	if (change->reserved)
		return -EINVAL;
	if (change->size > LCDSEG_MAX_READING)
		return -EMSGSIZE;

	bytes = lcdseg_copy_bytes(change->data, change->size);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);
	entry->data = bytes;

	bytes = lcdseg_copy_bytes(change->mask, change->size);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);
	entry->mask = bytes;

	return 0;
}

static int lcdseg_check_message(struct lcdseg_lines *lines, struct lcdseg_entry *entry)
{
	const struct lcdseg_change *change = &entry->change;
	struct lcdseg_reading reading;
	char *string = entry->data;
	int ret;

	if (!string || entry->mask)
		return -EINVAL;
	if (change->target >= lines->count)
		return -ENOENT;

	if (change->type == LCDSEG_CHANGE_TEXT) {
		ret = lcdseg_text_check(string, change->size);
		if (ret < 0)
			return ret;
		string[ret] = '\0';

		return 0;
	}

	if (strlen(string) != change->size)
		return -EINVAL;
	ret = lcdseg_reading_parse(&reading, string);
	if (ret)
		return ret;

	entry->formatted = kmalloc(lcdseg_reading_room(lines->line[change->target].wiring),
				   GFP_KERNEL);

	return entry->formatted ? 0 : -ENOMEM;
}

static int lcdseg_check_icons(struct lcdseg_lines *lines, const struct lcdseg_entry *entry)
{
	if (entry->change.target || !entry->data || !entry->mask)
		return -EINVAL;
	if (entry->change.size > lines->lcd->frame_size)
		return -ENOSPC;

	for (unsigned int i = 0; i < entry->change.size; i++)
		if (entry->mask[i] & ~lines->icon_elements[i])
			return -EINVAL;

	return 0;
}

static struct lcdseg_blink lcdseg_entry_blink(struct lcdseg *lcd, const struct lcdseg_entry *entry)
{
	return lcdseg_blink_resolve(*(struct lcdseg_blink *)entry->data, lcd->wanted.blink);
}

static int lcdseg_check_entry(struct lcdseg_lines *lines, struct lcdseg_entry *entry)
{
	const struct lcdseg_change *change = &entry->change;

	switch (change->type) {
	case LCDSEG_CHANGE_TEXT:
	case LCDSEG_CHANGE_NUMBER:
		return lcdseg_check_message(lines, entry);
	case LCDSEG_CHANGE_UPDATE:
		if (!lcdseg_is_plane(change->target) && change->target != LCDSEG_PLANE_WRITTEN)
			return -EINVAL;
		return change->size > lines->lcd->frame_size ? -ENOSPC : 0;
	case LCDSEG_CHANGE_ICONS:
		return lcdseg_check_icons(lines, entry);
	case LCDSEG_CHANGE_BLINK:
		if (change->target || change->size != sizeof(struct lcdseg_blink) ||
		    !entry->data || entry->mask)
			return -EINVAL;
		return lcdseg_blink_is_valid(lcdseg_entry_blink(lines->lcd, entry)) ? 0 : -EINVAL;
	default:
		return -EINVAL;
	}
}

static void lcdseg_apply_entry(struct lcdseg_lines *lines, struct lcdseg_entry *entry)
{
	const struct lcdseg_change *change = &entry->change;
	struct lcdseg *lcd = lines->lcd;

	switch (change->type) {
	case LCDSEG_CHANGE_TEXT:
		if (!lcdseg_line_is_scrolling(&lines->line[change->target], entry->data))
			lcdseg_line_show(&lines->line[change->target], no_free_ptr(entry->data),
					 NULL);
		break;
	case LCDSEG_CHANGE_NUMBER:
		lcdseg_line_show(&lines->line[change->target], no_free_ptr(entry->formatted),
				 no_free_ptr(entry->data));
		break;
	case LCDSEG_CHANGE_UPDATE:
		lcdseg_put_bytes(lcd, change->target, entry->data, entry->mask, 0, change->size);
		break;
	case LCDSEG_CHANGE_ICONS:
		lcdseg_put_icons(lcd, entry->data, entry->mask, change->size);
		break;
	case LCDSEG_CHANGE_BLINK:
		lcdseg_put_blink(lcd, lcdseg_entry_blink(lcd, entry));
		break;
	}
}

/* If an entry fails, @refused becomes its index. */
static int lcdseg_run_screen(struct lcdseg *lcd, const struct lcdseg_screen *screen,
			     struct lcdseg_entry *entries, u32 *refused)
{
	const struct lcdseg_change __user *changes = u64_to_user_ptr(screen->changes);
	struct lcdseg_lines *lines;
	u8 lit[LCDSEG_MAX_FRAME];
	int err;

	for (*refused = 0; *refused < screen->count; ++*refused) {
		err = lcdseg_copy_entry(&entries[*refused], &changes[*refused]);
		if (err)
			return err;
	}

	guard(mutex)(&lcd->text_lock);

	/* The lines and the glass exist for as long as the watcher does. */
	if (!lcd->watcher)
		return -ENODEV;
	lines = container_of(lcd->watcher, struct lcdseg_lines, watcher);

	for (*refused = 0; *refused < screen->count; ++*refused) {
		err = lcdseg_check_entry(lines, &entries[*refused]);
		if (err)
			return err;
	}

	memset(lit, 0, lcd->frame_size);
	lcdseg_track_blinking(lcd, lit, false);
	for (unsigned int i = 0; i < screen->count; i++)
		lcdseg_apply_entry(lines, &entries[i]);
	lcdseg_track_blinking(lcd, lit, true);

	return 0;
}

/* Changes the wanted state. The caller waits for the bus. */
int lcdseg_commit_screen(struct lcdseg *lcd, struct lcdseg_screen __user *arg)
{
	struct lcdseg_entry *entries;
	struct lcdseg_screen screen;
	u32 refused;
	int err;

	if (copy_from_user(&screen, arg, sizeof(screen)))
		return -EFAULT;
	if (memchr_inv(screen.reserved, 0, sizeof(screen.reserved)))
		return -EINVAL;
	if (screen.count > LCDSEG_MAX_CHANGES)
		return -E2BIG;

	entries = kcalloc(screen.count, sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	err = lcdseg_run_screen(lcd, &screen, entries, &refused);
	if (refused < screen.count && put_user(refused, &arg->refused))
		err = -EFAULT;

	for (unsigned int i = 0; i < screen.count; i++) {
		kfree(entries[i].data);
		kfree(entries[i].mask);
		kfree(entries[i].formatted);
	}
	kfree(entries);

	return err;
}
