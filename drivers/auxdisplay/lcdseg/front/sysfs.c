// SPDX-License-Identifier: GPL-2.0
/* The files of /sys/class/lcdseg/lcdsegN, other than those for text */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core/bus.h"
#include "../core/display.h"
#include "../core/update.h"
#include "../lib/frame.h"
#include "front.h"

static const char * const lcdseg_write_banks[] = { "shown", "hidden" };
static const char * const lcdseg_blink_rates[] = { "off", "fast", "medium", "slow", "custom" };
static const char * const lcdseg_blink_modes[] = { "display", "banks", "mask" };

static struct lcdseg_info lcdseg_info_of(struct device *dev)
{
	struct lcdseg_info info;

	lcdseg_get_info(to_lcdseg(dev), &info);

	return info;
}

/* Returns a number from 0 to @max, or -EINVAL whatever is wrong with it. */
int lcdseg_parse_number(const char *text, int max)
{
	unsigned int value;

	if (kstrtouint(text, 10, &value) || value > max)
		return -EINVAL;

	return value;
}

/* Not kstrtobool(), which reads only the start of a word and would take "10" or "once". */
static int lcdseg_parse_switch(const char *text)
{
	if (sysfs_streq(text, "on"))
		return 1;
	if (sysfs_streq(text, "off"))
		return 0;

	return lcdseg_parse_number(text, 1);
}

/* Ends a store() whose change has had the result @err, by waiting for the update. */
ssize_t lcdseg_finish_store(struct lcdseg *lcd, int err, size_t count)
{
	if (!err)
		err = lcdseg_wait(lcd);

	return err ?: count;
}

/* Ends a store() of a setting. @value is the result of parsing, and may be an error. */
ssize_t lcdseg_store_setting(struct device *dev, enum lcdseg_setting setting, unsigned int line,
			     int value, size_t count)
{
	if (value < 0)
		return value;

	lcdseg_set(to_lcdseg(dev), setting, line, value);

	return lcdseg_finish_store(to_lcdseg(dev), 0, count);
}

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcdseg(dev)->bus->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *label = "";

	device_property_read_string(dev->parent, "label", &label);

	return sysfs_emit(buf, "%s\n", label);
}
static DEVICE_ATTR_RO(label);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->glass.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t backplanes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->glass.backplanes);
}
static DEVICE_ATTR_RO(backplanes);

static ssize_t frame_size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->frame_size);
}
static DEVICE_ATTR_RO(frame_size);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 state = lcdseg_info_of(dev).state;

	if (state & LCDSEG_STATE_ERROR)
		return sysfs_emit(buf, "error\n");

	return sysfs_emit(buf, "%s\n", state & LCDSEG_STATE_UNCONFIRMED ? "unconfirmed" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t lcdseg_show_plane(struct lcdseg *lcd, unsigned int plane, char *buf)
{
	u8 frame[LCDSEG_MAX_FRAME];
	int len = 0;

	lcdseg_get_bytes(lcd, plane, frame, 0, lcd->frame_size);
	for (unsigned int i = 0; i < lcd->frame_size; i++)
		len += sysfs_emit_at(buf, len, "%02x%c", frame[i],
				     i + 1 < lcd->frame_size ? ' ' : '\n');

	return len;
}

static ssize_t lcdseg_store_plane(struct lcdseg *lcd, unsigned int plane, const char *buf,
				  size_t count)
{
	u8 frame[LCDSEG_MAX_FRAME];
	int size;

	/* sysfs cuts a write at a page, and a NUL would hide the rest. */
	if (count >= PAGE_SIZE || strlen(buf) != count)
		return -EINVAL;

	size = lcdseg_parse_frame(buf, frame, lcd->frame_size);
	if (size < 0)
		return size;

	lcdseg_set_bytes(lcd, plane, frame, NULL, 0, size);

	return lcdseg_finish_store(lcd, 0, count);
}

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	lcdseg_arm_segments(to_lcdseg(dev));

	return lcdseg_show_plane(to_lcdseg(dev), LCDSEG_PLANE_WRITTEN, buf);
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return lcdseg_store_plane(to_lcdseg(dev), LCDSEG_PLANE_WRITTEN, buf, count);
}
static DEVICE_ATTR_RW(segments);

static ssize_t blink_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_show_plane(to_lcdseg(dev), LCDSEG_PLANE_BLINK_MASK, buf);
}

static ssize_t blink_mask_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return lcdseg_store_plane(to_lcdseg(dev), LCDSEG_PLANE_BLINK_MASK, buf, count);
}
static DEVICE_ATTR_RW(blink_mask);

static ssize_t element_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int column, backplane, on, element;
	char word[4][32];
	u8 mask;

	/* Scan words, as sscanf() lets numbers overflow. The limit prevents truncation. */
	if (count > 31 ||
	    sscanf(buf, "%31s %31s %31s %31s", word[0], word[1], word[2], word[3]) != 3)
		return -EINVAL;

	column = lcdseg_parse_number(word[0], lcd->glass.columns - 1);
	backplane = lcdseg_parse_number(word[1], lcd->glass.backplanes - 1);
	on = lcdseg_parse_switch(word[2]);
	if (column < 0 || backplane < 0 || on < 0)
		return -EINVAL;

	element = column * lcd->glass.backplanes + backplane;
	mask = lcdseg_element_bit(element);
	lcdseg_set_bytes(lcd, LCDSEG_PLANE_WRITTEN, on ? &mask : NULL, &mask, element / 8, 1);

	return lcdseg_finish_store(lcd, 0, count);
}
static DEVICE_ATTR_WO(element);

