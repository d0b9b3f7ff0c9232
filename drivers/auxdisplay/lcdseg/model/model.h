/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * The model of a display: what users have asked for, from which the picture at any time
 * follows. It knows no lock, device or timer, so the driver and the library share it.
 *
 * Times are in milliseconds, on a clock that never goes back and that runs in a suspend.
 */
#ifndef LCDSEG_MODEL_H
#define LCDSEG_MODEL_H

#include <linux/lcdseg.h>
#include <linux/types.h>

#include "../chips/family.h"
#include "../lib/text.h"

#define LCDSEG_BANKS		2
#define LCDSEG_NEVER		(~0ULL)

/* The raw bits and the icons of each bank, the blink mask and the test pattern */
#define LCDSEG_STATE_FRAMES	(2 * LCDSEG_BANKS + 2)

/* The next three structs have one layout on all machines, since the library saves them. */

/**
 * struct lcdseg_model_state - the settings of a display
 * @blink_began_ms: the start of a lit half. Until then, the lit half stays.
 * @blink: how to blink; it has a period only with LCDSEG_BLINK_CUSTOM
 * @custom_ms: the period that LCDSEG_BLINK_CUSTOM last had, or 0
 * @enable: the user has enabled the display
 * @write_hidden: writes go to the bank that is not shown
 * @bank: the bank that is shown
 * @fade: steps below the full contrast
 * @has_pattern: the glass shows the test pattern in place of the picture
 */
struct lcdseg_model_state {
	u64 blink_began_ms;
	struct lcdseg_blink blink;
	u32 custom_ms;
	u32 enable;
	u32 write_hidden;
	u32 bank;
	u32 fade;
	u32 has_pattern;
};

struct lcdseg_line_state {
	u32 align;
	u32 step_ms;		/* or 0 to cut long text */
	u32 timeout_ms;		/* of a reading, or 0 */
};

/**
 * struct lcdseg_message_state - all of a message but its string
 * @began_ms: when a reading was written, or when a text was at @first_step
 * @first_step: the scroll position at that time
 * @is_reading: the string is a reading, and not a text
 * @expired: the reading had timed out under an earlier timeout
 * @ended: a raw write has ended the message, and its elements have become raw bits
 */
struct lcdseg_message_state {
	u64 began_ms;
	u32 first_step;
	u32 is_reading;
	u32 expired;
	u32 ended;
};

struct lcdseg_model_line {
	struct lcdseg_line_state settings;
	struct lcdseg_font font;
	u8 *digits;		/* a frame of the line's strokes and marks */
	u8 *elements;		/* a frame of those and its symbols */
};

/**
 * struct lcdseg_message - the message in one bank of a line
 * @line: that line
 * @bank: that bank
 * @state: see above
 * @string: the text or the reading, or NULL before the first. The model's owner frees it.
 * @text: the placement of @string on the line, at @position
 * @formatted: what the sign and the digits show of a reading
 * @steps: the positions in one round of a text that does not fit, or else 0
 * @position: the scroll step of a text; for a reading, whether it has timed out
 * @drawn: @text is in its bank's frame of messages
 * @stale: it has been placed anew since
 *
 * The members from @text on are a cache, which follows from the others and the time.
 */
struct lcdseg_message {
	struct lcdseg_model_line *line;
	unsigned int bank;
	struct lcdseg_message_state state;
	char *string;

	struct lcdseg_text text;
	char *formatted;
	unsigned int steps;
	unsigned int position;
	bool drawn;
	bool stale;
};

/* An element of a bank is lit if any of its three layers lights it. */
struct lcdseg_bank {
	u8 *raw;
	u8 *icons;		/* those that users have lit */
	u8 *messages;		/* a cache of what the messages light */
	u8 *picture;		/* a cache of the three together */
	bool stale;		/* a layer has changed since @picture was made */
};

/* Whether anything will update the glass again */
enum lcdseg_host {
	LCDSEG_HOST_RUNNING,
	LCDSEG_HOST_SUSPENDED,
	LCDSEG_HOST_OFF,
};

/**
 * struct lcdseg_model - what users have asked a display to show
 * @elements: number of elements in a frame
 * @frame_size: bytes in a frame
 * @abilities: of the chips, at the frame frequency that is asked for
 * @max_contrast: of the chips, or 0
 * @default_fade: the steps below that contrast after a reset
 * @settings: see above
 * @frames: LCDSEG_STATE_FRAMES frames in a row, to which the next members point
 * @bank: the layers of each bank
 * @blink_mask: the elements that LCDSEG_BLINK_MODE_MASK blinks
 * @pattern: the test pattern
 * @icon_elements: a frame of the elements of all icons
 * @lines: one for each line of the glass
 * @num_messages: LCDSEG_BANKS for each line
 * @messages: by line, and then by bank
 * @host: is LCDSEG_HOST_RUNNING, except within lcdseg_model_compose_last()
 * @valid_until_ms: when the caches next have to be checked; 0 after any change
 * @changed: a frame that users can read has changed. The owner clears this.
 *
 * The owner fills in the members from @abilities to @default_fade, and serialises all calls.
 */
struct lcdseg_model {
	unsigned int elements;
	unsigned int frame_size;
	struct lcdseg_abilities abilities;
	unsigned int max_contrast;
	unsigned int default_fade;

