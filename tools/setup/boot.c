// SPDX-License-Identifier: GPL-2.0
/* Setup's one setting in a Raspberry Pi's config.txt */

#include <string.h>

#include "config_text.h"
#include "display/machine.h"
#include "loop.h"
#include "setup.h"

void boot_require_mounted(void)
{
	if (machine_boot_is_unmounted())
		die("the boot partition is not mounted; %s",
		    "run 'sudo mount /boot/firmware', and then this again");
}

static bool is_bus_line(const char *line)
{
	return !strcmp(line, CONFIG_I2C_LINE) || !strcmp(line, CONFIG_SPI_LINE);
}

/* Returns a new string. */
char *boot_config_path(void)
{
	return format("%s/config.txt", machine_boot_folder());
}

static char *read_config(const char *path)
{
	size_t size = 0;
	char *text = file_read(path, &size);

	if (!text)
		die("cannot read %s: %m", path);
	if (strlen(text) != size)
		die("%s has zero bytes in it, so it may be damaged", path);
	return text;
}

static char *current_config(void)
{
	autofree char *path = boot_config_path();

	return read_config(path);
}

bool boot_loads_overlay(void)
{
	autofree char *text = current_config();

	return config_has_line(text, own.line);
}

/*
 * The line for a bus that has come since @backup was made, or NULL. Used if the ledger
 * has lost its entry.
 */
const char *boot_added_bus_line(const char *backup)
{
	autofree char *text = current_config(), *old = file_read(backup, NULL);
	struct table *table = glass_file_load(own.table);
	bool spi = table && lcdseg_chip_is_spi(table->settings.cascade.chip);
	const char *line = config_bus_line(spi);
	bool added = old && !(table && table->settings.on_gpios) &&
		     !config_turns_bus_on(old, line) && config_has_line(text, line);

	table_destroy(table);
	return added ? line : NULL;
}

/* The parameters of the overlays that setup's replaces, now or earlier, as a new string */
char *boot_older_parameters(const struct setup *setup)
{
	autofree char *text = current_config();

	config_enable_overlays(&text, own.overlay);
	return config_test_overlays(text, overlay_claims_chip, setup);
}

static bool has_noted(const struct places *places, const char *line)
{
	autofree char *noted = ledger_get(places->persistent, "line");

	return noted && !strcmp(noted, line);
}

/* The line for a bus that an earlier run has added, or NULL */
static const char *noted_bus_line(void)
{
	if (has_noted(&own, CONFIG_SPI_LINE))
		return CONFIG_SPI_LINE;
	return has_noted(&own, CONFIG_I2C_LINE) ? CONFIG_I2C_LINE : NULL;
}

/*
 * The last display that needs the @line for a bus removes it. Returns the line's lead as a
 * new string if another display needs it, or else NULL.
 */
static char *lead_of_sharer(const char *line)
{
	for (const struct places *other = places_others(); other->name; other++)
		if (has_noted(other, line))
			return ledger_get(other->persistent, "lead");
	return NULL;
}

/* Removes what an earlier run added, except @wanted if that is still in effect. */
static void remove_own_lines(char **text, const char *wanted)
{
	autofree char *lead = ledger_get(own.persistent, "lead");
	autofree char *shared = NULL;
	const char *line = own.line, *bus = noted_bus_line();

	/*
	 * No one else writes this line, so remove it even if a killed setup left no
	 * ledger entry.
	 */
	if (strcmp(wanted, line) != 0 || !config_has_line(*text, line))
		config_remove_line(text, line, lead && has_noted(&own, line) ? lead : "", true);
	shared = bus ? lead_of_sharer(bus) : NULL;
	if (lead && bus && !shared &&
	    (strcmp(wanted, bus) != 0 || !config_turns_bus_on(*text, bus)))
		config_remove_line(text, bus, lead, false);
}

static void note_own_line(const char *line, const char *lead)
{
	/* The ledger never has a "line" without its "lead". */
	if (line)
		ledger_set(own.persistent, "lead", lead);
	ledger_set(own.persistent, "line", line);
	if (!line)
		ledger_set(own.persistent, "lead", NULL);
}

