/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_LINK_H
#define I2C_LINK_H

#include "bus_link.h"

char *i2c_link_attach(struct bus_link *i2c, unsigned int bus);
unsigned int i2c_link_held_address(struct bus_link *i2c);
int i2c_link_peek(struct bus_link *i2c);

#endif
