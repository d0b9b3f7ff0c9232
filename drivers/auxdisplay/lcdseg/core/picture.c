// SPDX-License-Identifier: GPL-2.0
/* The life of a display's model, and its contact with the clock, the LEDs and pollers */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "bus.h"
#include "lcdseg.h"
#include "picture.h"

static void lcdseg_take_leds_locked(struct lcdseg *lcd)
{
	u8 *mask;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		swap(lcd->leds, lcd->spare_leds);
		lcd->leds_pending = false;
	}

	mask = lcd->spare_leds + lcd->frame_size;
	lcdseg_model_set_icons(&lcd->model, lcd->spare_leds, mask);
	memset(mask, 0, lcd->frame_size);
}

/**
 * lcdseg_render_locked() - bring the model up to date with the LEDs and the time
 * @lcd: the display
 *
 * Call this before each use of the model, and after each change.
 *
 * Context: The caller holds the display's text_lock.
 * Return: the time.
 */
u64 lcdseg_render_locked(struct lcdseg *lcd)
{
	u64 now = ktime_to_ms(ktime_get_boottime());

	lockdep_assert_held(&lcd->text_lock);

	if (READ_ONCE(lcd->leds_pending))
		lcdseg_take_leds_locked(lcd);
	lcdseg_model_render(&lcd->model, now);

	/* A poller reads the attribute first, so notify only once for each read. */
	if (lcd->model.changed && lcd->segments_armed) {
		guard(spinlock_irqsave)(&lcd->lock);

		lcdseg_notify(lcd->segments_file);
		lcd->segments_armed = false;
	}
	lcd->model.changed = false;

	return now;
}

/* Open files keep the model past unbind, but its messages refer to the glass, which goes. */
static void lcdseg_drop_messages(void *data)
{
	struct lcdseg *lcd = data;

	guard(mutex)(&lcd->text_lock);

	lcdseg_for_each_message(&lcd->model, message)
		kfree(message->string);
	lcd->model.num_messages = 0;
	lcd->unbound = true;
}

static int lcdseg_show_default(struct lcdseg *lcd, unsigned int line)
{
	struct lcdseg_edit edit = { .type = LCDSEG_CHANGE_TEXT, .target = line };
	const char *message = lcd->glass.lines[line].message;

	if (!message)
		return 0;

	edit.data = kstrndup(message, lcdseg_text_check(message, strlen(message)), GFP_KERNEL);
	if (!edit.data)
		return -ENOMEM;

	guard(mutex)(&lcd->text_lock);

	lcdseg_model_apply(&lcd->model, &edit, 1, lcdseg_render_locked(lcd));

	return 0;
}

/* Makes the model of the display's glass, with the lines' default messages. */
int devm_lcdseg_model_init(struct lcdseg *lcd)
{
	int err;

	lcd->model_memory = kvzalloc(lcdseg_model_size(&lcd->glass), GFP_KERNEL);
	if (!lcd->model_memory)
		return -ENOMEM;

	lcdseg_model_init(&lcd->model, &lcd->glass, lcd->model_memory);
	lcd->model.max_contrast = lcdseg_cascade_max_contrast(&lcd->bus->link.cascade);
	lcd->bus->link.glass = &lcd->glass;

	err = devm_add_action_or_reset(lcd->dev.parent, lcdseg_drop_messages, lcd);
	for (unsigned int i = 0; !err && i < lcd->glass.num_lines; i++)
		err = lcdseg_show_default(lcd, i);

	return err;
}
