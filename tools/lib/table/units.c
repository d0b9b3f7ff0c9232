// SPDX-License-Identifier: LGPL-2.1-or-later
/* Which elements are a line's units: those that say so, and icons with a usual unit's name */

#include <stdio.h>
#include <string.h>

#include "lcdseg/lib/build.h"
#include "table.h"

/* As lcdseg_unit_parse() spells them */
static const char * const usual_units[] = {
	"n", "u", "m", "k", "M", "%", "%RH", "\u00b0", "\u00b0C", "\u00b0F", "K",
	"V", "mV", "kV", "A", "uA", "mA", "Ah", "mAh", "Ohm", "mOhm", "kOhm", "MOhm", "VA", "kVA",
	"F", "pF", "nF", "uF", "mF", "Hz", "kHz", "MHz", "dB", "dBm", "lx", "lux",
	"W", "mW", "kW", "MW", "Wh", "mWh", "kWh", "MWh", "J", "kJ", "MJ", "GJ", "cal", "kcal",
	"Pa", "hPa", "kPa", "MPa", "bar", "mbar", "psi", "mmHg", "inHg", "N", "Nm",
	"g", "mg", "kg", "t", "lb", "oz", "mm", "cm", "km", "in", "ft", "mi",
	"l", "L", "ml", "mL", "m3", "gal", "l/min", "L/min", "l/h", "L/h", "m3/h",
	"s", "ms", "us", "min", "h", "km/h", "m/s", "mph", "rpm", "bpm",
	"ppm", "ppb", "ug/m3", "mg/dL", "mmol/L", "pH",
};

/* The unit that @text is the word for, also in the plural; or NULL */
static const char *spelt_out(const char *text)
{
	static const char * const words[][2] = {
		{ "celsius", "\u00b0C" }, { "degC", "\u00b0C" }, { "fahrenheit", "\u00b0F" },
		{ "degF", "\u00b0F" }, { "kelvin", "K" }, { "percent", "%" }, { "volt", "V" },
		{ "millivolt", "mV" }, { "amp", "A" }, { "ampere", "A" }, { "milliamp", "mA" },
		{ "ohm", "Ohm" }, { "kohm", "kOhm" }, { "kilohm", "kOhm" }, { "megohm", "MOhm" },
		{ "watt", "W" }, { "kilowatt", "kW" }, { "hertz", "Hz" }, { "farad", "F" },
		{ "joule", "J" }, { "pascal", "Pa" }, { "newton", "N" }, { "gram", "g" },
		{ "kilogram", "kg" }, { "pound", "lb" }, { "ounce", "oz" }, { "litre", "L" },
		{ "liter", "L" }, { "gallon", "gal" }, { "mile", "mi" }, { "second", "s" },
		{ "minute", "min" }, { "hour", "h" }, { "kilo", "k" }, { "mega", "M" },
		{ "milli", "m" }, { "micro", "u" }, { "nano", "n" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		size_t len = strlen(words[i][0]);

		if (!strncasecmp(text, words[i][0], len) &&
		    (!text[len] || !strcasecmp(text + len, "s")))
			return words[i][1];
	}
	return NULL;
}

/*
 * The usual unit that an icon is named after, or NULL. Case matters only after
 * "icon:", and where it tells two units apart, as in mW and MW.
 */
const char *name_usual_unit(const struct name *name)
{
	const char *alike = NULL;
	unsigned int count = 0;

	if (!*name->as_unit || !*name->icon || name->step || name->units)
		return NULL;
	if (spelt_out(name->as_unit))
		return spelt_out(name->as_unit);

	for (size_t i = 0; i < ARRAY_SIZE(usual_units); i++) {
		if (!strcmp(name->as_unit, usual_units[i]))
			return usual_units[i];
		if (!strcasecmp(name->as_unit, usual_units[i])) {
			alike = usual_units[i];
			count++;
		}
	}
	return count == 1 && !name->literal ? alike : NULL;
}

static bool shares_icon(const struct table *table, const struct name *name)
{
	for (const struct name *other = table->name; other < table->name + table->elements; other++)
		if (icons_clash(name, other))
			return true;
	return false;
}

/* 4UNIT:V and 8UNIT:V cannot both be the icon v, so they become V-4 and V-8. */
void table_name_units(struct table *table)
{
	bool shared[LCDSEG_MAX_ELEMENTS] = { };

	for (unsigned int i = 0; i < table->elements; i++)
		shared[i] = table->name[i].named_by_unit && shares_icon(table, &table->name[i]);

	for (unsigned int i = 0; i < table->elements; i++) {
		struct name *name = &table->name[i];

		if (shared[i])
			sprintf(stpcpy(name->icon, name->unit->text), "-%u",
				digit_number(&table->settings.letters, name->unit->digit));
	}
}

static bool add_unit(struct lcdseg_builder *builder, const struct table *table,
		     const struct unit *unit, unsigned int element)
{
	const struct cell *cell = &table->source[element];

	if (unit->digit > table->digits)
		return refuse(cell, "the table has no digit %u; %s",
			      digit_number(&table->settings.letters, unit->digit),
			      "a unit takes the number of any digit of its line");

	switch (lcdseg_add_symbol(builder, table_line_of(table, unit->digit).line, unit->text,
				  element)) {
	case LCDSEG_FLAW_NONE:
		return true;
	case LCDSEG_FLAW_FULL:
		return refuse(cell, "a line has %d units at most", LCDSEG_MAX_SYMBOLS);
	default:
		return refuse(cell,
			      "a unit shares its element only with units, and with marks of its own line");
	}
}

/* The table never asked for this unit, so it is no fault if the line cannot take it. */
static void offer_unit(struct lcdseg_builder *builder, const char *unit, unsigned int element)
{
	const struct lcdseg_line *line = builder->glass->lines;

	for (unsigned int i = 0; i < line->num_symbols; i++)
		if (!strcmp(line->symbols[i].unit, unit))
			return;
	lcdseg_add_symbol(builder, 0, unit, element);
}

bool table_add_units(struct lcdseg_builder *builder, const struct table *table)
{
	int kelvin = -1;

	for (unsigned int i = 0; i < table->elements; i++)
		for (unsigned int j = 0; j < table->name[i].units; j++)
			if (!add_unit(builder, table, &table->name[i].unit[j], i))
				return false;

	for (unsigned int i = 0; builder->glass->num_lines == 1 && i < table->elements; i++) {
		const char *unit = name_usual_unit(&table->name[i]);

		if (unit)
			offer_unit(builder, unit, i);
		if (unit && !strcmp(unit, "K"))
			kelvin = (int)i;
	}
	/* Many a meter prints the prefix k as a capital. */
	if (kelvin >= 0)
		offer_unit(builder, "k", kelvin);
	return true;
}
