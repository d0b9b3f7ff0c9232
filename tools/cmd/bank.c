// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/choice.h"

#define FLIP	2	/* its place in bank_names */

static const char * const bank_names[] = { "0", "1", "flip", NULL };
static const char * const write_names[] = { "shown", "hidden", NULL };

static int run(const struct arguments *args)
{
	const char *write = given("write");
	bool hidden = write && word_argument("bank", write, write_names);
	unsigned int bank = args->count ? word_argument("bank", args->word[0], bank_names) : 0;
	struct lcdseg_display *display = must_find(args->display);
	unsigned int shown;

	if (args->count || write)
		must(display_await_glass(display));
	shown = must_get_state(display).bank;
	if (write)
		must(lcdseg_display_set_write_hidden(display, hidden));
	if (args->count)
		must(lcdseg_display_set_bank(display, bank == FLIP ? !shown : bank));
	if (!args->count && !write)
		printf("%u\n", shown);
	return EXIT_SUCCESS;
}

const struct command bank_command = {
	.name = "bank",
	.summary = "tell or set which bank is shown",
	.usage = "[0|1|flip]",
	.help = "A display holds two pictures, banks 0 and 1, and shows one of them.\n"
		"The choice of --write lasts until it is changed.\n"
		"Example, to prepare a frame out of sight and then show it:\n"
		"  lcdsegctl bank --write hidden\n"
		"  lcdsegctl text 42\n"
		"  lcdsegctl bank --write shown flip",
	.options = (const struct argp_option[]){
		{ "write", 'w', "WHICH", 0, "where frames and text go: shown or hidden", 0 },
		{ }
	},
	.max_words = 1,
	.run = run,
};
