/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_LINK_H
#define I2C_LINK_H

#include <stdbool.h>

#include "chips/family.h"
#include "chips/link.h"

/* A back end's link to its chips, through /dev/i2c-N */
struct i2c_link {
	struct lcdseg_link link;
	char *path;
	int fd;
	unsigned int address;	/* the first; the second differs in its lowest bit */
	int bus_error;		/* the last that was not a missing acknowledge */
};

bool i2c_link_open(struct i2c_link *i2c, unsigned int bus, unsigned int address,
		   const struct lcdseg_cascade *cascade, char **problem);
void i2c_link_close(struct i2c_link *i2c);
unsigned int i2c_link_held_address(struct i2c_link *i2c);
int i2c_link_peek(struct i2c_link *i2c);
void i2c_link_assume(struct i2c_link *i2c, const struct lcdseg_image *image);

#endif
