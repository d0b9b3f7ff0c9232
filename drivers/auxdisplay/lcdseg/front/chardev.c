// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdsegN: a file of one frame, and its ioctls */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/lcdseg.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../core/display.h"
#include "../core/update.h"
#include "front.h"

/* The inode's reference to the cdev keeps @lcd alive while the file is open. */
struct lcdseg_file {
	struct lcdseg *lcd;
	struct mutex lock;	/* protects @buf */
	u8 buf[];		/* bounce buffer for a frame and a mask */
};

static struct lcdseg *lcdseg_of(struct file *file)
{
	struct lcdseg_file *priv = file->private_data;

	return priv->lcd;
}

static int lcdseg_wait_unless_nonblock(struct file *file)
{
	return file->f_flags & O_NONBLOCK ? 0 : lcdseg_wait(lcdseg_of(file));
}

static int lcdseg_open(struct inode *inode, struct file *file)
{
	struct lcdseg *lcd = container_of(inode->i_cdev, struct lcdseg, cdev);
	struct lcdseg_file *priv;

	if (lcdseg_is_gone(lcd))
		return -ENODEV;

	priv = kmalloc(struct_size(priv, buf, 2 * lcd->frame_size), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->lcd = lcd;
	mutex_init(&priv->lock);
	file->private_data = priv;

	return 0;
}

static int lcdseg_release(struct inode *inode, struct file *file)
{
	struct lcdseg_file *priv = file->private_data;

	lcdseg_set_pattern(priv->lcd, priv, NULL);
	mutex_destroy(&priv->lock);
	kfree(priv);

	return 0;
}

static ssize_t lcdseg_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcdseg_file *priv = iocb->ki_filp->private_data;
	struct lcdseg *lcd = priv->lcd;
	size_t size;

	if (lcdseg_is_gone(lcd))
		return -ENODEV;
	if (iocb->ki_pos >= lcd->frame_size)
		return 0;

	guard(mutex)(&priv->lock);

	size = min_t(size_t, iov_iter_count(to), lcd->frame_size - iocb->ki_pos);
	lcdseg_get_bytes(lcd, LCDSEG_PLANE_WRITTEN, priv->buf, iocb->ki_pos, size);
	if (copy_to_iter(priv->buf, size, to) != size)
		return -EFAULT;
	iocb->ki_pos += size;

	return size;
}

static ssize_t lcdseg_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdseg_file *priv = iocb->ki_filp->private_data;
	size_t size = iov_iter_count(from);
	struct lcdseg *lcd = priv->lcd;
	loff_t pos = iocb->ki_pos;
	int err;

	if (lcdseg_is_gone(lcd))
		return -ENODEV;
	if (!size)
		return 0;
	if (pos >= lcd->frame_size || size > lcd->frame_size - pos)
		return -ENOSPC;

	scoped_guard(mutex, &priv->lock) {
		if (!copy_from_iter_full(priv->buf, size, from))
			return -EFAULT;
		lcdseg_set_bytes(lcd, LCDSEG_PLANE_WRITTEN, priv->buf, NULL, pos, size);
	}

	err = lcdseg_wait_unless_nonblock(iocb->ki_filp);
	if (err)
		return err;

	/* Rewind at the end, so that successive frames need no lseek(). */
	iocb->ki_pos = pos + size == lcd->frame_size ? 0 : pos + size;

	return size;
}

static loff_t lcdseg_llseek(struct file *file, loff_t offset, int whence)
{
	struct lcdseg *lcd = lcdseg_of(file);

	if (lcdseg_is_gone(lcd))
		return -ENODEV;

	return fixed_size_llseek(file, offset, whence, lcd->frame_size);
}

static int lcdseg_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdseg_wait(lcdseg_of(file));
}

