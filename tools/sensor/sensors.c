// SPDX-License-Identifier: GPL-2.0
/* The list of the machine's sensors, and their names */

#include <string.h>

#include "lib/util.h"
#include "sensor.h"
#include "terminal.h"

void sensors_scan(struct sensors *sensors)
{
	*sensors = (struct sensors){ };
	hwmon_scan(sensors);
	iio_scan(sensors);
}

void sensors_drop(struct sensors *sensors)
{
	for (unsigned int i = 0; i < sensors->count; i++) {
		struct sensor *sensor = &sensors->sensor[i];

		for (unsigned int j = 0; j < CHIP_NAMES; j++)
			free(sensor->chip[j]);
		for (unsigned int j = 0; j < INPUT_NAMES; j++)
			free(sensor->input[j]);
		free(sensor->path);
	}
	free(sensors->sensor);
	hwmon_end();
}

/* The name of a unit cannot have a slash, and systemctl puts a hyphen in its place. */
bool sensor_fits(const struct sensor *sensor, const char *name)
{
	for (unsigned int i = 0; i < CHIP_NAMES; i++) {
		const char *rest = sensor->chip[i] ? after(name, sensor->chip[i]) : NULL;

		if (rest && !*rest)
			return true;
		for (unsigned int j = 0; rest && strchr("/-", *rest) && j < INPUT_NAMES; j++)
			if (sensor->input[j] && !strcasecmp(rest + 1, sensor->input[j]))
				return true;
	}
	return false;
}

static bool is_unique(const struct sensors *sensors, const char *name)
{
	unsigned int matches = 0;

	for (unsigned int i = 0; i < sensors->count; i++)
		matches += sensor_fits(&sensors->sensor[i], name);
	return matches == 1;
}

/* Returns the shortest name that fits @sensor alone, or else its longest, as a new string. */
static char *shortest_name(const struct sensors *sensors, const struct sensor *sensor)
{
	char *name = NULL;

	for (unsigned int i = 0; i < CHIP_NAMES; i++) {
		if (!sensor->chip[i])
			continue;
		free(name);
		name = format("%s", sensor->chip[i]);
		if (!is_unique(sensors, name))
			append(&name, "/%s", sensor->input[INPUT_PLAIN]);
		if (is_unique(sensors, name))
			break;
	}
	return name;
}

/* Prints the sensors that @name fits, or all for NULL: name, value, and any label. */
void sensors_print(FILE *out, const struct sensors *sensors, const char *name)
{
	for (unsigned int i = 0; i < sensors->count; i++) {
		autofree char *own = shortest_name(sensors, &sensors->sensor[i]);
		const struct sensor *sensor = &sensors->sensor[i];
		const char *label = sensor->hwmon_chip ? sensor->input[INPUT_LABEL] : NULL;
		double value;

		if (name && !sensor_fits(sensor, name))
			continue;
		fprintf(out, "%s\t", printable(own));
		if (sensor->read(sensor, &value))
			fprintf(out, "%g %s", value, sensor->unit);
		else
			fputs("no value", out);
		if (label && strcmp(label, sensor->input[INPUT_PLAIN]) != 0)
			fprintf(out, "\t%s", printable(label));
		fputc('\n', out);
	}
}
