// SPDX-License-Identifier: GPL-2.0
/* Reads the firmware properties for the clock, frame frequency, contrast and retention */

#include <linux/clk.h>
#include <linux/device.h>
#include <linux/types.h>

#include "bus.h"
#include "lcdseg.h"
#include "lifecycle.h"
#include "property.h"

/* A clock's rate is valid only once it is enabled, and the supplies have to come before that. */
static int lcdseg_read_clock(struct lcdseg *lcd)
{
	struct lcdseg_cascade *cascade = &lcd->bus->link.cascade;
	const struct lcdseg_chip *chip = cascade->chip;
	struct lcdseg_property prop = lcdseg_own_property(lcd->dev.parent, "clocks");
	int err;

	if (!chip->max_clock_hz)
		return lcdseg_bad_property(&prop, "this chip runs only on its own clock");

	err = lcdseg_power_on(&lcd->power);
	if (err)
		return dev_err_probe(prop.dev, err, LCDSEG_POWER_FAULT "\n");

	cascade->external_hz = clk_get_rate(lcd->power.clk);
	if (cascade->external_hz < chip->min_clock_hz || cascade->external_hz > chip->max_clock_hz)
		return lcdseg_bad_property(&prop, "this chip takes %u to %u Hz, not %lu",
					   chip->min_clock_hz, chip->max_clock_hz,
					   cascade->external_hz);
	if (chip->warn_clock_hz && cascade->external_hz > chip->warn_clock_hz)
		dev_warn(lcd->dev.parent,
			 "clocks: %lu Hz is more than the %u Hz that related chips take\n",
			 cascade->external_hz, chip->warn_clock_hz);

	return 0;
}

int lcdseg_read_timing(struct lcdseg *lcd)
{
	const struct lcdseg_cascade *cascade = &lcd->bus->link.cascade;
	const struct lcdseg_family *family = cascade->chip->family;
	const char *name = family->properties.frame_hz;
	struct lcdseg_property prop = lcdseg_own_property(lcd->dev.parent, name);
	u32 hz = 0;
	int ret;

	ret = lcd->power.clk ? lcdseg_read_clock(lcd) : 0;
	if (ret)
		return ret;

	ret = lcdseg_read_cells(&prop, &hz, 1);
	if (ret < 0)
		return ret;
	if (ret && !lcdseg_cascade_has_frame_rates(cascade))
		return lcdseg_bad_property(&prop, "only for chips that can divide their own clock");
	if (ret && !lcdseg_cascade_has_frame_rate(cascade, hz))
		return lcdseg_bad_property(&prop, "%u is not a frame frequency of this chip", hz);

	family->describe(cascade, hz, &lcd->model.abilities);
	lcd->default_abilities = lcd->model.abilities;

	return 0;
}

int lcdseg_read_contrast(struct lcdseg *lcd)
{
	const struct lcdseg_cascade *cascade = &lcd->bus->link.cascade;
	const char *name = cascade->chip->family->properties.contrast;
	struct lcdseg_property prop = lcdseg_own_property(lcd->dev.parent, name);
	unsigned int max = lcd->model.max_contrast;
	u32 contrast = max;
	int ret;

	if (!max && lcdseg_has_property(&prop))
		return lcdseg_bad_property(&prop, "only for chips that set the glass's voltage");

	ret = lcdseg_read_number(&prop, &contrast, 0, max);
	if (ret < 0)
		return ret;

	lcd->model.default_fade = max - contrast;
	lcd->model.settings.fade = max - contrast;

	return 0;
}

static int lcdseg_read_retain_flag(struct lcdseg *lcd, const char *name, bool *retain)
{
	struct lcdseg_property prop = lcdseg_own_property(lcd->dev.parent, name);

	*retain = lcdseg_has_property(&prop);
	if (*retain && lcd->power.clk)
		return lcdseg_bad_property(&prop, "cannot go with clocks, which may stop");

	return 0;
}

int lcdseg_read_retain(struct lcdseg *lcd)
{
	return lcdseg_read_retain_flag(lcd, "retain-state-suspended", &lcd->retain_suspended) ?:
	       lcdseg_read_retain_flag(lcd, "retain-state-shutdown", &lcd->retain_shutdown);
}
