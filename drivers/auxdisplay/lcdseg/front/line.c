// SPDX-License-Identifier: GPL-2.0
/* The messages on a display's lines of digits, their scrolling and their timeouts */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/workqueue.h>

#include "../core/display.h"
#include "../lib/frame.h"
#include "line.h"

/* Fills in the line's @bits, and the frame @mask of the elements that are to be like them. */
static void lcdseg_render(struct lcdseg_line_bank *bank, u8 *mask)
{
	struct lcdseg_textline *line = bank->line;

	lcdseg_message_draw(&bank->message, line->bits, mask);
	for (unsigned int i = 0; i < line->lines->count; i++) {
		const struct lcdseg_line_bank *other = &line->lines->line[i].bank[bank->number];

		if (other != bank)
			lcdseg_message_keep_symbols(&other->message, line->bits, mask);
	}
}

static void lcdseg_draw(struct lcdseg_line_bank *bank)
{
	u8 mask[LCDSEG_MAX_FRAME];

	lcdseg_render(bank, mask);
	lcdseg_put_text(bank->line->lcd, bank->number, bank->line->bits, mask);
}

static bool lcdseg_should_scroll(const struct lcdseg_line_bank *bank)
{
	return lcdseg_message_scrolls(&bank->message, bank->line->scroll_step_ms) &&
	       lcdseg_shows_bank(bank->line->lcd, bank->number);
}

/* The queue is frozen in a suspend, which is what pauses scrolling. */
static void lcdseg_schedule_scroll(struct lcdseg_line_bank *bank)
{
	bank->scrolling = lcdseg_should_scroll(bank);
	if (bank->scrolling)
		mod_delayed_work(system_freezable_wq, &bank->scroll_work,
				 msecs_to_jiffies(bank->line->scroll_step_ms));
	else
		cancel_delayed_work(&bank->scroll_work);
}

static void lcdseg_scroll_work(struct work_struct *work)
{
	struct lcdseg_line_bank *bank =
		container_of(work, struct lcdseg_line_bank, scroll_work.work);

	guard(mutex)(&bank->line->lcd->text_lock);

	/* If the work is pending, scrolling was restarted while this waited for the lock. */
	if (!bank->scrolling || delayed_work_pending(&bank->scroll_work))
		return;

	lcdseg_text_step(&bank->message.text);
	lcdseg_draw(bank);
	lcdseg_schedule_scroll(bank);
}

/* Turns a reading that is too old into dashes, or else sets the timer to look again. */
static void lcdseg_check_timeout(struct lcdseg_line_bank *bank)
{
	struct lcdseg_message *message = &bank->message;
	s64 left_ms = bank->line->timeout_ms;

	if (!left_ms || !message->reading || message->expired)
		return;

	left_ms -= ktime_ms_delta(ktime_get_boottime(), bank->written);
	if (left_ms > 0) {
		/* The timer wheel lets a long timer fire up to an eighth late. */
		mod_delayed_work(system_freezable_wq, &bank->timeout_work,
				 msecs_to_jiffies(left_ms - (left_ms >> 3)));
		return;
	}

	message->expired = true;
	lcdseg_message_place(message, bank->line->align);
	lcdseg_draw(bank);
}

static void lcdseg_timeout_work(struct work_struct *work)
{
	struct lcdseg_line_bank *bank =
		container_of(work, struct lcdseg_line_bank, timeout_work.work);

	guard(mutex)(&bank->line->lcd->text_lock);

	lcdseg_check_timeout(bank);
}

static void lcdseg_replace(struct lcdseg_message *message, char *string, char *reading)
{
	kfree(message->string);
	kfree(message->reading);
	message->string = string;
	message->reading = reading;
	message->expired = false;
}

/**
 * lcdseg_line_show() - replace the message in the write bank, and draw it
 * @line: the line
 * @string: as in struct lcdseg_message
 * @reading: likewise, or NULL for plain text
 *
 * Takes ownership of both strings, which must come from kmalloc().
 *
 * Context: The caller holds the display's text_lock.
 */
