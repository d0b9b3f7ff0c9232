// SPDX-License-Identifier: GPL-2.0

#include "command.h"
#include "display/machine.h"
#include "table_options.h"

#define KEY_TARGET	LONG_ONLY(SETTINGS)

static const struct argp_option options[] =
	TABLE_OPTIONS_AND({ "node", 'n', NULL, 0, "print a plain node, for any board", 0 },
			  { "target", KEY_TARGET, "LABEL", 0, "the bus of any board", 0 }, { });

static int run(const struct arguments *args)
{
	const char *target = given("target");
	struct table *table;

	if (target && *target == '&')
		target++;
	if (target && !is_node_label(target))
		usage_error("--target takes a label of the device tree, such as i2c0");

	table = load_table_with_options(args);
	if (*table->settings.gpios.chip && !target)
		usage_error("the pins are on %s, so --target has to give its label in the %s",
			    table->settings.gpios.chip, "device tree");
	if (given("node"))
		overlay_print_node(stdout, table, "", target ?: HEADER_GPIO_LABEL);
	else if (target)
		overlay_print_for(stdout, table, target);
	else
		overlay_print(stdout, table, HEADER_GPIO_LABEL);
	table_destroy(table);
	return EXIT_SUCCESS;
}

const struct command overlay_command = {
	.name = "overlay",
	.summary = "print the device tree overlay for a pin table",
	.usage = "FILE.csv",
	.help = "The overlay is for a Raspberry Pi, unless --target is given.\n"
		"The name of a known glass, such as vim-878, can stand for the file.\n"
		"Options replace the table's own settings. No display is needed.\nExample:\n"
		"  lcdsegctl overlay glass.csv | dtc -@ -o glass.dtbo",
	.options = options,
	.min_words = 1,
	.max_words = 1,
	.unused = OPT_ALL & ~OPT_GPIOS,
	.own_bus = true,
	.run = run,
};
