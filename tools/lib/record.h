/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef RECORD_H
#define RECORD_H

#include <stdbool.h>

#include "port.h"

#define RECORD_DIR	"/etc/lcdseg"

/* A display to use where the driver does not have it */
struct record {
	struct port port;	/* as it is numbered now */
	char *glass;		/* the path of the pin table; the caller frees it */
};

/* A @name is one that setup has given a display, or empty for the unnamed one. */
bool record_name_is_valid(const char *name);
bool record_has_name(const char *label);
char *record_path(const char *name);
char *record_table_path(const char *name);
int record_read(const char *name, struct record *record);
char *record_text(const struct port *port, const char *glass);
char **record_names(void);

#endif
