// SPDX-License-Identifier: GPL-2.0
/* Unbinds the chip from the driver while setup uses it, and binds it again */

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "display/machine.h"
#include "lib/attribute.h"
#include "loop.h"
#include "setup.h"

struct saved_binding {
	struct port port;
	unsigned int address;
	char picture[3 * LCDSEG_MAX_FRAME + 1];	/* the file "segments" */
};

/* One for each address that the chip can have, from its lowest */
static struct saved_binding bindings[8];

const char *binding_driver_dir(enum port_kind kind)
{
	static const char * const dirs[] = {
		"/sys/bus/i2c/drivers/lcdseg", "/sys/bus/spi/drivers/lcdseg",
		"/sys/bus/platform/drivers/lcdseg",
	};

	return dirs[kind];
}

/*
 * The kernel's name for the chip there, as a new string. On SPI, @address is the chip select.
 * GPIOs have no device of their own, so they get a name that none has unless a node makes one.
 */
char *binding_client(const struct port *port, unsigned int address)
{
	if (port->kind == PORT_GPIO)
		return gpio_client(port) ?: port_name(port);
	return format(port->kind == PORT_SPI ? "spi%u.%u" : "%u-%04x", port->bus, address);
}

static enum port_kind kind_of(const char *client)
{
	unsigned int address;
	struct port port;

	port_of_client(client, &port, &address);
	return port.kind;
}

/* Returns a new string. */
static char *device_dir(const char *client)
{
	return format("/sys/bus/%s/devices/%s", port_words[kind_of(client)].subsystem, client);
}

/* Returns the folder in sysfs of the driver's display there as a new string, or NULL. */
char *binding_dir(const struct port *port, unsigned int address)
{
	autofree char *client = binding_client(port, address);
	autofree char *pattern = format("%s/%s/lcdseg/lcdseg*", binding_driver_dir(port->kind),
					client);
	glob_t found = { };
	char *dir = NULL;

	if (!glob(pattern, 0, NULL, &found))
		dir = format("/sys/class/lcdseg/%s", base_name(found.gl_pathv[0]));
	globfree(&found);
	return dir;
}

/*
 * Sets driver_override, since spidev does not bind to a chip select that the device
 * tree describes as a display. An empty @name clears the override.
 */
static bool override_driver(const char *client, const char *name)
{
	autofree char *device = format(SPI_DEVICES "/%s", client);
	autofree char *driver = format("%s/driver", device);

	return (!file_exists(driver) || !attribute_put(driver, "unbind", client)) &&
	       !attribute_put(device, "driver_override", name);
}

/* The overlay may have gone, so that spidev matches this chip select again. */
static bool bind_spi(const char *client)
{
	const char *driver = binding_driver_dir(PORT_SPI);

	if (!described_chip(PORT_SPI, client) || file_exists_in(driver, client))
		return true;
	if (!override_driver(client, ""))
		return false;
	return !file_exists(driver) || !attribute_put(driver, "bind", client);
}

static bool bind_client(const char *client)
{
	autofree char *device = device_dir(client);

	if (kind_of(client) == PORT_SPI)
		return bind_spi(client);
	return !file_exists(device) || file_exists_in(device, "driver") ||
	       !attribute_put(binding_driver_dir(kind_of(client)), "bind", client);
}

bool binding_bind(const struct port *port, unsigned int address)
{
	autofree char *client = binding_client(port, address);

	return bind_client(client);
}

/* Afterwards lcdsegctl can drive the chip itself. */
bool binding_unbind(const struct port *port, unsigned int address)
{
	autofree char *client = binding_client(port, address), *device = port_device(port);

	if (port->kind == PORT_SPI)
		return override_driver(client, "spidev") &&
		       !attribute_put(SPIDEV_DIR, "bind", client) && file_appears(device);
	return !attribute_put(binding_driver_dir(port->kind), "unbind", client);
}

/* The driver's probe may fail, which must not keep the rest from being undone. */
static void rebind(const char *client)
{
	if (!bind_client(client))
		warnx("the driver does not take the chip %s back; 'lcdsegctl doctor' tells why",
		      client);
}

static bool restore_binding(const void *data, size_t size)
{
	autofree char *client = NULL, *dir = NULL;
	const struct saved_binding *saved = data;

	client = binding_client(&saved->port, saved->address);
	rebind(client);
	dir = binding_dir(&saved->port, saved->address);
	if (dir)
		attribute_put(dir, "segments", saved->picture);
	return true;
}

static bool has_unbound(const char *ledger, const char *client)
{
	autofree char *clients = ledger_get(ledger, "unbound");

	for (char *rest = clients, *noted; (noted = strsep(&rest, " "));)
		if (!strcmp(noted, client))
			return true;
	return false;
}

