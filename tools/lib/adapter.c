// SPDX-License-Identifier: GPL-2.0
/* The machine's I2C adapters, as sysfs lists them */

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "display/machine.h"
#include "util.h"

#define ADAPTERS	"/sys/bus/i2c/devices/i2c-"

/* Returns a new string, or NULL if there is no such bus. */
char *adapter_name(unsigned int bus)
{
	char *dir = format(ADAPTERS "%u", bus);
	char *name = read_head(dir, "name", NULL);

	free(dir);
	return name;
}

static int by_value(const void *a, const void *b)
{
	return (int)*(const unsigned int *)a - (int)*(const unsigned int *)b;
}

/* Makes *@buses a new array of their numbers in order, and returns how many there are. */
unsigned int adapter_list(unsigned int **buses)
{
	unsigned int count = 0;
	glob_t dirs = { };

	glob(ADAPTERS "*", 0, NULL, &dirs);
	*buses = zalloc(dirs.gl_pathc * sizeof(**buses));
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		if (parse_number(dirs.gl_pathv[i] + strlen(ADAPTERS), MAX_BUS, *buses + count))
			count++;
	globfree(&dirs);
	qsort(*buses, count, sizeof(**buses), by_value);
	return count;
}

/* As machine_node_of() */
char *adapter_node(unsigned int bus)
{
	char *dir = format(ADAPTERS "%u", bus), *node = machine_node_of(dir);

	free(dir);
	return node;
}

/* Finds the bus on a Raspberry Pi's pins 3 and 5, if it is on. Its number depends on the kernel. */
bool adapter_find_header(unsigned int *bus)
{
	return machine_find_labelled_bus(ADAPTERS, adapter_node, "i2c1", bus);
}

/* The name of a USB bridge ends with numbers that change when it is plugged in again. */
static size_t lasting_length(const char *name)
{
	const char *end = strstr(name, " on hidraw");

	if (!end)
		end = strstr(name, " bus 0");
	return end ? (size_t)(end - name) : strlen(name);
}

static bool is_called(unsigned int bus, const char *name, bool exactly)
{
	char *actual = adapter_name(bus);
	size_t length = lasting_length(name);
	bool same;

	if (!actual)
		return false;

	if (exactly)
		same = !strcmp(actual, name);
	else
		same = lasting_length(actual) == length && !strncmp(actual, name, length);
	free(actual);
	return same;
}

/* Returns how many adapters are so called, with one of them in *@bus. */
static unsigned int count_called(const char *name, bool exactly, unsigned int *bus)
{
	unsigned int *buses, matches = 0;
	unsigned int count = adapter_list(&buses);

	for (unsigned int i = 0; i < count; i++) {
		if (is_called(buses[i], name, exactly)) {
			*bus = buses[i];
			matches++;
		}
	}
	free(buses);
	return matches;
}

/* Finds the adapter that had @name, and the number *@bus, at some earlier time. */
bool adapter_find(const char *name, unsigned int *bus, char **problem)
{
	unsigned int matches;

	if (is_called(*bus, name, true))
		return true;

	matches = count_called(name, true, bus);
	if (!matches)
		matches = count_called(name, false, bus);

	if (!matches)
		*problem = format("no I2C adapter is called '%s'; is it plugged in and enabled?",
				  name);
	else if (matches > 1)
		*problem = format("%u I2C adapters could be '%s'; choose with --bus and --glass",
				  matches, name);
	return matches == 1;
}