static ssize_t clear_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);

	if (lcdseg_parse_number(buf, 1) != 1)
		return -EINVAL;

	lcdseg_set_bytes(lcd, LCDSEG_PLANE_WRITTEN, NULL, NULL, 0, lcd->frame_size);

	return lcdseg_finish_store(lcd, 0, count);
}
static DEVICE_ATTR_WO(clear);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcdseg(dev)->update.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int ms = lcdseg_parse_number(buf, INT_MAX);

	if (ms < 0)
		return ms;

	lcdseg_set_refresh(to_lcdseg(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", !!(lcdseg_info_of(dev).state & LCDSEG_STATE_ENABLED));
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int value = lcdseg_parse_switch(buf);

	return lcdseg_store_setting(dev, LCDSEG_SET_ENABLE, 0, value, count);
}
static DEVICE_ATTR_RW(enable);

static ssize_t bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_info_of(dev).bank);
}

static ssize_t bank_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	int value = lcdseg_parse_number(buf, 1);

	return lcdseg_store_setting(dev, LCDSEG_SET_BANK, 0, value, count);
}
static DEVICE_ATTR_RW(bank);

static ssize_t write_bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool hidden = lcdseg_info_of(dev).state & LCDSEG_STATE_WRITE_HIDDEN;

	return sysfs_emit(buf, "%s\n", lcdseg_write_banks[hidden]);
}

static ssize_t write_bank_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int value = sysfs_match_string(lcdseg_write_banks, buf);

	return lcdseg_store_setting(dev, LCDSEG_SET_WRITE_HIDDEN, 0, value, count);
}
static DEVICE_ATTR_RW(write_bank);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcdseg_blink_rates[lcdseg_info_of(dev).blink_rate]);
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int rate;

	rate = sysfs_match_string(lcdseg_blink_rates, buf);
	if (rate < 0)
		rate = lcdseg_parse_number(buf, LCDSEG_BLINK_SLOW);
	if (rate < 0)
		return rate;

	return lcdseg_finish_store(lcd, lcdseg_set_blink_rate(lcd, rate, 0), count);
}
static DEVICE_ATTR_RW(blink);

static ssize_t blink_period_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_info_of(dev).blink_period_ms);
}

static ssize_t blink_period_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int ms, err;

	ms = lcdseg_parse_number(buf, LCDSEG_BLINK_PERIOD_MAX_MS);
	if (ms < 0)
		return ms;

	err = lcdseg_set_blink_rate(lcd, ms ? LCDSEG_BLINK_CUSTOM : LCDSEG_BLINK_OFF, ms);

	return lcdseg_finish_store(lcd, err, count);
}
static DEVICE_ATTR_RW(blink_period_ms);

static ssize_t blink_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcdseg_blink_modes[lcdseg_info_of(dev).blink_mode]);
}

static ssize_t blink_mode_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int mode;

	mode = sysfs_match_string(lcdseg_blink_modes, buf);
	if (mode < 0)
		return mode;

	return lcdseg_finish_store(lcd, lcdseg_set_blink_mode(lcd, mode), count);
}
static DEVICE_ATTR_RW(blink_mode);

static ssize_t frame_frequency_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_info_of(dev).frame_frequency_hz);
}

static ssize_t frame_frequency_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int hz;

	hz = lcdseg_parse_number(buf, INT_MAX);
	if (hz < 0)
		return hz;

	return lcdseg_finish_store(lcd, lcdseg_set_frame_hz(lcd, hz), count);
}
static DEVICE_ATTR_RW(frame_frequency);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdseg_model *model = &to_lcdseg(dev)->model;

	return sysfs_emit(buf, "%u\n", model->max_contrast - READ_ONCE(model->settings.fade));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int value = lcdseg_parse_number(buf, to_lcdseg(dev)->model.max_contrast);

	return lcdseg_store_setting(dev, LCDSEG_SET_CONTRAST, 0, value, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->model.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *lcdseg_attrs[] = {
	&dev_attr_chip.attr,
	&dev_attr_label.attr,
	&dev_attr_columns.attr,
	&dev_attr_backplanes.attr,
	&dev_attr_frame_size.attr,
	&dev_attr_status.attr,
	&dev_attr_segments.attr,
	&dev_attr_blink_mask.attr,
	&dev_attr_element.attr,
	&dev_attr_clear.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_enable.attr,
	&dev_attr_bank.attr,
	&dev_attr_write_bank.attr,
	&dev_attr_blink.attr,
	&dev_attr_blink_period_ms.attr,
	&dev_attr_blink_mode.attr,
	&dev_attr_frame_frequency.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

static umode_t lcdseg_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdseg *lcd = to_lcdseg(kobj_to_dev(kobj));

	if (attr == &dev_attr_frame_frequency.attr && !lcdseg_has_frame_rates(lcd))
		return 0444;
	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return lcd->model.max_contrast ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group lcdseg_group = {
	.attrs = lcdseg_attrs,
	.is_visible = lcdseg_attr_mode,
};
