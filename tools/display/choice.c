// SPDX-License-Identifier: GPL-2.0
/* Opens the display that the command line chooses, and joins it to the program's loop */

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "choice.h"
#include "draw.h"
#include "lib/direct.h"
#include "lib/driver.h"
#include "table/file.h"
#include "terminal.h"

static struct display_options options = { .brief = true, .note = print_note, .block = loop_block };
static struct display_route route;
static struct lcdseg_display *found;

void display_set_route(const struct display_route *chosen)
{
	route = *chosen;
	options.unfinished = route.unfinished;
}

static struct lcdseg_display *join_loop(struct lcdseg_display *display)
{
	if (display && display->direct)
		loop_set_display(display);
	return display;
}

struct lcdseg_display *display_open_table(unsigned int bus, const struct table *table)
{
	return join_loop(direct_open_table(bus, table, &options));
}

struct lcdseg_display *display_open_cascade(unsigned int bus, unsigned int address,
					    const struct lcdseg_cascade *cascade)
{
	return join_loop(direct_open_cascade(bus, address, cascade, &options));
}

void display_close(struct lcdseg_display *display)
{
	lcdseg_display_close(display);
	loop_set_display(NULL);
}

static void *must_exist(void *opened)
{
	must(opened ? 0 : -1);
	return opened;
}

static struct lcdseg_display *open_route(void)
{
	struct table *table = route.unfinished ? table_load_unfinished(route.glass) :
						 table_load(route.glass, NULL);

	return must_exist(display_open_port(&route.port, table, &options));
}

struct lcdseg_display * const *display_list(void)
{
	static struct lcdseg_display *only[2];

	if (!route.glass)
		return must_exist(display_open_all(&options));
	only[0] = open_route();
	return only;
}

struct lcdseg_display * const *display_list_drivers(void)
{
	static struct lcdseg_display **list;

	if (!list)
		list = must_exist(driver_open_all(&options));
	return list;
}

/* @which is as for display_open(). */
struct lcdseg_display *display_find(const char *which)
{
	found = route.glass ? open_route() : must_exist(display_open(which, &options));
	return join_loop(found);
}

/* A virtual display that this run has changed is drawn on a terminal, and again as it changes. */
static void draw_virtual(void)
{
	static u8 drawn[LCDSEG_MAX_FRAME];
	static bool has_drawn;
	u8 frame[LCDSEG_MAX_FRAME] = { };

	if (!found->is_virtual || !direct_has_changed(found) || !isatty(STDOUT_FILENO))
		return;
	if (display_get_state(found).enabled)
		must(display_read_frame(found, LCDSEG_PLANE_SHOWN, frame));
	if (has_drawn && !memcmp(frame, drawn, sizeof(frame)))
		return;

	if (has_drawn)
		fputs(CLEAR_SCREEN, stdout);
	if (!found->num_lines)
		draw_grid(found->columns, found->backplanes, frame);
	draw_glass(&found->glass, found->icon_names, frame);
	fflush(stdout);
	memcpy(drawn, frame, sizeof(frame));
	has_drawn = true;
}

/* The same for a command that changes the display, and so waits until test or map has ended */
struct lcdseg_display *display_find_locked(const char *which)
{
	display_lock(display_find(which), LOCK_SH);
	loop_set_idle(draw_virtual);
	return found;
}

/* Without the module, what a command has set going needs the program to stay. */
void display_finish(void)
{
	if (found)
		draw_virtual();
	if (!found || !found->direct || !direct_activity(found))
		return;

	display_lock(found, LOCK_UN);
	warnx("without the module, %s lasts while this runs; Ctrl-C stops it",
	      direct_activity(found));
	while (direct_activity(found))
		loop_sleep(lcdseg_display_next_step(found));
}
