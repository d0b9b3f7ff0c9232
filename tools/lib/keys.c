// SPDX-License-Identifier: LGPL-2.1-or-later
/* A change that is given as a key and a value, as on a command line or in JSON */

#include <stdlib.h>
#include <string.h>

#include "value.h"

/* Reads a step, or a share of the way from the step @first to @last. No value is step 0. */
static bool parse_step(const char *value, unsigned int first, unsigned int last, unsigned int *step)
{
	struct lcdseg_reading reading;
	locale_t callers;
	double share;
	char *end;

	*step = 0;
	if (lcdseg_reading_parse(&reading, value) || reading.sign || reading.comma)
		return parse_number(value, last, step);
	if (!reading.numerals)
		return true;
	if (strcmp(reading.unit, "%") != 0)
		return parse_number(value, last, step);

	callers = leave_locale();
	share = strtod(value, &end);
	restore_locale(callers);
	if (share > 100)
		return false;
	*step = first + (unsigned int)((share * (last - first) + 50) / 100);
	return true;
}

static int set_icon(struct lcdseg_display *display, const char *name, const char *value)
{
	static const char * const switches[] = { "off", "on", "false", "true", NULL };
	int steps = lcdseg_display_icon_steps(display, name), word = find_word(value, switches);
	unsigned int level = word % 2 == 1 ? steps : 0;

	if (steps < 0)
		return -1;
	if (word < 0 && !parse_step(value, 0, steps, &level))
		return set_error(EINVAL,
				 "'%.40s' is not on, off, a level from 0 to %d, or 0%% to 100%%",
				 value, steps);
	return lcdseg_display_set_icon(display, name, level);
}

static int set_needle(struct lcdseg_display *display, const char *name, const char *value)
{
	int steps = lcdseg_display_icon_steps(display, name);
	unsigned int step;

	if (steps < 0)
		return -1;
	if (!parse_step(value, 1, steps, &step))
		return set_error(EINVAL, "'%.40s' is not a step from 0 to %d, or 0%% to 100%%",
				 value, steps);
	return lcdseg_display_set_needle(display, name, step);
}

static int set_key(struct lcdseg_display *display, const char *key, const char *value)
{
	autofree char *plain = NULL;
	unsigned int line;

	if (parse_line_name(key, "number", &line))
		return lcdseg_display_set_number(display, line, value ?: "nan");
	if (parse_line_name(key, "text", &line) && value)
		return lcdseg_display_set_text(display, line, value);

	plain = value_normalize(value ?: "nan");
	if (after(key, "icon:"))
		return set_icon(display, after(key, "icon:"), trim(plain));
	if (after(key, "needle:"))
		return set_needle(display, after(key, "needle:"), trim(plain));
	if (!strcmp(key, "blink") && value)
		return lcdseg_display_set_blink(display, plain, LCDSEG_RATE_KEEP);

	if (!strcmp(key, "blink") || parse_line_name(key, "text", &line))
		return set_error(EINVAL, "this key needs a value");
	return set_error(EINVAL, "the keys are number, text, icon:NAME, needle:NAME and blink");
}

int lcdseg_display_set(struct lcdseg_display *display, const char *key, const char *value)
{
	return set_key(display, key, value) ? display_fail_screen(display) : 0;
}
