// SPDX-License-Identifier: GPL-2.0
/* Opens the display that the command line chooses, and joins it to the program's loop */

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "choice.h"
#include "draw.h"
#include "lcdseg/chips/commit.h"
#include "lib/direct.h"
#include "lib/driver.h"
#include "table/file.h"
#include "terminal.h"

#define PATTERN_POLL_MS		20
/* A command whose last change the bus does not take stays for this many retries. */
#define MAX_RETRIES		30

/* A program that is ending does not wait, since the display keeps its change for later. */
static bool wait_for_pattern(struct lcdseg_display *display, unsigned int tries)
{
	if (loop_is_ending())
		return false;
	if (!tries)
		warnx("waiting for another run to finish with %s", display->name);
	loop_sleep(PATTERN_POLL_MS);
	return true;
}

static struct display_options options = {
	.brief = true, .note = print_note, .block = loop_block, .wait = wait_for_pattern,
	.review_table = table_print_notes,
};

/* What --bus, --spi or --gpios, and --glass say */
static struct port route_port;
static const char *route_glass;

static struct lcdseg_display *found;

/* @glass is NULL for the driver's displays or a recorded one. An @unfinished one lacks strokes. */
void choice_set_route(const struct port *port, const char *glass, bool unfinished)
{
	route_port = *port;
	route_glass = glass;
	options.unfinished = unfinished;
}

/*
 * Returns the options that name @port and the pin table @glass, as a new string for the user's
 * shell. It starts with a space. A @port that is not known is NULL.
 */
char *route_options(const struct port *port, const char *glass)
{
	autofree char *text = port ? port_text(port) : NULL;
	autofree char *place = port ? shell_word(text) : NULL, *path = shell_word(glass);

	if (!port)
		return format(" --glass %s", path);
	return format(" --%s %s --glass %s", port_words[port->kind].option, place, path);
}

static struct lcdseg_display *join_loop(struct lcdseg_display *display)
{
	if (display && display->direct)
		loop_set_display(display);
	return display;
}

struct lcdseg_display *display_open_table(const struct port *port, const struct table *table)
{
	return join_loop(direct_open_table(port, table, &options));
}

struct lcdseg_display *display_open_cascade(const struct port *port, unsigned int address,
					    const struct lcdseg_cascade *cascade)
{
	return join_loop(direct_open_cascade(port, address, cascade, &options));
}

void display_close(struct lcdseg_display *display)
{
	lcdseg_display_close(display);
	loop_set_display(NULL);
}

static struct lcdseg_display *open_route(void)
{
	struct table *table = options.unfinished ? table_load_unfinished(route_glass) :
						   table_load(route_glass, NULL);

	return must_exist(display_open_port(&route_port, table, &options));
}

struct lcdseg_display * const *must_list(void)
{
	static struct lcdseg_display *only[2];

	if (!route_glass)
		return must_exist(display_open_all(&options));
	only[0] = open_route();
	return only;
}

struct lcdseg_display * const *must_list_drivers(void)
{
	static struct lcdseg_display **list;

	if (!list)
		list = must_exist(driver_open_all(&options));
	return list;
}

/* @which is as for display_open(). */
struct lcdseg_display *must_find(const char *which)
{
	found = route_glass ? open_route() : must_exist(display_open(which, &options));
	return join_loop(found);
}

/* A virtual display that this run has changed is drawn on a terminal, and again as it changes. */
static void draw_virtual(void)
{
	static u8 drawn[LCDSEG_MAX_FRAME];
	static bool has_drawn;
	struct display_view view;
	u8 *frame = view.half[0];

	if (!found->is_virtual || !direct_has_changed(found) || !isatty(STDOUT_FILENO))
		return;
	must(display_read_view(found, &view));
	if (!view.enabled)
		memset(frame, 0, sizeof(drawn));
	if (has_drawn && !memcmp(frame, drawn, sizeof(drawn)))
		return;

	if (has_drawn)
		fputs(CLEAR_SCREEN, stdout);
	draw_glass_or_grid(&found->glass, found->icon_names, frame);
	fflush(stdout);
	memcpy(drawn, frame, sizeof(drawn));
	has_drawn = true;
}

/* The same for a command that changes the display, and so waits until test or map has ended */
struct lcdseg_display *must_find_to_change(const char *which)
{
	must(display_await_glass(must_find(which)));
	loop_set_idle(draw_virtual);
	return found;
}

/* Without the module, what a command has set going needs the program to stay. */
void choice_finish(void)
{
	if (found)
		draw_virtual();
	if (!found || !found->direct)
		return;

	if (direct_activity(found))
		warnx("without the module, %s lasts while this runs; Ctrl-C stops it",
		      direct_activity(found));
	while (direct_activity(found))
		loop_sleep(lcdseg_display_next_step(found));
	for (unsigned int i = 0; i < MAX_RETRIES && direct_is_behind(found); i++)
		loop_sleep(LCDSEG_RETRY_MS);
}
