/* SPDX-License-Identifier: GPL-2.0 */
/* A display that is driven through /dev/i2c-N or /dev/spidevB.S, without the module */
#ifndef DIRECT_H
#define DIRECT_H

#include "display.h"
#include "lcdseg/chips/cascade.h"

struct table;

/*
 * These send nothing.
 * @table has passed table_check(), and lasts as long as the display. For a chip on
 * SPI, the address is its chip select.
 */
struct lcdseg_display *direct_open_table(unsigned int bus, const struct table *table);
struct lcdseg_display *direct_open_cascade(unsigned int bus, unsigned int address,
				    const struct lcdseg_cascade *cascade);

int direct_wait_for_timers(struct lcdseg_display *display);

/* Leaves the glass as it is. */
void direct_close(struct lcdseg_display *display);

#endif
