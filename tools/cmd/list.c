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

static const struct argp_option options[] = {
	{ "known", 'k', NULL, 0, "list the known glasses: name, chip and description", 0 },
	{ "json", 'j', NULL, 0, "print JSON", 0 },
	{ }
};

static struct {
	bool known;
} config;

static void take_option(int key, const char *value)
{
	if (key == 'k')
		config.known = true;
	else
		take_json_option(key, value);
}

static json_object *display_to_json(struct lcdseg_display *display)
{
	json_object *object = json_object_new_object();

	put_text(object, "name", display->name);
	put_text(object, "chip", display->chip);
	put_number(object, "columns", display->glass.columns);
	put_number(object, "backplanes", display->glass.backplanes);
	put_text(object, "status", must_get_status(display));
	put_text(object, "label", display->label);
	put_place(object, display);
	return object;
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
static void list_glass(const char *name, const char *path, json_object *array)
{
	autofree char *description = known_description(path);
	struct table *table = table_load(path, NULL);
	const char *chip = table->settings.cascade.chip->name;

	if (array) {
		json_object *object = json_object_new_object();

		put_text(object, "name", name);
		put_text(object, "chip", chip);
		put_text(object, "description", description);
		json_object_object_add(object, "module",
				       json_object_new_boolean(known_is_module(path)));
		json_object_array_add(array, object);
	} else {
		printf(isatty(STDOUT_FILENO) ? "%-16s %-9s %s\n" : "%s\t%s\t%s\n", name, chip,
		       printable(description));
	}
	table_destroy(table);
}

static int list_known(void)
{
	json_object *array = json_wanted ? json_object_new_array() : NULL;
	char path[PATH_MAX];
	struct known known;

	known_open(&known);
	if (!known.count)
		die("the known glasses are missing from %s", known.folder);
	for (unsigned int i = 0; i < known.count; i++)
		if (known_path(&known, i, path))
			list_glass(known_name(&known, i), path, array);
	known_close(&known);
	if (array)
		print_json(array);
	return EXIT_SUCCESS;
}

static int list_displays(void)
{
	struct lcdseg_display * const *displays = must_list();

	if (json_wanted) {
		json_object *array = json_object_new_array();

		for (size_t i = 0; displays[i]; i++)
			json_object_array_add(array, display_to_json(displays[i]));
		print_json(array);
		return EXIT_SUCCESS;
	}

	/* This ends the program with the advice for a machine that has none. */
	if (!displays[0])
		must_find(NULL);
	for (size_t i = 0; displays[i]; i++)
		print_display(displays[i]);
	return EXIT_SUCCESS;
}

static int run(const struct arguments *args)
{
	return config.known ? list_known() : list_displays();
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays, or the known glasses",
	.help = "Each line has a name, chip, columns x backplanes, status, label, bus\n"
		"and address, separated by tabs. On SPI or GPIOs, the last is the chip select,\n"
		"and the status is unconfirmed at best, since such chips never answer.",
	.options = options,
	.unused = OPT_DISPLAY,
	.take_option = take_option,
	.run = run,
};
