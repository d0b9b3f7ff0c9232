// SPDX-License-Identifier: LGPL-2.1-or-later
/* The public calls that tell what a display is, and what it shows */

#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "svg.h"

const struct lcdseg_description *lcdseg_display_describe(struct lcdseg_display *display)
{
	struct lcdseg_description *description;
	struct display_state state;
	unsigned int *digits;

	if (display->description)
		return display->description;
	if (display_load_digits(display) || display_load_icons(display) ||
	    display_read_state(display, &state))
		return NULL;

	description = zalloc(sizeof(*description) + display->num_lines * sizeof(*digits));
	digits = (unsigned int *)(description + 1);
	for (unsigned int i = 0; i < display->num_lines; i++)
		digits[i] = display->glass.lines[i].num_digits;
	*description = (struct lcdseg_description){
		.name = display->name,
		.label = display->label,
		.chip = display->chip,
		.columns = display->columns,
		.backplanes = display->backplanes,
		.frame_size = display->frame_size,
		.max_contrast = state.max_contrast,
		.num_lines = display->num_lines,
		.num_icons = display->glass.num_icons,
		.digits = digits,
		.icons = (const char * const *)display->icon_names,
	};
	display->description = description;
	return description;
}

int lcdseg_display_icon_steps(struct lcdseg_display *display, const char *icon)
{
	int index = display_find_icon(display, icon);

	return index < 0 ? -1 : (int)display->glass.icons[index].num_elements;
}

int lcdseg_display_get_bank(struct lcdseg_display *display)
{
	struct display_state state;

	return display_read_state(display, &state) ?: (int)state.bank;
}

int lcdseg_display_get_icon(struct lcdseg_display *display, const char *icon)
{
	int index = display_find_icon(display, icon);
	u8 frame[LCDSEG_MAX_FRAME];

	if (index < 0 || display_read_frame(display, LCDSEG_PLANE_SHOWN, frame))
		return -1;
	return (int)lcdseg_icon_level(&display->glass.icons[index], frame);
}

char *lcdseg_display_get_message(struct lcdseg_display *display, unsigned int line)
{
	struct display_line state;

	if (display_check_line(display, line) || display_read_line(display, line, &state))
		return NULL;
	return state.message;
}

int lcdseg_display_get_frame(struct lcdseg_display *display, void *bits, size_t size)
{
	u8 frame[LCDSEG_MAX_FRAME];

	if (display_check_size(display, size) ||
	    display_read_frame(display, LCDSEG_PLANE_WRITTEN, frame))
		return -1;
	memcpy(bits, frame, size);
	return 0;
}

char *lcdseg_display_get_svg(struct lcdseg_display *display)
{
	struct display_view view;

	if (display_load_digits(display) || display_load_icons(display) ||
	    display_read_view(display, &view))
		return NULL;
	if (!view.enabled)
		memset(view.half, 0, sizeof(view.half));
	return svg_draw(&display->glass, display->icon_names, view.half[0], view.half[1],
			view.period_ms);
}
