// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>

#include "command.h"
#include "display/choice.h"
#include "json.h"
#include "lib/driver.h"
#include "terminal.h"

/* The keys are the names of the driver's files. Both forms of output come from this. */
static json_object *describe(struct lcdseg_display *display)
{
	struct display_state state = must_get_state(display);
	json_object *info = json_object_new_object();

	put_text(info, "device", display->device);
	put_text(info, "chip", display->chip);
	put_text(info, "label", display->label);
	put_place(info, display);
	put_number(info, "columns", display->glass.columns);
	put_number(info, "backplanes", display->glass.backplanes);
	put_number(info, "frame_size", display->frame_size);
	put_number(info, "frame_frequency", state.frame_frequency_hz);
	json_object_object_add(info, "enable", json_object_new_boolean(state.enabled));
	put_number(info, "bank", state.bank);
	put_text(info, "write_bank", state.write_hidden ? "hidden" : "shown");
	put_text(info, "blink", blink_rate_words[state.blink.rate]);
	put_number(info, "blink_period_ms", state.blink.period_ms);
	put_text(info, "blink_mode", blink_mode_words[state.blink.mode]);
	put_number(info, "refresh_ms", state.refresh_ms);
	put_text(info, "status", must_get_status(display));
	return info;
}

static void print_as_json(struct lcdseg_display *display)
{
	json_object *info = describe(display), *object;
	json_object *lines = json_object_new_array();
	json_object *icons = json_object_new_array();

	for (unsigned int i = 0; i < display->num_lines; i++) {
		struct display_line line = must_get_line(display, i);

		object = add_object(lines);
		put_number(object, "digits", line.num_digits);
		put_text(object, "align", alignment_words[line.align]);
		put_number(object, "scroll_step_ms", line.step_ms);
		put_number(object, "number_timeout_ms", line.timeout_ms);
		put_text(object, "message", line.message);
	}
	for (unsigned int i = 0; i < display->glass.num_icons; i++) {
		object = add_object(icons);
		put_text(object, "name", display->icon_names[i]);
		put_number(object, "steps", display->glass.icons[i].num_elements);
	}

	json_object_object_add(info, "lines", lines);
	json_object_object_add(info, "icons", icons);
	print_json(info);
}

static void print_as_text(struct lcdseg_display *display)
{
	json_object *info = describe(display);

	json_object_object_foreach(info, key, value) {
		if (json_object_is_type(value, json_type_string))
			printf("%-16s %s\n", key, printable(json_object_get_string(value)));
		else
			printf("%-16s %d\n", key, json_object_get_int(value));
	}
	json_object_put(info);

	for (unsigned int i = 0; i < display->num_lines; i++) {
		struct display_line line = must_get_line(display, i);

		printf("line %-11u %u digits: \"%s\"\n", i, line.num_digits,
		       printable(line.message));
		printf("  %-14s %s\n", "align", alignment_words[line.align]);
		printf("  %-14s %u\n", "scroll_step_ms", line.step_ms);
		if (line.timeout_ms)
			printf("  %-14s %u\n", "number_timeout_ms", line.timeout_ms);
	}
	for (unsigned int i = 0; i < display->glass.num_icons; i++)
		printf("%-16s %s\n", "icon", printable(display->icon_names[i]));
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find(args->display);

	must(display_load_icons(display));
	if (given("json"))
		print_as_json(display);
	else
		print_as_text(display);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "print a display's settings, lines and icons",
	.help = "Example:\n  lcdsegctl info -d front",
	.options = (const struct argp_option[]){ OPTION_JSON, { } },
	.run = run,
};
