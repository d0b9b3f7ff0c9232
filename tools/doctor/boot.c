// SPDX-License-Identifier: GPL-2.0
/* Whether a Raspberry Pi will still have its displays after the next boot */

#include <stdlib.h>
#include <string.h>

#include "display/choice.h"
#include "display/machine.h"
#include "doctor.h"
#include "lib/driver.h"
#include "setup/config_text.h"
#include "setup/setup.h"

/* Returns the command that sets @display up again, with its port if that is known. */
static char *setup_command(const struct places *display)
{
	autofree char *route = NULL;
	struct lcdseg_display *running = display_with_name(must_list_drivers(), display->name);
	const struct port *port = running ? &running->port : NULL;
	struct record record = { };

	if (!record_read(display->name, &record))
		port = &record.port;
	route = route_options(port, display->table);
	free(record.glass);
	return format("sudo lcdsegctl setup%s%s", display->option, route);
}

static void report_for(const struct places *display, const char *problem, const char *detail)
{
	autofree char *command = setup_command(display), *remedy = format("Run '%s'.", command);

	report(remedy, "the next boot will not have the display%s%s: %s %s",
	       *display->name ? " " : "", display->name, problem, detail);
}

/* Returns the line of config.txt that a recorded display needs for its bus, or NULL. */
static const char *needed_bus_line(const struct places *display)
{
	struct record record = { };
	const struct port *port = &record.port;
	unsigned int header;
	bool found = !record_read(display->name, &record) &&
		     machine_find_header(port->kind, &header) && header == port->bus;

	free(record.glass);
	return found ? config_bus_line(port->kind == PORT_SPI) : NULL;
}

static bool is_named(const char *name, const char *parameters, const void *wanted)
{
	return !strcmp(name, wanted);
}

static void check_setup(const struct places *display, const char *config)
{
	autofree char *installed = ledger_find_file(display->persistent, ".dtbo");
	autofree char *loads = config_test_overlays(config, is_named, display->overlay);
	autofree char *path = machine_overlay_path(display->overlay), *bytes = NULL;
	const char *line = installed ? NULL : needed_bus_line(display);
	size_t size = 0;

	if (installed && !*loads)
		report_for(display, "config.txt does not load", display->overlay);
	else if (installed && !file_exists(path))
		report_for(display, "the firmware will not find", path);
	else if (line && !config_may_turn_bus_on(config, line))
		report_for(display, "config.txt lacks", line);

	/* Before release 1.3, setup left the displays' numbers to the order of their probes. */
	bytes = installed && places_others()[1].name ? file_read(installed, &size) : NULL;
	if (bytes && !memmem(bytes, size, NUMBER_PROPERTY, strlen(NUMBER_PROPERTY))) {
		autofree char *command = setup_command(display);

		printf("note: a boot may swap the displays' numbers until you run\n      '%s'\n",
		       command);
	}
}

/* Returns whether the overlay is for a display. Setup's own are checked above. */
static bool check_overlay(const char *name, const char *parameters, const void *unused)
{
	autofree char *path = machine_overlay_path(name);
	bool ours = after(name, "lcdseg");
	enum port_kind kind;

	if (ours && !file_exists(path) && !strstr(name, "-setup"))
		report("Check its name, or put it there. Reinstalling lcdseg restores its own.",
		       "config.txt loads an overlay that the firmware will not find: %s", path);
	return ours || overlay_file_address(name, &kind) >= 0;
}

void diagnose_next_boot(void)
{
	autofree char *path = NULL, *config = NULL, *found = NULL;

	if (machine_boot_is_unmounted())
		puts("note: the boot partition is not mounted, so the next boot is not checked");
	if (!machine_boot_folder())
		return;

	path = boot_config_path();
	config = file_read(path, NULL);
	if (config) {
		for (const struct places *display = places_others(); display->name; display++)
			check_setup(display, config);
		found = config_test_overlays(config, check_overlay, NULL);
	}
	if (!(found && *found) && must_list_drivers()[0])
		printf("note: %s loads no overlay for a display, so the next boot may have none\n",
		       path);
}
