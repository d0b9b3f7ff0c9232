// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "json.h"
#include "terminal.h"

static void set_level(struct lcdseg_display *display, unsigned int index, const char *word)
{
	autofree char *key = format("icon:%s", display->icon_names[index]);
	int result = lcdseg_display_set(display, key, word);

	if (result && errno == EINVAL)
		usage_error("%s", lcdseg_last_error());
	must(result);
	warn_if_unseen(display, false);
}

/* Prints the icons from the one at @first up to the one before @end. */
static void list_icons(struct lcdseg_display *display, unsigned int first, unsigned int end)
{
	json_object *array = given("json") ? json_object_new_array() : NULL;
	u8 frame[LCDSEG_MAX_FRAME];

	must(display_read_frame(display, LCDSEG_PLANE_SHOWN, frame));
	for (unsigned int i = first; i < end; i++) {
		const struct lcdseg_icon *icon = &display->glass.icons[i];
		unsigned int level = lcdseg_icon_level(icon, frame), steps = icon->num_elements;

		if (array) {
			json_object *object = add_object(array);

			put_text(object, "name", display->icon_names[i]);
			put_number(object, "level", level);
			put_number(object, "steps", steps);
		} else {
			printf("%s\t%u/%u\n", printable(display->icon_names[i]), level, steps);
		}
	}
	if (array)
		print_json(array);
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find(args->display);
	unsigned int index;

	must(display_load_icons(display));
	if (!args->count) {
		list_icons(display, 0, display->glass.num_icons);
		return EXIT_SUCCESS;
	}

	index = must(display_find_icon(display, args->word[0]));
	if (args->count == 2)
		set_level(display, index, args->word[1]);
	if (args->count == 1 || given("json"))
		list_icons(display, index, index + 1);
	return EXIT_SUCCESS;
}

const struct command icon_command = {
	.name = "icon",
	.summary = "list the icons, or set one",
	.usage = "[NAME [on|off|LEVEL|SHARE]]",
	.help = "NAME is as in the pin table; its case matters only to tell two icons apart.\n"
		"Examples:\n  lcdsegctl icon alarm on\n  lcdsegctl icon battery 70%",
	.options = (const struct argp_option[]){ OPTION_JSON, { } },
	.max_words = 2,
	.run = run,
};
