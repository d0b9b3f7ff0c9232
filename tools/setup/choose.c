// SPDX-License-Identifier: GPL-2.0
/* Finds the pin table of the glass: a known one, the user's own, or the wizard's */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display/pattern.h"
#include "display/choice.h"
#include "lib/table/known.h"
#include "setup.h"
#include "table/file.h"
#include "terminal.h"
#include "wizard/wizard.h"

struct menu {
	struct setup *setup;
	unsigned int count;
	char **path;		/* of the tables that have a number */
	char *chosen;		/* an absolute path, or NULL for the wizard */
};

static bool fits(const struct setup *setup, const char *path)
{
	struct table *table = glass_file_load_for(path, &setup->wiring);
	bool good = table && table->backplanes == setup->backplanes &&
		    glass_file_chips_used(table) == setup->wiring.cascade.num_chips;

	table_destroy(table);
	return good;
}

/*
 * A bare glass can be on any chip for I2C, but a module has only its own. The chips for SPI
 * are copies of one another, and the same module comes with any of them.
 */
static bool is_for_chip(const struct setup *setup, const char *path)
{
	struct table *table = glass_file_load(path);
	const struct lcdseg_chip *chip = table ? table->settings.cascade.chip : NULL;

	table_destroy(table);
	if (!chip || lcdseg_chip_is_spi(chip) != lcdseg_chip_is_spi(setup->chip))
		return false;
	return lcdseg_chip_is_spi(chip) || chip == setup->chip || !known_is_module(path);
}

static void offer(struct menu *menu, const char *path, const char *title)
{
	if (!fits(menu->setup, path))
		return;
	if (!menu->count)
		puts("These tables suit your chip and your backplanes. One of them is right\n"
		     "only if you have that very glass, and have wired it the same way:");
	menu->path = grow(menu->path, menu->count, sizeof(*menu->path));
	menu->path[menu->count++] = format("%s", path);
	printf("  %2u  %s\n", menu->count, printable(title));
}

static void offer_known(struct menu *menu, const char *name)
{
	autofree char *path = known_path(name);
	autofree char *description = known_description(path);
	autofree char *title = format("%s: %s", name, description);

	if (is_for_chip(menu->setup, path))
		offer(menu, path, title);
}

static void print_menu(struct menu *menu)
{
	char **names = known_names();

	puts("\nTo show text, lcdseg needs a pin table. That says which stroke of which digit\n"
	     "each pair of the chip's pins lights.");
	offer(menu, own.table, "the table that this display has now");
	for (size_t i = 0; names[i]; i++)
		offer_known(menu, names[i]);
	free_strings(names);
	printf("Type %sthe name of a file with your own table, or \"wizard\".\n"
	       "The wizard makes a table for any glass, by asking you what lights.\n"
	       "The name of any glass that 'lcdsegctl list --known' prints will do as well.\n",
	       menu->count ? "one of these numbers, " : "");
}

static char *check_glass(const char *answer, void *context)
{
	struct menu *menu = context;
	struct setup *setup = menu->setup;
	char path[PATH_MAX];
	unsigned int number;

	free(menu->chosen);
	menu->chosen = NULL;
	table_destroy(setup->table);
	setup->table = NULL;
	if (!strcasecmp(answer, GLASS_BY_WIZARD))
		return NULL;

	if (parse_number(answer, menu->count, &number) && number)
		menu->chosen = format("%s", menu->path[number - 1]);
	else if (!table_locate(answer, path))
		menu->chosen = realpath(path, NULL);
	else
		return format("%s", lcdseg_last_error());
	if (!menu->chosen)
		return format("%s: %m", printable(path));

	setup->table = glass_file_load_for(menu->chosen, &setup->wiring);
	return setup->table ? NULL : format("%s", lcdseg_last_error());
}

