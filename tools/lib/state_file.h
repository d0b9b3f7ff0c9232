/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef STATE_FILE_H
#define STATE_FILE_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/stat.h>

#define STATE_FILE_DIR	"/run/lcdseg"

/* One handle's access to the state that it shares. The owner fills in the first three. */
struct state_file {
	char *name;
	bool is_virtual;
	gid_t group;		/* of the bus */

	int fd;			/* or -1 while it is detached */
	uint32_t id;		/* of the handle; 0 at first, and in a forked child */
	pid_t pid;
	char *path;
	struct stat opened;
	bool is_private;	/* programs of other users do not know of the file */

	struct state_file *next_attached;
};

int state_file_attach(struct state_file *file);
void state_file_detach(struct state_file *file);
bool state_file_is_current(const struct state_file *file);

/* The lock on the content, and with it the chips, is held for one transaction. */
int state_file_try_content(const struct state_file *file);
int state_file_await_content(const struct state_file *file);
void state_file_unlock_content(const struct state_file *file);
pid_t state_file_owner(const struct state_file *file);

/* Another lock is held by the handle that shows a test pattern, and one by each open handle. */
int state_file_lock_pattern(const struct state_file *file, bool lock);
bool state_file_has_pattern(const struct state_file *file);
bool state_file_has_handle(const struct state_file *file, uint32_t id);

#endif
