// SPDX-License-Identifier: GPL-2.0
/* The messages on a display's lines of digits, and their scrolling */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "../core/display.h"
#include "../lib/frame.h"
#include "../lib/reading.h"
#include "line.h"

static void lcdseg_draw(struct lcdseg_message *message)
{
	u8 mask[LCDSEG_MAX_FRAME];

	lcdseg_text_draw(&message->text, message->lit, mask);
	lcdseg_put_text(message->line->lcd, message->bank, message->lit, mask);
}

/* A message stands still while it is out of sight. */
static bool lcdseg_moves(const struct lcdseg_message *message)
{
	const struct lcdseg_line *line = message->line;

	return message->string && message->text.scrolls && line->scroll_step_ms &&
	       lcdseg_shows_bank(line->lcd, message->bank);
}

/* The queue is frozen in a suspend, which is what pauses scrolling. */
static void lcdseg_schedule_scroll(struct lcdseg_message *message)
{
	message->moving = lcdseg_moves(message);
	if (message->moving)
		mod_delayed_work(system_freezable_wq, &message->scroller,
				 msecs_to_jiffies(message->line->scroll_step_ms));
	else
		cancel_delayed_work(&message->scroller);
}

static void lcdseg_scroll_work(struct work_struct *work)
{
	struct lcdseg_message *message = container_of(work, struct lcdseg_message, scroller.work);
	struct lcdseg_line *line = message->line;

	guard(mutex)(&line->lcd->writers);

	/* If the work is pending, scrolling was restarted while this waited for the lock. */
	if (!message->moving || delayed_work_pending(&message->scroller))
		return;

	lcdseg_text_step(&message->text);
	lcdseg_draw(message);
	lcdseg_schedule_scroll(message);
}

static void lcdseg_place(struct lcdseg_message *message)
{
	struct lcdseg_reading reading;

	if (message->reading && !lcdseg_reading_parse(&reading, message->reading))
		lcdseg_reading_place(&message->text, &reading, message->string);
	else
		lcdseg_text_place(&message->text, message->string, message->line->align);
}

static void lcdseg_replace(struct lcdseg_message *message, char *string, char *reading)
{
	kfree(message->string);
	kfree(message->reading);
	message->string = string;
	message->reading = reading;
}

/*
 * Shows @string in the bank that is written to. With a @reading, @string is only
 * room for what that becomes. Both are freed when they are replaced.
 */
void lcdseg_line_show(struct lcdseg_line *line, char *string, char *reading)
{
	struct lcdseg_message *message = &line->message[lcdseg_write_bank(line->lcd)];

	lcdseg_replace(message, string, reading);
	lcdseg_place(message);
	lcdseg_draw(message);
	lcdseg_schedule_scroll(message);
}

static void lcdseg_redraw(struct lcdseg_message *message)
{
	struct lcdseg_text old = message->text;

	lcdseg_place(message);

	/* A message that goes on scrolling keeps its place and its pace. */
	if (old.scrolls && message->text.scrolls)
		message->text = old;
	else
		lcdseg_schedule_scroll(message);
	lcdseg_draw(message);
}

/* Follows a change of the font or the alignment. */
void lcdseg_line_redraw(struct lcdseg_line *line)
{
	for (unsigned int bank = 0; bank < ARRAY_SIZE(line->message); bank++)
		if (line->message[bank].string)
			lcdseg_redraw(&line->message[bank]);
}

void lcdseg_line_set_scroll_step(struct lcdseg_line *line, unsigned int ms)
{
	line->scroll_step_ms = ms;
	for (unsigned int bank = 0; bank < ARRAY_SIZE(line->message); bank++)
		lcdseg_schedule_scroll(&line->message[bank]);
}

/* Ends the messages that a raw write has touched, and leaves their other elements be. */
static void lcdseg_lines_overwritten(struct lcdseg_watcher *watcher, unsigned int bank,
				     const u8 *mask, unsigned int offset, unsigned int size)
{
	struct lcdseg_lines *lines = container_of(watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_message *message = &lines->line[i].message[bank];

		lcdseg_text_forget(message->lit, mask, offset, size);
		if (!message->string || !lcdseg_text_is_touched(&message->text, mask, offset, size))
			continue;

		lcdseg_replace(message, NULL, NULL);
		lcdseg_schedule_scroll(message);
	}
}

static void lcdseg_lines_sight_changed(struct lcdseg_watcher *watcher)
{
	struct lcdseg_lines *lines = container_of(watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_line *line = &lines->line[i];

		for (unsigned int bank = 0; bank < ARRAY_SIZE(line->message); bank++) {
			struct lcdseg_message *message = &line->message[bank];

			/* One that stays in sight keeps its pace. */
			if (lcdseg_moves(message) != message->moving)
				lcdseg_schedule_scroll(message);
		}
	}
}

static int lcdseg_line_init(struct lcdseg *lcd, struct lcdseg_line *line,
			    const struct lcdseg_row *row)
{
	line->lcd = lcd;
	line->row = row;
	line->scroll_step_ms = LCDSEG_DEFAULT_SCROLL_STEP_MS;
	line->align = row->align;
	lcdseg_font_init(&line->font, &lcd->glass);

	for (unsigned int bank = 0; bank < ARRAY_SIZE(line->message); bank++) {
		struct lcdseg_message *message = &line->message[bank];

		message->line = line;
		message->bank = bank;
		message->text.glass = &lcd->glass;
		message->text.row = row;
		message->text.font = &line->font;
		INIT_DELAYED_WORK(&message->scroller, lcdseg_scroll_work);
		message->lit = devm_kzalloc(lcd->dev.parent, lcd->frame_size, GFP_KERNEL);
		if (!message->lit)
			return -ENOMEM;
	}

	return 0;
}

static void lcdseg_lines_remove(void *data)
{
	struct lcdseg_lines *lines = data;

	lcdseg_set_watcher(lines->lcd, NULL);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_line *line = &lines->line[i];

		for (unsigned int bank = 0; bank < ARRAY_SIZE(line->message); bank++) {
			cancel_delayed_work_sync(&line->message[bank].scroller);
			lcdseg_replace(&line->message[bank], NULL, NULL);
		}
	}
}

struct lcdseg_lines *devm_lcdseg_lines_get(struct lcdseg *lcd)
{
	unsigned int count = lcd->glass.num_rows;
	struct device *dev = lcd->dev.parent;
	struct lcdseg_lines *lines;
	int err;

	lines = devm_kzalloc(dev, struct_size(lines, line, count), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	lines->lcd = lcd;
	lines->count = count;
	lines->watcher.overwritten = lcdseg_lines_overwritten;
	lines->watcher.sight_changed = lcdseg_lines_sight_changed;
	for (unsigned int i = 0; i < count; i++) {
		err = lcdseg_line_init(lcd, &lines->line[i], &lcd->glass.rows[i]);
		if (err)
			return ERR_PTR(err);
	}

	lcdseg_set_watcher(lcd, &lines->watcher);
	err = devm_add_action_or_reset(dev, lcdseg_lines_remove, lines);
	if (err)
		return ERR_PTR(err);

	return lines;
}
