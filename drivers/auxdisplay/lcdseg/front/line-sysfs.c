// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files of a line: those of line-display, and those for readings and alignment.
 * That library is not used because it has no support for marks and cannot return a bus
 * error, and because stock kernels have neither its module nor its header.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "../lib/reading.h"
#include "front.h"
#include "line.h"

static struct lcdseg_textline *to_line(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);
	const char *string;

	guard(mutex)(&line->lcd->text_lock);

	string = line->bank[lcdseg_write_bank(line->lcd)].message.string;

	return sysfs_emit(buf, "%s\n", string ?: "");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);
	char *string;
	int len;

	len = lcdseg_text_check(buf, count);
	if (len < 0)
		return len;

	string = kmemdup_nul(buf, len, GFP_KERNEL);
	if (!string)
		return -ENOMEM;

	scoped_guard(mutex, &line->lcd->text_lock)
		lcdseg_line_show(line, string, NULL);

	return lcdseg_finish_store(line->lcd, count);
}
static DEVICE_ATTR_RW(message);

static ssize_t number_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);
	struct lcdseg_reading parsed;
	char *string, *reading;
	int err;

	if (strlen(buf) != count)
		return -EINVAL;

	err = lcdseg_reading_parse(&parsed, buf);
	if (err)
		return err;

	string = kmalloc(lcdseg_reading_room(line->wiring), GFP_KERNEL);
	reading = kstrdup(buf, GFP_KERNEL);
	if (!string || !reading) {
		kfree(string);
		kfree(reading);
		return -ENOMEM;
	}

	scoped_guard(mutex, &line->lcd->text_lock)
		lcdseg_line_show(line, string, reading);

	return lcdseg_finish_store(line->lcd, count);
}
static DEVICE_ATTR_WO(number);

static ssize_t number_timeout_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);

	guard(mutex)(&line->lcd->text_lock);

	return sysfs_emit(buf, "%u\n", line->timeout_ms);
}

static ssize_t number_timeout_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms > INT_MAX)
		return -EINVAL;

	scoped_guard(mutex, &line->lcd->text_lock)
		lcdseg_line_set_timeout(line, ms);

	return lcdseg_finish_store(line->lcd, count);
}
static DEVICE_ATTR_RW(number_timeout_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_line(attr)->wiring->num_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);

	guard(mutex)(&line->lcd->text_lock);

	return sysfs_emit(buf, "%u\n", line->scroll_step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	guard(mutex)(&line->lcd->text_lock);

	lcdseg_line_set_scroll_step(line, ms);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);

	guard(mutex)(&line->lcd->text_lock);

	return sysfs_emit(buf, "%s\n", lcdseg_align_names[line->align]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);
	int align;

	align = sysfs_match_string(lcdseg_align_names, buf);
	if (align < 0)
		return align;

	scoped_guard(mutex, &line->lcd->text_lock) {
		line->align = align;
		lcdseg_line_redraw(line);
	}

	return lcdseg_finish_store(line->lcd, count);
}
static DEVICE_ATTR_RW(align);

static ssize_t lcdseg_show_map(struct lcdseg_textline *line, const void *map, size_t size,
			       char *buf)
{
	guard(mutex)(&line->lcd->text_lock);

	memcpy(buf, map, size);

	return size;
}

static ssize_t lcdseg_store_map(struct lcdseg_textline *line, void *map, size_t size,
				const char *buf, size_t count)
{
	if (count != size)
		return -EINVAL;

	scoped_guard(mutex, &line->lcd->text_lock) {
		memcpy(map, buf, size);
		lcdseg_line_redraw(line);
	}

	return lcdseg_finish_store(line->lcd, count);
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);

	return lcdseg_show_map(line, &line->font.seg7, sizeof(line->font.seg7), buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);

	return lcdseg_store_map(line, &line->font.seg7, sizeof(line->font.seg7), buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_textline *line = to_line(attr);

	return lcdseg_show_map(line, &line->font.seg14, sizeof(line->font.seg14), buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lcdseg_textline *line = to_line(attr);

	return lcdseg_store_map(line, &line->font.seg14, sizeof(line->font.seg14), buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static const struct device_attribute * const lcdseg_line_attrs[] = {
	&dev_attr_message,
	&dev_attr_number,
	&dev_attr_number_timeout_ms,
	&dev_attr_num_chars,
	&dev_attr_scroll_step_ms,
	&dev_attr_align,
	&dev_attr_map_seg7,
	&dev_attr_map_seg14,
};

/* All lines share one device, so each has copies of the attributes that point to it. */
struct lcdseg_line_files {
	struct attribute_group group;
	struct dev_ext_attribute copies[ARRAY_SIZE(lcdseg_line_attrs)];
	struct attribute *attrs[ARRAY_SIZE(lcdseg_line_attrs) + 1];
};

/* A line has the file of a font if one of its digits uses that font. */
static bool lcdseg_line_has_file(const struct lcdseg_line *wiring,
				 const struct device_attribute *attr)
{
	if (attr != &dev_attr_map_seg7 && attr != &dev_attr_map_seg14)
		return true;

	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		bool seven = wiring->digits[i].num_strokes == 7;

		if (attr == (seven ? &dev_attr_map_seg7 : &dev_attr_map_seg14))
			return true;
	}

	return false;
}

/* Line 0 gets an unnamed group, in the display's own directory. Returns NULL on -ENOMEM. */
const struct attribute_group *devm_lcdseg_line_group(struct lcdseg_textline *line,
						     unsigned int index)
{
	struct device *dev = line->lcd->dev.parent;
	struct lcdseg_line_files *files;
	unsigned int count = 0;

	files = devm_kzalloc(dev, sizeof(*files), GFP_KERNEL);
	if (!files)
		return NULL;

	for (unsigned int i = 0; i < ARRAY_SIZE(lcdseg_line_attrs); i++) {
		struct dev_ext_attribute *copy = &files->copies[i];

		if (!lcdseg_line_has_file(line->wiring, lcdseg_line_attrs[i]))
			continue;
		copy->attr = *lcdseg_line_attrs[i];
		copy->var = line;
		sysfs_attr_init(&copy->attr.attr);
		files->attrs[count++] = &copy->attr.attr;
	}
	files->group.attrs = files->attrs;

	if (index) {
		files->group.name = devm_kasprintf(dev, GFP_KERNEL, "line%u", index);
		if (!files->group.name)
			return NULL;
	}

	return &files->group;
}
