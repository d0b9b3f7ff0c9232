// SPDX-License-Identifier: LGPL-2.1-or-later
/* A back end's link to its chips, on whichever bus they are */

#include <stdlib.h>
#include <unistd.h>

#include "bus_link.h"
#include "util.h"

static int write_nothing(struct lcdseg_link *link, unsigned int address, u8 *buf, unsigned int len)
{
	return 0;
}

static int attach(struct bus_link *bus, const struct port *port)
{
	static int (* const attach_to[])(struct bus_link *bus) = {
		i2c_link_attach, spi_link_attach, gpio_link_attach,
	};

	bus->port = *port;
	if (port->bus == PORT_NO_BUS && gpios_find_chip(&port->gpios, &bus->port.bus))
		return -1;
	bus->path = port_device(&bus->port);
	return attach_to[port->kind](bus);
}

/* Sends nothing. A virtual display has no @port. After a failure there is nothing to close. */
int bus_link_open(struct bus_link *bus, const struct port *port, unsigned int address,
		  const struct lcdseg_cascade *cascade)
{
	unsigned int size = lcdseg_cascade_frame_size(cascade);
	struct lcdseg_link *link = &bus->link;
	struct lcdseg_abilities abilities;

	*bus = (struct bus_link){ .link.cascade = *cascade, .address = address, .fd = -1 };
	link->state = zalloc(cascade->chip->family->state_size);
	link->shadow[0] = zalloc(2 * size);
	link->shadow[1] = link->shadow[0] + size;
	cascade->chip->family->describe(cascade, 0, &abilities);
	link->max_len = abilities.max_write;

	if (!port || !attach(bus, port))
		return 0;

	bus_link_close(bus);
	return -1;
}

void bus_link_close(struct bus_link *bus)
{
	if (bus->fd >= 0)
		close(bus->fd);
	free(bus->path);
	free(bus->link.shadow[0]);
	free(bus->link.state);
}

/* Returns an I2C address that a kernel driver holds, or 0. */
unsigned int bus_link_held_address(struct bus_link *bus)
{
	if (bus->fd < 0 || bus->port.kind != PORT_I2C)
		return 0;
	return i2c_link_held_address(bus);
}

/*
 * Takes it that another handle has probably left @image in the chips, so that the
 * next commit sends everything, but without a flicker. The back end learns what
 * it needs for that, such as the bank in view, from a commit that goes nowhere.
 */
void bus_link_assume(struct bus_link *bus, const struct lcdseg_image *image)
{
	struct lcdseg_link *link = &bus->link;
	struct lcdseg_link rehearsal = {
		.cascade = link->cascade,
		.write = write_nothing,
		.max_len = link->max_len,
		.shadow = { link->shadow[0], link->shadow[1] },
		.state = link->state,
	};

	link->cascade.chip->family->commit(&rehearsal, image);
	link->validity = LCDSEG_STALE;
}
