// SPDX-License-Identifier: GPL-2.0
/* The files of /sys/class/lcdseg/lcdsegN, other than those for text */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "blink.h"
#include "display.h"
#include "frame.h"
#include "sysfs.h"
#include "update.h"

static const char * const lcdseg_blink_rates[] = { "off", "fast", "medium", "slow", "custom" };
static const char * const lcdseg_blink_modes[] = { "display", "banks", "mask" };
static const char * const lcdseg_write_banks[] = { "shown", "hidden" };

/* Defines the show function of a file that is an expression over "info". */
#define LCDSEG_SHOW(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{											\
	struct lcdseg_info info;							\
											\
	lcdseg_get_info(to_lcdseg(dev), &info);						\
	return sysfs_emit(buf, format "\n", (value));					\
}

LCDSEG_SHOW(columns, "%u", info.columns)
LCDSEG_SHOW(backplanes, "%u", info.backplanes)
LCDSEG_SHOW(frame_size, "%u", info.frame_size)
LCDSEG_SHOW(enable, "%d", !!(info.state & LCDSEG_STATE_ENABLED))
LCDSEG_SHOW(bank, "%u", info.bank)
LCDSEG_SHOW(write_bank, "%s", lcdseg_write_banks[!!(info.state & LCDSEG_STATE_WRITE_HIDDEN)])
LCDSEG_SHOW(blink, "%s", lcdseg_blink_rates[info.blink_rate])
LCDSEG_SHOW(blink_period_ms, "%u", info.blink_period_ms)
LCDSEG_SHOW(blink_mode, "%s", lcdseg_blink_modes[info.blink_mode])
LCDSEG_SHOW(frame_frequency, "%u", info.frame_frequency_hz)
LCDSEG_SHOW(status, "%s", info.state & LCDSEG_STATE_ERROR ? "error" : "ok")

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_i2c_client(dev->parent)->name);
}

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *label = "";

	device_property_read_string(dev->parent, "label", &label);

	return sysfs_emit(buf, "%s\n", label);
}

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcdseg(dev)->refresh_ms));
}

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

	return lcdseg_wait(lcd) ?: count;
}

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_show_plane(to_lcdseg(dev), LCDSEG_WRITE_BANK, buf);
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return lcdseg_store_plane(to_lcdseg(dev), LCDSEG_WRITE_BANK, buf, count);
}

static ssize_t blink_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_show_plane(to_lcdseg(dev), LCDSEG_PLANE_BLINK_MASK, buf);
}

static ssize_t blink_mask_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return lcdseg_store_plane(to_lcdseg(dev), LCDSEG_PLANE_BLINK_MASK, buf, count);
}

/* Returns a number from 0 to @max, or -EINVAL whatever is wrong with it. */
static int lcdseg_parse_number(const char *text, int max)
{
	unsigned int value;

	return kstrtouint(text, 10, &value) || value > max ? -EINVAL : value;
}

static ssize_t element_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int column, backplane, on, element;
	char word[4][12];
	u8 mask;

	/* As words, because sscanf() lets numbers overflow. */
	if (sscanf(buf, "%11s %11s %11s %11s", word[0], word[1], word[2], word[3]) != 3)
		return -EINVAL;

	column = lcdseg_parse_number(word[0], lcd->columns - 1);
	backplane = lcdseg_parse_number(word[1], lcd->backplanes - 1);
	on = lcdseg_parse_number(word[2], 1);
	if (column < 0 || backplane < 0 || on < 0)
		return -EINVAL;

	element = column * lcd->backplanes + backplane;
	mask = lcdseg_element_bit(element);
	lcdseg_set_bytes(lcd, LCDSEG_WRITE_BANK, on ? &mask : NULL, &mask, element / 8, 1);

	return lcdseg_wait(lcd) ?: count;
}

static ssize_t clear_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);

	if (lcdseg_parse_number(buf, 1) != 1)
		return -EINVAL;

	lcdseg_set_bytes(lcd, LCDSEG_WRITE_BANK, NULL, NULL, 0, lcd->frame_size);

	return lcdseg_wait(lcd) ?: count;
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int enable = lcdseg_parse_number(buf, 1);

	if (enable < 0)
		return enable;

	lcdseg_set_enable(to_lcdseg(dev), enable);

	return lcdseg_wait(to_lcdseg(dev)) ?: count;
}