static int lcdseg_ioctl_get_info(struct lcdseg *lcd, struct lcdseg_info __user *arg)
{
	struct lcdseg_info info;

	lcdseg_get_info(lcd, &info);

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

static u16 lcdseg_mark_element(const struct lcdseg_mark *mark, unsigned int index)
{
	return index < mark->num_elements ? mark->elements[index] : LCDSEG_NO_ELEMENT;
}

static int lcdseg_ioctl_get_digit(struct lcdseg *lcd, struct lcdseg_digit_info __user *arg)
{
	struct lcdseg_digit_info info;
	struct lcdseg_digit digit;
	int err;

	if (copy_from_user(&info, arg, sizeof(info)))
		return -EFAULT;
	if (info.reserved[0] || info.reserved[1])
		return -EINVAL;

	err = lcdseg_get_digit(lcd, info.line, info.index, &digit);
	if (err)
		return err;

	info.num_strokes = digit.num_strokes;
	memcpy(info.strokes, digit.strokes, sizeof(info.strokes));
	info.point = lcdseg_mark_element(&digit.marks[LCDSEG_MARK_POINT], 0);
	info.comma = lcdseg_mark_element(&digit.marks[LCDSEG_MARK_COMMA], 0);
	info.colon = lcdseg_mark_element(&digit.marks[LCDSEG_MARK_COLON], 0);

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

static int lcdseg_ioctl_get_mark(struct lcdseg *lcd, struct lcdseg_mark_info __user *arg)
{
	struct lcdseg_mark_info info;
	struct lcdseg_digit digit;
	int err;

	if (copy_from_user(&info, arg, sizeof(info)))
		return -EFAULT;
	if (info.mark >= LCDSEG_MARKS || info.reserved[0] || info.reserved[1])
		return -EINVAL;

	err = lcdseg_get_digit(lcd, info.line, info.index, &digit);
	if (err)
		return err;

	info.num_elements = digit.marks[info.mark].num_elements;
	for (unsigned int i = 0; i < LCDSEG_MAX_MARK_ELEMENTS; i++)
		info.elements[i] = lcdseg_mark_element(&digit.marks[info.mark], i);

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

static int lcdseg_frame_from_user(struct lcdseg *lcd, struct lcdseg_frame *frame,
				  const struct lcdseg_frame __user *arg)
{
	if (copy_from_user(frame, arg, sizeof(*frame)))
		return -EFAULT;
	if (frame->reserved[0] || frame->reserved[1])
		return -EINVAL;
	if (!lcdseg_is_plane(frame->plane) && frame->plane != LCDSEG_PLANE_PATTERN)
		return -EINVAL;
	if (frame->size > lcd->frame_size)
		return -ENOSPC;

	return 0;
}

static int lcdseg_ioctl_get_frame(struct file *file, const struct lcdseg_frame __user *arg)
{
	struct lcdseg_file *priv = file->private_data;
	struct lcdseg_frame frame;
	int err;

	err = lcdseg_frame_from_user(priv->lcd, &frame, arg);
	if (err)
		return err;
	if (frame.mask)
		return -EINVAL;

	guard(mutex)(&priv->lock);

	lcdseg_get_bytes(priv->lcd, frame.plane, priv->buf, 0, frame.size);

	return copy_to_user(u64_to_user_ptr(frame.bits), priv->buf, frame.size) ? -EFAULT : 0;
}

static int lcdseg_ioctl_update(struct file *file, const struct lcdseg_frame __user *arg)
{
	struct lcdseg_file *priv = file->private_data;
	u8 *mask = priv->buf + priv->lcd->frame_size;
	struct lcdseg_frame frame;
	int err;

	err = lcdseg_frame_from_user(priv->lcd, &frame, arg);
	if (err)
		return err;
	if (frame.plane == LCDSEG_PLANE_PATTERN)
		return -EINVAL;

	guard(mutex)(&priv->lock);

	if (copy_from_user(priv->buf, u64_to_user_ptr(frame.bits), frame.size) ||
	    copy_from_user(mask, u64_to_user_ptr(frame.mask), frame.size))
		return -EFAULT;
	lcdseg_set_bytes(priv->lcd, frame.plane, priv->buf, mask, 0, frame.size);

	return 0;
}

static int lcdseg_ioctl_set_pattern(struct file *file, const struct lcdseg_frame __user *arg)
{
	struct lcdseg_file *priv = file->private_data;
	struct lcdseg_frame frame;
	int err;

	err = lcdseg_frame_from_user(priv->lcd, &frame, arg);
	if (err)
		return err;
	if (frame.plane != LCDSEG_PLANE_PATTERN || frame.mask)
		return -EINVAL;

	guard(mutex)(&priv->lock);

	memset(priv->buf, 0, priv->lcd->frame_size);
	if (copy_from_user(priv->buf, u64_to_user_ptr(frame.bits), frame.size))
		return -EFAULT;

	return lcdseg_set_pattern(priv->lcd, priv, frame.size ? priv->buf : NULL);
}

/* For the settings that are 0 or 1 */
static int lcdseg_ioctl_set(struct lcdseg *lcd, enum lcdseg_setting setting, const u32 __user *arg)
{
	u32 value;

	if (get_user(value, arg))
		return -EFAULT;
	if (value > 1)
		return -EINVAL;

	lcdseg_set(lcd, setting, 0, value);

	return 0;
}

static int lcdseg_ioctl_set_blink(struct lcdseg *lcd, const struct lcdseg_blink __user *arg)
{
	struct lcdseg_blink blink;

	return copy_from_user(&blink, arg, sizeof(blink)) ? -EFAULT : lcdseg_set_blink(lcd, blink);
}

static int lcdseg_ioctl_change(struct file *file, unsigned int cmd, void __user *arg)
{
	struct lcdseg *lcd = lcdseg_of(file);

	if (!(file->f_mode & FMODE_WRITE))
		return -EBADF;

	switch (cmd) {
	case LCDSEG_IOC_UPDATE:
		return lcdseg_ioctl_update(file, arg);
	case LCDSEG_IOC_SET_BANK:
		return lcdseg_ioctl_set(lcd, LCDSEG_SET_BANK, arg);
	case LCDSEG_IOC_SET_BLINK:
		return lcdseg_ioctl_set_blink(lcd, arg);
	case LCDSEG_IOC_SET_ENABLE:
		return lcdseg_ioctl_set(lcd, LCDSEG_SET_ENABLE, arg);
	case LCDSEG_IOC_SET_PATTERN:
		return lcdseg_ioctl_set_pattern(file, arg);
	case LCDSEG_IOC_RESET:
		lcdseg_reset(lcd);
		return 0;
	default:
		return lcdseg_apply_screen(lcd, arg);
	}
}

static long lcdseg_ioctl(struct file *file, unsigned int cmd, unsigned long param)
{
	void __user *arg = (void __user *)param;
	struct lcdseg *lcd = lcdseg_of(file);

	if (lcdseg_is_gone(lcd))
		return -ENODEV;

	switch (cmd) {
	case LCDSEG_IOC_GET_INFO:
		return lcdseg_ioctl_get_info(lcd, arg);
	case LCDSEG_IOC_GET_FRAME:
		return lcdseg_ioctl_get_frame(file, arg);
	case LCDSEG_IOC_GET_DIGIT:
		return lcdseg_ioctl_get_digit(lcd, arg);
	case LCDSEG_IOC_GET_MARK:
		return lcdseg_ioctl_get_mark(lcd, arg);
	case LCDSEG_IOC_UPDATE:
	case LCDSEG_IOC_SET_BANK:
	case LCDSEG_IOC_SET_BLINK:
	case LCDSEG_IOC_SET_ENABLE:
	case LCDSEG_IOC_SET_PATTERN:
	case LCDSEG_IOC_RESET:
	case LCDSEG_IOC_COMMIT:
		return lcdseg_ioctl_change(file, cmd, arg) ?: lcdseg_wait_unless_nonblock(file);
	default:
		return -ENOTTY;
	}
}

const struct file_operations lcdseg_fops = {
	.owner = THIS_MODULE,
	.open = lcdseg_open,
	.release = lcdseg_release,
	.read_iter = lcdseg_read_iter,
	.write_iter = lcdseg_write_iter,
	.llseek = lcdseg_llseek,
	.fsync = lcdseg_fsync,
	.unlocked_ioctl = lcdseg_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
