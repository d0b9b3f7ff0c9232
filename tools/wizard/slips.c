// SPDX-License-Identifier: GPL-2.0
/* Answers that were most likely meant otherwise, and those that have turned out wrong */

#include <ctype.h>
#include <string.h>

#include "session.h"

#define MARKS	"The point after digit 2 is 2DP, and a colon there is 2COL; also 2COMMA, 2DEG."
#define SIGNS	"A sign before digit 1 is 1MINUS or 1PLUS, and the digit's middle stroke is 1G."
#define BLANK	"If nothing is lit, press Enter alone."
#define STROKES	"Type the digit's number and then one stroke's letter, such as 1A; help shows them."

static const struct {
	const char *advice;
	const char *words[16];
} slips[] = {
	{ "To stop, type quit; the answers so far are kept.",
	  { "exit", "q", "stop", "end", "done", "bye", "abort", "cancel", "save" } },
	{ "To take an answer back, type undo.", { "u", "back", "oops", "redo" } },
	{ "Name what is lit, such as 1A. " BLANK,
	  { "y", "yes", "n", "no", "ok", "skip", "next", "enter", "blank", "empty", "off", "na",
	    "x", "unused" } },
	{ MARKS,
	  { "dp", "p", "dot", "point", "decimal", "col", "colon", "comma", "deg", "degree" } },
	{ SIGNS, { "minus", "plus", "dash", "sign" } },
};

/* Keeps only the letters of @icon, so that "DP 2" is found as "dp". */
static void copy_letters(char *letters, const char *icon)
{
	for (; *icon; icon++)
		if (isalpha((unsigned char)*icon) || !isascii(*icon))
			*letters++ = *icon;
	*letters = 0;
}

/* Returns what to type instead of @text, which was parsed as @name; or NULL if it is fine. */
const char *slip_advice(const struct name *name, const char *text)
{
	char letters[sizeof(name->icon)];

	/* In a table "-" is an unused element, but here it is what a lit minus looks like. */
	if (name->kind == NAME_UNUSED)
		return *text ? BLANK "\n" SIGNS : NULL;
	if (!*name->icon || name->literal || name->named_by_unit)
		return NULL;

	if (isdigit((unsigned char)*name->icon))
		return STROKES;
	/* Beside a mark, as in minus/1MINUS, the icon's name is no slip. */
	if (name->roles)
		return NULL;

	copy_letters(letters, name->icon);
	if (!*letters || !strcmp(letters, "\u00b0"))
		return MARKS "\n" SIGNS;
	if (!letters[1] && *letters >= 'a' && *letters <= 'm')
		return STROKES;
	for (size_t i = 0; i < ARRAY_SIZE(slips); i++)
		if (find_word(letters, slips[i].words) >= 0)
			return slips[i].advice;
	return NULL;
}

/* Whatever is asked from here on, all the checks come after it. */
void note_slip(struct session *session)
{
	struct progress *now = &session->now;

	now->slipped = true;
	now->checks_passed = 0;
	now->misses = 0;
	now->span = 0;
	now->more = false;
	now->lead = -1;
}

static bool was_guessed(const struct progress *now, const struct name *name)
{
	return name->roles && now->guessed[name->role->digit] & PART_BIT(name->role->part);
}

/* A guess that was wrongly accepted is seldom wrong in one element only, so all guesses go. */
void forget_name(struct session *session, unsigned int element)
{
	struct table *table = session->table;
	struct progress *now = &session->now;

	if (was_guessed(now, &table->name[element])) {
		for (unsigned int i = 0; i < table->elements; i++)
			if (was_guessed(now, &table->name[i]))
				table->name[i] = (struct name){ };
		memset(now->guessed, 0, sizeof(now->guessed));
	}
	table->name[element] = (struct name){ };
	note_slip(session);
}
