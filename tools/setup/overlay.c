// SPDX-License-Identifier: GPL-2.0
/* Compiles the overlay of a pin table, loads it, and checks that the driver takes the chip */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "boot.h"
#include "display/attribute.h"
#include "display/machine.h"
#include "journal.h"
#include "ledger.h"
#include "program.h"

/*
 * The header's bus goes by its label, which is the same on every model. Any other
 * goes by its path, in the overlay itself and so not on the line in config.txt.
 */
static bool print_target(FILE *out, unsigned int bus)
{
	char *node = bus_node(bus), *header = read_file(DEVICE_TREE "/__symbols__", "i2c1", NULL);
	bool known = node;

	if (known && (!header || strcmp(header, node) != 0))
		fprintf(out, "&lcdseg_bus { /delete-property/ target; target-path = \"%s\"; };\n",
			node);
	free(header);
	free(node);
	return known;
}

/* Returns a new block of memory, or NULL after saying why not. */
static char *compile(const struct setup *setup, size_t *size)
{
	/* With -@ there would be a symbol for the fragment, which the kernel refuses. */
	static const char * const dtc[] = { "dtc", "-q", "-I", "dts", "-O", "dtb", NULL };
	char *source = NULL, *blob = NULL;
	size_t length = 0;
	FILE *memory = open_memstream(&source, &length);
	bool has_node;

	if (!memory)
		err(EXIT_FAILURE, "cannot make the overlay");
	overlay_print(memory, setup->table);
	has_node = print_target(memory, setup->bus);
	fclose(memory);

	if (has_node) {
		blob = program_filter(dtc, source, size);
		if (!blob)
			puts("The overlay cannot be compiled. Is device-tree-compiler installed?");
	} else {
		puts("The bus is not in the device tree, so no overlay can name it.");
	}
	free(source);
	return blob;
}

/* Returns the folder in sysfs of the display that is being set up, as holder_dir() does. */
char *overlay_display_dir(const struct setup *setup)
{
	return holder_dir(setup->bus, setup->table->settings.address);
}

/* Does what the user's "echo" will, which returns only once the chips have the text. */
static bool sysfs_works(const struct setup *setup)
{
	const struct lcdseg_glass *glass = &setup->table->glass;
	char *dir = overlay_display_dir(setup);
	int error;

	for (unsigned int i = 0; i < 60 && !dir; i++) {
		sleep_ms(50);
		dir = overlay_display_dir(setup);
	}
	if (!dir)
		return false;

	error = attribute_put(dir, "enable", "1");
	if (!error && glass->num_rows) {
		char *text = sample_text(glass, 0);

		error = attribute_put(dir, "message", text);
		free(text);
	}
	free(dir);
	return !error;
}

/* Removes the overlay that an earlier run loaded, if the machine has not restarted since. */
void overlay_unload(void)
{
	char *folder;

	if (!machine_boot_folder() || !ledger_has(own.running, "overlay"))
		return;
	folder = format("%s/overlays", machine_boot_folder());
	program_change(ARGV("dtoverlay", "-r", OVERLAY_NAME),
		       ARGV("dtoverlay", "-d", folder, OVERLAY_NAME));
	ledger_set(own.running, "overlay", NULL);
	free(folder);
}

static bool load(const struct setup *setup)
{
	char *folder = format("%s/overlays", machine_boot_folder());
	bool loaded = program_change(ARGV("dtoverlay", "-d", folder, OVERLAY_NAME),
				     ARGV("dtoverlay", "-r", OVERLAY_NAME));

	free(folder);
	if (!loaded) {
		puts("The overlay cannot be loaded.");
		return false;
	}
	ledger_set(own.running, "overlay", "loaded");
	if (sysfs_works(setup))
		return true;
	puts("The overlay was loaded, but the driver does not show text; 'dmesg' may say why.");
	return false;
}

/* What the firmware has put in the device tree cannot be taken out while the kernel runs. */
static bool address_is_described(const struct setup *setup)
{
	const struct settings *settings = &setup->table->settings;
	bool found = false;

	for (unsigned int i = 0; i < settings->cascade.num_chips; i++) {
		char *client = format("/sys/bus/i2c/devices/%u-%04x", setup->bus,
				      wiring_address_of(settings, i));

		found |= file_exists(client);
		free(client);
	}
	return found;
}

/* Whether the driver has the chip back, under a description that was this one already */
static bool resume(const struct setup *setup)
{
	unsigned int address = setup->table->settings.address;

	if (!(setup->taken & BIT(address - setup->chip->address)) ||
	    ledger_has(own.running, "stale") || !boot_loads_overlay())
		return false;
	if (holder_bind(setup->bus, address) && sysfs_works(setup))
		return true;

	/* The recorded display works only while the driver keeps away. */
	holder_unbind(setup->bus, address);
	return false;
}

/* With OVERLAY_NONE, this has changed nothing. */
enum overlay_result overlay_install(const struct setup *setup)
{
	enum overlay_result result = OVERLAY_LOADED;
	long mark = journal_mark();
	char *blob, *path;
	size_t size = 0;
	bool unchanged;

	blob = compile(setup, &size);
	if (!blob)
		return OVERLAY_NONE;

	path = boot_overlay_path(OVERLAY_NAME);
	unchanged = file_holds(path, blob, size);
	ledger_install(path, blob, size);
	free(path);
	free(blob);

	if (!address_is_described(setup)) {
		if (!load(setup)) {
			journal_rewind(mark);
			result = OVERLAY_NONE;
		}
	} else if (!unchanged || !resume(setup)) {
		ledger_set(own.running, "stale", "the device tree has an older description");
		result = OVERLAY_AT_BOOT;
	}
	return result;
}
