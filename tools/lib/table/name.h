/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef NAME_H
#define NAME_H

#include "lcdseg/lib/frame.h"
#include "lcdseg/lib/glass.h"
#include "part.h"
#include "sheet.h"

#define MAX_ICON_NAME	40
#define MAX_NAME_TEXT	127
#define MAX_ROLES	16
#define MAX_UNITS	4
#define MAX_DIGITS	(LCDSEG_MAX_ELEMENTS / 7)

#define IF_FROM_ZERO	"if the sheet counts its digits from 0, add the row 'first-digit,0'"
#define SIGN_IS_LEFTMOST \
	"a sign belongs to the leftmost digit of its line; " \
	"if the sheet counts from the right, add 'order,right-to-left'"
#define OR_ICON		"if it is an icon, write icon: before it"

/* A stroke or mark of a digit, in the table's order but always counted from 1 */
struct role {
	unsigned int digit;
	enum part part;
};

/* A unit of the line that has this digit */
struct unit {
	unsigned int digit;
	char text[LCDSEG_UNIT_SIZE];
};

/* What an element is: parts of digits, an icon, or both. An icon may be units too. */
struct name {
	enum { NAME_EMPTY, NAME_UNUSED, NAME_USED } kind;
	char text[MAX_NAME_TEXT + 1];	/* as it was written */
	unsigned int roles;
	struct role role[MAX_ROLES];
	bool quoted;
	bool plain;			/* one stroke or mark, written like 1A */
	const char *misfit;		/* why it is an icon and not what it looks like; or NULL */
	char icon[MAX_ICON_NAME + 1];	/* or "" */
	unsigned int step;		/* in a bar; 0 for a plain icon */
	bool literal;			/* the icon was written with "icon:" */
	unsigned int units;
	struct unit unit[MAX_UNITS];
	bool named_by_unit;		/* the icon has no name but that of its first unit */
	char as_unit[LCDSEG_UNIT_SIZE];	/* the icon's name in its own case, if a unit can have it */
};

static inline const struct role *roles_end(const struct name *name)
{
	return name->role + name->roles;
}

bool name_is_unused(const char *text);
bool name_is_stroke(const char *text);
bool name_parse(struct name *name, const struct cell *cell, const struct letters *letters);
bool name_from_text(struct name *name, const char *text, const struct letters *letters);
void name_of_role(struct name *name, unsigned int digit, enum part part);
bool name_add_role(struct name *name, unsigned int digit, enum part part);
bool name_add_roles(struct name *name, const char *text, const struct letters *letters);
bool name_make_icon(struct name *name, const char *reason);
bool name_keep_quotes(struct name *name);

/* loose.c */
bool name_parse_loose(struct name *loose, const struct name *name, const struct letters *letters);

/* units.c */
const char *name_usual_unit(const struct name *name);

#endif
