// SPDX-License-Identifier: GPL-2.0

#include "command.h"
#include "display/machine.h"
#include "table_options.h"

#define KEY_TARGET	LONG_ONLY(SETTINGS)

static const struct argp_option options[] =
	TABLE_OPTIONS_AND({ "node", 'n', NULL, 0, "print a plain node, for any board", 0 },
			  { "target", KEY_TARGET, "LABEL", 0, "the bus of any board", 0 }, { });

static struct {
	bool node;
	const char *target;
} config;

static void take_option(int key, const char *value)
{
	if (key == 'n')
		config.node = true;
	else if (key != KEY_TARGET)
		take_table_option(key, value);
	else if (is_node_label(value + (*value == '&')))
		config.target = value + (*value == '&');
	else
		usage_error("--target takes a label of the device tree, such as i2c0");
}

static int run(const struct arguments *args)
{
	struct table *table = load_table_with_options(args);
	const char *controller = config.target ?: HEADER_GPIO_LABEL;

	if (*table->settings.gpios.chip && !config.target)
		usage_error("the pins are on %s, so --target has to give its label in the %s",
			    table->settings.gpios.chip, "device tree");
	if (config.node)
		overlay_print_node(stdout, table, "", controller);
	else if (config.target)
		overlay_print_for(stdout, table, config.target);
	else
		overlay_print(stdout, table, controller);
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
	.take_option = take_option,
	.run = run,
};
