// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Opens a display without the module.
 *
 * The driver's own model and back ends do the work. What the
 * driver keeps in memory is in a file here, which each operation loads, changes
 * and saves in one transaction, so that any number of processes can share a display.
 */

#include <stdlib.h>
#include <string.h>

#include "direct_private.h"
#include "lcdseg/chips/ht1621.h"
#include "spi_bus.h"
#include "table/known.h"
#include "table/table.h"

#define FNV_BASIS	2166136261U
#define FNV_PRIME	16777619U

static void mix(u32 *hash, const void *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++)
		*hash = (*hash ^ ((const u8 *)bytes)[i]) * FNV_PRIME;
}

static void mix_number(u32 *hash, u32 number)
{
	mix(hash, &number, sizeof(number));
}

static void mix_string(u32 *hash, const char *string)
{
	mix(hash, string, strlen(string) + 1);
}

/* It changes with whatever gives a frame its meaning, but not with a table's spelling. */
static u32 fingerprint(const struct lcdseg_cascade *cascade, const struct lcdseg_display *display)
{
	const struct lcdseg_glass *glass = &display->glass;
	u32 hash = FNV_BASIS;

	mix_string(&hash, cascade->chip->name);
	mix(&hash, cascade->position, cascade->num_chips);
	mix_number(&hash, cascade->backplanes);
	mix_number(&hash, cascade->options);
	mix_number(&hash, glass->legible);

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		const struct lcdseg_line *line = &glass->lines[i];

		mix_number(&hash, line->align);
		mix(&hash, line->digits, line->num_digits * sizeof(*line->digits));
		mix(&hash, line->symbols, line->num_symbols * sizeof(*line->symbols));
	}
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		const struct lcdseg_icon *icon = &glass->icons[i];

		mix_string(&hash, display->icon_names[i]);
		mix(&hash, icon->elements, icon->num_elements * sizeof(*icon->elements));
	}
	return hash;
}

static u32 identify_boot(void)
{
	autofree char *id = read_head("/proc/sys/kernel/random", "boot_id", NULL);
	u32 hash = FNV_BASIS;

	mix_string(&hash, id ?: "");
	return hash;
}

/* The icons get the names and the order that they have as the driver's LEDs. */
static void add_icon(struct lcdseg_display *display, const struct lcdseg_icon *icon,
		     const char *name)
{
	unsigned int place = display->glass.num_icons++;
	char *spelling = format("%s", name);

	replace_char(spelling, '!', '/');
	for (; place && strcmp(display->icon_names[place - 1], spelling) > 0; place--) {
		display->icon_names[place] = display->icon_names[place - 1];
		display->glass.icons[place] = display->glass.icons[place - 1];
	}
	display->icon_names[place] = spelling;
	display->glass.icons[place] = *icon;
}

static void take_glass(struct lcdseg_display *display, const struct table *table)
{
	const struct lcdseg_glass *glass = &table->glass;

	display->num_lines = glass->num_lines;
	display->glass.num_lines = glass->num_lines;
	display->glass.lines = glass->lines;
	display->glass.legible = glass->legible;
	display->glass.icons = zalloc(glass->num_icons * sizeof(*glass->icons));
	for (unsigned int i = 0; i < glass->num_icons; i++)
		add_icon(display, &glass->icons[i], table->icon_names[i]);
}

static void describe(struct direct_display *direct, const struct table *table)
{
	const struct lcdseg_cascade *cascade = &direct->bus.link.cascade;
	struct lcdseg_display *display = &direct->display;
	const struct port *port = &direct->bus.port;

	display->ops = &direct_ops;
	display->direct = true;
	if (display->is_virtual)
		display->name = format("%s", direct->bus.path);
	else if (port->kind != PORT_I2C)
		display->name = port_name(port);
	else
		display->name = format("i2c-%u@0x%02x", port->bus, direct->bus.address);
	make_printable(display->name);
	display->device = direct->bus.path;
	display->chip = format("%s", cascade->chip->name);
	display->label = format("%s", "");
	display->port = *port;
	display->address = direct->bus.address;
	display->glass.columns = lcdseg_cascade_columns(cascade);
	display->glass.backplanes = cascade->backplanes;
	display->frame_size = lcdseg_cascade_frame_size(cascade);
	display->icon_names = zalloc(((table ? table->glass.num_icons : 0) + 1) * sizeof(char *));
	if (table)
		take_glass(display, table);

	direct->bus.link.glass = &display->glass;
	direct->fingerprint = fingerprint(cascade, display);
	direct->boot = identify_boot();
	direct_init_model(direct);
	direct->buffer = zalloc(direct_max_size(direct));
}

