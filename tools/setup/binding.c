// SPDX-License-Identifier: GPL-2.0
/* Unbinds the chip from the driver while setup uses it, and binds it again */

#include <err.h>
#include <string.h>
#include <sys/stat.h>

#include "display/machine.h"
#include "lib/attribute.h"
#include "loop.h"
#include "setup.h"

struct saved_binding {
	char client[NAME_MAX + 1];
	char picture[3 * LCDSEG_MAX_FRAME + 1];	/* the file "segments" */
};

/* One for each address that the chip can have, from its lowest */
static struct saved_binding bindings[8];

/* Returns a new string. */
char *binding_driver_dir(enum port_kind kind)
{
	return format("/sys/bus/%s/drivers/lcdseg", port_words[kind].subsystem);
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

/* Returns the folder in sysfs of the driver's display on @client as a new string, or NULL. */
char *binding_dir(const char *client)
{
	autofree char **found = list_paths("/sys/bus/*/drivers/lcdseg/%s/lcdseg/lcdseg*", client);

	return *found ? format("/sys/class/lcdseg/%s", base_name(*found)) : NULL;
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

bool binding_bind(const char *client)
{
	autofree char *driver = NULL, *device = NULL;
	enum port_kind kind = kind_of(client);

	driver = binding_driver_dir(kind);
	device = format("/sys/bus/%s/devices/%s", port_words[kind].subsystem, client);
	if (kind != PORT_SPI)
		return !file_exists(device) || file_exists_in(device, "driver") ||
		       !attribute_put(driver, "bind", client);

	/* The overlay may have gone, so that spidev matches this chip select again. */
	if (!described_chip(PORT_SPI, client) || file_exists_in(driver, client))
		return true;
	return override_driver(client, "") &&
	       (!file_exists(driver) || !attribute_put(driver, "bind", client));
}

/* Afterwards lcdsegctl can drive the chip itself. */
bool binding_unbind(const char *client)
{
	autofree char *driver = NULL, *device = NULL;
	unsigned int address;
	struct port port;

	port_of_client(client, &port, &address);
	driver = binding_driver_dir(port.kind);
	device = port_device(&port);
	if (port.kind == PORT_SPI)
		return override_driver(client, "spidev") &&
		       !attribute_put(SPIDEV_DIR, "bind", client) && file_appears(device);
	return !attribute_put(driver, "unbind", client);
}

/* The driver's probe may fail, which must not keep the rest from being undone. */
static void rebind(const char *client)
{
	if (!binding_bind(client))
		warnx("the driver does not take the chip %s back; 'lcdsegctl doctor' tells why",
		      client);
}

static bool restore_binding(const void *data, size_t size)
{
	autofree char *dir = NULL;
	const struct saved_binding *saved = data;

	rebind(saved->client);
	dir = binding_dir(saved->client);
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
	autofree char **ledgers = list_paths(RUNNING_STEM "*.json");

	for (char **ledger = ledgers; *ledger; ledger++)
		if (has_unbound(*ledger, client))
			return true;
	return false;
}

static void take(struct saved_binding *saved, const char *client)
{
	autofree char *clients = ledger_get(own.runtime, "unbound") ?: format("%s", "");
	autofree char *dir = binding_dir(client);
	autofree char *picture = dir ? read_head(dir, "segments", NULL) : NULL;
	bool taken;

	snprintf(saved->client, sizeof(saved->client), "%s", client);
	snprintf(saved->picture, sizeof(saved->picture), "%s", picture ?: "");

	/* --undo binds the recorded clients again, unless they are bound already. */
	if (!has_unbound(own.runtime, client))
		append(&clients, " %s", client);
	ledger_set(own.runtime, "unbound", clients);

	/* On SPI, a failure may come when the driver is unbound already. */
	journal_block_signals();
	taken = binding_unbind(client);
	journal_add(restore_binding, saved, sizeof(*saved));
	journal_unblock_signals();
	if (!taken)
		die("the driver does not let go of %s", dir ? base_name(dir) : "the chip");
}

/* Takes the chip with that @index if the user allows. Returns false if the driver keeps it. */
static bool ask_to_take(struct setup *setup, unsigned int index, const char *client)
{
	autofree char *dir = binding_dir(client);

	if (!dir)
		return true;
	if (setup->port.kind == PORT_I2C)
		printf("\nThe driver already runs the chip at 0x%02x",
		       setup->chip->address + index);
	else
		printf("\nThe driver already runs the chip on %s", client);
	printf(", as the display %s.\n"
	       "Programs that use that display lose it while setup has the chip.\n",
	       base_name(dir));
	if (!question_permit("Shall setup take the chip from the driver?"))
		return false;
	take(&bindings[index], client);
	setup->taken |= BIT(index);
	return true;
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
		autofree char *client = binding_client(&setup->port, setup->chip->address + i);

		if (is_wanted(setup->chip->address + i) && !(setup->others & BIT(i)))
			ask_to_take(setup, i, client);
	}
}

/* On SPI, a select that is described as a display is taken even if no driver has it. */
void binding_take_select(struct setup *setup)
{
	autofree char *client = binding_client(&setup->port, setup->port.select);

	if (!ask_to_take(setup, 0, client))
		die("the driver keeps the chip; --%s names another",
		    port_words[setup->port.kind].option);
	if (described_chip(PORT_SPI, client) && !file_exists_in(SPIDEV_DIR, client))
		take(&bindings[0], client);
}

/* Binds the driver again to the chips that turn out not to drive this glass. */
void binding_restore_others(const struct setup *setup)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(bindings); i++)
		if (setup->taken & BIT(i) && !wiring_uses(&setup->wiring, setup->chip->address + i))
			restore_binding(&bindings[i], sizeof(bindings[i]));
}

/* Whether @client comes from an overlay that a run has loaded, and that is still there */
static bool is_from_overlay(const char *client)
{
	autofree char *marker_path = ledger_get(own.runtime, "overlay"), *path = NULL;
	enum port_kind kind = kind_of(client);
	struct stat a, b;

	path = format("/sys/bus/%s/devices/%s%s", port_words[kind].subsystem, client,
		      kind == PORT_I2C ? "" : "/of_node");
	return marker_path && !stat(marker_path, &a) &&
	       !stat(path, &b) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* Unbinds the display of an overlay that has to stay loaded. */
void binding_take_from_overlay(void)
{
	autofree char **paths = list_paths("/sys/bus/*/drivers/lcdseg/*");
	struct saved_binding saved = { };

	for (char **path = paths; *path; path++)
		if (is_from_overlay(base_name(*path)))
			take(&saved, base_name(*path));
}

void binding_undo(void)
{
	autofree char *clients = ledger_get(own.runtime, "unbound");

	for (char *rest = clients, *client; (client = strsep(&rest, " "));)
		if (*client && !is_from_overlay(client))
			rebind(client);
}
