// SPDX-License-Identifier: GPL-2.0
/* The list of the machine's sensors, and their names */

#include <string.h>

#include "lib/util.h"
#include "sensor.h"
#include "terminal.h"

void sensors_scan(void)
{
	while (num_sensors) {
		struct sensor *sensor = &sensors[--num_sensors];

		for (unsigned int i = 0; i < CHIP_NAMES; i++)
			free(sensor->chip[i]);
		for (unsigned int i = 0; i < INPUT_NAMES; i++)
			free(sensor->input[i]);
		free(sensor->path);
	}
	hwmon_scan();
	iio_scan();
}

/* The name of a unit cannot have a slash, and systemctl puts a hyphen in its place. */
static bool sensor_fits(const struct sensor *sensor, const char *name)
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

/* Returns how many sensors @name fits. */
unsigned int sensors_find(const char *name, const struct sensor **last)
{
	unsigned int matches = 0;

	for (unsigned int i = 0; i < num_sensors; i++) {
		if (sensor_fits(&sensors[i], name)) {
			*last = &sensors[i];
			matches++;
		}
	}
	return matches;
}

/* Returns the shortest name that fits @sensor alone, or else its longest, as a new string. */
static char *shortest_name(const struct sensor *sensor)
{
	const struct sensor *found;
	char *name = NULL;

	for (unsigned int i = 0; i < CHIP_NAMES; i++) {
		if (!sensor->chip[i])
			continue;
		free(name);
		name = format("%s", sensor->chip[i]);
		if (sensors_find(name, &found) > 1)
			append(&name, "/%s", sensor->input[INPUT_PLAIN]);
		if (sensors_find(name, &found) == 1)
			break;
	}
	return name;
}

/* Prints the sensors that @name fits, or all for NULL: name, value, and any label. */
void sensors_print(FILE *out, const char *name)
{
	for (unsigned int i = 0; i < num_sensors; i++) {
		autofree char *own = shortest_name(&sensors[i]);
		const struct sensor *sensor = &sensors[i];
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
