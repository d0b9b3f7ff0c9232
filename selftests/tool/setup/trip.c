// SPDX-License-Identifier: GPL-2.0
/*
 * A library to preload, which trips a program at its change number $TRIP_AT: the
 * replacing or removing of a file, or the start of another program. $TRIP is "fail"
 * for that change alone, "break" for all from there on, or "kill" for the whole
 * process group. The file /tmp/tripped tells that it has happened.
 */

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TRIPPED	"/tmp/tripped"

static bool trips(void)
{
	static int changes;
	const char *how = getenv("TRIP");

	unsetenv("LD_PRELOAD");
	if (!access(TRIPPED, F_OK)) {
		errno = ENOSPC;
		return !strcmp(how, "break");
	}
	if (++changes != atoi(getenv("TRIP_AT")))
		return false;

	close(creat(TRIPPED, 0644));
	if (!strcmp(how, "kill"))
		kill(0, SIGKILL);
	errno = ENOSPC;
	return true;
}

int rename(const char *from, const char *to)
{
	return trips() ? -1 : renameat(AT_FDCWD, from, AT_FDCWD, to);
}

/* A draft goes whatever happens, as it does on a full disk. */
int unlink(const char *path)
{
	if (!access(path, F_OK) && !strchr(path, '~') && trips())
		return -1;
	return unlinkat(AT_FDCWD, path, 0);
}

int posix_spawnp(pid_t *pid, const char *file, const posix_spawn_file_actions_t *actions,
		 const posix_spawnattr_t *attributes, char *const argv[], char *const envp[])
{
	typeof(posix_spawnp) *real = dlsym(RTLD_NEXT, "posix_spawnp");

	return trips() ? ENOMEM : real(pid, file, actions, attributes, argv, environ);
}
