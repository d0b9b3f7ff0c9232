// SPDX-License-Identifier: GPL-2.0
/* Finds out which chip of a cascade drives which part of a pin table */

#include <string.h>

#include "display/choice.h"
#include "display/draw.h"
#include "setup.h"

static bool has_same_chips(const struct settings *a, const struct settings *b)
{
	unsigned int matches = 0;

	for (unsigned int i = 0; i < a->cascade.num_chips; i++)
		for (unsigned int j = 0; j < b->cascade.num_chips; j++)
			matches += wiring_address_of(a, i) == wiring_address_of(b, j) &&
				   a->cascade.position[i] % LCDSEG_SECOND_ADDRESS ==
				   b->cascade.position[j] % LCDSEG_SECOND_ADDRESS;
	return matches == a->cascade.num_chips && matches == b->cascade.num_chips;
}

/* Returns false if the order of the chips is still an open question. */
static bool take_answered_order(const struct setup *setup, struct settings *order)
{
	autofree char *address = format("%u", setup->wiring.address);
	const char *list = answer_known(QUESTION_SUBADDRESSES);

	if (!list || setup->port.kind != PORT_I2C)
		return false;
	wiring_parse(setup, order, address, list, "--subaddresses: ");
	if (!has_same_chips(order, &setup->wiring))
		die("subaddresses %s are not those of the chips found%s", list,
		    answer_was_given(QUESTION_SUBADDRESSES) ? "" : "; --restart forgets them");
	return true;
}

/* Whether the table names the very chips that answer */
static bool take_own_order(const char *path, struct settings *order)
{
	struct table *table = glass_file_load(path);
	bool same = table && has_same_chips(&table->settings, order);

	if (same) {
		order->address = table->settings.address;
		memcpy(order->cascade.position, table->settings.cascade.position,
		       sizeof(order->cascade.position));
	}
	table_destroy(table);
	return same;
}

/* All elements of the chip at @index */
static void fill_chip(const struct table *table, unsigned int index, u8 *frame)
{
	unsigned int each = table->elements / table->settings.cascade.num_chips;

	memset(frame, 0, LCDSEG_MAX_FRAME);
	for (unsigned int i = 0; i < each; i++)
		lcdseg_element_set(frame, index * each + i);
}

/* Lights the chip that @order has at @candidate, and draws the table's part at @place. */
static bool belongs_at(const struct setup *setup, const struct settings *order,
		       unsigned int candidate, unsigned int place)
{
	const struct table *table = setup->table;
	struct lcdseg_display *display = light_open(setup, order, table->backplanes);
	u8 frame[LCDSEG_MAX_FRAME];
	bool same;

	fill_chip(table, candidate, frame);
	light_frame(display, frame);
	fill_chip(table, place, frame);
	putchar('\n');
	draw_glass(&table->glass, table->icon_names, frame);
	same = question_yes("subaddresses",
			    "Is the same part of the glass lit as in this picture?");
	display_close(display);
	return same;
}

static void ask_order(const struct setup *setup, struct settings *order)
{
	autofree char *list = format("%s", "");
	unsigned int count = order->cascade.num_chips;
	unsigned int used = glass_file_chips_used(setup->table);
	u8 *position = order->cascade.position;

	question_require("Which chip drives which part of the glass?", "subaddresses");
	puts("\nEach chip drives a part of the glass. Setup lights one chip at a time, to learn\n"
	     "which part that is.");
	for (unsigned int place = 0; place < count; place++) {
		unsigned int candidate = place;
		u8 found;

		/* The last candidate needs no question. */
		while (place < used && candidate + 1 < count &&
		       !belongs_at(setup, order, candidate, place))
			candidate++;
		found = position[candidate];
		position[candidate] = position[place];
		position[place] = found;
		append(&list, "%s%u", place ? "," : "", found);
	}
	answer_keep(QUESTION_SUBADDRESSES, list);
}

/* Any order will do for a table that is yet to be made, but the user may have asked for one. */
void order_as_answered(struct setup *setup)
{
	struct settings order;

	if (take_answered_order(setup, &order)) {
		setup->wiring = order;
		answer_keep(QUESTION_SUBADDRESSES, answer_known(QUESTION_SUBADDRESSES));
	}
}

/* Loads the table anew, with the chips in their order. */
void order_chips(struct setup *setup, const char *path, bool trust_table)
{
	struct settings order = setup->wiring;

	if (!take_answered_order(setup, &order) && order.cascade.num_chips > 1 &&
	    (!trust_table || !take_own_order(path, &order)))
		ask_order(setup, &order);
	glass_file_use(setup, path, &order);
}