void lcdseg_line_show(struct lcdseg_textline *line, char *string, char *reading)
{
	struct lcdseg_line_bank *bank = &line->bank[lcdseg_write_bank(line->lcd)];

	lcdseg_replace(&bank->message, string, reading);
	lcdseg_message_place(&bank->message, line->align);
	lcdseg_draw(bank);
	lcdseg_schedule_scroll(bank);
	bank->written = ktime_get_boottime();
	lcdseg_check_timeout(bank);
}

/* Tells whether @string is the message of the write bank already, and scrolls. */
bool lcdseg_line_is_scrolling(struct lcdseg_textline *line, const char *string)
{
	const struct lcdseg_message *message = &line->bank[lcdseg_write_bank(line->lcd)].message;

	return lcdseg_message_scrolls(message, line->scroll_step_ms) &&
	       !strcmp(message->string, string);
}

/* Call after a change of the font or the alignment. */
void lcdseg_line_redraw(struct lcdseg_textline *line)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(line->bank); i++) {
		struct lcdseg_line_bank *bank = &line->bank[i];

		if (!bank->message.string)
			continue;
		if (lcdseg_message_refit(&bank->message, line->align))
			lcdseg_schedule_scroll(bank);
		lcdseg_draw(bank);
	}
}

void lcdseg_line_set_scroll_step(struct lcdseg_textline *line, unsigned int ms)
{
	line->scroll_step_ms = ms;
	for (unsigned int i = 0; i < ARRAY_SIZE(line->bank); i++)
		lcdseg_schedule_scroll(&line->bank[i]);
}

/* The timeout also applies to the readings that are there, by their age. */
void lcdseg_line_set_timeout(struct lcdseg_textline *line, unsigned int ms)
{
	line->timeout_ms = ms;
	for (unsigned int i = 0; i < ARRAY_SIZE(line->bank); i++)
		lcdseg_check_timeout(&line->bank[i]);
}

/* Timers stand still in a suspend, but readings age. */
static void lcdseg_lines_resumed(struct lcdseg_watcher *watcher)
{
	struct lcdseg_lines *lines = container_of(watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++)
		lcdseg_line_set_timeout(&lines->line[i], lines->line[i].timeout_ms);
}

static void lcdseg_lines_overwritten(struct lcdseg_watcher *watcher, unsigned int number,
				     const u8 *mask, unsigned int offset, unsigned int size)
{
	struct lcdseg_lines *lines = container_of(watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_line_bank *bank = &lines->line[i].bank[number];

		if (lcdseg_message_is_overwritten(&bank->message, mask, offset, size)) {
			lcdseg_replace(&bank->message, NULL, NULL);
			lcdseg_schedule_scroll(bank);
		}
	}
}

static void lcdseg_lines_visibility_changed(struct lcdseg_watcher *watcher)
{
	struct lcdseg_lines *lines = container_of(watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_textline *line = &lines->line[i];

		/* Do not restart the timer of a message that stays visible. */
		for (unsigned int j = 0; j < ARRAY_SIZE(line->bank); j++)
			if (lcdseg_should_scroll(&line->bank[j]) != line->bank[j].scrolling)
				lcdseg_schedule_scroll(&line->bank[j]);
	}
}

static void lcdseg_bank_retain(struct lcdseg_line_bank *bank, struct lcdseg_wanted *last)
{
	struct lcdseg_message *message = &bank->message;
	struct lcdseg_textline *line = bank->line;
	u8 mask[LCDSEG_MAX_FRAME];

	if (bank->scrolling) {
		/* A part of the message would pass for the whole. */
		memset(line->bits, 0, last->frame_size);
		lcdseg_wanted_put_text(last, bank->number, line->bits, message->owned);
	} else if (message->reading && line->timeout_ms && lcdseg_is_gone(line->lcd)) {
		/* After a shutdown, nothing could expire the reading. */
		message->expired = true;
		lcdseg_message_place(message, line->align);
		lcdseg_render(bank, mask);
		lcdseg_wanted_put_text(last, bank->number, line->bits, mask);
	}
}

