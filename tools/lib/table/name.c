// SPDX-License-Identifier: LGPL-2.1-or-later
/* The names that a pin table gives to elements: 1A, 1BC, 2DP/2COL, battery#3, 4UNIT:V */

#include <ctype.h>
#include <linux/minmax.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

#include "lcdseg/lib/unit.h"
#include "name.h"

#define ICON_PREFIX	"icon:"
#define UNIT_PREFIX	"UNIT:"

bool name_is_unused(const char *text)
{
	static const char * const unused[] = { "/", "\\", "NC", "N.C.", "N/C", NULL };
	size_t dashes = u8_strspn((const uint8_t *)text, (const uint8_t *)"-\u2013\u2014\u2212");

	/* A single underscore may be a cursor. */
	if (*text && text[1] && !text[strspn(text, "_")])
		return true;
	return !text[dashes] || find_word(text, unused) >= 0;
}

/* Too large a number stays too large. */
static unsigned int leading_number(const char *text)
{
	return min_t(unsigned long, strtoul(text, NULL, 10), LCDSEG_MAX_ELEMENTS);
}

static unsigned int leading_digit(const char *text, const struct letters *letters)
{
	return leading_number(text) + letters->from_zero;
}

/* Takes 1A, DP2 and P2, whatever the number. Returns a bit for each part, or 0. */
static uint32_t parse_parts(unsigned int *digit, const char *text, const struct letters *letters)
{
	const char *after = text + strspn(text, DIGITS " ");
	uint32_t parts = parts_named(letters, after);

	if (after == text) {
		if (!strncasecmp(text, "DP", 2))
			text++;
		if (strncasecmp(text++, "P", 1) != 0 || !*text || text[strspn(text, DIGITS)])
			return 0;
		parts = PART_BIT(PART_POINT);
	}
	*digit = leading_digit(text, letters);
	return parts;
}

bool name_is_stroke(const char *text)
{
	static const struct letters ours;
	unsigned int digit;

	return parse_parts(&digit, text, &ours) & ALL_STROKES;
}

static bool refuse_digit(unsigned int digit, const struct cell *cell)
{
	return refuse(cell, "digits count from 1 to %d%s", MAX_DIGITS,
		      digit ? "" : "; " IF_FROM_ZERO);
}

bool name_add_role(struct name *name, unsigned int digit, enum part part)
{
	for (unsigned int i = 0; i < name->roles; i++)
		if (name->role[i].digit == digit && name->role[i].part == part)
			return true;
	if (digit < 1 || digit > MAX_DIGITS || name->roles == MAX_ROLES)
		return false;

	name->role[name->roles++] = (struct role){ digit, part };
	return true;
}

static bool add_parts(struct name *name, unsigned int digit, uint32_t parts)
{
	for (enum part part = 0; part < PARTS; part++)
		if (parts & PART_BIT(part) && !name_add_role(name, digit, part))
			return false;
	return parts;
}

void name_of_role(struct name *name, unsigned int digit, enum part part)
{
	*name = (struct name){ .kind = NAME_USED, .roles = 1, .role = { { digit, part } } };
	snprintf(name->text, sizeof(name->text), "%u%s", digit, part_names[part]);
}

/* The strokes that letters like "BC" name together, or 0 */
static uint32_t tied_strokes(const char *text, const struct letters *letters)
{
	uint32_t parts = 0;

	for (; *text; text++) {
		uint32_t part = parts_named(letters, (char[]){ *text, 0 });

		if (!part || part & (parts | ~SEVEN_STROKES))
			return 0;
		parts |= part;
	}
	return parts;
}

/* Adds what @text names, such as 1A or 1BC, if it names parts of a digit. */
bool name_add_roles(struct name *name, const char *text, const struct letters *letters)
{
	size_t number = strspn(text, DIGITS " ");
	unsigned int digit;
	uint32_t parts = parse_parts(&digit, text, letters);

	if (parts)
		return add_parts(name, digit, parts);
	return number &&
	       add_parts(name, leading_digit(text, letters), tied_strokes(text + number, letters));
}

