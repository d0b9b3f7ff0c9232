// SPDX-License-Identifier: LGPL-2.1-or-later
/* Readings as people and other programs write them, and with the decimals that they ask for */

#include <float.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "value.h"

#define MAX_QUOTE	40

/* Returns a new string, in which the characters that the driver lacks are replaced. */
char *value_normalize(const char *value)
{
	static const struct {
		const char *typed;
		const char *plain;
	} spellings[] = {
		{ "\u2212", "-" }, { "\u00a0", " " }, { "\u202f", " " }, { "\t", " " },
		{ "\ufeff", "" }, { "\r", " " }, { "\n", " " },
	};
	char *plain = zalloc(strlen(value) + 1), *to = plain;

	while (*value) {
		size_t i = *value >= ' ' && *value <= '~' ? ARRAY_SIZE(spellings) : 0;

		while (i < ARRAY_SIZE(spellings) &&
		       strncmp(value, spellings[i].typed, strlen(spellings[i].typed)) != 0)
			i++;
		if (i == ARRAY_SIZE(spellings)) {
			*to++ = *value++;
		} else {
			to = stpcpy(to, spellings[i].plain);
			value += strlen(spellings[i].typed);
		}
	}
	return plain;
}

/* Returns @value in quotes as a new string, without its line's end, and cut short if it is long. */
char *value_quote(const char *value)
{
	size_t length = strcspn(value, "\r\n");
	char *quoted = format("'%.*s%s'", length > MAX_QUOTE ? MAX_QUOTE : (int)length, value,
			      length > MAX_QUOTE ? "..." : "");

	make_printable(quoted);
	return quoted;
}

/* 1,234 is either of two numbers, unless the environment's locale has a decimal comma. */
static bool is_ambiguous(const struct lcdseg_reading *reading)
{
	locale_t locale;
	bool ambiguous;

	if (!reading->comma || reading->count - reading->whole != 3 || !reading->whole ||
	    reading->whole > 3 || *reading->numerals == '0')
		return false;

	locale = newlocale(LC_NUMERIC_MASK, "", NULL);
	ambiguous = !locale || *nl_langinfo_l(RADIXCHAR, locale) != ',';
	if (locale)
		freelocale(locale);
	return ambiguous;
}

/*
 * Returns @value as the driver takes it in a new string, into which @reading then points.
 * It gets @unit, which may be NULL, if it has none.
 */
char *value_parse(const char *value, const char *unit, struct lcdseg_reading *reading)
{
	autofree char *quoted = NULL;
	char *plain = value_normalize(value);
	int error = lcdseg_reading_parse(reading, plain);

	if (!error && unit && *unit && !*reading->unit) {
		append(&plain, " %s", unit);
		error = lcdseg_reading_parse(reading, plain);
		value = plain;
	}
	if (!error && !is_ambiguous(reading))
		return plain;

	quoted = value_quote(value);
	if (error == -EMSGSIZE)
		set_error(EINVAL, "%s is longer than %d bytes", quoted, LCDSEG_MAX_READING);
	else if (error)
		set_error(EINVAL, "%s is not a reading, such as 23.456, -1e-2, 12.5mV or nan",
			  quoted);
	else
		set_error(EINVAL, "%s can be either of two numbers; %s", quoted,
			  "leave a comma for thousands out, or write a decimal point");
	free(plain);
	return NULL;
}

/* Tells what @line makes of a parsed value. Fails for a user who cannot open the device. */
int value_preview(struct lcdseg_display *display, unsigned int line, const char *value,
		  struct value_preview *preview)
{
	autofree char *message = NULL;
	struct lcdseg_reading reading;
	struct lcdseg_text text;
	const char *separator;

	if (lcdseg_reading_parse(&reading, value) || display_model_line(display, line, &text))
		return -1;

	message = zalloc(lcdseg_reading_room(text.line));
	preview->fit = lcdseg_reading_place(&text, &reading, message);
	separator = strpbrk(message, ".,:");
	preview->decimals = separator ? (int)strspn(separator + 1, "0123456789") : 0;
	preview->is_finite = reading.numerals;
	preview->is_blank = !*message;
	preview->draws_unit = preview->fit == LCDSEG_FIT_ALL && *reading.unit && !text.symbols;
	return 0;
}

/* Returns a new string. @exact has no unit. */
static char *fit_decimals(struct lcdseg_display *display, unsigned int line,
			  const struct lcdseg_reading *reading, const char *exact, int decimals)
{
	char numerals[4 * LCDSEG_MAX_DECIMALS], *rounded;
	struct value_preview shown, bare;
	const char *unit = reading->unit;

	if (!lcdseg_reading_round(reading, decimals, numerals, sizeof(numerals)))
		return format("%s %s", exact, unit);
	rounded = format("%s %s", numerals, unit);
	if (value_preview(display, line, rounded, &shown) ||
	    (shown.decimals == decimals && shown.fit != LCDSEG_FIT_RESCALED))
		return rounded;
	free(rounded);

	/* Decimals that are asked for win over a unit that takes digits. */
	if (shown.draws_unit && !value_preview(display, line, numerals, &bare) &&
	    bare.decimals > shown.decimals) {
		shown = bare;
		unit = "";
	}

	/* A line that rounds further gets the exact value, so that it is rounded only once. */
	if (reading->count - reading->whole - reading->exponent <= decimals ||
	    (shown.decimals == decimals && shown.fit != LCDSEG_FIT_RESCALED))
		exact = numerals;
	return format("%s %s", exact, unit);
}

/* Returns what lcdseg_display_set_reading() sends to the display, as a new string. */
char *value_prepare(struct lcdseg_display *display, unsigned int line, const char *value,
		    int decimals, const char *unit)
{
	autofree char *exact = NULL;
	struct lcdseg_reading reading;
	char *plain, *fitted;

	if (decimals < -1 || decimals > LCDSEG_MAX_DECIMALS) {
		set_error(EINVAL, "decimals go from 0 to %d, not to %d", LCDSEG_MAX_DECIMALS,
			  decimals);
		return NULL;
	}
	if (display_check_line(display, line))
		return NULL;
	plain = value_parse(value, unit, &reading);
	if (!plain || decimals < 0 || !reading.numerals)
		return plain;

	exact = format("%.*s", (int)(reading.end - plain), plain);
	fitted = fit_decimals(display, line, &reading, exact, decimals);
	free(plain);
	return fitted;
}

int lcdseg_display_set_reading(struct lcdseg_display *display, unsigned int line, const char *value,
			       int decimals, const char *unit)
{
	autofree char *sent = value_prepare(display, line, value, decimals, unit);

	if (!sent)
		return display_fail_screen(display);
	return display_submit(display, "show the number",
			      change_of(LCDSEG_CHANGE_NUMBER, line, sent, NULL, strlen(sent)));
}

int lcdseg_display_set_number(struct lcdseg_display *display, unsigned int line, const char *value)
{
	return lcdseg_display_set_reading(display, line, value, -1, NULL);
}

/* The reading has the fewest digits that stand for the same double. */
int lcdseg_display_set_value(struct lcdseg_display *display, unsigned int line, double value,
			     int decimals, const char *unit)
{
	locale_t callers = leave_locale();
	char text[32];

	for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
		snprintf(text, sizeof(text), "%.*g", digits, value);
		if (strtod(text, NULL) == value)
			break;
	}
	restore_locale(callers);
	return lcdseg_display_set_reading(display, line, text, decimals, unit);
}
