/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A display that is driven through the device of its bus, without the module */
#ifndef DIRECT_H
#define DIRECT_H

#include <sys/types.h>

#include "display.h"
#include "lcdseg/chips/cascade.h"

/*
 * These send nothing. @table has passed table_check(), and lasts as long as the
 * display. For a chip that is not on I2C, the address is its chip select.
 */
struct lcdseg_display *direct_open_table(const struct port *port, const struct table *table,
					 const struct display_options *options);
struct lcdseg_display *direct_open_cascade(const struct port *port, unsigned int address,
					   const struct lcdseg_cascade *cascade,
					   const struct display_options *options);
struct lcdseg_display *direct_open_virtual(const char *name, const struct display_options *options);
void direct_own_table(struct lcdseg_display *display, struct table *table);
pid_t direct_lock_owner(struct lcdseg_display *display);
bool direct_has_changed(struct lcdseg_display *display);

/* direct_ops.c */
int direct_advance(struct lcdseg_display *display, unsigned int ms);

/* direct_state.c */
void direct_outdate(unsigned int bus, unsigned int address);

/* direct_steps.c */
int direct_next_step(struct lcdseg_display *display);
int direct_step(struct lcdseg_display *display);
const char *direct_activity(struct lcdseg_display *display);
bool direct_is_behind(struct lcdseg_display *display);
int direct_pause(struct lcdseg_display *display);
int direct_finish(struct lcdseg_display *display);

#endif
