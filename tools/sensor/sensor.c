// SPDX-License-Identifier: GPL-2.0
/* What the two kinds of sensor share */

#include <string.h>

#include "lib/util.h"
#include "sensor.h"

struct sensor *sensors;
unsigned int num_sensors;

/*
 * Adds an input of @chip, whose device is at @link in @dir. The device's name tells apart chips
 * that libsensors cannot, such as two DS18B20, and unlike hwmonN it lasts through a boot.
 */
struct sensor *sensor_add(const char *chip, const char *dir, const char *link)
{
	autofree char *device = link_name(dir, link);
	struct sensor *sensor;

	sensors = grow(sensors, num_sensors, sizeof(*sensor));
	sensor = &sensors[num_sensors++];
	*sensor = (struct sensor){ .chip[CHIP_PLAIN] = format("%s", chip) };
	if (device)
		sensor->chip[CHIP_WITH_DEVICE] = format("%s-%s", chip, device);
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
