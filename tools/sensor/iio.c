// SPDX-License-Identifier: GPL-2.0
/* IIO's channels for the environment, in the units of the kernel's ABI document sysfs-bus-iio */

#include <string.h>
#include <unistd.h>

#include "lib/util.h"
#include "sensor.h"

#define IIO_DEVICES	"/sys/bus/iio/devices/iio:device*"

/* The ABI has thousandths of a degree and of a percent, kilopascals, and lux. */
static const struct kind {
	const char *type, *name, *unit;
	double factor;
} kinds[] = {
	{ "temp", "temperature", CELSIUS, 0.001 },
	{ "humidityrelative", "humidity", "%", 0.001 },
	{ "pressure", "pressure", "hPa", 10 },
	{ "illuminance", "light", "lx", 1 },
};

/* The path of the channel's @attribute, or with @shared of that of its type, as a new string */
static char *sibling(const char *path, const char *attribute, bool shared)
{
	const char *type = strrchr(path, '/') + strlen("/in_");
	const char *end = shared ? type + strcspn(type, "_0123456789") : strrchr(path, '_');

	return format("%.*s_%s", (int)(end - path), path, attribute);
}

/* Leaves @value as it is if the channel has no such attribute. */
static bool read_attribute(const char *path, const char *attribute, double *value)
{
	autofree char *own = sibling(path, attribute, false);
	autofree char *shared = sibling(path, attribute, true);

	if (!access(own, F_OK))
		return sensor_read_file(own, value);
	return access(shared, F_OK) || sensor_read_file(shared, value);
}

static bool is_raw(const char *path)
{
	return !strcmp(strrchr(path, '_'), "_raw");
}

static bool read_channel(const struct sensor *sensor, double *value)
{
	double offset = 0, scale = 0;

	if (!sensor_read_file(sensor->path, value))
		return false;

	/* Without a scale, a raw value is a count of the converter, and is in no unit. */
	if (is_raw(sensor->path)) {
		if (!read_attribute(sensor->path, "offset", &offset) ||
		    !read_attribute(sensor->path, "scale", &scale) || !scale)
			return false;
		*value = (*value + offset) * scale;
	}
	*value *= sensor->factor;
	return true;
}

/* A driver may give its chip the device's name, such as dht11@4 or 4.dht11. */
static char *plain_name(const char *name)
{
	size_t address = strspn(name, "0123456789abcdef");

	if (name[address] == '.')
		name += address + 1;
	return format("%.*s", (int)strcspn(name, "@"), name);
}

/* @path is like in_temp_input, in_temp0_raw or in_temp_object_raw. */
static void add_channel(const char *dir, const char *path, const struct kind *kind)
{
	autofree char *name = read_head(dir, "name", NULL);
	autofree char *chip = plain_name(name ?: "iio");
	autofree char *processed = sibling(path, "input", false);
	const char *which = strrchr(path, '/') + strlen("/in_") + strlen(kind->type);
	int length = (int)(strrchr(path, '_') - which);
	struct sensor *sensor;

	/* A raw value counts only where the driver has not processed it. */
	if (strcmp(path, processed) != 0 && (!is_raw(path) || !access(processed, F_OK)))
		return;

	sensor = sensor_add(chip, dir, "..");
	sensor->chip[CHIP_WITH_BUS] = format("%s", name ?: chip);
	sensor->input[INPUT_PLAIN] = format("%s%.*s", kind->name, length, which);
	sensor->input[INPUT_LABEL] = format("%s%.*s", kind->type, length, which);
	sensor->unit = kind->unit;
	sensor->read = read_channel;
	sensor->path = format("%s", path);
	sensor->factor = kind->factor;
}

static void add_channels(const char *dir, const struct kind *kind)
{
	autofree char **paths = list_paths("%s/in_%s*_*", dir, kind->type);

	for (char **path = paths; *path; path++)
		add_channel(dir, *path, kind);
}

void iio_scan(void)
{
	autofree char **dirs = list_paths(IIO_DEVICES);

	for (char **dir = dirs; *dir; dir++)
		for (size_t kind = 0; kind < ARRAY_SIZE(kinds); kind++)
			add_channels(*dir, &kinds[kind]);
}
