// SPDX-License-Identifier: GPL-2.0
/*
 * Scrolls a text through a line once. A display's own scrolling comes round again behind
 * the end of the text, so this sends each position as a message that fits.
 */

#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"

static struct {
	struct lcdseg_display *display;
	unsigned int line;
	char *shown;		/* the message of the last position, or NULL */
} scroll;

/* A message that another program has written meanwhile ends the scroll, and stays. */
static bool is_replaced(void)
{
	autofree char *message = lcdseg_display_get_message(scroll.display, scroll.line);

	return message && scroll.shown && strcmp(message, scroll.shown) != 0;
}

static int show(char *message)
{
	free(scroll.shown);
	scroll.shown = message;
	return lcdseg_display_set_text(scroll.display, scroll.line, message);
}

/* What happens to be in view could pass for a number. */
static void blank_at_end(void)
{
	if (!is_replaced())
		show(format("%s", ""));
}

/* Returns as much of @rest as fits, with spaces to fill the line, as a new string. */
static char *window(struct lcdseg_text model, const char *rest)
{
	char *message = format("%s%*s", rest, (int)model.line->num_digits, "");

	for (size_t length = strlen(message); length; message[--length] = '\0') {
		if (lcdseg_text_check(message, length) != (int)length)
			continue;
		lcdseg_text_place(&model, message, LCDSEG_ALIGN_LEFT);
		if (!model.scrolls)
			break;
	}
	return message;
}

/* Fails as the library does. The text does not fit the line. */
int scroll_once(struct lcdseg_display *display, unsigned int line, const char *text)
{
	unsigned int step_ms = must_get_line(display, line).step_ms;
	struct lcdseg_text model;
	int result = 0;

	if (!step_ms)
		return set_error(EINVAL, "the step of line %u is 0; --step 500 lets it scroll",
				 line);
	if (display_model_line(display, line, &model))
		return -1;

	scroll.display = display;
	scroll.line = line;
	loop_set_cleanup(blank_at_end);
	lcdseg_text_place(&model, text, LCDSEG_ALIGN_LEFT);
	model.body = text;
	model.first = text;
	do {
		result = show(window(model, model.first));
		if (!result)
			loop_sleep((int)step_ms);
		lcdseg_text_step(&model);
	} while (!result && model.first != text && !is_replaced());

	if (!is_replaced())
		result = show(format("%s", "")) ?: result;
	free(scroll.shown);
	scroll.shown = NULL;
	loop_set_cleanup(NULL);
	return result;
}