/* Returns the table's path as a new string, having loaded it; or NULL for the wizard. */
static char *ask_for_table(struct setup *setup)
{
	struct menu menu = { .setup = setup };

	if (!answer_known(QUESTION_GLASS))
		print_menu(&menu);
	question_ask(QUESTION_GLASS, "Which table shall setup use?", check_glass, &menu);
	answer_keep(QUESTION_GLASS, menu.chosen ? menu.chosen : GLASS_BY_WIZARD);
	for (unsigned int i = 0; i < menu.count; i++)
		free(menu.path[i]);
	free(menu.path);
	return menu.chosen;
}

/*
 * Loads a table that is known beforehand, so that even the first test picture has the
 * right drive mode.
 */
void choose_ahead(struct setup *setup)
{
	const char *answer = answer_known(QUESTION_BACKPLANES);
	char modes[LCDSEG_BACKPLANES_SIZE];

	lcdseg_chip_name_backplanes(setup->chip, modes);
	if (answer && parse_number(answer, LCDSEG_MAX_BACKPLANES, &setup->backplanes) &&
	    !lcdseg_chip_has_backplanes(setup->chip, setup->backplanes))
		die("%s drives %s backplanes", a_chip(setup->chip->name).text, modes);

	if (answer_was_given(QUESTION_GLASS))
		free(ask_for_table(setup));
	if (!setup->table)
		return;

	if (answer_was_given(QUESTION_BACKPLANES) &&
	    setup->backplanes != setup->table->backplanes)
		die("--backplanes is %u, but the pin table has %u",
		    setup->backplanes, setup->table->backplanes);
	setup->backplanes = setup->table->backplanes;
}

/* The wizard ends by showing text, and asking whether that is right. */
static void run_wizard(struct setup *setup)
{
	struct lcdseg_display *display = light_open(setup, &setup->wiring, setup->backplanes);
	enum wizard_end end;

	/* When the wizard ends, it puts back what the glass showed before. */
	must(lcdseg_display_clear(display));
	putchar('\n');
	setup->table = zalloc(sizeof(*setup->table));
	pattern_begin(display);
	end = wizard_run(display, setup->table, own.draft, true);
	pattern_end();
	display_close(display);
	if (end == WIZARD_JOINED_PINS) {
		answer_keep(QUESTION_BACKPLANES, NULL);
		glass_file_set_aside(own.draft);
		die("the number of backplanes is wrong; run setup again");
	}
	if (end != WIZARD_FINISHED)
		die("the pin table is not finished; run setup again to go on");

	/* The draft may be from a run in which the chip had another address. */
	glass_file_use(setup, own.draft, &setup->wiring);
}

/* The order of a cascade in the table is only its author's, so try another if it is wrong. */
static bool try_table(struct setup *setup, const char *path)
{
	table_print_notes(setup->table, path);
	if (setup->table->backplanes != setup->backplanes)
		warnx("%s: note: the table has %u backplanes, but the glass seems to have %u", path,
		      setup->table->backplanes, setup->backplanes);
	if (setup->table->backplanes > setup->backplanes) {
		puts(joined_pins_warning);
		if (!question_permit("Try the table all the same?"))
			return false;
	}
	order_chips(setup, path, true);
	if (sample_is_right(setup))
		return true;
	if (setup->wiring.cascade.num_chips == 1 || answer_was_given(QUESTION_SUBADDRESSES))
		return false;

	answer_keep(QUESTION_SUBADDRESSES, NULL);
	order_chips(setup, path, false);
	return sample_is_right(setup);
}

void choose_glass(struct setup *setup)
{
	char *path;

	while ((path = ask_for_table(setup))) {
		bool right = try_table(setup, path);

		free(path);
		if (right)
			return;

		answer_keep(QUESTION_GLASS, NULL);
		answer_keep(QUESTION_SUBADDRESSES, NULL);
		if (answer_was_given(QUESTION_GLASS))
			die("the glass is not wired as that table says; %s",
			    "'--glass wizard' finds out how it is");
		puts("Then the glass is not wired as that table says.\n"
		     "The wizard finds out how it is wired.");
	}
	order_as_answered(setup);
	run_wizard(setup);
}
