// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "table_options.h"

static const struct argp_option options[] =
	TABLE_OPTIONS_AND({ "node", 'n', NULL, 0, "print a plain node, for any board", 0 }, { });
static bool plain_node;

static void take_option(int key, const char *value)
{
	if (key == 'n')
		plain_node = true;
	else
		take_table_option(key, value);
}

static int run(const struct arguments *args)
{
	struct table *table = load_table_with_options(args->word[0]);

	if (plain_node)
		overlay_print_node(stdout, table, "");
	else
		overlay_print(stdout, table);
	table_destroy(table);
	return EXIT_SUCCESS;
}

const struct command overlay_command = {
	.name = "overlay",
	.summary = "print the Raspberry Pi overlay for a pin table",
	.usage = "FILE.csv",
	.help = "The name of a known glass, such as vim-878, can stand for the file.\n"
		"Options replace the table's own settings. No display is needed.\nExample:\n"
		"  lcdsegctl overlay glass.csv | dtc -@ -o glass.dtbo",
	.options = options,
	.min_words = 1,
	.max_words = 1,
	.unused = OPT_ALL,
	.take_option = take_option,
	.run = run,
};
