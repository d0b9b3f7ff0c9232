// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "command.h"
#include "display/choice.h"
#include "json.h"
#include "lib/table/known.h"
#include "loop.h"
#include "table/file.h"
#include "terminal.h"

static void describe(json_object *object, struct lcdseg_display *display)
{
	put_text(object, "name", display->name);
	put_text(object, "chip", display->chip);
	put_number(object, "columns", display->glass.columns);
	put_number(object, "backplanes", display->glass.backplanes);
	put_text(object, "status", must_get_status(display));
	put_text(object, "label", display->label);
	put_place(object, display);
}

static void print_display(struct lcdseg_display *display)
{
	static const char * const places[] = { "%u\t0x%02x\n", "spi%u\t%u\n", "gpiochip%u\t%u\n" };

	printf("%s\t%s\t%ux%u\t%s\t%s\t", display->name, display->chip, display->glass.columns,
	       display->glass.backplanes, must_get_status(display), printable(display->label));
	if (display->is_virtual)
		puts("-\t-");
	else
		printf(places[display->port.kind], display->port.bus, display->address);
}

/* Adds the glass to @array, or prints it if that is NULL. */
static void list_glass(const char *name, json_object *array)
{
	autofree char *path = known_path(name);
	autofree char *description = known_description(path);
	struct table *table = table_load(path, NULL);
	const char *chip = table->settings.cascade.chip->name;

	if (array) {
		json_object *object = add_object(array);

		put_text(object, "name", name);
		put_text(object, "chip", chip);
		put_text(object, "description", description);
		json_object_object_add(object, "module",
				       json_object_new_boolean(known_is_module(path)));
	} else {
		printf(isatty(STDOUT_FILENO) ? "%-16s %-9s %s\n" : "%s\t%s\t%s\n", name, chip,
		       printable(description));
	}
	table_destroy(table);
}

static void list_known(json_object *array)
{
	char **names = known_names();

	if (!*names)
		die("the known glasses are missing from %s", known_folder());
	for (size_t i = 0; names[i]; i++)
		list_glass(names[i], array);
	free_strings(names);
}

static void list_displays(json_object *array)
{
	struct lcdseg_display * const *displays = must_list();

	/* This ends the program with the advice for a machine that has none. */
	if (!displays[0] && !array)
		must_find(NULL);
	for (size_t i = 0; displays[i]; i++) {
		if (array)
			describe(add_object(array), displays[i]);
		else
			print_display(displays[i]);
	}
}

static int run(const struct arguments *args)
{
	json_object *array = given("json") ? json_object_new_array() : NULL;

	if (given("known"))
		list_known(array);
	else
		list_displays(array);
	if (array)
		print_json(array);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays, or the known glasses",
	.help = "Each line has a name, chip, columns x backplanes, status, label, bus\n"
		"and address, separated by tabs. On SPI or GPIOs, the last is the chip select,\n"
		"and the status is unconfirmed at best, since such chips never answer.",
	.options = (const struct argp_option[]){
		{ "known", 'k', NULL, 0, "list the known glasses: name, chip and description", 0 },
		OPTION_JSON,
		{ }
	},
	.unused = OPT_DISPLAY,
	.run = run,
};
