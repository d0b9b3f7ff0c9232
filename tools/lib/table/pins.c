// SPDX-License-Identifier: LGPL-2.1-or-later
/* Tables that have only the glass's pin numbers, which the setting "pins" gives their outputs */

#include "layout.h"
#include "table.h"

bool table_check_pins_setting(struct table *table, const struct layout *layout)
{
	const struct cell *value = &table->setting[SET_PINS];

	if (layout->pins && !value->text)
		return refuse(layout->pins,
			      "these are only the glass's pins; add the row 'pins,in-order' if those with elements are on S0, S1 and on, or say where they are in a row like 'pins,5=0,16-6=1'; or %s",
			      ADD_OUTPUTS);
	if (layout->pins || !value->text)
		return true;

	/* The row may be a title, so only the option is refused. */
	if (!value->row)
		return refuse(NULL, "only a table without outputs can be given pins");
	note(&table->notes, value, "passed over, since the table has outputs of its own");
	return true;
}

/* Takes in what @cell tells of its @pin. In a list, @backplane is the cell beside it, or NULL. */
void table_survey_pin(struct table *table, const struct layout *layout, const struct cell *cell,
		      int pin, const struct cell *backplane)
{
	static const char * const dashes[] = { "-", "\u2013", "\u2212", NULL };
	int base = layout->base, plane = field_of(layout, cell)->kind;
	int named = backplane_number(cell);

	if (pin < 0 || pin > MAX_PIN)
		return;
	table->pin[pin].cells++;
	table->pin[pin].dash |= find_word(cell->text, dashes) >= 0;
	if (table->pin[pin].kind == PIN_COLUMN || name_is_unused(cell->text))
		return;
	if (heading_kind(cell) < 0) {
		table->pin[pin].kind = PIN_COLUMN;
		return;
	}

	/* A backplane's own pin gets a number only if its name and its place agree. */
	if (layout->list)
		plane = (backplane ? backplane_number(backplane) : named) - base;
	if (plane < 0 || plane >= (int)layout->backplanes ||
	    (layout->backplanes > 1 && named >= 0 && named != plane + base))
		plane = -1;
	table->pin[pin].kind = PIN_BACKPLANE;
	table->pin[pin].output = plane;
}

/* Gives a column to each pin that has elements, once all cells have been surveyed. */
bool table_wire_pins(struct table *table, const struct layout *layout)
{
	const struct settings *settings = &table->settings;
	const struct cell *value = &table->setting[SET_PINS];
	int count = 0;

	for (unsigned int i = 0; i <= MAX_PIN; i++) {
		int output = settings->pins_in_order ? count : settings->pin_output[i] - 1;

		if (table->pin[i].kind == PIN_BACKPLANE && settings->pin_output[i])
			return refuse(value, "pin %u is a backplane's, and cannot be on S%d", i,
				      output);
		if (table->pin[i].dash && table->pin[i].cells == 1)
			note(&table->notes, NULL,
			     "pin %u has only the name '-', and gets no output; if it is a sign, write it as in 1MINUS, and if it is not connected, write NC",
			     i);
		if (table->pin[i].kind != PIN_COLUMN)
			continue;
		if (output < 0)
			return refuse(value, "pin %u has an element and no output; %s", i,
				      "add it to 'pins', or write - in its cells");
		table->pin[i].output = output;
		count++;
	}
	return count || refuse(layout->pins, "no pin with a number has an element");
}