static int claim(struct direct_display *direct)
{
	unsigned int held = bus_link_held_address(&direct->bus), bus = direct->bus.port.bus;
	struct stat device;

	if (held)
		return set_error(EADDRINUSE, "a kernel driver holds address 0x%02x of bus %u; %s",
				 held, bus, "if that is lcdseg, open its display");

	if (direct->bus.port.kind != PORT_I2C)
		direct->file.name = format("%s", direct->display.name);
	else
		direct->file.name = format("%u-%04x", bus, direct->bus.address);
	direct->file.group = fstat(direct->bus.fd, &device) ? 0 : device.st_gid;
	return state_file_attach(&direct->file);
}

static struct direct_display *create(const struct port *port, unsigned int address,
				     const struct lcdseg_cascade *cascade,
				     const struct display_options *options)
{
	struct direct_display *direct = zalloc(sizeof(*direct));

	if (bus_link_open(&direct->bus, port, address, cascade)) {
		free(direct);
		return NULL;
	}

	direct->display.options = *options;
	direct->file.fd = -1;
	return direct;
}

static struct lcdseg_display *open_display(const struct port *port, unsigned int address,
					   const struct lcdseg_cascade *cascade,
					   const struct table *table,
					   const struct display_options *options)
{
	struct direct_display *direct = create(port, address, cascade, options);

	if (!direct)
		return NULL;

	describe(direct, table);
	if (options->note && port->kind == PORT_SPI && spi_bus_is_on_gpios(port->bus))
		options->note("note: " HT1621_ON_SPI_GPIO);
	if (claim(direct)) {
		direct_ops.close(&direct->display);
		return NULL;
	}
	return &direct->display;
}

/* All names that lead to one pin table share a state. */
struct lcdseg_display *direct_open_virtual(const char *name, const struct display_options *options)
{
	const struct table_request request = { .review = options->review_table };
	char path[PATH_MAX], real[PATH_MAX];
	struct direct_display *direct;
	struct table *table;
	u32 hash = FNV_BASIS;

	if (table_locate(name + strlen(VIRTUAL_PREFIX), path))
		return NULL;
	table = table_read(path, &request);
	if (!table)
		return NULL;

	direct = create(NULL, table->settings.address, &table->settings.cascade, options);
	direct->own_table = table;
	direct->display.is_virtual = true;
	direct->bus.path = format("%s", name);
	describe(direct, table);

	if (!realpath(path, real))
		memcpy(real, path, sizeof(real));
	mix(&hash, real, strlen(real));
	direct->file.name = format("virtual-%08x", hash);
	direct->file.is_virtual = true;
	if (!state_file_attach(&direct->file))
		return &direct->display;
	direct_ops.close(&direct->display);
	return NULL;
}

struct lcdseg_display *direct_open_table(const struct port *port, const struct table *table,
					 const struct display_options *options)
{
	return open_display(port, table->settings.address, &table->settings.cascade, table,
			    options);
}

struct lcdseg_display *direct_open_cascade(const struct port *port, unsigned int address,
					   const struct lcdseg_cascade *cascade,
					   const struct display_options *options)
{
	return open_display(port, address, cascade, NULL, options);
}

/* Has @table destroyed when the display is closed. */
void direct_own_table(struct lcdseg_display *display, struct table *table)
{
	to_direct(display)->own_table = table;
}

/* Returns the process that is in a transaction, or 0 if that is not known. */
pid_t direct_lock_owner(struct lcdseg_display *display)
{
	return state_file_owner(&to_direct(display)->file);
}

/* Whether this handle has made any change */
bool direct_has_changed(struct lcdseg_display *display)
{
	return to_direct(display)->changes;
}
