// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl: the list of commands, one of which it runs */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cmd/command.h"
#include "display/choice.h"

const char *argp_program_version = "lcdsegctl " VERSION;

/* In the order of --help */
static const struct command * const commands[] = {
	&setup_command,
	&list_command,
	&info_command,
	&number_command,
	&text_command,
	&set_command,
	&clear_command,
	&reset_command,
	&element_command,
	&icon_command,
	&blink_command,
	&bank_command,
	&enable_command,
	&contrast_command,
	&read_command,
	&write_command,
	&clock_command,
	&sensor_command,
	&show_command,
	&test_command,
	&scan_command,
	&map_command,
	&check_command,
	&overlay_command,
	&doctor_command,
	NULL
};

/* A device would get the number of one that is closed, and with it all that is printed. */
static void occupy_standard_descriptors(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
			die("/dev/null: %m");
}

int main(int argc, char **argv)
{
	struct arguments args = { };
	const struct command *command;
	int status;

	occupy_standard_descriptors();
	loop_open_input();
	command = parse_command_line(commands, argc, argv, &args);
	status = command->run(&args);

	free(args.word);
	if (fflush(stdout) || ferror(stdout)) {
		int error = errno;

		/* A SIGPIPE that is pending ends the program without a word. */
		loop_sleep(0);
		die("standard output: %s", strerror(error));
	}
	if (status == EXIT_SUCCESS)
		choice_finish();
	quit(status);
}