/* Whether a run for any display, even one that is undone, keeps @client unbound */
bool binding_is_kept_unbound(const char *client)
{
	glob_t ledgers = { };
	bool found = false;

	glob(RUNNING_STEM "*.json", 0, NULL, &ledgers);
	for (size_t i = 0; !found && i < ledgers.gl_pathc; i++)
		found = has_unbound(ledgers.gl_pathv[i], client);
	globfree(&ledgers);
	return found;
}

/* --undo binds the recorded clients again, unless they are bound already. */
static void note_unbound(const struct saved_binding *saved)
{
	autofree char *clients = ledger_get(own.runtime, "unbound") ?: format("%s", "");
	autofree char *client = binding_client(&saved->port, saved->address);

	if (!has_unbound(own.runtime, client))
		append(&clients, " %s", client);
	ledger_set(own.runtime, "unbound", clients);
}

/* @dir is NULL if the driver has no display there. */
static void take(struct saved_binding *saved, const char *dir)
{
	autofree char *picture = dir ? read_head(dir, "segments", NULL) : NULL;
	bool taken;

	snprintf(saved->picture, sizeof(saved->picture), "%s", picture ? picture : "");

	/* On SPI, a failure may come when the driver is unbound already. */
	note_unbound(saved);
	journal_block_signals();
	taken = binding_unbind(&saved->port, saved->address);
	journal_add(restore_binding, saved, sizeof(*saved));
	journal_unblock_signals();
	if (!taken)
		die("the driver does not let go of %s", dir ? base_name(dir) : "the chip");
}

/* If the user has given an address, ignore displays at other addresses. */
static bool is_wanted(unsigned int address)
{
	const char *answer = answer_known(QUESTION_ADDRESS);
	unsigned int wanted;

	return !answer || !parse_number(answer, 0x7f, &wanted) || wanted == address;
}

void binding_take_over(struct setup *setup)
{
	for (unsigned int i = 0; i < setup->chip->addresses && i < ARRAY_SIZE(bindings); i++) {
		autofree char *dir = NULL;
		struct saved_binding *saved = &bindings[i];

		saved->port = setup->port;
		saved->address = setup->chip->address + i;
		dir = binding_dir(&saved->port, saved->address);
		if (dir && is_wanted(saved->address) && !(setup->others & BIT(i))) {
			printf("\nThe driver already runs the chip at 0x%02x, as the display %s.\n"
			       "Programs that use that display lose it while setup has the chip.\n",
			       saved->address, base_name(dir));
			if (question_permit("Shall setup take the chip from the driver?")) {
				take(saved, dir);
				setup->taken |= BIT(i);
			}
		}
	}
}

/* On SPI, a select that is described as a display is taken even if no driver has it. */
void binding_take_select(struct setup *setup)
{
	autofree char *client = binding_client(&setup->port, setup->port.select);
	autofree char *dir = binding_dir(&setup->port, setup->port.select);
	const struct port *port = &setup->port;

	if (dir) {
		printf("\nThe driver already runs the chip on %s, as the display %s.\n"
		       "Programs that use that display lose it while setup has the chip.\n",
		       client, base_name(dir));
		if (!question_permit("Shall setup take the chip from the driver?"))
			die("the driver keeps the chip; --%s names another",
			    port_words[port->kind].option);
	}
	if (dir || (described_chip(PORT_SPI, client) && !file_exists_in(SPIDEV_DIR, client))) {
		bindings[0] = (struct saved_binding){ .port = *port, .address = port->select };
		take(&bindings[0], dir);
		setup->taken = dir ? BIT(0) : 0;
	}
}

/* Binds the driver again to the chips that turn out not to drive this glass. */
void binding_restore_others(const struct setup *setup)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(bindings); i++)
		if ((setup->taken & BIT(i)) && !wiring_uses(&setup->wiring, bindings[i].address))
			restore_binding(&bindings[i], sizeof(bindings[i]));
}

/* Whether @client comes from an overlay that a run has loaded, and that is still there */
static bool is_from_overlay(const char *client)
{
	autofree char *device = device_dir(client);
	autofree char *path = format("%s%s", device, kind_of(client) == PORT_I2C ? "" : "/of_node");
	autofree char *marker_path = ledger_get(own.runtime, "overlay");
	struct stat a, b;

	return marker_path && !stat(marker_path, &a) &&
	       !stat(path, &b) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* Unbinds the display of an overlay that has to stay loaded. */
void binding_take_from_overlay(void)
{
	glob_t found = { };

	glob("/sys/bus/*/drivers/lcdseg/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		autofree char *dir = NULL;
		const char *client = base_name(found.gl_pathv[i]);
		struct saved_binding saved = { };

		if (!port_of_client(client, &saved.port, &saved.address) ||
		    !is_from_overlay(client))
			continue;
		dir = binding_dir(&saved.port, saved.address);
		take(&saved, dir);
	}
	globfree(&found);
}

void binding_undo(void)
{
	autofree char *clients = ledger_get(own.runtime, "unbound");

	for (char *rest = clients, *client; (client = strsep(&rest, " "));)
		if (*client && !is_from_overlay(client))
			rebind(client);
}
