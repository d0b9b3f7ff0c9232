// SPDX-License-Identifier: GPL-2.0
/*
 * A hwmon device with a temperature, and with "sim,humidity" a humidity too. Tests write
 * its files. While temp1_enable is 0, a read of a value fails, as after a bad checksum.
 */

#include <linux/hwmon.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

struct sensor {
	bool has_humidity;
	long temperature, humidity, fault, enable;
};

static long *sensor_value(struct device *dev, enum hwmon_sensor_types type, u32 attr)
{
	struct sensor *sensor = dev_get_drvdata(dev);

	if (type == hwmon_humidity)
		return &sensor->humidity;
	if (attr == hwmon_temp_input)
		return &sensor->temperature;
	return attr == hwmon_temp_fault ? &sensor->fault : &sensor->enable;
}

static int sensor_read(struct device *dev, enum hwmon_sensor_types type, u32 attr, int channel,
		       long *value)
{
	struct sensor *sensor = dev_get_drvdata(dev);

	*value = *sensor_value(dev, type, attr);
	return sensor->enable ? 0 : -EIO;
}

static int sensor_write(struct device *dev, enum hwmon_sensor_types type, u32 attr, int channel,
			long value)
{
	*sensor_value(dev, type, attr) = value;
	return 0;
}

static umode_t sensor_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				 int channel)
{
	const struct sensor *sensor = data;

	return type == hwmon_temp || sensor->has_humidity ? 0644 : 0;
}

static const struct hwmon_ops sensor_ops = {
	.is_visible = sensor_is_visible,
	.read = sensor_read,
	.write = sensor_write,
};

static const struct hwmon_channel_info *sensor_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT | HWMON_T_FAULT | HWMON_T_ENABLE),
	HWMON_CHANNEL_INFO(humidity, HWMON_H_INPUT),
	NULL
};

static const struct hwmon_chip_info sensor_info = { .ops = &sensor_ops, .info = sensor_channels };

static int sensor_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sensor *sensor = devm_kzalloc(dev, sizeof(*sensor), GFP_KERNEL);
	const char *name = dev_name(dev);

	if (!sensor)
		return -ENOMEM;

	device_property_read_string(dev, "sim,name", &name);
	sensor->has_humidity = device_property_read_bool(dev, "sim,humidity");
	sensor->enable = 1;
	dev = devm_hwmon_device_register_with_info(dev, name, sensor, &sensor_info, NULL);
	return PTR_ERR_OR_ZERO(dev);
}

static const struct of_device_id sensor_of_ids[] = {
	{ .compatible = "lcdseg,sensor-sim" },
	{ }
};

static struct platform_driver sensor_driver = {
	.driver = {
		.name = "sensor-sim",
		.of_match_table = sensor_of_ids,
	},
	.probe = sensor_probe,
};
module_platform_driver(sensor_driver);

MODULE_DESCRIPTION("A simulated sensor");
MODULE_LICENSE("GPL");
