// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl: the list of commands, one of which it runs */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "cmd/command.h"
#include "display/display.h"

const char *argp_program_version = "lcdsegctl " VERSION;

/* In the order of --help */
static const struct command * const commands[] = {
	&setup_command,
	&list_command,
	&info_command,
	&number_command,
	&text_command,
	&clear_command,
	&element_command,
	&icon_command,
	&blink_command,
	&bank_command,
	&enable_command,
	&contrast_command,
	&read_command,
	&write_command,
	&clock_command,
	&show_command,
	&test_command,
	&scan_command,
	&map_command,
	&check_command,
	&overlay_command,
	&doctor_command,
	NULL
};

int main(int argc, char **argv)
{
	struct arguments args = { };
	const struct command *command = parse_command_line(commands, argc, argv, &args);
	int status = command->run(&args);

	free(args.word);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	if (status == EXIT_SUCCESS)
		display_finish();
	return status;
}
