/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef PORT_H
#define PORT_H

#include <stdbool.h>

struct settings;

/* What a display is plugged into: an I2C bus, or one chip select of an SPI bus */
struct port {
	bool spi;
	unsigned int bus, select;
};

/* These return a new string. */
char *port_name(const struct port *port);
char *port_device(const struct port *port);

int port_take_chips(const struct port *port, struct settings *settings);

#endif