	struct lcdseg_model_state settings;
	u8 *frames;
	struct lcdseg_bank bank[LCDSEG_BANKS];
	u8 *blink_mask;
	u8 *pattern;
	u8 *icon_elements;
	struct lcdseg_model_line *lines;
	unsigned int num_messages;
	struct lcdseg_message *messages;

	enum lcdseg_host host;
	u64 valid_until_ms;
	bool changed;
};

/**
 * struct lcdseg_edit - a checked change, as in struct lcdseg_change
 * @type: LCDSEG_CHANGE_*
 * @target: a line, or a plane
 * @offset: of the first byte of an update
 * @size: bytes at @data and at @mask, for an update and for icons
 * @data: the bits, a struct lcdseg_blink, or a string. The model keeps a string, and leaves
 *	the one that it replaces, or NULL, here for the caller to free.
 * @mask: the bits to change, or NULL for all
 * @restart: a text starts its scroll anew, whatever it replaces
 */
struct lcdseg_edit {
	u32 type;
	u32 target;
	u32 offset;
	u32 size;
	void *data;
	const u8 *mask;
	bool restart;
};

/* The first three are those of a line. */
enum lcdseg_setting {
	LCDSEG_SET_ALIGN,
	LCDSEG_SET_SCROLL_STEP,
	LCDSEG_SET_TIMEOUT,
	LCDSEG_SET_WRITE_HIDDEN,
	LCDSEG_SET_CONTRAST,
	LCDSEG_SET_BANK,
	LCDSEG_SET_ENABLE,
};

#define lcdseg_for_each_message(model, message)					\
	for (struct lcdseg_message *message = (model)->messages;		\
	     message < (model)->messages + (model)->num_messages; message++)

static inline unsigned int lcdseg_model_write_bank(const struct lcdseg_model *model)
{
	return model->settings.bank ^ model->settings.write_hidden;
}

/* Returns the message of @line in the bank that writes go to. */
static inline struct lcdseg_message *lcdseg_model_message(const struct lcdseg_model *model,
							  unsigned int line)
{
	return &model->messages[LCDSEG_BANKS * line + lcdseg_model_write_bank(model)];
}

/* A test pattern shows even on a disabled display. */
static inline bool lcdseg_model_is_lit(const struct lcdseg_model *model)
{
	return model->settings.enable || model->settings.has_pattern;
}

static inline bool lcdseg_message_is_live(const struct lcdseg_message *message)
{
	return message->string && !message->state.ended;
}

/* model.c */
size_t lcdseg_model_size(const struct lcdseg_glass *glass);
void lcdseg_model_init(struct lcdseg_model *model, const struct lcdseg_glass *glass, void *memory);
unsigned int lcdseg_model_resolve(const struct lcdseg_model *model, unsigned int plane);
void lcdseg_model_invalidate(struct lcdseg_model *model);
void lcdseg_model_reset(struct lcdseg_model *model);

/* apply.c */
void lcdseg_model_apply(struct lcdseg_model *model, struct lcdseg_edit *edits, unsigned int count,
			u64 now);
void lcdseg_model_set_icons(struct lcdseg_model *model, const u8 *bits, const u8 *mask);
void lcdseg_model_set_icon(struct lcdseg_model *model, const struct lcdseg_icon *icon,
			   unsigned int level);
void lcdseg_model_set(struct lcdseg_model *model, enum lcdseg_setting setting, unsigned int line,
		      unsigned int value, u64 now);
int lcdseg_model_set_blink(struct lcdseg_model *model, struct lcdseg_blink blink, u64 now);
void lcdseg_model_set_pattern(struct lcdseg_model *model, const u8 *frame, u64 now);
void lcdseg_model_refit(struct lcdseg_model *model, unsigned int line, u64 now);

/* compose.c */
void lcdseg_model_render(struct lcdseg_model *model, u64 now);
const u8 *lcdseg_model_frame(struct lcdseg_model *model, unsigned int plane, u64 now);
const char *lcdseg_model_read_line(struct lcdseg_model *model, unsigned int line, u64 now);
void lcdseg_model_compose(struct lcdseg_model *model, u64 now, struct lcdseg_image *image);
void lcdseg_model_compose_last(struct lcdseg_model *model, u64 now, enum lcdseg_host host,
			       struct lcdseg_image *image);
u64 lcdseg_model_next_change(struct lcdseg_model *model, u64 now);

/* message.c */
void lcdseg_message_place(struct lcdseg_message *message);
bool lcdseg_message_scrolls(const struct lcdseg_message *message);
bool lcdseg_message_moves(const struct lcdseg_model *model, const struct lcdseg_message *message);
u64 lcdseg_message_next_change(const struct lcdseg_model *model,
			       const struct lcdseg_message *message, u64 now);
void lcdseg_message_rebase(const struct lcdseg_model *model, struct lcdseg_message *message,
			   u64 now);
void lcdseg_message_draw(struct lcdseg_model *model, struct lcdseg_message *message, u64 now);

/* blink.c */
struct lcdseg_blink lcdseg_blink_resolve(struct lcdseg_blink blink, struct lcdseg_blink present);
bool lcdseg_blink_is_valid(struct lcdseg_blink blink);
unsigned int lcdseg_blink_period(const struct lcdseg_model *model);
bool lcdseg_blink_is_by_timer(const struct lcdseg_model *model);
u64 lcdseg_blink_halves(const struct lcdseg_model *model, u64 now);

#endif
