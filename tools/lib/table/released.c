// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The first release took names such as 1MINUS, 4BC and 1A/2A for icons. A table
 * that it accepted has to keep its digits and its LEDs. There such a name stays
 * an icon, and is a mark as well if the digits have room for that.
 */

#include "table.h"

/* What the names that the first release knew add up to */
struct tally {
	unsigned int digits;
	uint32_t parts[MAX_DIGITS + 1];
	uint8_t count[MAX_DIGITS + 1][PARTS];
};

static bool digits_are_whole(const struct table *table, struct tally *tally)
{
	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const struct role *role = name->role;

		if (!name->roles || name->was_icon)
			continue;
		if (tally->count[role->digit][role->part]++)
			return false;
		tally->parts[role->digit] |= PART_BIT(role->part);
		if (role->digit > tally->digits)
			tally->digits = role->digit;
	}

	for (unsigned int digit = 1; digit <= tally->digits; digit++)
		if ((tally->parts[digit] & ALL_STROKES) != digit_whole(tally->parts[digit]))
			return false;
	return !table->settings.num_lines || settings_digits(&table->settings) == tally->digits;
}

/* Returns NULL, or why @name cannot be what it says. */
static const char *misfit(const struct table *table, const struct tally *tally,
			  const struct name *name)
{
	struct span line = settings_line_of(&table->settings, tally->digits, name->role->digit);

	for (const struct role *role = name->role; role < roles_end(name); role++) {
		if (role->digit > tally->digits)
			return "for a further digit, count it in the row 'lines'";
		if (role->part < PART_POINT)
			return "the digit has all its strokes in other cells";
		if (role->digit < line.first || role->digit >= line.first + line.count)
			return "marks share an element only within a line";
		if (role->part >= PART_MINUS && role->digit != line.first)
			return "a sign belongs to the leftmost digit of a line";
		if (tally->count[role->digit][role->part] == LCDSEG_MAX_MARK_ELEMENTS)
			return "the mark has all the elements that it can have";
	}
	return NULL;
}

static bool become_icon(struct name *name)
{
	struct problem ignored;

	name->literal = false;
	return name_set_icon(name, name->text, NULL, &ignored);
}

static bool keep_icons(struct table *table, struct tally *tally)
{
	struct problem ignored;

	for (unsigned int i = 0; i < table->elements; i++) {
		struct name *name = &table->name[i];
		const char *reason;

		if (!name->was_icon)
			continue;
		reason = misfit(table, tally, name);
		if ((reason || !*name->icon) && !become_icon(name))
			return false;
		if (reason) {
			name->roles = 0;
			note(&table->notes, &table->source[i], "read as the icon '%s'; %s; %s",
			     name->icon, reason, OR_ICON);
		}
		for (unsigned int j = 0; j < name->roles; j++)
			tally->count[name->role[j].digit][name->role[j].part]++;
	}
	return table_check_icons(table, &ignored);
}

/* Returns whether the first release accepted the table. If not, parse the names again. */
bool table_keep_released(struct table *table)
{
	const struct cell *setting = table->setting;
	unsigned int notes = table->notes.count;
	struct tally tally = { };

	/* These say that the digits are not to be read as they were. */
	if (table->settings.right_to_left || table->settings.rotated || setting[SET_STROKES].text ||
	    setting[SET_MISSING].text || table->settings.letters.from_zero)
		return false;

	/* The first release knew only chips that can be cascaded. */
	if (!lcdseg_chip_cascades(table->settings.cascade.chip))
		return false;

	if (digits_are_whole(table, &tally) && keep_icons(table, &tally))
		return true;
	table->notes.count = notes;
	return false;
}
