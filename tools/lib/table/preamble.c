// SPDX-License-Identifier: LGPL-2.1-or-later
/* The rows above a pin table's header, which are settings or titles */

#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "table.h"

#define SETTING_LIST \
	"chip, address, subaddresses, bias, lines, order, first-digit, rotate, align, " \
	"strokes, missing, font, message, options, select, gpios, pins and points"

/* A setting's cells are joined, so that a list may fill one cell or several. */
static char *join(const struct cell *cell, const struct cell *end)
{
	size_t size = 0;
	char *text, *to;

	for (const struct cell *each = cell; each < end; each++)
		size += strlen(each->text) + 1;
	text = zalloc(size);
	for (to = text; cell < end; cell++)
		to = stpcpy(stpcpy(to, to == text ? "" : ","), cell->text);
	return text;
}

static bool hints_at_setting(const char *text)
{
	static const char * const hints[] = {
		"chip", "addr", "adres", "bias", "line", "order", "rotat", "align", "stroke",
		"missing", "font", "duty", "mux", "backplane", "upside", "right-to-left", "select",
		"message", "point", "option", "gpio",
	};

	for (size_t i = 0; i < ARRAY_SIZE(hints) && strlen(text) <= 24; i++)
		if (strcasestr(text, hints[i]))
			return true;
	return false;
}

/* The setting that a row like "point,left" or "points: left" has a value of, or -1 */
static int mistyped_setting(const struct cell *cell, const struct cell *end)
{
	autofree char *row = join(cell, end);
	struct cell value = { .text = row + strcspn(row, ",:= ") };
	bool is_number;

	value.text += strspn(value.text, ",:= ");
	/* A word such as "left" says more than a number does, so less of the name has to match. */
	is_number = strspn(value.text, DIGITS);
	for (enum setting i = SET_ORDER; *value.text && i < SETTINGS; i++)
		if (i != SET_MESSAGE && !strncasecmp(row, setting_names[i], is_number ? 4 : 1) &&
		    setting_is_well_formed(i, &value))
			return i;
	return -1;
}

/* Whether a row with these first cells was meant as a setting; @second may be NULL. */
static bool resembles_setting(const char *first, const char *second)
{
	for (unsigned int i = 0; i < SET_ORDER; i++) {
		size_t len = strlen(setting_names[i]);

		if (!strncasecmp(first, setting_names[i], len) &&
		    is_setting_value(first + len + strspn(first + len, " :=")))
			return true;
	}
	return second && is_setting_value(second);
}

static bool read_title(struct table *table, const struct cell *cell, const struct cell *end)
{
	bool refused = resembles_setting(cell->text, cell + 1 == end ? NULL : cell[1].text);
	bool is_message = !strcasecmp(cell->text, "message") && cell + 1 < end;
	int setting = mistyped_setting(cell, end);
	const char *lower = "if this is the setting, write 'message' in lower case";

	if (refused && is_message)
		return refuse(cell, "%s; put # before a remark", lower);
	if (refused)
		return refuse(cell, "settings are %s, as in 'bias,half'; %s", SETTING_LIST,
			      "put # before a remark");

	if (is_message)
		note(&table->notes, cell, "passed over as a title; %s", lower);
	else if (setting >= 0)
		note(&table->notes, cell,
		     "passed over as a title; if it is a setting, start the row with '%s,'",
		     setting_names[setting]);
	else if (hints_at_setting(cell->text))
		note(&table->notes, cell, "passed over as a title; settings are %s, %s",
		     SETTING_LIST, "each with a value, as in 'address,0x39' or 'bias,half'");
	return true;
}

/* Whether the chip that has been named so far would be driven wrongly without @setting */
static bool chip_needs(const struct table *table, enum setting setting)
{
	const struct lcdseg_chip *chip = chip_find_part(table->setting[SET_CHIP].text ?: "");

	return chip && ((setting == SET_SELECT && lcdseg_chip_is_spi(chip)) ||
			(setting == SET_OPTIONS && chip->options >> FIRST_OPTION));
}

/* "chip,pcf85162" above a table with another delimiter is one cell. Returns the setting, or -1. */
static int split_setting(const struct table *table, const struct cell *cell, struct cell *value)
{
	autofree char *name = format("%.*s", (int)strcspn(cell->text, ",;|\t"), cell->text);
	size_t len = strlen(name);
	int setting = cell->text[len] ? setting_find(trim(name)) : -1;
	char *rest = cell->text + len + strspn(cell->text + len, ",;|\t ");

	if (setting < 0)
		return -1;
	if (setting < SET_ORDER && !is_setting_value(rest) && !chip_find_part(rest))
		return -1;
	/* A chip on I2C has no select, so this is a title. */
	if (setting == SET_SELECT && !chip_needs(table, setting))
		return -1;
	/* An empty value counts. */
	if (setting == SET_MESSAGE)
		rest = cell->text + len + 1;
	*value = *cell;
	value->text = format("%s", rest);
	return setting;
}

/*
 * A wrong value is refused, unless the row may be a title, as "Order,AB-123" may. The only
 * titles with a number in their second cell are those that count the glass's pins or points.
 */
static bool may_be_title(const struct table *table, enum setting setting, bool has_number)
{
	return setting >= SET_ORDER && !chip_needs(table, setting) &&
	       (!has_number || setting == SET_PINS || setting == SET_POINTS);
}

static bool read_row(struct table *table, const struct cell *cell, const struct cell *end)
{
	int setting = setting_find(cell->text);
	struct cell value;

	if (cell + 1 == end) {
		setting = split_setting(table, cell, &value);
	} else if (setting >= 0) {
		value = cell[1];
		value.text = setting == SET_MESSAGE ? message_join(cell, end) : join(cell + 1, end);
	}
	if (setting < 0)
		return read_title(table, cell, end);

	if (may_be_title(table, setting, cell + 1 < end && is_setting_value(value.text)) &&
	    !setting_is_well_formed(setting, &value)) {
		note(&table->notes, NULL, "%.400s; the row is passed over as a title",
		     lcdseg_last_error());
		free(value.text);
		return true;
	}
	if (table->setting[setting].text) {
		free(value.text);
		return refuse(cell, "this setting is there twice");
	}
	table->setting[setting] = value;
	return true;
}

static void replace_setting(struct table *table, enum setting setting, const char *text)
{
	free(table->setting[setting].text);
	table->setting[setting] = (struct cell){ .text = text ? format("%s", text) : NULL };
}

static void override_settings(struct table *table, const char * const override[SETTINGS])
{
	/* Each takes the place of the others, so that a table can move to another bus. */
	if (override[SET_ADDRESS] || override[SET_SELECT] || override[SET_GPIOS]) {
		replace_setting(table, SET_GPIOS, NULL);
		replace_setting(table, SET_ADDRESS, NULL);
		replace_setting(table, SET_SELECT, NULL);
	}
	for (unsigned int i = 0; i < SETTINGS; i++)
		if (override[i])
			replace_setting(table, i, override[i]);
}

bool table_read_settings(struct table *table, const struct cell *end,
			 const char * const override[SETTINGS])
{
	for (const struct cell *cell = table->sheet.cell; cell < end; cell = next_row(cell, end))
		if (!read_row(table, cell, next_row(cell, end)))
			return false;

	if (override)
		override_settings(table, override);
	return settings_parse(&table->settings, table->setting);
}
