// SPDX-License-Identifier: GPL-2.0
/* What the user types for an element: a name, or something that is likely to be a slip */

#include <ctype.h>
#include <linux/minmax.h>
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

/* Whether @letters only say where a stroke is, as "top" and "upperleft" do */
static bool is_place(const char *letters)
{
	static const char * const words[] = {
		"top", "bottom", "middle", "upper", "lower", "left", "right", "centre", "center",
		"diagonal", "half", "stroke", "segment", "digit", "of", "the",
	};
	size_t i = 0;

	while (*letters && i < ARRAY_SIZE(words)) {
		if (strncmp(letters, words[i], strlen(words[i])) != 0) {
			i++;
			continue;
		}
		letters += strlen(words[i]);
		i = 0;
	}
	return !*letters;
}

/* Returns what to type instead of @text, which was parsed as @name; or NULL if it is fine. */
static const char *slip_advice(const struct name *name, const char *text)
{
	char letters[sizeof(name->icon)] = "";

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
	if ((!letters[1] && *letters >= 'a' && *letters <= 'm') || is_place(letters))
		return STROKES;
	for (size_t i = 0; i < ARRAY_SIZE(slips); i++)
		if (find_word(letters, slips[i].words) >= 0)
			return slips[i].advice;
	return NULL;
}

static unsigned int last_digit_of(const struct name *name)
{
	unsigned int last = 0;

	for (unsigned int i = 0; i < name->roles; i++)
		last = max(last, name->role[i].digit);
	for (unsigned int i = 0; i < name->units; i++)
		last = max(last, name->unit[i].digit);
	return last;
}

/* Says why, if @text is no name that this glass can have. */
bool read_name(const struct table *table, char *text, struct name *name)
{
	static const char * const nothing[] = { "none", "nothing", NULL };
	unsigned int digits = settings_digits(&table->settings);
	const struct cell cell = { .text = text };
	const char *advice;

	if (find_word(text, nothing) >= 0)
		*text = 0;
	if (!name_parse(name, &cell, &table->settings.letters)) {
		printf("That cannot be a name: %s.\n", lcdseg_last_error());
		return false;
	}

	advice = slip_advice(name, text);
	if (advice) {
		printf("%s\nFor a symbol of just that name, type icon: before it.\n", advice);
		if (name_usual_unit(name))
			printf("For the unit, type 1UNIT:%s.\n", name_usual_unit(name));
		return false;
	}
	/* A spreadsheet that splits rows at semicolons would start a cell there. */
	if (strchr(text, ';')) {
		puts("Choose a name without a semicolon.");
		return false;
	}

	if (last_digit_of(name) > digits) {
		printf("The glass has %u digits. If that is wrong, type lines.\n", digits);
		return false;
	}
	return true;
}
