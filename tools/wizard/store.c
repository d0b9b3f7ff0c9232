// SPDX-License-Identifier: GPL-2.0
/* The file that the wizard starts from, and keeps the answers in */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/table/known.h"
#include "loop.h"
#include "session.h"
#include "table/file.h"

static void read_settings(struct lcdseg_display *display, struct settings *settings)
{
	struct cell value[SETTINGS] = { };
	struct port port = display->port;
	struct display_wiring wiring;

	must(display_read_wiring(display, &wiring));
	value[SET_CHIP].text = format("%s", display->chip);
	value[SET_ADDRESS].text = wiring.address;
	value[SET_SUBADDRESSES].text = wiring.subaddresses;
	if (port.kind == PORT_SPI)
		value[SET_SELECT].text = format("%u", port.select);
	if (port.kind == PORT_GPIO) {
		must(gpios_name_chip(&port.gpios, port.bus));
		value[SET_GPIOS].text = port_text(&port);
	}

	if (!settings_parse(settings, value))
		die("%s: %s", display->name, lcdseg_last_error());
	settings->cascade.options = wiring.options;
	settings->retain = wiring.retain;
	for (unsigned int i = 0; i < SETTINGS; i++)
		free(value[i].text);
}

static void load(struct table *table, const char *path)
{
	struct table *loaded = table_load_unfinished(path);

	*table = *loaded;
	free(loaded);
	forget_places(table);
	if (table->settings.letters.from_zero)
		die("%s counts its digits from 0, and the wizard from 1; %s", path,
		    "edit it by hand, or give the wizard a new file");
	if (table->settings.points_left)
		die("%s has each point on the left of its digit, and the wizard on the right; %s",
		    path, "edit it by hand, or give the wizard a new file");
}

static bool works(const struct table *table)
{
	struct table *copy = copy_table(table);
	bool good = anything_named(copy) && !table_check(copy);

	table_destroy(copy);
	return good;
}

/* A draft is of no use once the table itself has been edited or replaced. */
static bool draft_is_current(const struct store *store)
{
	struct stat draft, table;

	if (stat(store->draft, &draft) || stat(store->path, &table))
		return false;
	if (draft.st_mtim.tv_sec != table.st_mtim.tv_sec)
		return draft.st_mtim.tv_sec > table.st_mtim.tv_sec;
	return draft.st_mtim.tv_nsec >= table.st_mtim.tv_nsec;
}

static void require_fit(const struct table *table, const char *path,
			const struct lcdseg_display *display)
{
	unsigned int backplanes = table->backplanes;

	while (backplanes > display->glass.backplanes &&
	       (!anything_named(table) || backplane_is_blank(table, backplanes - 1)))
		backplanes--;
	if (backplanes > display->glass.backplanes ||
	    display->glass.backplanes > table->settings.cascade.chip->max_backplanes ||
	    table->elements != display->glass.columns * table->backplanes)
		die("%s is for %u columns and %u backplanes, but %s has %u and %u",
		    path, table->elements / table->backplanes, table->backplanes, display->name,
		    display->glass.columns, display->glass.backplanes);
}

static void resume(struct store *store, struct table *table, const struct lcdseg_display *display)
{
	const char *path = store->path;
	size_t size;

	load(table, path);
	require_fit(table, path, display);
	table_keep_original(table, path);

	if (works(table)) {
		store->working = table_text(table, &size);
		store->draft = format("%s.unfinished", path);
	}
	if (store->draft && draft_is_current(store)) {
		path = store->draft;
		table_free(table);
		memset(table, 0, sizeof(*table));
		load(table, path);
		require_fit(table, path, display);
	}
	printf("Going on with %s.\n", path);
	if (store->draft)
		printf("%s works as it is, and changes only once all checks are passed.\n",
		       store->path);
	putchar('\n');
}

/* Fills in @table, which starts out zeroed. */
void store_open(struct store *store, struct table *table, struct lcdseg_display *display,
		const char *path)
{
	if (known_folder_has(path))
		die("%s is in the folder of tables that comes with lcdseg; %s", path,
		    "give the wizard a file elsewhere, such as a copy");

	*store = (struct store){ .path = path, .existed = !access(path, F_OK) };
	if (store->existed) {
		resume(store, table, display);
	} else {
		read_settings(display, &table->settings);
		/* This avoids a note on the order of the digits if the first digit has no point. */
		table->setting[SET_ORDER].text = format("left-to-right");
	}

	/* If nothing has lit yet, the wiring may have been at fault, and repaired since. */
	if (!anything_named(table)) {
		set_backplanes(table, display->glass.backplanes);
		memset(table->name, 0, table->elements * sizeof(*table->name));
	}
}

/*
 * Without the module, the file says how many backplanes are driven. So it keeps those
 * that were dropped, for the checks of a later run.
 */
void store_save_answers(const struct store *store, const struct session *session)
{
	struct table *table = session->table;
	unsigned int backplanes = table->backplanes;
	size_t size;
	char *text = store->draft ? table_text(table, &size) : NULL;

	set_backplanes(table, session->driven_backplanes);
	if (text && !strcmp(text, store->working))
		unlink(store->draft);
	else
		table_save(table, store->draft ? store->draft : store->path);
	set_backplanes(table, backplanes);
	free(text);
}

void store_save_whole(const struct store *store, const struct table *table)
{
	table_save(table, store->path);
	if (store->draft)
		unlink(store->draft);
}

void store_close(struct store *store)
{
	free(store->draft);
	free(store->working);
}
