// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * A name that cannot be the stroke or mark that it looks like is an icon, as 5AC is on a
 * glass of four digits. A stroke that is written like 1A is never one, and neither is a name
 * that is there twice, so an incomplete digit and a repeated stroke are still refused.
 */

#include <string.h>

#include "table.h"

static uint32_t strokes_in(const struct name *name)
{
	uint32_t parts = 0;

	for (const struct role *role = name->role; role < roles_end(name); role++)
		parts |= PART_BIT(role->part);
	return parts & ALL_STROKES;
}

static void make_icon(struct table *table, struct name *name, const char *reason)
{
	for (const struct name *other = table->name; other < table->name + table->elements; other++)
		if (other != name && !strcasecmp(other->text, name->text))
			return;
	name_make_icon(name, reason);
}

/* Returns NULL, or why @name cannot add its strokes to those that are @taken. */
static const char *stroke_misfit(const struct name *name, uint32_t taken)
{
	for (const struct role *role = name->role; role < roles_end(name); role++)
		if (role->digit != name->role->digit || role->part >= PART_POINT || *name->icon)
			return "an element that is a stroke can only be more strokes of its digit";
	if (taken == digit_whole(taken) || taken & strokes_in(name))
		return "the digit has these strokes in other cells";
	return NULL;
}

/* Names like 1A have the first claim to a stroke, and those of several strokes the last. */
static void settle_strokes(struct table *table, uint32_t taken[MAX_DIGITS + 1])
{
	for (unsigned int claim = 0; claim < 3; claim++) {
		for (unsigned int i = 0; i < table->elements; i++) {
			struct name *name = &table->name[i];
			unsigned int its_claim = name->roles > 1 ? 2 : !name->plain;
			const char *reason;

			if (!strokes_in(name) || its_claim != claim)
				continue;
			reason = claim ? stroke_misfit(name, taken[name->role->digit]) : NULL;
			if (reason)
				make_icon(table, name, reason);
			else
				taken[name->role->digit] |= strokes_in(name);
		}
	}
}

/* The digits end at the first that is incomplete, or that the setting "lines" has no room for. */
static void settle_digits(struct table *table, const uint32_t taken[MAX_DIGITS + 1])
{
	unsigned int most = settings_digits(&table->settings) ?: MAX_DIGITS, last = 0;
	const char *reason = "for a further digit, count it in the row 'lines'";

	for (; last < most; last++) {
		uint32_t parts = taken[last + 1] | table->settings.missing[last + 1];

		if (taken[last + 1] != HALF_DIGIT && parts != digit_whole(parts)) {
			reason = "its digit or an earlier one lacks strokes";
			break;
		}
	}
	for (struct name *name = table->name; name < table->name + table->elements; name++)
		if (strokes_in(name) && !name->plain && name->role->digit > last)
			make_icon(table, name, reason);
}

static bool icon_is_taken(const struct table *table, const struct name *name)
{
	for (const struct name *other = table->name; other < table->name + table->elements; other++)
		if (!other->quoted && icons_clash(name, other))
			return true;
	return false;
}

/* Returns NULL, or why @name cannot be its marks. @count has the elements of each so far. */
static const char *mark_misfit(const struct table *table, const struct name *name,
			       uint8_t count[][PARTS])
{
	const struct settings *settings = &table->settings;
	struct span line = table_line_of(table, name->role->digit);
	unsigned int leftmost = line.first + (settings->right_to_left ? line.count - 1 : 0);

	for (const struct role *role = name->role; role < roles_end(name); role++) {
		if (!(table->parts[role->digit] & ALL_STROKES))
			return "a mark takes the number of its digit, and there is no such digit";
		if (role->digit < line.first || role->digit >= line.first + line.count)
			return "marks share an element only within a line";
		if (role->part >= PART_MINUS && role->digit != leftmost && !settings->rotated)
			return SIGN_IS_LEFTMOST;
		if (count[role->digit][role->part] == LCDSEG_MAX_MARK_ELEMENTS)
			return "the mark has all the elements that it can have";
	}
	if (name->roles && *name->icon && icon_is_taken(table, name))
		return "another cell has the icon that stands beside this mark";
	return NULL;
}

static void settle_marks(struct table *table)
{
	uint8_t count[MAX_DIGITS + 1][PARTS] = { };

	table_count_parts(table);
	while (table->digits && !(table->parts[table->digits] & ALL_STROKES))
		table->digits--;

	for (struct name *name = table->name; name < table->name + table->elements; name++) {
		const char *reason = strokes_in(name) ? NULL : mark_misfit(table, name, count);

		if (reason)
			make_icon(table, name, reason);
		for (const struct role *role = name->role; role < roles_end(name); role++)
			count[role->digit][role->part]++;
	}
}

void table_make_misfits_icons(struct table *table)
{
	uint32_t taken[MAX_DIGITS + 1] = { };

	settle_strokes(table, taken);
	settle_digits(table, taken);
	settle_marks(table);
}
