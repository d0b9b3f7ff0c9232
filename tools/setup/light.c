// SPDX-License-Identifier: GPL-2.0
/*
 * Lights the glass without a pin table: to see that it works, and to find the number of
 * backplanes
 */

#include <linux/minmax.h>
#include <stdlib.h>

#include "display/choice.h"
#include "display/wiring.h"
#include "setup.h"
#include "wizard/wizard.h"

static const char advice[] =
	"The chip answers, so its supply and the bus are fine. The fault is most likely\n"
	"between the chip and the glass. Switch off before you change a wire. Check:\n"
	"  - The common pins of the glass, called COM, are wired to the chip's BP0 or\n"
	"    COM0 and those after it. The other pins of the glass go to S0 or SEG0 on.\n"
	"  - A rubber strip between the glass and the board has to be clean and pressed.\n"
	"  - A glass gives no light of its own, so look at it in a bright room.\n"
	"  - This chip's own pins:";

static const char three_wire_advice[] =
	"Setup cannot tell whether the chip is there at all. Switch off before you\n"
	"change a wire. Check:\n"
	"  - The module has its supply and ground. Its pins CS, WR and DATA are wired\n"
	"    as setup has said; on SPI, to the chip select, SCLK and MOSI.\n"
	"  - On a supply of 5 V, the chip needs signals of 4 V, which a Raspberry Pi\n"
	"    does not give. Use 3.3 V, or a level shifter.\n"
	"  - A bare chip's pin VLCD is wired to VDD, straight or through a resistor.\n"
	"A glass gives no light of its own, so look at it in a bright room.";

struct lit_chips {
	struct port port;
	unsigned int address;
	struct lcdseg_cascade cascade;
};

static bool blank(const void *data, size_t size)
{
	const struct lit_chips *chips = data;
	struct lcdseg_display *display;

	display = display_open_cascade(&chips->port, chips->address, &chips->cascade);
	if (display) {
		/* The drive mode may be one in which joined pins conflict, even when blank. */
		lcdseg_display_set_enabled(display, false);
		lcdseg_display_clear(display);
		display_close(display);
	}
	/* A glass that stays lit is no change to the system. */
	return true;
}

/* Opens the chips as a display without digits. If setup fails, the glass is left blank. */
struct lcdseg_display *light_open(const struct setup *setup, const struct settings *settings,
				  unsigned int backplanes)
{
	static const struct lcdseg_chip *noted;
	struct lit_chips chips = { setup->port, settings->address, settings->cascade };

	chips.cascade.backplanes = backplanes;

	/* One journal entry is enough for a chip, unless the journal has been emptied since. */
	if (noted != chips.cascade.chip || !journal_mark()) {
		noted = chips.cascade.chip;
		journal_block_signals();
		journal_add(blank, &chips, sizeof(chips));
		journal_unblock_signals();
	}

	return must_exist(display_open_cascade(&chips.port, chips.address, &chips.cascade));
}

void light_frame(struct lcdseg_display *display, const u8 *frame)
{
	must(lcdseg_display_set_frame(display, frame, NULL, display->frame_size));
	must(lcdseg_display_set_enabled(display, true));
}

/* Lights every element of the backplanes that have a bit in @backplanes. */
static void light(struct lcdseg_display *display, unsigned int backplanes)
{
	u8 frame[LCDSEG_MAX_FRAME] = { };

	for (unsigned int i = 0; i < display->glass.columns * display->glass.backplanes; i++)
		if (backplanes & BIT(i % display->glass.backplanes))
			lcdseg_element_set(frame, i);
	light_frame(display, frame);
}

/* A glass with fewer backplanes also lights with four, if less strongly. */
static struct lcdseg_display *open_chips(const struct setup *setup)
{
	if (setup->table)
		return light_open(setup, &setup->table->settings, setup->table->backplanes);
	return light_open(setup, &setup->wiring,
			  setup->backplanes ?: lcdseg_chip_default_backplanes(setup->chip));
}

/* In the other mode the pins have other uses, so this cannot be tried out. */
static void ask_for_eight(struct setup *setup)
{
	const struct lcdseg_chip *chip = setup->chip;

	if (chip->max_backplanes == lcdseg_chip_default_backplanes(chip) ||
	    setup->options->yes || !questions_are_possible())
		return;

	printf("\n%s drives four of the glass's common pins, called COM, or eight.\n",
	       a_chip(chip->name).capital);
	if (question_yes("backplanes", "Does the glass have more than four common pins?"))
		setup->backplanes = chip->max_backplanes;
}

static char *check_commons(const char *answer, void *context)
{
	struct setup *setup = context;
	unsigned int count;

	if (!*answer)
		return NULL;
	if (!parse_number(answer, LCDSEG_USUAL_BACKPLANES, &count) || !count)
		return format("Type a number from 1 to %u, or press Enter alone.",
			      LCDSEG_USUAL_BACKPLANES);
	setup->backplanes = max_t(unsigned int, count, setup->chip->min_backplanes);
	return NULL;
}

