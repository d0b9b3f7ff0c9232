// SPDX-License-Identifier: GPL-2.0
/* What the doctor tells its user, and asks */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "display/pattern.h"
#include "doctor.h"
#include "lcdseg/chips/cascade.h"
#include "lib/table/chips.h"
#include "terminal.h"

struct doctor_options doctor_options;
static unsigned int problems;

void report(const char *remedy, const char *fmt, ...)
{
	autofree char *text = NULL;
	va_list args;

	va_start(args, fmt);
	text = format_list(fmt, args);
	va_end(args);
	printf("problem: %s\n  %s\n", printable(text), remedy);
	problems++;
}

unsigned int problems_reported(void)
{
	return problems;
}

static bool is_blank(struct lcdseg_display *display)
{
	static const u8 blank[LCDSEG_MAX_FRAME];
	u8 frame[LCDSEG_MAX_FRAME];

	must(display_read_frame(display, LCDSEG_PLANE_WRITTEN, frame));
	return !memcmp(frame, blank, display->frame_size);
}

/*
 * Tells of the settings that keep a display that works from showing text. @options
 * choose it on a command line, and start with a space unless they are empty.
 */
void note_content(struct lcdseg_display *display, const char *options)
{
	autofree char *remedy = format("Run 'lcdsegctl%s enable on'.", options);
	struct display_state state = must_get_state(display);
	const char *name = display->name;

	if (!state.enabled)
		report(remedy, "%s is disabled", name);

	if (state.write_hidden)
		printf("note: writes to %s go to the hidden bank; 'lcdsegctl%s %s' ends that\n",
		       name, options, "bank --write shown");
	else if (is_blank(display))
		printf("note: %s is blank; 'lcdsegctl%s test' lights it\n", name, options);

	if (!display->num_lines)
		printf("note: no digits are described for %s, so it cannot show text; %s%s %s\n",
		       name, "'lcdsegctl", options, "map' finds them");
}

bool may_write(const struct description *description)
{
	autofree char *place = port_name(&description->port);
	const struct lcdseg_chip *chip = description->cascade.chip;
	char addresses[LCDSEG_ADDRESSES_SIZE];

	if (doctor_options.yes)
		return true;

	if (lcdseg_chip_is_spi(chip)) {
		printf("To try the %s, this has to write to %s, which could\n", chip->name, place);
	} else {
		lcdseg_chip_name_addresses(chip, addresses);
		printf("To find the %s, this has to write to %s on %s, which could\n",
		       chip->name, addresses, place);
	}
	if (confirm("upset another kind of device there. Go on?", stdout) == ANSWER_YES)
		return true;
	puts("note: nothing was written; 'lcdsegctl doctor --yes' does not ask");
	return false;
}

/* For a chip with three wires. Unless it @may_light the glass, this only says what is not known. */
void ask_about_glass(struct lcdseg_display *display, bool may_light, const char *options)
{
	enum answer answer = may_light ? confirm_glass_lit(display, stdout) : ANSWER_NONE;

	if (answer == ANSWER_NO)
		report("Check the supply, and the wires of CS, WR and DATA; on SPI, WR is on SCLK\n"
		       "  and DATA on MOSI. Read the chip's name. On 5 V it needs a level shifter.",
		       "%s does not light its glass", display->name);
	else if (answer == ANSWER_NONE)
		printf("note: %s never answers, so it is not known whether %s is there;\n"
		       "  'lcdsegctl%s test on' lights it for you to see\n",
		       a_chip(display->chip).text, display->name, options);
}
