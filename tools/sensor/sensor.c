// SPDX-License-Identifier: GPL-2.0
/* What the two kinds of sensor share */

#include <string.h>

#include "lib/util.h"
#include "sensor.h"

/*
 * Adds an input of @chip, whose folder in sysfs is @dir. The device's name tells apart chips
 * that libsensors cannot, such as two DS18B20, and unlike hwmonN it lasts through a boot.
 */
struct sensor *sensor_add(struct sensors *sensors, const char *chip, const char *dir)
{
	autofree char *device = realpath(dir, NULL);
	struct sensor *sensor;

	sensors->sensor = grow(sensors->sensor, sensors->count, sizeof(*sensor));
	sensor = &sensors->sensor[sensors->count++];
	*sensor = (struct sensor){ .chip[CHIP_PLAIN] = format("%s", chip) };
	if (device)
		sensor->chip[CHIP_WITH_DEVICE] = format("%s-%s", chip, strrchr(device, '/') + 1);
	return sensor;
}

/* Reads a file that holds one number, and nothing else. */
bool sensor_read_file(const char *path, double *value)
{
	autofree char *text = read_head(*path == '/' ? "" : ".", path, NULL);
	char *number = text ? trim(text) : "", *end;

	*value = strtod(number, &end);
	return *number && !*end && !number[strspn(number, "0123456789+-.eE")];
}