/* Fails if the name does not fit, or cannot be printed. */
static bool copy_icon_name(struct name *name, const char *text)
{
	const uint8_t *from = (const uint8_t *)text;
	size_t len = 0;
	ucs4_t c, accent;

	if (u8_check(from, strlen(text)))
		return false;

	while ((from = u8_next(&c, from))) {
		int size;

		/* Some systems save an accent as a character of its own. */
		while (u8_next(&accent, from) && uc_composition(c, accent)) {
			c = uc_composition(c, accent);
			from = u8_next(&accent, from);
		}
		size = u8_uctomb((uint8_t *)name->icon + len, name->literal ? c : uc_tolower(c),
				 (int)(MAX_ICON_NAME - len));
		if (size < 0 || uc_is_cntrl(c))
			return false;
		len += size;
	}
	name->icon[len] = 0;
	return len;
}

static bool refuse_icon(const struct cell *cell)
{
	return refuse(cell, "an icon's name is 1 to %d bytes of printable text", MAX_ICON_NAME);
}

/* Without a @cell, it fails and leaves the last error as it is. */
static bool set_icon(struct name *name, const char *text, const struct cell *cell)
{
	const char *hash = strrchr(text, '#');
	bool bar = hash && hash[1] && !hash[1 + strspn(hash + 1, DIGITS)];
	char base[MAX_NAME_TEXT + 1];

	name->step = bar ? leading_number(hash + 1) : 0;
	if (bar && (name->step < 1 || name->step > LCDSEG_MAX_BAR))
		return cell &&
		       refuse(cell, "the steps of a bar count from 1 to %d", LCDSEG_MAX_BAR);

	snprintf(base, sizeof(base), "%s", text);
	if (bar)
		base[hash - text] = 0;
	if (!copy_icon_name(name, trim(base)))
		return cell && refuse_icon(cell);

	text = unquote(trim(base));
	if (!lcdseg_unit_parse(name->as_unit, text, strlen(text)))
		*name->as_unit = 0;
	return true;
}

/* What follows "icon:", or NULL */
static const char *literal_icon(const char *text)
{
	size_t len = strlen(ICON_PREFIX);

	text += strspn(text, " ");
	if (strncasecmp(text, ICON_PREFIX, len) != 0 || !text[len] || text[len] == '#')
		return NULL;
	return text + len;
}

/* The C of 1B/C goes on with the digit of the stroke before it. */
static bool add_bare_stroke(struct name *name, const char *text, const struct letters *letters)
{
	const struct role *last = name->roles ? &name->role[name->roles - 1] : NULL;
	uint32_t parts = parts_named(letters, text);

	return last && last->part < PART_POINT && add_parts(name, last->digit, parts & ALL_STROKES);
}

/* What follows "4UNIT:", or NULL */
static char *unit_in(char *piece)
{
	char *after = piece + strspn(piece, DIGITS " ");

	if (after == piece || strncasecmp(after, UNIT_PREFIX, strlen(UNIT_PREFIX)) != 0)
		return NULL;
	return after + strlen(UNIT_PREFIX);
}

/* Cuts off the next piece. A unit such as km/h goes on up to a digit's number, or "icon:". */
static char *next_piece(char **rest)
{
	char *piece = *rest + strspn(*rest, " "), *slash = strchr(piece, '/');

	while (slash && unit_in(piece) && !literal_icon(slash + 1) &&
	       !isdigit((unsigned char)slash[1 + strspn(slash + 1, " ")]))
		slash = strchr(slash + 1, '/');
	if (slash)
		*slash++ = 0;
	*rest = slash;
	return trim(piece);
}

