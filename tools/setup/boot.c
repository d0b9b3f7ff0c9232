// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's boot partition, and setup's one line in its config.txt */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "boot.h"
#include "config_text.h"
#include "display/machine.h"
#include "ledger.h"
#include "question.h"

#define OVERLAY_LINE	"dtoverlay=" OVERLAY_NAME
#define BUS_LINE	"dtparam=i2c_arm=on"

/* The overlay holds all its settings, so that the line needs no parameters. */
_Static_assert(sizeof(OVERLAY_LINE) <= CONFIG_MAX_LINE, "the firmware would cut the line short");

char *boot_overlay_path(const char *name)
{
	return format("%s/overlays/%s.dtbo", machine_boot_folder(), name);
}

/* The address in the name of a display's node in that overlay, or 0 if it has none */
static unsigned int overlay_address(const char *name)
{
	static const char node[] = "display-controller@";
	char *path = boot_overlay_path(name), *bytes, *found = NULL;
	unsigned int address = 0;
	size_t size = 0;

	/* All of lcdseg's overlays, whatever their files are called, have the label "lcdseg". */
	bytes = file_read(path, &size);
	if (bytes && memmem(bytes, size, "lcdseg", strlen("lcdseg")))
		found = memmem(bytes, size, node, strlen(node));
	if (found)
		address = strtoul(found + strlen(node), NULL, 16);
	free(bytes);
	free(path);
	return address;
}

/* @place is the value of i2c-path: a node's path, or an alias of it. */
static bool is_our_bus(const struct setup *setup, const char *place)
{
	char *ours = bus_node(setup->bus), *alias = read_file(DEVICE_TREE "/aliases", place, NULL);
	bool same = ours && !strcmp(alias ? alias : place, ours);

	free(alias);
	free(ours);
	return same;
}

static bool claims_our_address(const char *name, const char *parameters, const void *context)
{
	char *copy = format("%s", parameters), *rest = copy, *value;
	const struct setup *setup = context;
	bool on_our_bus = setup->bus == HEADER_BUS;
	unsigned int address = 0, bus;

	if (strcmp(name, OVERLAY_NAME) != 0)
		address = overlay_address(name);
	while (address && (value = strsep(&rest, ","))) {
		const char *key = strsep(&value, "=");
		const struct lcdseg_chip *chip = lcdseg_find_chip(key);

		/* Only a chip that cannot be at the overlay's own address moves it. */
		if (chip && chip->address != overlay_address(name))
			address = chip->address;
		else if (value && !strcmp(key, "addr"))
			address = strtoul(value, NULL, 0);
		else if (value && !strcmp(key, "i2c-path"))
			on_our_bus = is_our_bus(setup, value);
		else if (!strncmp(key, "i2c", 3) && parse_number(key + 3, 6, &bus))
			on_our_bus = bus == setup->bus;
	}
	free(copy);
	return on_our_bus && wiring_uses(&setup->table->settings, address);
}

/* Follows a link, so that replacing the file keeps the link. */
static char *config_path(void)
{
	char *name = format("%s/config.txt", machine_boot_folder()), *path = realpath(name, NULL);

	if (!path)
		err(EXIT_FAILURE, "%s", name);
	free(name);
	return path;
}

static char *read_config(const char *path)
{
	size_t size = 0;
	char *text = file_read(path, &size);

	if (!text)
		err(EXIT_FAILURE, "cannot read %s", path);
	if (strlen(text) != size)
		errx(EXIT_FAILURE, "%s has zero bytes in it, so it may be damaged", path);
	return text;
}

bool boot_loads_overlay(void)
{
	char *path = config_path(), *text = read_config(path);
	bool loads = config_has_line(text, OVERLAY_LINE);

	free(text);
	free(path);
	return loads;
}

/* Whether @text does what @line is for, on every model */
static bool does_job_of(const char *text, const char *line)
{
	if (!strcmp(line, BUS_LINE))
		return config_turns_bus_on(text);
	return config_has_line(text, line);
}

/* Removes the line that an earlier run added, unless it is @wanted and still counts. */
static bool remove_own_line(char **text, const char *wanted)
{
	char *line = ledger_get(own.lasting, "line"), *lead = ledger_get(own.lasting, "lead");
	bool remove = line && lead;

	if (remove && wanted && !strcmp(line, wanted) && does_job_of(*text, line))
		remove = false;
	if (remove)
		config_remove_line(text, line, lead, !strcmp(line, OVERLAY_LINE));
	free(lead);
	free(line);
	return remove;
}

static void note_own_line(const char *line, const char *lead)
{
	ledger_set(own.lasting, "line", line);
	ledger_set(own.lasting, "lead", lead);
}

static bool may_edit(const struct setup *setup, const char *path, const char *added,
		     const char *disabled)
{
	printf("\nFor the display to work after a reboot, %s has to change.\n", path);
	if (added)
		printf("It needs this line, under [all]:\n  %s\n", added);
	if (*disabled)
		printf("These lines claim the same chip, and must become comments:\n%s", disabled);
	if (!added && !*disabled)
		puts("The line that setup added to it earlier has to go.");

	if (!setup->options->keep_config &&
	    question_permit("Shall setup make the change, and keep a backup of the file?"))
		return true;
	puts("Setup leaves that to you.");
	return false;
}

/* The backup is of the file as it was before the first run. */
static void back_up(const char *path, const char *text)
{
	char *backup = format("%s.before-lcdseg", path);

	if (!ledger_has(own.lasting, backup))
		ledger_install(backup, text, strlen(text));
	printf("The backup is %s.\n", backup);
	free(backup);
}

/* Makes the next boot load the overlay, or else turn the bus on. Returns whether it will. */
bool boot_configure(const struct setup *setup, bool with_overlay)
{
	char *path = config_path(), *old = read_config(path), *text = format("%s", old);
	const char *line = with_overlay ? OVERLAY_LINE : BUS_LINE;
	char *lead = NULL, *disabled;
	bool removed, add, done;

	removed = remove_own_line(&text, line);
	disabled = config_disable_overlays(&text, claims_our_address, setup);
	add = (with_overlay || setup->bus == HEADER_BUS) && !does_job_of(text, line);
	if (add)
		lead = config_add_line(&text, line);

	done = !strcmp(text, old);
	if (!done && may_edit(setup, path, add ? line : NULL, disabled)) {
		back_up(path, old);
		if (add || removed)
			note_own_line(add ? line : NULL, lead);
		file_change(path, text, strlen(text));
		done = true;
	}
	free(lead);
	free(disabled);
	free(text);
	free(old);
	free(path);
	return done;
}

/* Keeps whatever else has changed since the backup. Returns whether the file changed. */
bool boot_unconfigure(void)
{
	char *path, *text;
	bool changes;

	if (!machine_boot_folder()) {
		if (ledger_has(own.lasting, "line"))
			errx(EXIT_FAILURE, "config.txt is missing; is the boot partition mounted?");
		return false;
	}

	path = config_path();
	text = read_config(path);
	remove_own_line(&text, NULL);
	config_enable_overlays(&text);
	changes = !file_holds(path, text, strlen(text));
	file_change(path, text, strlen(text));
	note_own_line(NULL, NULL);
	free(text);
	free(path);
	return changes;
}