/* This comes before the first test picture, which then has the right drive mode. */
void light_ask_for_commons(struct setup *setup)
{
	if (setup->backplanes)
		return;
	if (setup->chip->min_backplanes >= LCDSEG_USUAL_BACKPLANES) {
		ask_for_eight(setup);
		return;
	}

	printf("\nA glass has one to four common pins, called COM or backplanes. Its data sheet\n"
	       "names them, and pins of the same name count as one. If you cannot find out,\n"
	       "setup tries them, and drives four backplanes for that.\n%s\n",
	       joined_pins_warning);
	question_ask(QUESTION_BACKPLANES,
		     "How many COM pins does the glass have (Enter to try them)?", check_commons,
		     setup);
	/* The number is kept once it has lit something. */
	answer_keep(QUESTION_BACKPLANES, NULL);
}

/* Returns false, having said what to check, if nothing lights. */
bool light_everything(const struct setup *setup)
{
	struct lcdseg_display *display = open_chips(setup);
	bool lit;

	puts("\nSetup now lights everything on the glass. What is lit turns black on most\n"
	     "glasses, so that each digit looks like an 8.");
	light(display, ~0U);
	lit = question_permit("Is anything lit?");
	if (!lit) {
		puts(setup->port.kind == PORT_I2C ? advice : three_wire_advice);
		if (setup->port.kind == PORT_I2C)
			puts(wiring_advice(lcdseg_find_chip(display->chip)));
		lit = question_permit("Is anything lit now?");
	}
	if (!lit)
		puts("If all that is right and nothing lights, the chip may have another name.");
	display_close(display);
	return lit;
}

/* Returns a bit for each backplane that lights something. */
static unsigned int try_backplanes(struct lcdseg_display *display, unsigned int first)
{
	unsigned int lit = 0;

	for (unsigned int i = first; i < LCDSEG_USUAL_BACKPLANES; i++) {
		light(display, BIT(i));
		if (question_yes("backplanes",
				 "Is anything lit for backplane BP%u, number %u of %u?", i, i + 1,
				 LCDSEG_USUAL_BACKPLANES))
			lit |= BIT(i);
	}
	return lit;
}

/* Joined pins light the same elements, so the later one adds none to those before it. */
static bool adds_elements(struct lcdseg_display *display, unsigned int backplane)
{
	/* One wrong no would lose a backplane's elements, so it takes two. */
	for (unsigned int i = 0; i < 2; i++) {
		light(display, BIT(backplane) - 1);
		printf(i ? "Look once more, also for small dots, as setup adds BP%u again.\n" :
			   "\nThe backplanes before BP%u are on now, and setup will add that one.\n",
		       backplane);
		free(question_line("Watch the glass as you press Enter. [Enter]", "backplanes"));
		light(display, GENMASK(backplane, 0));
		if (question_yes("backplanes", "Did anything light that was quite blank before?"))
			return true;
	}
	printf("Then BP%u is joined to another pin, and does not count.\n", backplane);
	return false;
}

static unsigned int count_backplanes(const struct setup *setup)
{
	struct lcdseg_display *display = open_chips(setup);
	unsigned int lit = 0, count = 0, tries = 0;
	bool more;

	puts("\nEach backplane serves a share of what can light, and setup lights one share\n"
	     "after another. Answer yes only for what is clearly lit, not for pale shadows.");

	/* One wrong no would lose a backplane's elements, so what is left is tried once more. */
	do {
		lit |= try_backplanes(display, count);
		while (lit >> count)
			count++;
		light(display, ~0U << count);
		more = count < LCDSEG_USUAL_BACKPLANES &&
		       question_yes("backplanes",
				    "Is anything lit now, with the unused backplanes on together?");
	} while (more && ++tries < 2);

	while (!more && count > 1 && !adds_elements(display, count - 1))
		count--;
	display_close(display);

	if (more)
		die("pins that light only together are joined on the board; %s",
		    "count the COM pins of the glass, and run setup again");
	if (!count)
		die("no backplane lights anything; check the COM pins of the glass");
	if (~lit & GENMASK(count - 1, 0))
		puts("A backplane before the last lit nothing. Its wire may be loose, or joined.");
	return count;
}

void light_backplanes(struct setup *setup)
{
	unsigned int least = setup->chip->min_backplanes;

	if (!setup->backplanes && least < LCDSEG_USUAL_BACKPLANES) {
		struct lcdseg_display *display;

		/* The chips leave 1:4 at once, since the next question may wait for long. */
		setup->backplanes = count_backplanes(setup);
		setup->backplanes = max(setup->backplanes, least);
		display = open_chips(setup);
		light(display, ~0U);
		display_close(display);
	}
	if (setup->backplanes < least)
		setup->backplanes = least;
	printf("The chip will drive %u backplane%s.\n", setup->backplanes,
	       setup->backplanes == 1 ? "" : "s");

	/* A table that turns out to be the wrong one says nothing about the glass. */
	if (!setup->table)
		answer_keep_number(QUESTION_BACKPLANES, setup->backplanes);
}