static bool may_edit(const struct setup *setup, const char *path, const char *added,
		     const char *disabled)
{
	printf("\nFor the display to work after a reboot, %s has to change.\n", path);
	if (added)
		printf("It needs this, under [all]:\n  %s\n", added);
	if (added && !is_bus_line(added))
		puts("  " CONFIG_END_OF_OVERLAY);
	if (*disabled)
		printf("These lines claim the same chip, and must become comments:\n%s", disabled);
	if (!added && !*disabled)
		puts("What setup added to it earlier is out of date.");

	if (!setup->options->keep_config &&
	    question_permit("Shall setup make the change, and keep a backup of the file?"))
		return true;
	puts("Setup leaves that to you. Without it, the display may be gone after a reboot.");
	return false;
}

/* The backup is of the file as it was before the first run. */
static void back_up(const char *path, const char *text)
{
	autofree char *backup = format("%s%s", path, own.backup);

	if (!ledger_has(own.persistent, backup) || !file_exists(backup))
		ledger_install(backup, text, strlen(text));
	printf("The backup is %s.\n", backup);
}

/* Adds what is missing of @line. Returns what went before a new one as a new string, or NULL. */
static char *add_line(char **text, const char *line)
{
	bool is_bus = is_bus_line(line);
	char *lead = NULL;

	if (*line && !(is_bus ? config_turns_bus_on(*text, line) : config_has_line(*text, line)))
		lead = config_add_line(text, line);
	if (*line && !is_bus)
		config_end_overlay(text, line);
	return lead;
}

/* Records in the ledger a @line that is new, with its @lead, or that another display has added. */
static void note_line_in_use(const char *line, const char *lead)
{
	autofree char *its_lead = is_bus_line(line) ? lead_of_sharer(line) : NULL;

	if (lead || its_lead)
		note_own_line(line, lead ? lead : its_lead);
	else if (!has_noted(&own, line))
		note_own_line(NULL, NULL);
}

/* Makes the next boot load the overlay, or else turn the bus on. Returns whether it will. */
bool boot_configure(const struct setup *setup, bool with_overlay)
{
	autofree char *path = boot_config_path(), *old = read_config(path);
	autofree char *text = format("%s", old);
	autofree char *lead = NULL, *disabled = NULL;
	const char *bus = setup->header ? config_bus_line(setup->port.kind == PORT_SPI) : "";
	const char *line = with_overlay ? own.line : bus;

	remove_own_lines(&text, line);
	disabled = config_disable_overlays(&text, own.overlay, overlay_claims_chip, setup);
	lead = add_line(&text, line);

	if (strcmp(text, old) != 0) {
		if (!may_edit(setup, path, lead ? line : NULL, disabled))
			return false;
		back_up(path, old);
	}
	/*
	 * A line for a bus looks like a user's, so it must have a ledger entry even if setup
	 * is killed. Record a new line first, unless that would replace such an entry.
	 */
	if (!noted_bus_line() || has_noted(&own, line))
		note_line_in_use(line, lead);
	file_change(path, text, strlen(text));
	note_line_in_use(line, lead);
	return true;
}

/* Keeps whatever else has changed since the backup. Returns whether the file changed. */
bool boot_unconfigure(void)
{
	autofree char *path = ledger_find_file(own.persistent, own.backup), *text = NULL;
	bool changes;

	/* The backup tells which file was changed. Release 1.1 may have taken the wrong one. */
	if (path)
		path[strlen(path) - strlen(own.backup)] = 0;
	else if (ledger_has(own.persistent, "line") && machine_boot_folder())
		path = boot_config_path();
	else
		return false;

	text = read_config(path);
	remove_own_lines(&text, "");
	config_enable_overlays(&text, own.overlay);
	changes = !file_holds(path, text, strlen(text));
	file_change(path, text, strlen(text));
	note_own_line(NULL, NULL);
	return changes;
}
