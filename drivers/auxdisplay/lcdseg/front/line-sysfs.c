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
#include "../core/picture.h"
#include "../lib/reading.h"
#include "front.h"

/* Returns the number of the line that has @attr. */
static unsigned int line_of(struct device_attribute *attr)
{
	return (uintptr_t)container_of(attr, struct dev_ext_attribute, attr)->var;
}

static struct lcdseg_model_line *to_line(struct device *dev, struct device_attribute *attr)
{
	return &to_lcdseg(dev)->model.lines[line_of(attr)];
}

static struct lcdseg_line_state settings_of(struct device *dev, struct device_attribute *attr)
{
	guard(mutex)(&to_lcdseg(dev)->text_lock);

	return to_line(dev, attr)->settings;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg *lcd = to_lcdseg(dev);

	guard(mutex)(&lcd->text_lock);

	return sysfs_emit(buf, "%s\n",
			  lcdseg_model_read_line(&lcd->model, line_of(attr),
						 lcdseg_render_locked(lcd)));
}

/* @type is that of a change. The first @len bytes of @buf have been checked. */
static ssize_t lcdseg_store_message(struct lcdseg *lcd, unsigned int line, u32 type,
				    const char *buf, size_t len, size_t count)
{
	struct lcdseg_edit edit = { .type = type, .target = line, .restart = true };

	edit.data = kmemdup_nul(buf, len, GFP_KERNEL);
	if (!edit.data)
		return -ENOMEM;

	lcdseg_apply(lcd, &edit, 1);
	kfree(edit.data);

	return lcdseg_finish_store(lcd, 0, count);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int len;

	len = lcdseg_text_check(buf, count);
	if (len < 0)
		return len;

	return lcdseg_store_message(to_lcdseg(dev), line_of(attr), LCDSEG_CHANGE_TEXT, buf, len,
				    count);
}
static DEVICE_ATTR_RW(message);

static ssize_t number_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct lcdseg_reading reading;
	int err;

	if (strlen(buf) != count)
		return -EINVAL;

	err = lcdseg_reading_parse(&reading, buf);
	if (err)
		return err;

	return lcdseg_store_message(to_lcdseg(dev), line_of(attr), LCDSEG_CHANGE_NUMBER, buf, count,
				    count);
}
static DEVICE_ATTR_WO(number);

static ssize_t number_timeout_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev, attr).timeout_ms);
}

static ssize_t number_timeout_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	return lcdseg_store_setting(dev, LCDSEG_SET_TIMEOUT, line_of(attr),
				    lcdseg_parse_number(buf, INT_MAX), count);
}
static DEVICE_ATTR_RW(number_timeout_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->glass.lines[line_of(attr)].num_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev, attr).step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	lcdseg_set(to_lcdseg(dev), LCDSEG_SET_SCROLL_STEP, line_of(attr), ms);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcdseg_align_names[settings_of(dev, attr).align]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	return lcdseg_store_setting(dev, LCDSEG_SET_ALIGN, line_of(attr),
				    sysfs_match_string(lcdseg_align_names, buf), count);
}
static DEVICE_ATTR_RW(align);

/* Returns the line's font for 7 or for 14 strokes, as the name of @attr says. */
static void *to_map(struct device *dev, struct device_attribute *attr, size_t *size)
{
	struct lcdseg_font *font = &to_line(dev, attr)->font;
	bool seven = !strcmp(attr->attr.name, "map_seg7");

	*size = seven ? sizeof(font->seg7) : sizeof(font->seg14);

	return seven ? (void *)&font->seg7 : &font->seg14;
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t size;
	void *map = to_map(dev, attr, &size);

	guard(mutex)(&to_lcdseg(dev)->text_lock);

	memcpy(buf, map, size);

	return size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	size_t size;
	void *map = to_map(dev, attr, &size);

	if (count != size)
		return -EINVAL;

	lcdseg_set_font(to_lcdseg(dev), line_of(attr), map, buf, size);

	return lcdseg_finish_store(to_lcdseg(dev), 0, count);
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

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

/* All lines share one device, so each has copies of the attributes, with its number. */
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
const struct attribute_group *devm_lcdseg_line_group(struct lcdseg *lcd, unsigned int index)
{
	struct device *dev = lcd->dev.parent;
	struct lcdseg_line_files *files;
	unsigned int count = 0;

	files = devm_kzalloc(dev, sizeof(*files), GFP_KERNEL);
	if (!files)
		return NULL;

	for (unsigned int i = 0; i < ARRAY_SIZE(lcdseg_line_attrs); i++) {
		struct dev_ext_attribute *copy = &files->copies[i];

		if (!lcdseg_line_has_file(&lcd->glass.lines[index], lcdseg_line_attrs[i]))
			continue;
		copy->attr = *lcdseg_line_attrs[i];
		copy->var = (void *)(uintptr_t)index;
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
