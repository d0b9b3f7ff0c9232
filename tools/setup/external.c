// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own programs, which never involves a shell */

#include <err.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "loop.h"
#include "system.h"

/* The program inherits the blocked signals, so that Ctrl-C does not stop it halfway. */
static bool spawn(const char * const *argv, const posix_spawn_file_actions_t *actions)
{
	int error, status = 0;
	pid_t child;

	fflush(stdout);
	journal_block_signals();
	error = posix_spawnp(&child, argv[0], actions, NULL, (char * const *)argv, environ);
	if (error)
		warnx("cannot run %s: %s", argv[0], strerror(error));
	else
		waitpid(child, &status, 0);
	journal_unblock_signals();
	return !error && !status;
}

/* Returns whether it succeeded. If not, the program or this has said why. */
bool external_run(const char * const *argv)
{
	return spawn(argv, NULL);
}

bool external_exists(const char *name)
{
	autofree char *folders = format("%s", getenv("PATH") ?: "/bin:/usr/bin");

	for (char *rest = folders, *folder; (folder = strsep(&rest, ":"));) {
		autofree char *path = format("%s/%s", folder, name);

		if (!access(path, X_OK))
			return true;
	}
	return false;
}

/* Returns what the program makes of @input as a new block of memory, or NULL if it fails. */
char *external_filter(const char * const *argv, const char *input, size_t *size)
{
	FILE *in = file_temporary(), *out = file_temporary();
	posix_spawn_file_actions_t actions;
	char *output = NULL;

	if (fputs(input, in) == EOF || fseek(in, 0, SEEK_SET))
		die("cannot write a file in /tmp: %m");

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, fileno(in), STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, fileno(out), STDOUT_FILENO);
	if (spawn(argv, &actions)) {
		rewind(out);
		output = file_read_stream(out, size);
	}
	posix_spawn_file_actions_destroy(&actions);
	fclose(in);
	fclose(out);
	return output;
}
