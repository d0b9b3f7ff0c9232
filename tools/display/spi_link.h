/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SPI_LINK_H
#define SPI_LINK_H

#include "bus_link.h"

char *spi_link_attach(struct bus_link *spi, unsigned int bus);

#endif
