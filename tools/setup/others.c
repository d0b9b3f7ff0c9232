// SPDX-License-Identifier: GPL-2.0
/* Keeps setup from writing to the chips of the other displays that it has installed */

#include <stdlib.h>
#include <string.h>

#include "loop.h"
#include "setup.h"

static bool is_on_port(const struct places *display, const struct port *port, unsigned int address)
{
	autofree char *client = binding_client(port, address), *dir = NULL, *label = NULL;
	struct record record;

	if (!record_read(display->name, &record)) {
		free(record.glass);
		return record.port.kind == port->kind && record.port.bus == port->bus &&
		       record.port.select == port->select;
	}

	dir = binding_dir(client);
	label = dir ? read_head(dir, "label", NULL) : NULL;
	return label && !strcmp(label, display->name);
}

void others_find(struct setup *setup)
{
	for (const struct places *other = places_others(); other->name; other++) {
		struct table *table = glass_file_load(other->table);
		bool here = table && is_on_port(other, &setup->port, table->settings.address);

		for (unsigned int i = 0; here && i < setup->chip->addresses; i++) {
			if (!wiring_uses(&table->settings, setup->chip->address + i))
				continue;
			printf("The chip at 0x%02x is that of the %s,\nso setup leaves it alone.\n",
			       setup->chip->address + i, other->title);
			setup->others |= BIT(i);
		}
		table_destroy(table);
	}
}

void others_keep_off_select(const struct setup *setup)
{
	const struct port *port = &setup->port;

	for (const struct places *other = places_others(); other->name; other++)
		if (is_on_port(other, port, port->select))
			die("%s is the chip select of the %s; --%s names another", port_name(port),
			    other->title, port_words[port->kind].option);
}
