/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef STATE_FILE_H
#define STATE_FILE_H

#include <stdbool.h>
#include <sys/types.h>

#define STATE_FILE_DIR	"/run/lcdseg"

/* What can be locked in the file, apart from each other */
enum state_lock {
	STATE_LOCK_CONTENT,	/* and with it the chips, for one transaction */
	STATE_LOCK_GLASS,	/* that of display_try_lock() */
	STATE_LOCK_BLINK,	/* held by the process that does the timed blinking */
	STATE_LOCK_OWNER,	/* held beside STATE_LOCK_CONTENT, to name its process */
};

/* Held by the process that scrolls a message. A serial is never 0. */
#define STATE_LOCK_MESSAGE(serial)	(STATE_LOCK_OWNER + (serial))

int state_file_open(const char *name, int bus_fd, void (*note)(const char *text));
int state_file_open_virtual(const char *name);
int state_file_lock(int fd, unsigned int which, int operation);
bool state_file_is_held(int fd, unsigned int which);
void state_file_set_owner(int fd, bool owns);
pid_t state_file_owner(int fd);

#endif
