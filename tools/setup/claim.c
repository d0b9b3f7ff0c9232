// SPDX-License-Identifier: GPL-2.0
/* Whether a dtoverlay line of config.txt describes the chip that is being set up */

#include <stdlib.h>
#include <string.h>

#include "display/machine.h"
#include "setup.h"

/* The address or select in the name of a display's node in that overlay, or -1 if it has none */
int overlay_file_address(const char *name, bool *spi)
{
	static const char node[] = "display-controller@", speed[] = "spi-max-frequency";
	char *path = machine_overlay_path(name), *bytes, *found = NULL;
	size_t size = 0;
	int address = -1;

	/* All of lcdseg's overlays, whatever their files are called, have the label "lcdseg". */
	bytes = file_read(path, &size);
	if (bytes && memmem(bytes, size, "lcdseg", strlen("lcdseg")))
		found = memmem(bytes, size, node, strlen(node));
	if (found)
		address = (int)strtol(found + strlen(node), NULL, 16);
	*spi = found && memmem(bytes, size, speed, strlen(speed));
	free(bytes);
	free(path);
	return address;
}

/* @place is a node's path, or an alias of it. */
static bool is_our_bus(const struct setup *setup, const char *place)
{
	char *ours = adapter_node(setup->port.bus);
	char *alias = read_head(DEVICE_TREE "/aliases", place, NULL);
	bool same = ours && !strcmp(alias ? alias : place, ours);

	free(alias);
	free(ours);
	return same;
}

bool overlay_claims_chip(const struct setup *setup, const char *name, const char *parameters)
{
	char *copy, *rest, *value;
	bool on_our_bus = setup->header, spi;
	int first = overlay_file_address(name, &spi);
	unsigned int address = first, bus;

	if (first < 0 || spi != setup->port.spi ||
	    !strncmp(name, "lcdseg-setup", strlen("lcdseg-setup")))
		return false;

	copy = format("%s", parameters);
	/* No parameter moves a chip on SPI. */
	for (rest = copy; !spi && (value = strsep(&rest, ","));) {
		const char *key = strsep(&value, "=");
		const struct lcdseg_chip *chip = chip_find_part(key);

		/* Only a chip that cannot be at the overlay's own address moves it. */
		if (chip && chip->address != (unsigned int)first)
			address = chip->address;
		else if (value && !strcmp(key, "addr"))
			address = strtoul(value, NULL, 0);
		else if (value && !strcmp(key, "i2c-path"))
			on_our_bus = is_our_bus(setup, value);
		else if (!strncmp(key, "i2c", 3) && parse_number(key + 3, 6, &bus) && bus != 1)
			on_our_bus = is_our_bus(setup, key);
	}
	free(copy);
	return on_our_bus && wiring_uses(&setup->table->settings, address);
}
