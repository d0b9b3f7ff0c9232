// SPDX-License-Identifier: GPL-2.0
/* Finds the address and the subaddresses at which chips answer */

#include <stdlib.h>
#include <string.h>

#include "display/scan.h"
#include "lib/error.h"
#include "loop.h"
#include "setup.h"

struct search {
	struct setup *setup;
	struct scan scan;
	unsigned int first;	/* the address of the first chip */
	bool both;		/* a cascade over both addresses */
};

unsigned int wiring_address_of(const struct settings *settings, unsigned int index)
{
	return settings->address ^ (settings->cascade.position[index] / LCDSEG_SECOND_ADDRESS);
}

bool wiring_uses(const struct settings *settings, unsigned int address)
{
	for (unsigned int i = 0; i < settings->cascade.num_chips; i++)
		if (wiring_address_of(settings, i) == address)
			return true;
	return false;
}

static void explain_silence(const struct setup *setup, const struct scan *scan)
{
	printf("No %s answers on bus %u. Read the name on the chip once more, since\n"
	       "chips that look alike have other addresses and commands.\n", setup->chip->name,
	       setup->port.bus);
	if (scan->other)
		puts("If the name is right, its pins A0, A1 and A2 may be wired to nothing.");
	else if (!scan->held && !scan->skip)
		puts("If the name is right, switch the power off, and check that:\n"
		     "  - the chip's pin VDD has its supply, and VSS is wired to ground;\n"
		     "  - its pins SDA and SCL are wired to this bus, and are not swapped;\n"
		     "  - its pin SDAACK, if it has one, is wired to SDA.");
}

static bool answers_at(const struct scan *scan, unsigned int address)
{
	for (unsigned int i = 0; i < scan->count; i++)
		if (scan->found[i].address == address)
			return true;
	return false;
}

static char *check_address(const char *answer, void *context)
{
	struct search *search = context;
	const struct scan *scan = &search->scan;

	search->both = !strcasecmp(answer, "both");
	if (search->both) {
		search->first = search->setup->chip->address;
		if (!lcdseg_chip_cascades(search->setup->chip))
			return format("Two chips of this kind cannot drive one glass.");
		if (!answers_at(scan, search->first) || !answers_at(scan, search->first ^ 1))
			return format("Chips answer at only one address.");
		return NULL;
	}
	if (parse_number(answer, 0x7f, &search->first) && answers_at(scan, search->first))
		return NULL;
	return format("No chip answers at '%s', but one does at 0x%02x.", answer,
		      scan->found[0].address);
}

static void choose_address(struct search *search)
{
	const struct scan *scan = &search->scan;

	search->first = scan->found[0].address;
	if (!answer_known(QUESTION_ADDRESS)) {
		if (scan->found[scan->count - 1].address == search->first)
			return;
		puts("A large glass may have chips at two addresses; then answer \"both\".\n"
		     "Otherwise only one address is this display's. The chip's pin SA0 selects it:\n"
		     "the lower address if that pin is wired to ground.");
	}
	question_ask(QUESTION_ADDRESS, "Which address is this display's?", check_address, search);
}

static bool is_crowded(const struct search *search)
{
	const struct scan *scan = &search->scan;

	return search->both ? scan->crowded :
			      scan->crowded & BIT(search->first - scan->chip->address);
}

/* Where every subaddress answers, only the user can tell which have a chip. */
static bool confirm_subaddresses(const struct search *search)
{
	if (!is_crowded(search) || answer_known(QUESTION_SUBADDRESSES))
		return true;

	puts("A chip with another name may answer like that too.");
	if (question_yes("subaddresses", "Does your display really have %u chips at one address?",
			 search->setup->chip->subaddresses))
		return true;
	puts("Then read the name on the chip once more. If it is right, run setup with\n"
	     "the subaddress that its pins A2, A1 and A0 make, as in --subaddresses 0.");
	return false;
}

/*
 * Makes @wiring from the user's answers, for chips at @place, which is an address, a select
 * or GPIOs as the port has it. @positions may be NULL. A refusal begins with @source.
 */
void wiring_parse(const struct setup *setup, struct settings *wiring, const char *place,
		  const char *positions, const char *source)
{
	static const enum setting places[PORT_KINDS] = { SET_ADDRESS, SET_SELECT, SET_GPIOS };
	struct cell value[SETTINGS] = {
		[SET_CHIP].text = (char *)setup->chip->name,
		[SET_SUBADDRESSES].text = (char *)positions,
		[SET_BIAS].text = (char *)answer_known(QUESTION_BIAS),
		[SET_OPTIONS].text = (char *)answer_known(QUESTION_OPTIONS),
	};

	value[places[setup->port.kind]].text = (char *)place;
	*wiring = (struct settings){ };
	if (!settings_parse(wiring, value))
		die("%s%s", source, lcdseg_last_error());
	answer_keep(QUESTION_BIAS, value[SET_BIAS].text);
	answer_keep(QUESTION_OPTIONS, value[SET_OPTIONS].text);
}

/* A chip with three wires cannot be looked for. */
void wiring_assume(struct setup *setup)
{
	autofree char *place = setup->port.kind == PORT_GPIO ? port_text(&setup->port) :
							       format("%u", setup->port.select);

	wiring_parse(setup, &setup->wiring, place, NULL, "");
}

/* Makes the chips that answer at the chosen addresses setup's wiring. */
static void take_found(const struct search *search)
{
	autofree char *address = format("%u", search->first), *positions = format("%s", "");
	const struct scan *scan = &search->scan;
	const char *stated = is_crowded(search) ? answer_known(QUESTION_SUBADDRESSES) : NULL;

	for (unsigned int i = 0; i < scan->count; i++) {
		unsigned int subaddress = scan->found[i].subaddress;

		if (scan->found[i].address == search->first)
			append(&positions, " %u", subaddress);
		else if (search->both)
			append(&positions, " %u", subaddress + LCDSEG_SECOND_ADDRESS);
	}

	wiring_parse(search->setup, &search->setup->wiring, address, stated ?: positions, "");
	if (search->setup->wiring.cascade.num_addresses > 1 && !search->both)
		die("subaddresses from 8 on need --address both");
}

/* Returns false, having said why, if no such chip is there. */
bool wiring_find(struct setup *setup)
{
	const char *address = answer_known(QUESTION_ADDRESS);
	struct search search = {
		.setup = setup,
		.scan.bus = setup->port.bus,
		.scan.chip = setup->chip,
		.scan.skip = setup->others,
		.scan.force = setup->options->force,
	};
	struct scan *scan = &search.scan;

	/* If the user has given an address, ignore devices at other addresses. */
	if (address && parse_number(address, 0x7f, &scan->only) &&
	    !lcdseg_chip_has_address(setup->chip, scan->only))
		die("%s cannot be at the address %s", a_chip(setup->chip->name).text, address);

	putchar('\n');
	if (scan_bus(scan))
		die("%s", lcdseg_last_error());
	if (!scan->count) {
		explain_silence(setup, scan);
		return false;
	}

	for (unsigned int i = 0; i < scan->count; i++) {
		if (scan->crowded & BIT(scan->found[i].address - setup->chip->address))
			continue;
		printf("A chip answers at the address 0x%02x", scan->found[i].address);
		if (lcdseg_chip_cascades(setup->chip))
			printf(", subaddress %u", scan->found[i].subaddress);
		puts(".");
	}
	choose_address(&search);
	if (!confirm_subaddresses(&search))
		return false;
	take_found(&search);
	return true;
}
