// SPDX-License-Identifier: GPL-2.0
/* Whether a dtoverlay line of config.txt describes the chip that is being set up */

#include <stdlib.h>
#include <string.h>

#include "display/machine.h"
#include "setup.h"

/* The pin CS of the overlay lcdseg-gpio, whose node has no number in its name */
#define GENERIC_CS	27

static const char *find_text(const char *bytes, size_t size, const char *text)
{
	const char *found = memmem(bytes, size, text, strlen(text));

	return found ? found + strlen(text) : NULL;
}

/* The address or select in the name of a display's node in that overlay, or -1 if it has none */
int overlay_file_address(const char *name, enum port_kind *kind)
{
	autofree char *path = machine_overlay_path(name);
	autofree char *bytes = NULL;
	const char *number;
	size_t size = 0;

	/* All of lcdseg's overlays, whatever their files are called, have the label "lcdseg". */
	bytes = file_read(path, &size);
	if (!bytes || !find_text(bytes, size, "lcdseg"))
		return -1;

	if (find_text(bytes, size, "wr-gpios")) {
		*kind = PORT_GPIO;
		number = find_text(bytes, size, "display-controller-");
		return number ? (int)strtol(number, NULL, 10) : GENERIC_CS;
	}
	*kind = find_text(bytes, size, "spi-max-frequency") ? PORT_SPI : PORT_I2C;
	number = find_text(bytes, size, "display-controller@");
	return number ? (int)strtol(number, NULL, 16) : -1;
}

/* @place is a node's path, or an alias of it. */
static bool is_our_bus(const struct setup *setup, const char *place)
{
	autofree char *ours = machine_bus_node(PORT_I2C, setup->port.bus);
	autofree char *alias = read_head(DEVICE_TREE "/aliases", place, NULL);

	return ours && !strcmp(alias ? alias : place, ours);
}

/* A config_overlay_test, whose @context is the setup */
bool overlay_claims_chip(const char *name, const char *parameters, const void *context)
{
	autofree char *copy = format("%s", parameters);
	const struct setup *setup = context;
	enum port_kind kind = PORT_I2C;
	int first = overlay_file_address(name, &kind);
	bool on_our_bus = kind == PORT_GPIO ? !*setup->port.gpios.chip : setup->header;
	unsigned int address = first, bus;

	if (first < 0 || kind != setup->port.kind || after(name, "lcdseg-setup"))
		return false;

	/* No parameter moves a chip on SPI. */
	for (char *rest = copy, *value; kind != PORT_SPI && (value = strsep(&rest, ","));) {
		const char *key = strsep(&value, "=");
		const struct lcdseg_chip *chip = chip_find_part(key);

		/* Only a chip that cannot be at the overlay's own address moves it. */
		if (chip && kind == PORT_I2C && chip->address != (unsigned int)first)
			address = chip->address;
		else if (value && !strcmp(key, kind == PORT_GPIO ? "cs" : "addr"))
			address = strtoul(value, NULL, 0);
		else if (value && !strcmp(key, "i2c-path"))
			on_our_bus = is_our_bus(setup, value);
		else if (!strncmp(key, "i2c", 3) && parse_number(key + 3, 6, &bus) && bus != 1)
			on_our_bus = is_our_bus(setup, key);
	}
	return on_our_bus && wiring_uses(&setup->table->settings, address);
}
