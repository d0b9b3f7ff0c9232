// SPDX-License-Identifier: LGPL-2.1-or-later
/* The machine's I2C adapters, as sysfs lists them */

#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "error.h"

/* Returns a new string, or NULL if there is no such bus. */
char *adapter_name(unsigned int bus)
{
	autofree char *dir = format(ADAPTERS "%u", bus);

	return read_head(dir, "name", NULL);
}

/*
 * Makes *@buses a new array of the numbers that follow @stem in sysfs, in order. Returns
 * how many there are.
 */
unsigned int bus_list(const char *stem, unsigned int **buses)
{
	autofree char **dirs = list_paths("%s*", stem);
	unsigned int count = 0;

	*buses = zalloc(count_strings(dirs) * sizeof(**buses));
	for (char **dir = dirs; *dir; dir++)
		count += parse_number(*dir + strlen(stem), MAX_BUS, *buses + count);
	return count;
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
	autofree char *actual = adapter_name(bus);
	size_t length = lasting_length(name);

	if (!actual)
		return false;
	if (exactly)
		return !strcmp(actual, name);
	return lasting_length(actual) == length && !strncmp(actual, name, length);
}

/* Returns how many adapters are so called, with one of them in *@bus. */
static unsigned int count_called(const char *name, bool exactly, unsigned int *bus)
{
	autofree unsigned int *buses = NULL;
	unsigned int count = bus_list(ADAPTERS, &buses), matches = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (is_called(buses[i], name, exactly)) {
			*bus = buses[i];
			matches++;
		}
	}
	return matches;
}

/* Finds the adapter that had @name, and the number *@bus, at some earlier time. */
int adapter_find(const char *name, unsigned int *bus)
{
	unsigned int matches;

	if (is_called(*bus, name, true))
		return 0;

	matches = count_called(name, true, bus);
	if (!matches)
		matches = count_called(name, false, bus);

	if (!matches)
		return set_error(ENODEV, "no I2C adapter is called '%s'; %s", name,
				 "is it plugged in and enabled?");
	if (matches > 1)
		return set_error(ENOTUNIQ, "%u I2C adapters could be '%s'", matches, name);
	return 0;
}

/* Among the sysfs folders that are @stem and a number, finds the one that is called @wanted. */
bool bus_is_called(const char *stem, char *(*name_of)(unsigned int bus), const char *wanted,
		   unsigned int *bus)
{
	autofree unsigned int *buses = NULL;
	unsigned int count = bus_list(stem, &buses);

	for (unsigned int i = 0; i < count; i++) {
		autofree char *name = name_of(buses[i]);

		if (name && !strcmp(name, wanted)) {
			*bus = buses[i];
			return true;
		}
	}
	return false;
}
