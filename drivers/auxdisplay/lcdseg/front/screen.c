// SPDX-License-Identifier: GPL-2.0
/* LCDSEG_IOC_COMMIT. All entries of a screen are copied and checked before any is applied. */

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/lcdseg.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "../core/display.h"
#include "../lib/reading.h"
#include "front.h"

/* Returns a copy with a NUL after it, or NULL for the address 0. */
static void *lcdseg_copy_bytes(u64 address, u32 size)
{
	return address ? memdup_user_nul(u64_to_user_ptr(address), size) : NULL;
}

static int lcdseg_copy_entry(struct lcdseg_edit *edit, const struct lcdseg_change __user *from)
{
	struct lcdseg_change change;
	void *bytes;

	if (copy_from_user(&change, from, sizeof(change)))
		return -EFAULT;
	if (change.reserved)
		return -EINVAL;
	if (change.size > LCDSEG_MAX_READING)
		return -EMSGSIZE;

	*edit = (struct lcdseg_edit) { change.type, change.target, .size = change.size };
	bytes = lcdseg_copy_bytes(change.data, change.size);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);
	edit->data = bytes;

	bytes = lcdseg_copy_bytes(change.mask, change.size);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);
	edit->mask = bytes;

	return 0;
}

/* Also cuts the newlines off a text. */
static int lcdseg_check_message(struct lcdseg *lcd, const struct lcdseg_edit *edit)
{
	struct lcdseg_reading reading;
	char *string = edit->data;
	int len;

	if (!string || edit->mask)
		return -EINVAL;
	if (edit->target >= lcd->glass.num_lines)
		return -ENOENT;
	if (edit->type == LCDSEG_CHANGE_NUMBER && strlen(string) != edit->size)
		return -EINVAL;
	if (edit->type == LCDSEG_CHANGE_NUMBER)
		return lcdseg_reading_parse(&reading, string);

	len = lcdseg_text_check(string, edit->size);
	if (len < 0)
		return len;
	string[len] = '\0';

	return 0;
}

static int lcdseg_check_icons(struct lcdseg *lcd, const struct lcdseg_edit *edit)
{
	if (edit->target || !edit->data || !edit->mask)
		return -EINVAL;
	if (edit->size > lcd->frame_size)
		return -ENOSPC;

	for (unsigned int i = 0; i < edit->size; i++)
		if (edit->mask[i] & ~lcd->model.icon_elements[i])
			return -EINVAL;

	return 0;
}

static int lcdseg_check_entry(struct lcdseg *lcd, const struct lcdseg_edit *edit)
{
	const struct lcdseg_blink *blink = edit->data, off = { };

	switch (edit->type) {
	case LCDSEG_CHANGE_TEXT:
	case LCDSEG_CHANGE_NUMBER:
		return lcdseg_check_message(lcd, edit);
	case LCDSEG_CHANGE_UPDATE:
		if (!lcdseg_is_plane(edit->target) && edit->target != LCDSEG_PLANE_WRITTEN)
			return -EINVAL;
		return edit->size > lcd->frame_size ? -ENOSPC : 0;
	case LCDSEG_CHANGE_ICONS:
		return lcdseg_check_icons(lcd, edit);
	case LCDSEG_CHANGE_BLINK:
		if (edit->target || edit->size != sizeof(*blink) || !blink || edit->mask)
			return -EINVAL;
		return lcdseg_blink_is_valid(lcdseg_blink_resolve(*blink, off)) ? 0 : -EINVAL;
	default:
		return -EINVAL;
	}
}

/* Changes the model. The caller waits for the bus. */
int lcdseg_apply_screen(struct lcdseg *lcd, struct lcdseg_screen __user *arg)
{
	const struct lcdseg_change __user *changes;
	struct lcdseg_screen screen;
	struct lcdseg_edit *edits;
	int err = 0;

	if (copy_from_user(&screen, arg, sizeof(screen)))
		return -EFAULT;
	if (memchr_inv(screen.reserved, 0, sizeof(screen.reserved)))
		return -EINVAL;
	if (screen.count > LCDSEG_MAX_CHANGES)
		return -E2BIG;

	edits = kcalloc(screen.count, sizeof(*edits), GFP_KERNEL);
	if (!edits)
		return -ENOMEM;

	changes = u64_to_user_ptr(screen.changes);
	for (u32 i = 0; !err && i < screen.count; i++) {
		err = lcdseg_copy_entry(&edits[i], &changes[i]) ?:
		      lcdseg_check_entry(lcd, &edits[i]);
		if (err && put_user(i, &arg->refused))
			err = -EFAULT;
	}
	if (!err)
		lcdseg_apply(lcd, edits, screen.count);

	for (unsigned int i = 0; i < screen.count; i++) {
		kfree(edits[i].data);
		kfree(edits[i].mask);
	}
	kfree(edits);

	return err;
}
