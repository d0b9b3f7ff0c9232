// SPDX-License-Identifier: GPL-2.0
/*
 * Loads device tree overlays into the running kernel, and removes the latest again.
 * This stands in for the configfs files that only Raspberry Pi's kernels have.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *loader_dir;
static DEFINE_MUTEX(loader_lock);	/* protects the two below */
static int loader_ids[8];
static unsigned int loader_count;

/* Takes the whole overlay in one write. */
static ssize_t load_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *blob;
	int err;

	guard(mutex)(&loader_lock);

	if (loader_count == ARRAY_SIZE(loader_ids))
		return -EBUSY;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, count, &loader_ids[loader_count], NULL);
	kfree(blob);
	if (err) {
		of_overlay_remove(&loader_ids[loader_count]);
		return err;
	}
	loader_count++;
	return count;
}

static ssize_t remove_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int err;

	guard(mutex)(&loader_lock);

	if (!loader_count)
		return -ENOENT;

	err = of_overlay_remove(&loader_ids[loader_count - 1]);
	if (err)
		return err;
	loader_count--;
	return count;
}

static const struct file_operations load_fops = { .owner = THIS_MODULE, .write = load_write };
static const struct file_operations remove_fops = { .owner = THIS_MODULE, .write = remove_write };

static int __init loader_init(void)
{
	loader_dir = debugfs_create_dir("overlay-loader", NULL);
	debugfs_create_file("load", 0200, loader_dir, NULL, &load_fops);
	debugfs_create_file("remove", 0200, loader_dir, NULL, &remove_fops);
	return 0;
}
module_init(loader_init);

static void __exit loader_exit(void)
{
	debugfs_remove(loader_dir);
	while (loader_count)
		of_overlay_remove(&loader_ids[--loader_count]);
}
module_exit(loader_exit);

MODULE_DESCRIPTION("Loads a device tree overlay for tests");
MODULE_LICENSE("GPL");
