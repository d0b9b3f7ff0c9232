/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef BUS_LINK_H
#define BUS_LINK_H

#include <stdbool.h>

#include "lcdseg/chips/family.h"
#include "lcdseg/chips/link.h"
#include "port.h"

/* A back end's link to its chips, through /dev/i2c-N, /dev/spidevB.S or /dev/gpiochipN */
struct bus_link {
	struct lcdseg_link link;
	struct port port;
	char *path;
	int fd;
	unsigned int address;	/* the chip select, or the first; the second differs in bit 0 */
	int bus_error;		/* the last that was not a missing acknowledge */
};

static inline struct bus_link *to_bus_link(struct lcdseg_link *link)
{
	return (struct bus_link *)link;
}

int bus_link_open(struct bus_link *bus, const struct port *port, unsigned int address,
		  const struct lcdseg_cascade *cascade);
void bus_link_close(struct bus_link *bus);
unsigned int bus_link_held_address(struct bus_link *bus);
void bus_link_assume(struct bus_link *bus, const struct lcdseg_image *image);

/* i2c_link.c */
int i2c_link_attach(struct bus_link *i2c);
unsigned int i2c_link_held_address(struct bus_link *i2c);
int i2c_link_peek(struct bus_link *i2c);

/* spi_link.c and gpio_link.c */
int spi_link_attach(struct bus_link *spi);
int gpio_link_attach(struct bus_link *gpio);

#endif
