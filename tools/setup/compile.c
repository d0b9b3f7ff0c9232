// SPDX-License-Identifier: GPL-2.0
/* Compiles setup's overlay: the pin table's, with its bus, label, number and older settings */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "config_text.h"
#include "display/machine.h"
#include "lcdseg/chips/family.h"
#include "loop.h"
#include "setup.h"
#include "table/file.h"

#define RETARGET	"{ /delete-property/ target; target-path = \"%s\"; };\n"

/*
 * The header's bus has the same label on every model. The overlay itself names any other, by
 * its alias if it has one, since a kernel upgrade may change the path of its node.
 */
static void print_target(FILE *out, const struct setup *setup, const char *node)
{
	autofree char *aliases = format(DEVICE_TREE "/aliases/%s*",
					port_words[setup->port.kind].subsystem);
	autofree char *alias = machine_name_of(aliases, node);

	if (setup->header || setup->port.kind == PORT_GPIO)
		return;
	fprintf(out, "&lcdseg_bus " RETARGET, alias ?: node);
	if (setup->port.kind == PORT_SPI)
		fprintf(out, "&lcdseg_spidev " RETARGET, alias ?: node);
}

/* Returns whether the chips have such a setting. */
static bool print_parameter(FILE *out, const struct lcdseg_cascade *cascade, const char *key,
			    const char *value)
{
	const struct lcdseg_property_names *names = &cascade->chip->family->properties;
	unsigned int number = 0, most = lcdseg_cascade_max_contrast(cascade);
	bool is_number = value && parse_number(value, INT_MAX, &number);
	int retain = find_word(key, retain_parameters);

	if (retain >= 0 || (!strcmp(key, "no_ack") && cascade->chip->ack_pin))
		fprintf(out, "&lcdseg { %s%s; };\n",
			config_is_on(value) ? "" : "/delete-property/ ",
			retain >= 0 ? retain_names[retain] : names->no_ack);
	else if (!strcmp(key, "frame_hz") && lcdseg_cascade_has_frame_rate(cascade, number))
		fprintf(out, "&lcdseg { %s = <%u>; };\n", names->frame_hz, number);
	else if (!strcmp(key, "contrast") && is_number && most && number <= most)
		fprintf(out, "&lcdseg { %s = <%u>; };\n", names->contrast, number);
	else
		return false;
	return true;
}

/* The pin table may lack these, and an overlay that setup replaces may have had them. */
static void print_older_parameters(FILE *out, const struct setup *setup)
{
	autofree char *parameters = boot_older_parameters(setup);
	static const char * const carried[] = { "frame_hz", "no_ack", "contrast", NULL };

	for (char *rest = parameters, *value; (value = strsep(&rest, ","));) {
		const char *key = strsep(&value, "=");

		if (find_word(key, carried) < 0 && find_word(key, retain_parameters) < 0)
			continue;
		if (print_parameter(out, &setup->table->settings.cascade, key, value))
			printf("Setup keeps the %s of your older overlay.\n", key);
		else
			printf("The %s of your older overlay does not suit %s,\n"
			       "so setup leaves it out.\n", key, a_chip(setup->chip->name).text);
	}
}

/* With -@ there would be a symbol for the fragment, which the kernel refuses. */
static char *compile(const char *source, size_t *size)
{
	return external_filter(ARGV("dtc", "-q", "-I", "dts", "-O", "dtb"), source, size);
}

static bool compiles_to(const char *source, const char *path)
{
	size_t size = 0;
	char *blob = file_exists(path) ? compile(source, &size) : NULL;
	bool same = blob && file_holds(path, blob, size);

	free(blob);
	return same;
}

/*
 * Returns a new block of memory, or NULL after saying why not. @installed tells whether
 * the overlay on the boot partition describes the same display already.
 */
char *overlay_compile(const struct setup *setup, size_t *size, bool *installed)
{
	autofree char *source = NULL, *numbered = NULL, *path = machine_overlay_path(own.overlay);
	autofree char *node = NULL;
	size_t length = 0;
	FILE *memory;
	char *blob;

	node = setup->port.kind == PORT_GPIO ? bus_gpio_label(setup) :
	       machine_bus_node(setup->port.kind, setup->port.bus);
	if (!node) {
		puts("The bus is not in the device tree, so no overlay can name it.");
		return NULL;
	}

	memory = open_memstream(&source, &length);
	if (!memory)
		die("cannot make the overlay: %m");
	overlay_print(memory, setup->table, node);
	print_target(memory, setup, node);
	if (*own.name)
		fprintf(memory, "&lcdseg { label = \"%s\"; };\n", own.name);
	print_older_parameters(memory, setup);
	fclose(memory);

	numbered = format("%s&lcdseg { " NUMBER_PROPERTY " = <%d>; };\n", source,
			  number_for_overlay());
	blob = compile(numbered, size);
	if (!blob)
		puts("The overlay cannot be compiled. It needs the package device-tree-compiler.");
	/* An overlay from before release 1.3 has no number, and is otherwise equivalent. */
	*installed = blob && (file_holds(path, blob, *size) || compiles_to(source, path));
	return blob;
}
