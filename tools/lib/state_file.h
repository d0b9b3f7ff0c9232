/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STATE_FILE_H
#define STATE_FILE_H

#include <stdbool.h>

#define STATE_FILE_DIR	"/run/lcdseg"

/* What can be locked in the file, apart from each other */
enum state_lock {
	STATE_LOCK_TURN,	/* its content, and the chips; see state_file_try_turn() */
	STATE_LOCK_GLASS,	/* the lock of struct display_ops */
	STATE_LOCK_BLINK,	/* held by the run that does the timed blinking */
	STATE_LOCK_MESSAGES,	/* plus a message's serial: held by the run that scrolls it */
};

int state_file_open(const char *name, int bus_fd, char **note);
int state_file_lock(int fd, unsigned int which, int operation);
bool state_file_is_held(int fd, unsigned int which);

int state_file_try_turn(int fd);
bool state_file_await_turn(int fd);
void state_file_name_holder(int fd, const char *display);
void state_file_end_turn(int fd);

#endif
