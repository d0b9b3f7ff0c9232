// SPDX-License-Identifier: GPL-2.0
/* Loads and removes setup's overlay, and checks that the driver takes the chip */

#include <string.h>

#include "display/machine.h"
#include "lib/attribute.h"
#include "loop.h"
#include "replace.h"
#include "setup.h"
#include "table/file.h"

/* Returns the folder in sysfs of the display that is being set up, as binding_dir() does. */
char *overlay_display_dir(const struct setup *setup)
{
	autofree char *client = binding_client(&setup->port, setup->table->settings.address);

	return binding_dir(client);
}

/* Does what the user's "echo" will, which returns only once the chips have the text. */
static bool sysfs_works(const struct setup *setup)
{
	autofree char *dir = overlay_display_dir(setup);
	const struct lcdseg_glass *glass = &setup->table->glass;
	int error;

	for (unsigned int i = 0; i < WAIT_STEPS && !dir; i++) {
		loop_sleep(WAIT_STEP_MS);
		dir = overlay_display_dir(setup);
	}
	if (!dir)
		return false;

	error = attribute_put(dir, "enable", "1");
	if (!error && glass->num_lines) {
		autofree char *text = sample_text(glass, 0);

		error = attribute_put(dir, "message", text);
	}
	return !error;
}

/* The folder saves dtoverlay a search, and the path allows for a prefix that is no folder. */
static bool run_load(const void *unused, size_t size)
{
	autofree char *path = machine_overlay_path(own.overlay), *folder = folder_of(path);

	return external_run(ARGV("dtoverlay", "-d", folder, path));
}

/* @marker_path is from overlay_marker_path(). */
static bool run_removal(const void *marker_path, size_t size)
{
	return unload_overlay(marker_path) == UNLOAD_DONE;
}

/* Removes the overlay that a run has loaded since the machine started, or unbinds its display. */
enum unload_result overlay_unload(void)
{
	autofree char *marker_path = ledger_get(own.runtime, "overlay");
	enum unload_result result = UNLOAD_DONE;

	if (marker_path && file_exists(marker_path)) {
		journal_block_signals();
		result = unload_overlay(marker_path);
		if (result == UNLOAD_DONE)
			journal_add(run_load, "", 0);
		journal_unblock_signals();
	}
	if (result == UNLOAD_DONE)
		ledger_set(own.runtime, "overlay", NULL);
	if (result == UNLOAD_DEFERRED)
		binding_take_from_overlay();
	return result;
}

/*
 * A folder that exists only while the overlay is loaded, as a new string. On SPI it is
 * the node's, since spidev's client has the same name as the display's.
 */
static char *overlay_marker_path(const struct setup *setup)
{
	autofree char *name = overlay_node_name(&setup->table->settings);
	autofree char *node = machine_bus_node(setup->port.kind, setup->port.bus);
	const struct port *port = &setup->port;

	if (port->kind == PORT_I2C)
		return format(I2C_DEVICES "/%u-%04x", port->bus, setup->table->settings.address);
	return format(DEVICE_TREE "%s/%s", port->kind == PORT_SPI ? node : "", name);
}

static bool apply_now(const struct setup *setup)
{
	autofree char *marker_path = overlay_marker_path(setup);
	bool loaded;

	ledger_set(own.runtime, "stale", NULL);
	ledger_set(own.runtime, "overlay", marker_path);
	journal_block_signals();
	loaded = run_load(NULL, 0);
	if (loaded)
		journal_add(run_removal, marker_path, strlen(marker_path) + 1);
	journal_unblock_signals();

	if (loaded && sysfs_works(setup))
		return true;
	if (loaded)
		puts("The overlay was loaded, but the driver does not show text; see 'dmesg'.");
	else
		puts("dtoverlay could not load the overlay; its message or 'dmesg' says why.");
	return false;
}

/* What the firmware has put in the device tree cannot be taken out while the kernel runs. */
static bool address_is_described(const struct setup *setup)
{
	const struct settings *settings = &setup->table->settings;

	for (unsigned int i = 0; i < settings->cascade.num_chips; i++) {
		autofree char *client = binding_client(&setup->port,
						       wiring_address_of(settings, i));

		if (described_chip(setup->port.kind, client) || file_exists_in(I2C_DEVICES, client))
			return true;
	}
	return false;
}

/* Until the next boot, no run may take the kernel's description for that of the overlay. */
static void note_stale(void)
{
	ledger_set(own.runtime, "stale", "the device tree has an older description");
}

/* Whether the driver is bound again, to a node that already matches this overlay */
static bool resume(const struct setup *setup)
{
	autofree char *client = binding_client(&setup->port, setup->table->settings.address);
	unsigned int address = setup->table->settings.address;
	unsigned int index = setup->port.kind == PORT_I2C ? address - setup->chip->address : 0;

	if (!(setup->taken & BIT(index)) || ledger_has(own.runtime, "stale") ||
	    !boot_loads_overlay())
		return false;
	if (binding_bind(client) && sysfs_works(setup))
		return true;

	/* The recorded display works only while the driver is unbound. */
	binding_unbind(client);
	return false;
}

/* Removes setup's overlay from the boot partition, unless it is at @keep, which may be NULL. */
void overlay_uninstall(const char *keep)
{
	autofree char *path = ledger_find_file(own.persistent, ".dtbo");

	if (path && (!keep || strcmp(path, keep) != 0))
		ledger_uninstall(path);
}

/* With OVERLAY_NONE, this has said why, and the caller rolls its changes back. */
enum overlay_result overlay_install(const struct setup *setup)
{
	autofree char *path = machine_overlay_path(own.overlay), *blob = NULL;
	bool installed = false;
	size_t size = 0;
	/* An earlier run's overlay that is still loaded counts, even if it is for another chip. */
	bool described = address_is_described(setup) || ledger_has(own.runtime, "overlay");

	blob = overlay_compile(setup, &size, &installed);
	if (!blob)
		return OVERLAY_NONE;

	if (described && !installed)
		note_stale();
	overlay_uninstall(path);
	ledger_install(path, blob, size);

	if (described) {
		if (resume(setup))
			return OVERLAY_LOADED;
		note_stale();
		puts("The kernel keeps its older description of this display while it runs.");
		return OVERLAY_AT_BOOT;
	}
	if (!external_exists("dtoverlay")) {
		puts("This system has no program dtoverlay, so only a boot can load the overlay.");
		return OVERLAY_AT_BOOT;
	}
	return apply_now(setup) ? OVERLAY_LOADED : OVERLAY_NONE;
}
