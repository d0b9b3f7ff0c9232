/* SPDX-License-Identifier: GPL-2.0 */
/* The display that a command works on. A call named must_ ends the program if it fails. */
#ifndef CHOICE_H
#define CHOICE_H

#include "lib/display.h"
#include "loop.h"

struct lcdseg_cascade;

/* choice.c; lists end with NULL, and last as long as the program */
void choice_set_route(const struct port *port, const char *glass, bool unfinished);
struct lcdseg_display * const *must_list(void);
struct lcdseg_display * const *must_list_drivers(void);
struct lcdseg_display *must_find(const char *which);
struct lcdseg_display *must_find_to_change(const char *which);
void choice_finish(void);
char *route_options(const struct port *port, const char *glass);

/* These two fail as the library does. Only one such display may be open at a time. */
struct lcdseg_display *display_open_table(const struct port *port, const struct table *table);
struct lcdseg_display *display_open_cascade(const struct port *port, unsigned int address,
					    const struct lcdseg_cascade *cascade);
void display_close(struct lcdseg_display *display);

/* checks.c */
struct display_state must_get_state(struct lcdseg_display *display);
struct display_line must_get_line(struct lcdseg_display *display, unsigned int index);
const char *must_get_status(struct lcdseg_display *display);
void warn_if_unseen(struct lcdseg_display *display, bool banked);

#endif
