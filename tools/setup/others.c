// SPDX-License-Identifier: GPL-2.0
/* Keeps setup from writing to the chips of the other displays that it has installed */

#include <stdlib.h>
#include <string.h>

#include "loop.h"
#include "setup.h"

static bool is_on_port(const struct places *display, const struct port *port, unsigned int address)
{
	autofree char *dir = NULL, *label = NULL;
	struct record record;

	if (!record_read(display->name, &record)) {
		free(record.glass);
		return record.port.kind == port->kind && record.port.bus == port->bus &&
		       record.port.select == port->select;
	}

	dir = binding_dir(port, address);
	label = dir ? read_head(dir, "label", NULL) : NULL;
	return label && !strcmp(label, display->name);
}

/* Returns a bit for each address of the chip that @display uses. */
static unsigned int addresses_of(const struct setup *setup, const struct places *display)
{
	struct table *table = glass_file_load(display->table, NULL, NULL);
	unsigned int used = 0;

	if (table && is_on_port(display, &setup->port, table->settings.address))
		for (unsigned int i = 0; i < setup->chip->addresses; i++)
			if (wiring_uses(&table->settings, setup->chip->address + i))
				used |= BIT(i);
	table_destroy(table);
	return used;
}

void others_find(struct setup *setup)
{
	setup->others = 0;
	for (const struct places *other = places_all(); other->name; other++) {
		unsigned int used = strcmp(other->name, own.name) ? addresses_of(setup, other) : 0;

		for (unsigned int i = 0; used >> i; i++)
			if (used & BIT(i))
				printf("The chip at 0x%02x is that of the %s%s,\n"
				       "so setup leaves it alone.\n", setup->chip->address + i,
				       *other->name ? "display " : "unnamed display", other->name);
		setup->others |= used;
	}
}

void others_keep_off_select(const struct setup *setup)
{
	autofree char *name = port_name(&setup->port);
	const struct port *port = &setup->port;

	for (const struct places *other = places_all(); other->name; other++)
		if (strcmp(other->name, own.name) != 0 && is_on_port(other, port, port->select))
			die("%s is the chip select of the %s%s; --%s names another", name,
			    *other->name ? "display " : "unnamed display", other->name,
			    port_words[port->kind].option);
}
