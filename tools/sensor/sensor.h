/* SPDX-License-Identifier: GPL-2.0 */
/* The machine's sensors, from hwmon and from IIO */
#ifndef SENSOR_H
#define SENSOR_H

#include <stdbool.h>
#include <stdio.h>

#define CELSIUS		"°C"

/* The names of a chip: plain, as "sensors" prints it with its bus, and with its device */
enum { CHIP_PLAIN, CHIP_WITH_BUS, CHIP_WITH_DEVICE, CHIP_NAMES };
/* The names of an input, such as temp1, temperature and "Package id 0" */
enum { INPUT_PLAIN, INPUT_KIND, INPUT_LABEL, INPUT_NAMES };

/* One input of a chip. Its names are on the heap. */
struct sensor {
	char *chip[CHIP_NAMES];
	char *input[INPUT_NAMES];
	const char *unit;

	/* Puts the value in @value, or returns false if the sensor has failed. */
	bool (*read)(const struct sensor *sensor, double *value);
	const void *hwmon_chip, *hwmon_feature;
	char *path;		/* of an IIO channel's value */
	double factor;		/* from the unit of IIO's ABI to @unit */
};

/* sensors.c; a scan replaces the list, and with it the sensors that were found in it */
void sensors_scan(void);
unsigned int sensors_find(const char *name, const struct sensor **last);
void sensors_print(FILE *out, const char *name);

/* sensor.c */
extern struct sensor *sensors;
extern unsigned int num_sensors;
struct sensor *sensor_add(const char *chip, const char *dir, const char *link);
bool sensor_read_file(const char *path, double *value);

/* hwmon.c and iio.c */
void hwmon_scan(void);
void iio_scan(void);

#endif
