// SPDX-License-Identifier: LGPL-2.1-or-later
/* The calls that change what a display shows. Each is checked, and then sent or put in a screen. */

#include <stdlib.h>
#include <string.h>

#include "display.h"

struct screen {
	int error;			/* of the first call that has failed, or 0 */
	char *sentence;			/* of that failure */
	unsigned int count;
	struct lcdseg_change *changes;	/* each has its own copy of its data and mask */
};

/* Call after a failure, which then fails the open screen too. Returns -1. */
int display_fail_screen(struct lcdseg_display *display)
{
	struct screen *screen = display->screen;

	if (screen && !screen->error) {
		screen->error = errno;
		screen->sentence = format("%s", lcdseg_last_error());
	}
	return -1;
}

static uint64_t copy(uint64_t address, size_t size)
{
	return address ? (uintptr_t)memcpy(zalloc(size + 1), change_pointer(address), size) : 0;
}

/* Icons that follow each other share one entry, so that any number of them fit a screen. */
static bool merge_icons(struct screen *screen, const struct lcdseg_change *change)
{
	const u8 *new_bits = change_pointer(change->data), *new_mask = change_pointer(change->mask);
	u8 *bits, *mask;

	if (change->type != LCDSEG_CHANGE_ICONS || !screen->count ||
	    screen->changes[screen->count - 1].type != LCDSEG_CHANGE_ICONS)
		return false;

	bits = change_pointer(screen->changes[screen->count - 1].data);
	mask = change_pointer(screen->changes[screen->count - 1].mask);
	for (unsigned int i = 0; i < change->size; i++) {
		bits[i] = (bits[i] & ~new_mask[i]) | new_bits[i];
		mask[i] |= new_mask[i];
	}
	return true;
}

static int send(struct lcdseg_display *display, const char *action,
		const struct lcdseg_change *changes, unsigned int count)
{
	return display_explain(display, action, display_await_glass(display) ?:
			       display->ops->change(display, changes, count));
}

int display_submit(struct lcdseg_display *display, const char *action, struct lcdseg_change change)
{
	struct screen *screen = display->screen;

	if (!screen)
		return send(display, action, &change, 1);
	if (merge_icons(screen, &change))
		return 0;
	if (screen->count == LCDSEG_MAX_CHANGES) {
		set_error(EINVAL, "a screen has at most %d changes", LCDSEG_MAX_CHANGES);
		return display_fail_screen(display);
	}

	change.data = copy(change.data, change.size);
	change.mask = copy(change.mask, change.size);
	screen->changes = grow(screen->changes, screen->count, sizeof(change));
	screen->changes[screen->count++] = change;
	return 0;
}

int lcdseg_display_begin(struct lcdseg_display *display)
{
	if (display->screen) {
		set_error(EINVAL, "%s: a screen is open already", display->name);
		return display_fail_screen(display);
	}
	display->screen = zalloc(sizeof(*display->screen));
	return 0;
}

void lcdseg_display_cancel(struct lcdseg_display *display)
{
	struct screen *screen = display->screen;

	if (!screen)
		return;
	for (unsigned int i = 0; i < screen->count; i++) {
		free(change_pointer(screen->changes[i].data));
		free(change_pointer(screen->changes[i].mask));
	}
	free(screen->changes);
	free(screen->sentence);
	free(screen);
	display->screen = NULL;
}

int lcdseg_display_commit(struct lcdseg_display *display)
{
	const struct screen *screen = display->screen;
	int result;

	if (!screen)
		return set_error(EINVAL, "%s: no screen is open", display->name);

	if (screen->error)
		result = set_error(screen->error, "%s", screen->sentence);
	else
		result = send(display, "show the screen", screen->changes, screen->count);
	lcdseg_display_cancel(display);
	return result;
}

int lcdseg_display_set_text(struct lcdseg_display *display, unsigned int line, const char *text)
{
	autofree char *message = nearest_text(text);

	if (!message || display_check_line(display, line))
		return display_fail_screen(display);
	return display_submit(display, "show the text",
			      change_of(LCDSEG_CHANGE_TEXT, line, message, NULL, strlen(message)));
}

/* Returns the index of the icon, if it has that many steps. */
static int find_step(struct lcdseg_display *display, const char *name, unsigned int step)
{
	int index = display_find_icon(display, name);

	if (index >= 0 && step > display->glass.icons[index].num_elements)
		index = set_error(EINVAL, "%s: the icon '%s' goes from 0 to %u, not to %u",
				  display->name, name, display->glass.icons[index].num_elements,
				  step);
	return index < 0 ? display_fail_screen(display) : index;
}

