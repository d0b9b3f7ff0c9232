// SPDX-License-Identifier: GPL-2.0
/* The files that --glass names: the pin tables that setup tries, installs and sets aside */

#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "lib/table/chips.h"
#include "loop.h"
#include "setup.h"
#include "table/file.h"

/* Reads and checks a table, for the chips that it names. It fails as the library does. */
struct table *glass_file_load(const char *path)
{
	return table_read(path, &(struct table_request){ });
}

/* The same for the chips of @wiring */
struct table *glass_file_load_for(const char *path, const struct settings *wiring)
{
	autofree char *positions = chip_positions(&wiring->cascade, ','), *place = NULL;
	const char *override[SETTINGS] = {
		[SET_CHIP] = wiring->cascade.chip->name,
		[SET_SUBADDRESSES] = positions,
		[SET_BIAS] = answer_known(QUESTION_BIAS),
		[SET_OPTIONS] = answer_known(QUESTION_OPTIONS),
	};
	bool spi = lcdseg_chip_is_spi(wiring->cascade.chip);

	place = wiring->on_gpios ? gpios_text(&wiring->gpios) :
				   format(spi ? "%u" : "0x%02x", wiring->address);
	override[wiring->on_gpios ? SET_GPIOS : spi ? SET_SELECT : SET_ADDRESS] = place;
	return table_read(path, &(struct table_request){ .override = override });
}

/* Gives @setup the table at @path in place of the one that it has, or ends the program. */
void glass_file_use(struct setup *setup, const char *path, const struct settings *wiring)
{
	table_destroy(setup->table);
	setup->table = must_exist(glass_file_load_for(path, wiring));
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
