// SPDX-License-Identifier: GPL-2.0
/* The files that --glass names: the pin tables that setup tries, installs and sets aside */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "lib/table/chips.h"
#include "loop.h"
#include "setup.h"
#include "table/file.h"

static void override_chips(char *override[SETTINGS], const struct settings *wiring)
{
	const struct lcdseg_cascade *cascade = &wiring->cascade;
	const char *options = answer_known(QUESTION_OPTIONS);
	const char *bias = answer_known(QUESTION_BIAS);

	override[SET_CHIP] = format("%s", cascade->chip->name);
	if (wiring->on_gpios)
		override[SET_GPIOS] = gpios_text(&wiring->gpios);
	else if (lcdseg_chip_is_spi(cascade->chip))
		override[SET_SELECT] = format("%u", wiring->address);
	else
		override[SET_ADDRESS] = format("0x%02x", wiring->address);
	override[SET_SUBADDRESSES] = chip_positions(cascade, ',');
	if (bias)
		override[SET_BIAS] = format("%s", bias);
	if (options)
		override[SET_OPTIONS] = format("%s", options);
}

/*
 * Reads and checks a table, for the chips of @wiring or else for those that it
 * names. If that fails it returns NULL, and says why in a new string in *@problem,
 * unless that is NULL.
 */
struct table *glass_file_load(const char *path, const struct settings *wiring, char **problem)
{
	char *override[SETTINGS] = { }, *bytes;
	struct table *table;
	size_t size = 0;

	bytes = file_read(path, &size);
	if (!bytes) {
		if (problem)
			*problem = format("%s: %s", path, strerror(errno));
		return NULL;
	}

	table = zalloc(sizeof(*table));
	if (wiring)
		override_chips(override, wiring);
	if (table_parse(table, bytes, size, (const char * const *)override) || table_check(table)) {
		if (problem)
			*problem = format("%s: %s", path, lcdseg_last_error());
		table_destroy(table);
		table = NULL;
	}
	for (unsigned int i = 0; i < SETTINGS; i++)
		free(override[i]);
	free(bytes);
	return table;
}

/* Gives @setup the table at @path in place of the one that it has, or ends the program. */
void glass_file_use(struct setup *setup, const char *path, const struct settings *wiring)
{
	char *problem;

	table_destroy(setup->table);
	setup->table = glass_file_load(path, wiring, &problem);
	if (!setup->table)
		die("%s", problem);
}

/* How many chips it takes to reach the last element that has a name */
unsigned int glass_file_chips_used(const struct table *table)
{
	unsigned int each = table->elements / table->settings.cascade.num_chips;
	unsigned int last = table->elements - 1;

	while (last && table->name[last].kind != NAME_USED)
		last--;
	return last / each + 1;
}

/* A table may be the only record of how a glass is wired, so setup never deletes one. */
void glass_file_set_aside(const char *path)
{
	autofree char *bytes = NULL, *copy = NULL;
	unsigned int number = 0;
	size_t size = 0;

	bytes = file_read(path, &size);
	if (!bytes)
		return;
	do {
		free(copy);
		copy = format(STATE_DIR "/glass-%u.csv", ++number);
	} while (file_exists(copy) && !file_holds(copy, bytes, size));

	/* The journal puts back a table that was in use, but not a draft that was given up. */
	if (!strcmp(path, own.draft)) {
		file_write(copy, bytes, size);
		file_write(path, NULL, 0);
	} else {
		file_change(copy, bytes, size);
	}
	printf("The pin table that was %s is kept as %s.\n", path, copy);
}

void glass_file_install(const struct table *table)
{
	size_t size;
	char *text = table_text(table, &size);

	if (!file_holds(own.table, text, size))
		glass_file_set_aside(own.table);
	ledger_install(own.table, text, size);
	free(text);
}
