// SPDX-License-Identifier: GPL-2.0
/* What the doctor tells its user, and asks */

#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "chips/cascade.h"
#include "doctor.h"

/* A script may leave its input open with no intention of answering. */
#define SCRIPT_ANSWER_MS	1000

static unsigned int problems;
static bool writing_allowed;

void report(const char *remedy, const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = format_list(fmt, args);
	va_end(args);
	printf("problem: %s\n  %s\n", printable(text), remedy);
	free(text);
	problems++;
}

unsigned int problems_reported(void)
{
	return problems;
}

static bool is_blank(struct display *display)
{
	static const u8 blank[LCDSEG_MAX_FRAME];
	u8 frame[LCDSEG_MAX_FRAME];

	display_get_frame(display, DISPLAY_PLANE_WRITTEN, frame);
	return !memcmp(frame, blank, display->frame_size);
}

/*
 * Tells of the settings that keep a display that works from showing text. @options
 * choose it on a command line, and start with a space unless they are empty.
 */
void note_content(struct display *display, const char *options)
{
	struct display_state state = display_get_state(display);
	char *remedy = format("Run 'lcdsegctl%s enable on'.", options);
	const char *name = display->name;

	if (!state.enabled)
		report(remedy, "%s is disabled", name);
	free(remedy);

	if (state.write_hidden)
		printf("note: writes to %s go to the hidden bank; 'lcdsegctl%s %s' ends that\n", name,
		       options, "bank --write shown");
	else if (is_blank(display))
		printf("note: %s is blank; 'lcdsegctl%s test' lights it\n", name, options);

	if (!display->num_lines)
		printf("note: no digits are described for %s, so it cannot show text; %s%s %s\n",
		       name, "'lcdsegctl", options, "map' finds them");
}

void allow_writing(void)
{
	writing_allowed = true;
}

/* Someone at a terminal sees the question only if the output goes there too. */
static bool answer_will_come(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	if (isatty(STDIN_FILENO))
		return isatty(STDOUT_FILENO);
	return poll(&input, 1, SCRIPT_ANSWER_MS) > 0;
}

static bool answer_is_yes(void)
{
	static const char * const yes[] = { "y", "yes", NULL };
	char answer[80];

	if (!answer_will_come() || !fgets(answer, sizeof(answer), stdin))
		return false;
	answer[strcspn(answer, "\r\n")] = '\0';
	return find_word(answer, yes) >= 0;
}

bool may_write(unsigned int bus, const struct lcdseg_chip *chip)
{
	char addresses[LCDSEG_ADDRESSES_SIZE];
	bool yes;

	if (writing_allowed)
		return true;

	lcdseg_chip_name_addresses(chip, addresses);
	printf("To find the %s, this has to write to %s on bus %u, which could\n"
	       "upset another kind of device there. Go on? [y/N] ", chip->name, addresses, bus);
	fflush(stdout);
	yes = answer_is_yes();
	if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
		puts(yes ? "y" : "n");
	if (!yes)
		puts("note: nothing was written; 'lcdsegctl doctor --yes' does not ask");
	return yes;
}
