// SPDX-License-Identifier: GPL-2.0
/* Installs the display that setup has found: with an overlay if possible, else as a record */

#include <string.h>

#include "display/choice.h"
#include "display/machine.h"
#include "lib/driver.h"
#include "setup.h"
#include "table/file.h"

static bool has_module(const struct setup *setup)
{
	autofree char *driver = binding_driver_dir(setup->port.kind);

	if (module_load("lcdseg", driver))
		return true;

	if (file_exists("/sys/class/lcdseg"))
		puts("The module lcdseg that is loaded does not know this bus, so setup does\n"
		     "without it. After an upgrade, reboot and run setup again.");
	else if (machine_is_32_on_64())
		puts("This 32-bit system runs a 64-bit kernel, and cannot build its module.\n"
		     "Do not install that kernel's headers: they can break the system.");
	else
		puts("The module lcdseg is not installed for this kernel, so setup does\n"
		     "without it. If you install it later, run setup again.");
	return false;
}

static enum overlay_result try_overlay(const struct setup *setup)
{
	long mark = journal_mark();
	enum overlay_result result;

	if (setup->options->no_module || !machine_is_raspberry_pi())
		return OVERLAY_NONE;
	if (!machine_boot_folder()) {
		puts("This Raspberry Pi has no config.txt, so no overlay can be installed.");
		return OVERLAY_NONE;
	}
	if (!has_module(setup))
		return OVERLAY_NONE;

	result = overlay_install(setup);
	if (result != OVERLAY_NONE)
		return result;
	if (!journal_rewind(mark))
		die("the overlay does not work, and cannot be removed");
	puts("So setup does without the driver. Once that is mended, run setup again.");
	return OVERLAY_NONE;
}

/* lcdsegctl uses the record whenever the driver has no display. */
static void write_record(const struct setup *setup)
{
	autofree char *record = record_text(&setup->port, own.table);
	static const char modules[] = "# For lcdsegctl, which drives the display itself\ni2c-dev\n";

	ledger_install(own.record, record, strlen(record));
	/* spidev loads by itself. Only a module that is not built in has this file. */
	if (setup->port.kind != PORT_I2C)
		ledger_uninstall(own.modules);
	else if (file_exists("/sys/module/i2c_dev/initstate"))
		ledger_install(own.modules, modules, strlen(modules));
}

static void print_node(const struct setup *setup)
{
	autofree char *label = bus_gpio_label(setup);
	autofree char *node = machine_bus_node(setup->port.kind, setup->port.bus);
	static const char * const places[] = { "address", "select", "pins" };
	enum port_kind kind = setup->port.kind;

	if (!node)
		return;
	printf("To have the kernel's driver run the display, add this to the node %s\n"
	       "of the board's device tree, in place of any that it has for the %s:\n\n",
	       kind == PORT_GPIO ? "/" : node, places[kind]);
	if (!label)
		label = format("{%s}", node);
	overlay_print_node(stdout, setup->table, own.name, label);
}

/* Whether the driver has a display that would be taken for the unnamed one */
static bool driver_has_unnamed(void)
{
	for (struct lcdseg_display * const *display = must_list_drivers(); *display; display++)
		if (!record_has_name((*display)->label))
			return true;
	return false;
}

static void print_examples(const struct setup *setup, enum overlay_result overlay)
{
	autofree char *route = route_options(&setup->port, own.table);
	bool has_digits = setup->table->glass.num_lines;

	fputs("Try:\n  sudo lcdsegctl", stdout);
	if (*own.name)
		printf(" -d %s", own.name);
	else if (overlay != OVERLAY_LOADED && driver_has_unnamed())
		fputs(route, stdout);
	puts(has_digits ? " number 12.34" : " icon");

	if (overlay == OVERLAY_LOADED && has_digits) {
		autofree char *dir = overlay_display_dir(setup);
		autofree char *wanted = format("lcdseg%d", number_for_overlay());

		printf("  echo 12.34 | sudo tee %s/number\n", dir);
		if (strcmp(base_name(dir), wanted) != 0)
			printf("That path may change at the next boot, when the display asks for\n"
			       "the name %s.\n", wanted);
	}
}

static void print_sensor_advice(void)
{
	puts("To show a sensor from every boot on, with a name that 'lcdsegctl sensor' lists:");
	if (*own.name)
		printf("  echo 'OPTIONS=-d %s' | sudo tee " RECORD_DIR "/sensor-cpu_thermal\n",
		       own.name);
	puts("  sudo systemctl enable --now lcdseg-sensor@cpu_thermal");
}

static void print_usage(const struct setup *setup, enum overlay_result overlay, bool lasts)
{
	autofree char *device = port_device(&setup->port);
	const char *group = port_words[setup->port.kind].group;

	printf("\nThe display is set up%s, and its pin table is %s.\n",
	       lasts ? "" : " until the next boot", own.table);
	if (overlay != OVERLAY_LOADED)
		printf("lcdsegctl drives the chip itself, through %s. So there are no\n"
		       "sysfs files, and text scrolls only while lcdsegctl runs.\n", device);
	if (overlay == OVERLAY_AT_BOOT && lasts)
		puts("The driver takes over at the next boot.");
	if (setup->port.kind != PORT_I2C && setup->options->yes)
		puts("Whether the chip is there has NOT been checked, since it never answers.\n"
		     "If the glass is blank now, 'sudo lcdsegctl doctor' says what to look at.");

	print_examples(setup, overlay);
	if (setup->table->glass.num_lines)
		print_sensor_advice();
	printf("Members of the group %s need no sudo. To take all of this back, run\n"
	       "'sudo lcdsegctl setup --undo%s'.\n", overlay == OVERLAY_LOADED ? "lcdseg" : group,
	       own.option);
}

void install(const struct setup *setup)
{
	enum overlay_result overlay;
	bool lasts = true;

	putchar('\n');
	glass_file_install(setup->table);
	if (overlay_unload() == UNLOAD_FAILED)
		puts("dtoverlay has not removed the overlay of an earlier run.");
	overlay = try_overlay(setup);
	if (overlay == OVERLAY_LOADED) {
		ledger_uninstall(own.record);
		ledger_uninstall(own.modules);
		ledger_set(own.runtime, "unbound", NULL);
	} else {
		write_record(setup);
	}

	if (machine_boot_folder()) {
		lasts = boot_configure(setup, overlay != OVERLAY_NONE);
		if (overlay == OVERLAY_NONE)
			overlay_uninstall(NULL);
	} else if (!setup->options->no_module) {
		print_node(setup);
	}

	/* Setup is complete, so a signal must no longer roll it back. */
	journal_block_signals();
	if (!strcasecmp(answer_known(QUESTION_GLASS), GLASS_BY_WIZARD))
		file_write(own.draft, NULL, 0);
	else
		glass_file_set_aside(own.draft);
	answers_forget();
	print_usage(setup, overlay, lasts);
}