static bool add_unit(struct name *name, unsigned int digit, const char *text,
		     const struct cell *cell)
{
	struct unit *unit = &name->unit[name->units];

	if (name->units == MAX_UNITS)
		return refuse(cell, "an element has %d units at most", MAX_UNITS);
	if (digit < 1 || digit > MAX_DIGITS)
		return refuse_digit(digit, cell);
	if (!lcdseg_unit_parse(unit->text, text, strlen(text)))
		return refuse(cell, "no reading can have the unit '%.24s'; %s", text,
			      "units are like V, %, km/h and m3, in up to 15 bytes");
	unit->digit = digit;
	name->units++;
	return true;
}

/* Takes the roles and units between the slashes, and gathers the other pieces in @icon. */
static bool split_roles(struct name *name, char *icon, const char *text, const struct cell *cell,
			const struct letters *letters)
{
	char copy[sizeof(name->text)], *rest = copy, *end = icon;
	const char *first_unit = NULL;

	stpcpy(copy, text);
	*icon = 0;
	while (rest && !literal_icon(rest)) {
		char *piece = next_piece(&rest), *unit = unit_in(piece);

		if (unit) {
			unit = trim(unit);
			if (!add_unit(name, leading_digit(piece, letters), unit, cell))
				return false;
			first_unit = first_unit ? first_unit : unit;
		} else if (!name_add_roles(name, piece, letters) &&
			   !add_bare_stroke(name, piece, letters)) {
			end = stpcpy(stpcpy(end, end == icon ? "" : "/"), piece);
		}
	}

	if (rest && !*icon) {
		name->literal = true;
		stpcpy(icon, literal_icon(rest));
	} else if (rest || (!name->roles && !first_unit)) {
		name->roles = 0;
		stpcpy(icon, text);
	} else if (first_unit && !*icon) {
		name->named_by_unit = true;
		stpcpy(icon, first_unit);
	}
	return true;
}

/* Makes all that was written an icon's name. Fails, and changes nothing, if it cannot be one. */
bool name_make_icon(struct name *name, const char *reason)
{
	struct name icon = *name;

	icon.roles = 0;
	icon.literal = false;
	icon.misfit = reason;
	if (name->quoted) {
		icon.units = 0;
		icon.named_by_unit = false;
	}
	if (!set_icon(&icon, icon.text, NULL))
		return false;
	*name = icon;
	return true;
}

bool name_keep_quotes(struct name *name)
{
	return name->quoted && name_make_icon(name, "without its quotes it does not fit the table");
}

/* @text is that of @cell, without its quotes. */
static bool parse_text(struct name *name, const char *text, const struct cell *cell,
		       const struct letters *letters)
{
	char icon[sizeof(name->text)];
	unsigned int digit;
	uint32_t parts = parse_parts(&digit, text, letters);

	/* Names such as 0DEG are left to become icons. */
	if (parts && parts <= PART_BIT(PART_COLON)) {
		name->plain = !name->quoted;
		return add_parts(name, digit, parts) || refuse_digit(digit, cell);
	}
	return split_roles(name, icon, text, cell, letters) &&
	       ((name->roles && !*icon) || set_icon(name, icon, cell));
}

bool name_parse(struct name *name, const struct cell *cell, const struct letters *letters)
{
	autofree char *copy = format("%s", cell->text);
	const char *text = unquote(copy);

	*name = (struct name){ .kind = NAME_UNUSED };
	if (name_is_unused(text))
		return true;
	if (strlen(cell->text) > MAX_NAME_TEXT)
		return refuse_icon(cell);

	name->kind = NAME_USED;
	name->quoted = text != copy;
	stpcpy(name->text, cell->text);
	return parse_text(name, text, cell, letters) || name_keep_quotes(name);
}

/* The same, without a cell. @text may be that of @name itself. */
bool name_from_text(struct name *name, const char *text, const struct letters *letters)
{
	autofree char *copy = format("%s", text);

	return name_parse(name, &(struct cell){ .text = copy }, letters);
}
