// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "command.h"
#include "setup/setup.h"

/* Keys that are no characters give no short options. */
enum {
	KEY_BACKPLANES = 0x100, KEY_OPTIONS, KEY_KEEP_CONFIG, KEY_NAME, KEY_NO_MODULE, KEY_RESTART,
	KEY_UNDO
};

static int run(const struct arguments *args)
{
	const struct lcdseg_chip *chip = given("chip") ? chip_find_part(given("chip")) : NULL;
	struct setup_options config = {
		.name = given("name") ?: "",
		.yes = given("yes"),
		.force = given("force"),
		.keep_config = given("keep-config"),
		.no_module = given("no-module"),
		.restart = given("restart"),
		.undo = given("undo"),
	};

	if (given("chip") && !chip)
		usage_error("chip '%s' is none of: %s", given("chip"), chip_names());
	if (given("name") && !record_name_is_valid(config.name))
		usage_error("a name is up to 24 small letters, digits, - and _. %s",
			    "It starts with a letter, and not with lcdseg.");
	if (args->display)
		usage_error("setup has no use for -d; --name names a further display");
	given_number("backplanes", 1, LCDSEG_MAX_BACKPLANES);

	for (enum question i = 0; i < QUESTIONS; i++)
		config.answer[i] = given(question_options[i]);
	config.answer[QUESTION_CHIP] = chip ? chip->name : NULL;
	config.answer[QUESTION_GLASS] = args->glass;
	if (args->has_port)
		config.answer[QUESTION_BUS + args->port.kind] = port_text(&args->port);

	for (enum question i = 0; config.undo && i < QUESTIONS; i++)
		if (config.answer[i])
			usage_error("--undo has no use for --%s", question_options[i]);
	return setup_run(&config);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "go from a wired chip to text on its glass, with no reboot",
	.help = "Setup asks whatever the options do not answer, and needs root.\n"
		"Here --bus, --spi or --gpios only says where the chip is, and --glass takes a\n"
		"pin table, the name of a known glass, or \"wizard\".\n"
		"Ctrl-C leaves the system as it was, and keeps your answers for the next run.\n"
		"Examples:\n"
		"  sudo lcdsegctl setup\n"
		"  sudo lcdsegctl setup --chip pcf8576d --glass vim-878 --yes\n"
		"  sudo lcdsegctl setup --glass pdc-6x1 --yes",
	.options = (const struct argp_option[]){
		{ "name", KEY_NAME, "NAME", 0, "set up or undo a further display, so called", 0 },
		{ "chip", 'c', "NAME", 0, "the name on the chip, such as pcf85134", 0 },
		{ "address", 'a', "ADDRESS", 0, "such as 0x39, or both, if several answer", 0 },
		{ "subaddresses", 's', "LIST", 0, "each chip's, in column order, such as 1,0", 0 },
		{ "backplanes", KEY_BACKPLANES, "N", 0, "number of common pins, 1 to 4 or 8", 0 },
		{ "bias", 'b', "BIAS", 0, "half, third or quarter, as the glass needs", 0 },
		{ "options", KEY_OPTIONS, "LIST", 0, "chip options, such as boost or vlcd-pin", 0 },
		{ "yes", 'y', NULL, 0, "allow each change, and assume the glass is right", 0 },
		OPTION_FORCE,
		{ "keep-config", KEY_KEEP_CONFIG, NULL, 0, "do not change config.txt", 0 },
		{ "no-module", KEY_NO_MODULE, NULL, 0, "do not use the kernel's driver", 0 },
		{ "restart", KEY_RESTART, NULL, 0, "forget the answers of an unfinished run", 0 },
		{ "undo", KEY_UNDO, NULL, 0, "take back all that setup has changed", 0 },
		{ }
	},
	.own_bus = true,
	.unused = OPT_DISPLAY,
	.run = run,
};
