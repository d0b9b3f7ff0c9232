// SPDX-License-Identifier: GPL-2.0
/* "lcdsegctl setup" from the first question to the last */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/error.h"
#include "lib/table/known.h"
#include "loop.h"
#include "setup.h"
#include "terminal.h"

static char *check_chip(const char *answer, void *context)
{
	autofree char *names = NULL;
	struct setup *setup = context;

	setup->chip = chip_find_part(answer);
	if (setup->chip)
		return NULL;

	names = chip_names();
	return format("'%s' is not a chip that lcdseg drives. Those are: %s", answer, names);
}

/* Earlier answers about another chip would override what the module's table says. */
static void take_chip_of_module(const char *name)
{
	const char *earlier = answer_known(QUESTION_CHIP);

	if (earlier && strcmp(earlier, name) != 0) {
		printf("This module has %s, so setup forgets the answers about the earlier chip.\n",
		       a_chip(name).text);
		for (enum question i = QUESTION_ADDRESS; i <= QUESTION_OPTIONS; i++)
			answer_keep(i, NULL);
		answer_keep(QUESTION_SUBADDRESSES, NULL);
	}
	answer_keep(QUESTION_CHIP, name);
}

/*
 * A pin table of the user's own may name the chip. A shipped one knows only its
 * source's, unless it is of a module, which comes with its chip.
 */
static void take_chip_from_table(const char *path)
{
	struct table *table;

	if (answer_was_given(QUESTION_CHIP) || !*path)
		return;
	table = glass_file_load(path);
	if (table && !strcmp(path, answer_known(QUESTION_GLASS)))
		answer_keep(QUESTION_CHIP, table->settings.cascade.chip->name);
	else if (table && known_is_module(path))
		take_chip_of_module(table->settings.cascade.chip->name);
	table_destroy(table);
}

static void choose_chip(struct setup *setup)
{
	question_ask(QUESTION_CHIP, "Which name is printed on the chip, such as PCF8576DT?",
		     check_chip, setup);
	answer_keep(QUESTION_CHIP, setup->chip->name);
}

static void refuse_option(const struct setup *setup, enum question question)
{
	if (!answer_was_given(question))
		return;
	warnx("%s is on %s, and has no use for --%s", a_chip(setup->chip->name).text,
	      port_words[setup->port.kind].title, question_options[question]);
	quit(EXIT_USAGE);
}

/* Returns whether such a chip answers. */
static bool find_on_i2c(struct setup *setup)
{
	refuse_option(setup, QUESTION_SPI);
	refuse_option(setup, QUESTION_GPIOS);
	i2c_prepare(setup);
	others_find(setup);
	binding_take_over(setup);
	if (!wiring_find(setup))
		return false;
	binding_restore_others(setup);
	return true;
}

static void assume_on_three_wires(struct setup *setup)
{
	bus_choose_three_wires(setup);
	refuse_option(setup, QUESTION_BUS);
	refuse_option(setup, QUESTION_ADDRESS);
	refuse_option(setup, QUESTION_SUBADDRESSES);
	if (setup->port.kind == PORT_GPIO)
		gpio_prepare(setup);
	else
		spi_prepare(setup);
	others_keep_off_select(setup);
	binding_take_select(setup);
	wiring_assume(setup);
}

/* Returns whether such a chip lights the glass. */
static bool find_chip(struct setup *setup)
{
	if (lcdseg_chip_is_spi(setup->chip))
		assume_on_three_wires(setup);
	else if (!find_on_i2c(setup))
		return false;
	choose_ahead(setup);
	light_ask_for_commons(setup);
	return light_everything(setup);
}

/* A wrong name looks like wrong wiring, so neither this run nor the next relies on it. */
static void reopen_chip_question(struct setup *setup)
{
	answer_keep(QUESTION_CHIP, NULL);
	answer_keep(QUESTION_SPI, NULL);
	answer_keep(QUESTION_GPIOS, NULL);
	answer_keep(QUESTION_ADDRESS, NULL);
	if (answer_was_given(QUESTION_CHIP) || !questions_are_possible())
		die("no working %s was found; %s change what setup looks for", setup->chip->name,
		    setup->port.kind == PORT_I2C ? "--chip, --bus and --address" :
						   "--chip, --spi and --gpios");
	if (!journal_rewind(0))
		quit(EXIT_FAILURE);

	table_destroy(setup->table);
	*setup = (struct setup){ .options = setup->options };
	puts("\nGive the name again for another try, or press Ctrl-C to stop.");
}

static int run_steps(void *options)
{
	struct setup setup = { .options = options };

	if (!setup.options->keep_config || !setup.options->no_module)
		boot_require_mounted();
	repair_ledger();
	questions_start(setup.options->yes);
	if (!answers_load(setup.options->answer, setup.options->restart))
		glass_file_set_aside(own.draft);
	take_chip_from_table(setup.options->table_path);
	if (!answer_known(QUESTION_CHIP) && questions_are_possible())
		puts("A segment LCD has two parts. The glass is the panel with the digits,\n"
		     "and the chip drives it. Setup finds out how they are wired, and makes\n"
		     "them show text. Ctrl-C stops it at any time, and takes back its changes.\n"
		     "A module with the pins CS, WR and DATA most likely has an HT1621.\n");

	for (choose_chip(&setup); !find_chip(&setup); choose_chip(&setup))
		reopen_chip_question(&setup);
	light_backplanes(&setup);
	bias_choose(&setup);
	choose_glass(&setup);
	install(&setup);
	return EXIT_SUCCESS;
}

int setup_run(struct setup_options *options)
{
	const char *glass = options->answer[QUESTION_GLASS];
	int lock;

	if (glass && strcasecmp(glass, GLASS_BY_WIZARD) != 0 &&
	    table_locate(glass, options->table_path))
		die("--glass: %s", lcdseg_last_error());
	if (geteuid())
		die("setup changes the system, so run it as 'sudo lcdsegctl setup'");

	/* The lock lasts until the program ends. */
	lock = open("/run/lcdseg-setup.lock", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock < 0)
		die("/run/lcdseg-setup.lock: %m");
	if (flock(lock, LOCK_EX | LOCK_NB))
		die("setup is running already; finish or stop that run first");

	/* Users without root have to read what setup writes. */
	umask(022);
	own = places_of(options->name);
	if (!options->undo)
		return journal_run(run_steps, options);
	undo();
	return EXIT_SUCCESS;
}
