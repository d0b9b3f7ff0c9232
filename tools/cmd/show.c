// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "display/choice.h"
#include "display/draw.h"
#include "lib/driver.h"
#include "lib/svg.h"

/* Enabling and disabling wake no one, and are noticed within this time. */
#define RECHECK_MS	500
/* Without the module, nothing tells of any change. */
#define POLL_MS		50

#define KEY_SVG		0x100

static void draw(const struct lcdseg_display *display, const struct display_view *view)
{
	autofree char *svg = NULL;
	const struct lcdseg_glass bare = {
		.columns = display->glass.columns, .backplanes = display->glass.backplanes,
	};
	const struct lcdseg_glass *glass = given("grid") ? &bare : &display->glass;

	if (!given("svg")) {
		draw_glass_or_grid(glass, display->icon_names, view->half[view->second_half]);
		return;
	}
	svg = svg_draw(glass, display->icon_names, view->half[0], view->half[1], view->period_ms);
	fputs(svg, stdout);
}

static void draw_given_frame(const struct lcdseg_display *display, const char *hex)
{
	struct display_view view = { };
	bool empty = !hex[strspn(hex, " ,\n")];

	if (!empty && lcdseg_parse_frame(hex, view.half[0], display->frame_size) < 0)
		usage_error("frame '%s' is not up to %u bytes in hex", hex, display->frame_size);
	draw(display, &view);
}

static void draw_view(const struct lcdseg_display *display, const struct display_view *view)
{
	static const struct display_view blank;

	/* A reader that has stopped must not hold up a signal. */
	loop_wait(STDOUT_FILENO, POLLOUT, given("follow") ? -1 : 0);
	if (given("follow") && isatty(STDOUT_FILENO))
		fputs(CLEAR_SCREEN, stdout);
	if (given("svg") && !view->enabled) {
		warnx("the display is disabled, so the picture is blank");
		draw(display, &blank);
		return;
	}
	draw(display, view);
	if (!view->enabled)
		puts("The display is disabled: the glass shows none of this.");
}

/* Goes on until the output fails. */
static void follow(struct lcdseg_display *display, struct display_view *drawn)
{
	struct display_view view;

	while (!fflush(stdout)) {
		int fd = display->direct ? -1 : must(driver_watch(display));

		must(display_read_view(display, &view));
		if (view.enabled != drawn->enabled ||
		    memcmp(view.half[view.second_half], drawn->half[drawn->second_half],
			   display->frame_size) != 0) {
			draw_view(display, &view);
			*drawn = view;
		} else {
			loop_wait(fd, POLLPRI, display->direct ? POLL_MS : RECHECK_MS);
		}
	}
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display;
	struct display_view view;

	if (given("svg") && given("follow"))
		usage_error("--svg prints one picture, so it cannot go with --follow");
	display = must_find(args->display);
	must(display_load_digits(display));
	must(display_load_icons(display));
	if (given("frame")) {
		draw_given_frame(display, given("frame"));
		return EXIT_SUCCESS;
	}

	must(display_read_view(display, &view));
	/* A single picture has the lit half of a blink. */
	if (!given("follow"))
		view.second_half = false;
	draw_view(display, &view);
	if (given("follow"))
		follow(display, &view);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw the glass in the terminal",
	.help = "The picture is what the chips have been sent, not what they really show.\n"
		"Example:\n  lcdsegctl show --follow",
	.options = (const struct argp_option[]){
		{ "follow", 'f', NULL, 0, "draw again at each change", 0 },
		{ "grid", 'g', NULL, 0, "draw columns and backplanes, not digits", 0 },
		{ "frame", 'x', "HEX", 0, "draw this frame, and leave the glass alone", 0 },
		{ "svg", KEY_SVG, NULL, 0, "print the picture as SVG", 0 },
		{ }
	},
	.run = run,
};
