/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef PORT_H
#define PORT_H

#include "gpios.h"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"

/* The bus of GPIOs until gpios_find_chip() has found their controller */
#define PORT_NO_BUS	(~0U)

struct settings;

enum port_kind { PORT_I2C, PORT_SPI, PORT_GPIO, PORT_KINDS };

/* What a display is plugged into: an I2C bus, one chip select of an SPI bus, or three GPIOs */
struct port {
	enum port_kind kind;
	unsigned int bus;	/* for GPIOs, the number of their controller */
	unsigned int select;	/* for GPIOs, the pin CS */
	struct gpios gpios;
};

/* The names that go with each kind of port */
struct port_words {
	const char *title;	/* in a sentence */
	const char *option;	/* of the tool, and the key in a record */
	const char *group;	/* that may use its device */
	const char *subsystem;	/* the folder in /sys/bus that has the driver's clients */
};

extern const struct port_words port_words[PORT_KINDS];

int port_parse(struct port *port, enum port_kind kind, const char *text);
bool port_of_client(const char *client, struct port *port, unsigned int *address);
int port_take_chips(const struct port *port, struct settings *settings);

/* These return a new string. */
char *port_text(const struct port *port);
char *port_name(const struct port *port);
char *port_device(const struct port *port);

#endif
