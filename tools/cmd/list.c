// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/choice.h"
#include "json.h"
#include "terminal.h"

static json_t *display_to_json(struct lcdseg_display *display)
{
	json_t *object = json_object();

	put_text(object, "name", display->name);
	put_text(object, "chip", display->chip);
	put_number(object, "columns", display->columns);
	put_number(object, "backplanes", display->backplanes);
	put_text(object, "status", display_status(display));
	put_text(object, "label", display->label);
	put_place(object, display);
	return object;
}

static void print_display(struct lcdseg_display *display)
{
	printf("%s\t%s\t%ux%u\t%s\t%s\t", display->name, display->chip, display->columns,
	       display->backplanes, display_status(display), printable(display->label));
	printf(display_is_spi(display) ? "spi%u\t%u\n" : "%u\t0x%02x\n", display->bus,
	       display->address);
}

static int run(const struct arguments *args)
{
	struct lcdseg_display * const *displays = display_list();

	if (json_wanted) {
		json_t *array = json_array();

		for (size_t i = 0; displays[i]; i++)
			json_array_append_new(array, display_to_json(displays[i]));
		print_json(array);
		return EXIT_SUCCESS;
	}

	/* This ends the program with the advice for a machine that has none. */
	if (!displays[0])
		display_find(NULL);
	for (size_t i = 0; displays[i]; i++)
		print_display(displays[i]);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays",
	.help = "Each line has a name, chip, columns x backplanes, status, label, bus\n"
		"and address, separated by tabs. On SPI, the last is the chip select, and\n"
		"the status is unconfirmed at best, since such chips never answer.",
	.options = json_options,
	.unused = OPT_DISPLAY,
	.take_option = take_json_option,
	.run = run,
};
