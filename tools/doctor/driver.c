// SPDX-License-Identifier: GPL-2.0
/* Looks for the reason why the kernel's driver shows nothing */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "display/choice.h"
#include "display/machine.h"
#include "doctor.h"
#include "lcdseg/chips/family.h"
#include "lib/driver.h"
#include "lib/record.h"
#include "setup/setup.h"

#define TREE_REMEDY	"Correct the overlay or the device tree, and reboot."
#define HIDDEN_REASON	"run this with sudo to see the kernel's reason"
#define NO_REASON	"no reason is logged; it may wait for a supply or a clock"

/* The kernel's last error about @client, other than that its probe failed */
static char *kernel_reason(const char *client)
{
	autofree char *prefix = format(";lcdseg %s: ", client);
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *reason = format(fd < 0 ? HIDDEN_REASON : NO_REASON);
	char record[8192];

	if (fd < 0)
		return reason;

	for (;;) {
		ssize_t length = read(fd, record, sizeof(record) - 1);
		const char *text;

		/* EPIPE means that some records were overwritten, and the next can be read. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			break;

		record[length] = 0;
		text = strstr(record, prefix);
		if (!text || strtol(record, NULL, 10) != LOG_ERR ||
		    strstr(text, "probe with driver"))
			continue;
		text += strlen(prefix);
		free(reason);
		reason = format("%.*s", (int)strcspn(text, "\n"), text);
	}
	close(fd);
	return reason;
}

/* Returns NULL if the chips are not to blame. */
static const char *wiring_remedy(const char *reason)
{
	if (strstr(reason, "no chip answers"))
		return "Check VDD, SDA and SCL, and that the address matches the chip's pins.";
	if (strstr(reason, "has subaddress"))
		return "Commands are acknowledged and data is not. Either pins A2, A1 and A0 make\n"
		       "  another subaddress, or the chip has another name: read it on the chip.";
	if (strstr(reason, "no acknowledge"))
		return "Check cable, supply and pull-ups, and read the name on the chip.";
	if (!strcmp(reason, NO_REASON) || !strcmp(reason, HIDDEN_REASON))
		return "Check the chip's supplies, its wiring and its description.";
	return NULL;
}

/* Without the property there is one chip, on subaddress 0. */
static void read_positions(const char *dir, struct lcdseg_cascade *cascade)
{
	autofree char *node = format("%s/of_node", dir), *cells = NULL;
	size_t size = 0;

	cells = read_head(node, cascade->chip->family->properties.subaddresses, &size);
	for (size_t i = sizeof(u32) - 1; i < size; i += sizeof(u32))
		lcdseg_cascade_add(cascade, (u8)cells[i]);
	if (!cascade->num_chips)
		lcdseg_cascade_add(cascade, 0);
}

static void report_probe(const char *dir, const struct lcdseg_chip *chip)
{
	autofree char *reason = kernel_reason(base_name(dir));
	const char *remedy = lcdseg_chip_is_spi(chip) ? NULL : wiring_remedy(reason);
	struct description description = { .cascade.chip = chip };

	report(remedy ?: TREE_REMEDY, "the probe of the %s at %s failed: %s", chip->name,
	       base_name(dir), reason);
	port_of_client(base_name(dir), &description.port, &description.address);
	read_positions(dir, &description.cascade);
	if (remedy && may_write(&description))
		find_chips(&description);
}

/* Returns how many clients on that kind of port are chips that lcdseg drives. */
static unsigned int check_clients(enum port_kind kind, bool loaded)
{
	autofree char **dirs = list_paths("/sys/bus/%s/devices/*", port_words[kind].subsystem);
	unsigned int count = 0;

	for (char **dir = dirs; *dir; dir++) {
		const struct lcdseg_chip *chip = described_chip(kind, base_name(*dir));

		if (chip)
			count++;
		if (chip && loaded && !file_exists_in(*dir, "driver") &&
		    !binding_is_kept_unbound(base_name(*dir)))
			report_probe(*dir, chip);
	}
	return count;
}

static int check_node(const char *path, const struct stat *stat, int type, struct FTW *walk)
{
	autofree char *compatible = type == FTW_D ? read_head(path, "compatible", NULL) : NULL;
	const struct lcdseg_chip *chip = compatible ? lcdseg_find_chip(compatible) : NULL;

	if (chip)
		report("Enable the node and its bus, which may need an overlay of its own.",
		       "%s is in the device tree, but on no working %s bus",
		       path + strlen(DEVICE_TREE), lcdseg_chip_is_spi(chip) ? "SPI" : "I2C");
	return !!chip;
}

static void report_bus_errors(struct lcdseg_display *display)
{
	autofree char *client = driver_client(display), *reason = NULL;

	if (!client)
		return;

	reason = kernel_reason(client);
	report(display_is_spi(display) ? CONTROLLER_REMEDY :
	       "Check cable, supply and pull-ups. The driver recovers by itself.",
	       "%s has bus errors: %s", display->name, reason);
}

static void check_permission(struct lcdseg_display *display)
{
	autofree char *segments = format("%s/segments", to_driver(display)->dir);

	if (access(display->device, R_OK | W_OK) || access(segments, W_OK))
		report("Run 'sudo adduser $USER lcdseg' and log in again, or use sudo.",
		       "no permission to write to %s", display->name);
}

void diagnose_display(struct lcdseg_display *display)
{
	char **records = record_names();
	bool alone = !must_list_drivers()[1] && !*records && !record_has_name(display->label);
	char *options = format("%s%s", alone ? "" : " -d ", alone ? "" : display->name);

	if (must_get_state(display).failing)
		report_bus_errors(display);
	else if (display_is_spi(display))
		ask_about_glass(display, !access(display->device, R_OK | W_OK), options);
	check_permission(display);
	note_content(display, options);
	free_strings(records);
	remember_chip(display);
	free(options);
}

/* The driver has no display, and none is recorded. */
static void explain_absence(bool loaded, unsigned int clients)
{
	if (!clients && !machine_has_device_tree()) {
		report("Run 'sudo lcdsegctl setup', which works without the module.",
		       "no display is recorded, and there is no device tree to describe one");
		return;
	}

	if (!loaded)
		report_no_module();
	/* A node is of no use where there can be no module. */
	if (clients || (!loaded && machine_is_32_on_64()))
		return;
	if (nftw(DEVICE_TREE, check_node, 16, FTW_PHYS) <= 0)
		report_no_node();
}

void diagnose_system(void)
{
	bool loaded = file_exists("/sys/class/lcdseg");
	char **records = record_names();
	struct lcdseg_display * const *displays = must_list_drivers();
	unsigned int clients = 0;

	for (enum port_kind kind = 0; kind < PORT_KINDS; kind++)
		clients += check_clients(kind, loaded);
	for (size_t i = 0; displays[i]; i++)
		diagnose_display(displays[i]);

	for (char **name = records; *name; name++) {
		autofree char *path = record_path(*name);

		if (display_is_recorded(displays, *name))
			diagnose_record(*name);
		else
			printf("note: %s is not used, since the driver has a display\n", path);
	}

	if (!displays[0] && !*records)
		explain_absence(loaded, clients);
	free_strings(records);
}