static ssize_t bank_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	int bank = lcdseg_parse_number(buf, 1);

	if (bank < 0)
		return bank;

	lcdseg_set_bank(to_lcdseg(dev), bank);

	return lcdseg_wait(to_lcdseg(dev)) ?: count;
}

static ssize_t write_bank_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int hidden = sysfs_match_string(lcdseg_write_banks, buf);

	if (hidden < 0)
		return hidden;

	lcdseg_set_write_hidden(to_lcdseg(dev), hidden);

	return count;
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int rate = sysfs_match_string(lcdseg_blink_rates, buf);
	struct lcdseg *lcd = to_lcdseg(dev);

	if (rate < 0)
		rate = lcdseg_parse_number(buf, LCDSEG_BLINK_SLOW);
	if (rate < 0)
		return rate;

	return lcdseg_set_blink(lcd, rate, 0, LCDSEG_BLINK_KEEP) ?: lcdseg_wait(lcd) ?: count;
}

static ssize_t blink_period_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int ms = lcdseg_parse_number(buf, INT_MAX);
	struct lcdseg *lcd = to_lcdseg(dev);

	if (ms < 0)
		return ms;

	return lcdseg_set_blink(lcd, ms ? LCDSEG_BLINK_CUSTOM : LCDSEG_BLINK_OFF, ms,
				LCDSEG_BLINK_KEEP) ?: lcdseg_wait(lcd) ?: count;
}

static ssize_t blink_mode_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int mode = sysfs_match_string(lcdseg_blink_modes, buf);
	struct lcdseg *lcd = to_lcdseg(dev);

	if (mode < 0)
		return mode;

	return lcdseg_set_blink(lcd, LCDSEG_BLINK_KEEP, 0, mode) ?: lcdseg_wait(lcd) ?: count;
}

static ssize_t frame_frequency_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int hz = lcdseg_parse_number(buf, INT_MAX);
	struct lcdseg *lcd = to_lcdseg(dev);

	if (hz < 0 || !lcd->frequency_ctrl)
		return -EINVAL;

	return lcdseg_set_frame_hz(lcd, hz) ?: lcdseg_wait(lcd) ?: count;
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

static DEVICE_ATTR_RO(chip);
static DEVICE_ATTR_RO(label);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(backplanes);
static DEVICE_ATTR_RO(frame_size);
static DEVICE_ATTR_RW(segments);
static DEVICE_ATTR_WO(element);
static DEVICE_ATTR_WO(clear);
static DEVICE_ATTR_RW(enable);
static DEVICE_ATTR_RW(bank);
static DEVICE_ATTR_RW(write_bank);
static DEVICE_ATTR_RW(blink);
static DEVICE_ATTR_RW(blink_period_ms);
static DEVICE_ATTR_RW(blink_mode);
static DEVICE_ATTR_RW(blink_mask);
static DEVICE_ATTR_RW(frame_frequency);
static DEVICE_ATTR_RW(refresh_ms);
static DEVICE_ATTR_RO(status);

static struct attribute *lcdseg_attrs[] = {
	&dev_attr_chip.attr,
	&dev_attr_label.attr,
	&dev_attr_columns.attr,
	&dev_attr_backplanes.attr,
	&dev_attr_frame_size.attr,
	&dev_attr_segments.attr,
	&dev_attr_element.attr,
	&dev_attr_clear.attr,
	&dev_attr_enable.attr,
	&dev_attr_bank.attr,
	&dev_attr_write_bank.attr,
	&dev_attr_blink.attr,
	&dev_attr_blink_period_ms.attr,
	&dev_attr_blink_mode.attr,
	&dev_attr_blink_mask.attr,
	&dev_attr_frame_frequency.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_status.attr,
	NULL
};

static umode_t lcdseg_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_frame_frequency.attr && !to_lcdseg(kobj_to_dev(kobj))->frequency_ctrl)
		return 0444;

	return attr->mode;
}

const struct attribute_group lcdseg_group = {
	.attrs = lcdseg_attrs,
	.is_visible = lcdseg_attr_mode,
};
