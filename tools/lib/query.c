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
		.name = display_full_name(display),
		.label = display->label,
		.chip = display->chip,
		.columns = display->glass.columns,
		.backplanes = display->glass.backplanes,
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

static int read_blink(struct lcdseg_display *display, struct lcdseg_blink blink,
		      struct lcdseg_settings *settings, u8 *elements)
{
	static const char * const modes[] = { "all", "banks", "parts" };

	settings->blink = blink.rate == LCDSEG_BLINK_OFF ? "off" : modes[blink.mode];
	settings->blink_period_ms = blink.period_ms;
	settings->blink_elements = elements;
	if (blink.rate == LCDSEG_BLINK_OFF)
		return 0;
	if (blink.mode == LCDSEG_BLINK_MODE_MASK)
		return display_read_frame(display, LCDSEG_PLANE_BLINK_MASK, elements);

	for (unsigned int i = 0; i < display->glass.columns * display->glass.backplanes; i++)
		lcdseg_element_set(elements, i);
	return 0;
}

struct lcdseg_settings *lcdseg_display_get_settings(struct lcdseg_display *display)
{
	struct lcdseg_line_settings *lines;
	struct lcdseg_settings *settings;
	struct display_state state;
	struct display_line line;
	int result;

	if (display_read_state(display, &state))
		return NULL;

	settings = zalloc(sizeof(*settings) + display->num_lines * sizeof(*lines) +
			  display->frame_size);
	lines = (struct lcdseg_line_settings *)(settings + 1);
	*settings = (struct lcdseg_settings){
		.enabled = state.enabled,
		.write_hidden = state.write_hidden,
		.bank = state.bank,
		.contrast = state.contrast,
		.status = display_status_word(display, &state),
		.num_lines = display->num_lines,
		.lines = lines,
	};
	result = read_blink(display, state.blink, settings, (u8 *)&lines[display->num_lines]);
	for (unsigned int i = 0; !result && i < display->num_lines; i++) {
		result = display_read_line(display, i, &line);
		if (result)
			break;
		lines[i] = (struct lcdseg_line_settings){
			line.align, line.step_ms, line.timeout_ms
		};
		free(line.message);
	}
	if (!result)
		return settings;
	free(settings);
	return NULL;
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