/* Lights the steps after @skipped, up to @last, and blanks the others. */
static int submit_icon(struct lcdseg_display *display, const struct lcdseg_icon *icon,
		       unsigned int skipped, unsigned int last)
{
	u8 bits[LCDSEG_MAX_FRAME] = { }, mask[LCDSEG_MAX_FRAME] = { };

	lcdseg_icon_draw(icon, icon->num_elements, mask);
	for (unsigned int i = skipped; i < last; i++)
		lcdseg_element_set(bits, icon->elements[i]);
	return display_submit(display, "set the icon",
			      change_of(LCDSEG_CHANGE_ICONS, 0, bits, mask, display->frame_size));
}

int lcdseg_display_set_icon(struct lcdseg_display *display, const char *icon, unsigned int level)
{
	int index = find_step(display, icon, level);

	if (index < 0)
		return -1;
	if (display->screen)
		return submit_icon(display, &display->glass.icons[index], 0, level);
	return display_explain(display, "set the icon", display_await_glass(display) ?:
			       display->ops->set_icon(display, index, level));
}

int lcdseg_display_set_needle(struct lcdseg_display *display, const char *icon, unsigned int step)
{
	int index = find_step(display, icon, step);

	if (index < 0)
		return -1;
	return submit_icon(display, &display->glass.icons[index], step ? step - 1 : 0, step);
}

int lcdseg_display_set_frame(struct lcdseg_display *display, const void *bits, const void *mask,
			     size_t size)
{
	if (display_check_size(display, size))
		return display_fail_screen(display);
	return display_submit(display, "write",
			      change_of(LCDSEG_CHANGE_UPDATE, LCDSEG_PLANE_WRITTEN, bits, mask,
					size));
}

int lcdseg_display_clear(struct lcdseg_display *display)
{
	return display_submit(display, "clear",
			      change_of(LCDSEG_CHANGE_UPDATE, LCDSEG_PLANE_WRITTEN, NULL, NULL,
					display->frame_size));
}

/* Replaces the whole mask too, unless that is NULL. The two reach the glass in one update. */
int display_set_blink(struct lcdseg_display *display, struct lcdseg_blink blink, const u8 *mask)
{
	const struct lcdseg_change changes[] = {
		change_of(LCDSEG_CHANGE_BLINK, 0, &blink, NULL, sizeof(blink)),
		change_of(LCDSEG_CHANGE_UPDATE, LCDSEG_PLANE_BLINK_MASK, mask, NULL,
			  display->frame_size),
	};

	if (!display->screen)
		return send(display, "set the blinking", changes, mask ? 2 : 1);
	if (display_submit(display, "", changes[0]))
		return -1;
	return mask ? display_submit(display, "", changes[1]) : 0;
}

int lcdseg_display_set_blink(struct lcdseg_display *display, const char *parts, unsigned int rate)
{
	enum { OFF, FALSE, ALL, TRUE, BANKS };
	static const char * const words[] = { "off", "false", "all", "true", "banks", NULL };
	struct lcdseg_blink blink = { .rate = rate ?: LCDSEG_BLINK_ON };
	autofree char *list = format("%s", parts);
	int word = find_word(trim(list), words);
	u8 mask[LCDSEG_MAX_FRAME] = { };

	if (rate > LCDSEG_RATE_SLOW) {
		blink = (struct lcdseg_blink){ .rate = LCDSEG_BLINK_CUSTOM, .period_ms = rate };
		if (!lcdseg_blink_is_valid(blink)) {
			set_error(EINVAL, "a blink's period is from %d to %d ms, not %u",
				  LCDSEG_BLINK_PERIOD_MIN_MS, LCDSEG_BLINK_PERIOD_MAX_MS, rate);
			return display_fail_screen(display);
		}
	}

	if (word == OFF || word == FALSE)
		blink = (struct lcdseg_blink){ .rate = LCDSEG_BLINK_OFF };
	if (word == BANKS)
		blink.mode = LCDSEG_BLINK_MODE_BANKS;
	if (word >= 0)
		return display_set_blink(display, blink, NULL);

	blink.mode = LCDSEG_BLINK_MODE_MASK;
	if (display_add_parts(display, parts, mask))
		return display_fail_screen(display);
	return display_set_blink(display, blink, mask);
}