void lcdseg_lines_retain(struct lcdseg *lcd, struct lcdseg_wanted *last)
{
	struct lcdseg_lines *lines = container_of(lcd->watcher, struct lcdseg_lines, watcher);

	for (unsigned int i = 0; i < lines->count; i++)
		for (unsigned int j = 0; j < ARRAY_SIZE(lines->line[i].bank); j++)
			lcdseg_bank_retain(&lines->line[i].bank[j], last);
}

static int lcdseg_line_init(struct lcdseg *lcd, struct lcdseg_textline *line,
			    const struct lcdseg_line *wiring)
{
	line->lcd = lcd;
	line->wiring = wiring;
	line->scroll_step_ms = LCDSEG_DEFAULT_SCROLL_STEP_MS;
	line->align = wiring->align;
	lcdseg_font_init(&line->font, &lcd->glass);
	line->bits = devm_kzalloc(lcd->dev.parent, lcd->frame_size, GFP_KERNEL);
	if (!line->bits)
		return -ENOMEM;

	for (unsigned int i = 0; i < ARRAY_SIZE(line->bank); i++) {
		struct lcdseg_line_bank *bank = &line->bank[i];
		struct lcdseg_message *message = &bank->message;

		bank->line = line;
		bank->number = i;
		INIT_DELAYED_WORK(&bank->scroll_work, lcdseg_scroll_work);
		INIT_DELAYED_WORK(&bank->timeout_work, lcdseg_timeout_work);
		message->text.glass = &lcd->glass;
		message->text.line = wiring;
		message->text.font = &line->font;
		message->owned = devm_kzalloc(lcd->dev.parent, lcd->frame_size, GFP_KERNEL);
		if (!message->owned)
			return -ENOMEM;
	}

	return 0;
}

static int lcdseg_line_show_default(struct lcdseg_textline *line)
{
	const char *message = line->wiring->message;
	char *string;

	if (!message)
		return 0;

	string = kstrndup(message, lcdseg_text_check(message, strlen(message)), GFP_KERNEL);
	if (!string)
		return -ENOMEM;

	guard(mutex)(&line->lcd->text_lock);
	lcdseg_line_show(line, string, NULL);

	return 0;
}

static void lcdseg_lines_remove(void *data)
{
	struct lcdseg_lines *lines = data;

	lcdseg_set_watcher(lines->lcd, NULL);

	for (unsigned int i = 0; i < lines->count; i++) {
		struct lcdseg_textline *line = &lines->line[i];

		for (unsigned int j = 0; j < ARRAY_SIZE(line->bank); j++) {
			cancel_delayed_work_sync(&line->bank[j].scroll_work);
			cancel_delayed_work_sync(&line->bank[j].timeout_work);
			lcdseg_replace(&line->bank[j].message, NULL, NULL);
		}
	}
}

struct lcdseg_lines *devm_lcdseg_lines_get(struct lcdseg *lcd)
{
	unsigned int count = lcd->glass.num_lines;
	struct device *dev = lcd->dev.parent;
	struct lcdseg_lines *lines;
	int err;

	lines = devm_kzalloc(dev, struct_size(lines, line, count), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	lines->icon_elements = devm_kzalloc(dev, lcd->frame_size, GFP_KERNEL);
	if (!lines->icon_elements)
		return ERR_PTR(-ENOMEM);
	lcdseg_icons_cover(&lcd->glass, lines->icon_elements);

	lines->lcd = lcd;
	lines->count = count;
	lines->watcher.overwritten = lcdseg_lines_overwritten;
	lines->watcher.visibility_changed = lcdseg_lines_visibility_changed;
	lines->watcher.resumed = lcdseg_lines_resumed;
	for (unsigned int i = 0; i < count; i++) {
		lines->line[i].lines = lines;
		err = lcdseg_line_init(lcd, &lines->line[i], &lcd->glass.lines[i]);
		if (err)
			return ERR_PTR(err);
	}

	lcdseg_set_watcher(lcd, &lines->watcher);
	err = devm_add_action_or_reset(dev, lcdseg_lines_remove, lines);
	if (err)
		return ERR_PTR(err);

	for (unsigned int i = 0; i < count; i++) {
		err = lcdseg_line_show_default(&lines->line[i]);
		if (err)
			return ERR_PTR(err);
	}

	return lines;
}
