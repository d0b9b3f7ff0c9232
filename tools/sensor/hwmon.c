// SPDX-License-Identifier: GPL-2.0
/* The sensors of hwmon, through libsensors, which has the labels and scaling of sensors.conf */

#include <limits.h>
#include <sensors/error.h>
#include <sensors/sensors.h>

#include "loop.h"
#include "sensor.h"

#define NONE	SENSORS_SUBFEATURE_UNKNOWN

/* @other is the value of a chip that has no @input. */
static const struct kind {
	const char *name, *unit;
	sensors_subfeature_type input, other, fault;
} kinds[] = {
	[SENSORS_FEATURE_IN] = { "voltage", "V", SENSORS_SUBFEATURE_IN_INPUT, NONE, NONE },
	[SENSORS_FEATURE_FAN] = { "fan", "rpm", SENSORS_SUBFEATURE_FAN_INPUT, NONE,
				  SENSORS_SUBFEATURE_FAN_FAULT },
	[SENSORS_FEATURE_TEMP] = { "temperature", CELSIUS, SENSORS_SUBFEATURE_TEMP_INPUT, NONE,
				   SENSORS_SUBFEATURE_TEMP_FAULT },
	[SENSORS_FEATURE_POWER] = { "power", "W", SENSORS_SUBFEATURE_POWER_INPUT,
				    SENSORS_SUBFEATURE_POWER_AVERAGE, NONE },
	[SENSORS_FEATURE_ENERGY] = { "energy", "J", SENSORS_SUBFEATURE_ENERGY_INPUT, NONE, NONE },
	[SENSORS_FEATURE_CURR] = { "current", "A", SENSORS_SUBFEATURE_CURR_INPUT, NONE, NONE },
	[SENSORS_FEATURE_HUMIDITY] = { "humidity", "%", SENSORS_SUBFEATURE_HUMIDITY_INPUT, NONE,
				       NONE },
};

static const sensors_subfeature *find_value(const sensors_chip_name *chip,
					    const sensors_feature *feature)
{
	if (feature->type >= ARRAY_SIZE(kinds))
		return NULL;
	return sensors_get_subfeature(chip, feature, kinds[feature->type].input) ?:
	       sensors_get_subfeature(chip, feature, kinds[feature->type].other);
}

/* A chip whose diode or fan is not connected still gives a value, and says so in another file. */
static bool read_feature(const struct sensor *sensor, double *value)
{
	const sensors_feature *feature = sensor->hwmon_feature;
	const sensors_chip_name *chip = sensor->hwmon_chip;
	const sensors_subfeature *fault;

	fault = sensors_get_subfeature(chip, feature, kinds[feature->type].fault);
	if (fault && (sensors_get_value(chip, fault->number, value) || *value))
		return false;
	return !sensors_get_value(chip, find_value(chip, feature)->number, value);
}

static void add_feature(const sensors_chip_name *chip, const sensors_feature *feature)
{
	struct sensor *sensor = sensor_add(chip->prefix, chip->path, "device");
	char name[NAME_MAX];

	if (sensors_snprintf_chip_name(name, sizeof(name), chip) > 0)
		sensor->chip[CHIP_WITH_BUS] = format("%s", name);
	sensor->input[INPUT_PLAIN] = format("%s", feature->name);
	sensor->input[INPUT_KIND] = format("%s", kinds[feature->type].name);
	sensor->input[INPUT_LABEL] = sensors_get_label(chip, feature);
	sensor->unit = kinds[feature->type].unit;
	sensor->read = read_feature;
	sensor->hwmon_chip = chip;
	sensor->hwmon_feature = feature;
}

void hwmon_scan(void)
{
	const sensors_feature *feature;
	const sensors_chip_name *chip;
	int error;

	sensors_cleanup();
	error = sensors_init(NULL);
	/* A chip that goes while libsensors looks makes it give up, until the next scan. */
	if (error && error != -SENSORS_ERR_KERNEL)
		die("libsensors: %s", sensors_strerror(error));
	for (int i = 0; !error && (chip = sensors_get_detected_chips(NULL, &i));)
		for (int j = 0; (feature = sensors_get_features(chip, &j));)
			if (find_value(chip, feature))
				add_feature(chip, feature);
}
