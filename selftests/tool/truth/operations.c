// SPDX-License-Identifier: GPL-2.0
/* Makes up calls of the library, and makes them */

#include <stdio.h>
#include <string.h>

#include "operations.h"
#include "roll.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

static const struct {
	const char *name;
	int byte;
	unsigned char bits;
} icons[] = {
	{ "minus", 4, 0x80 }, { "milli", 4, 0x40 }, { "kilo", 4, 0x20 }, { "volt", 4, 0x10 },
	{ "micro", 4, 0x08 }, { "milli2", 4, 0x04 }, { "amp", 4, 0x02 }, { "bell", 4, 0x01 },
	{ "point", 15, 0x01 }, { "bar", 5, 0xf0 },
};

static void make_reading(struct operation *op)
{
	static const int prefixes[] = { 0, 0, 0, -6, -3, -3, 3 };
	static const char * const letters[] = { "u", "m", "", "k" };
	static const int sizes[] = { 10, 100, 1000, 10000, 1000000 };
	struct reading *reading = &op->reading;
	int size = sizes[roll(COUNT(sizes))];

	reading->mantissa = roll(8) ? roll(size) : size - roll(7);
	reading->mantissa *= roll(4) ? 1 : -1;
	reading->exponent = roll(4) ? -roll(4) : 2 - roll(10);
	reading->unit = roll(4);
	reading->prefix = reading->unit ? prefixes[roll(COUNT(prefixes))] : 0;
	reading->finite = roll(20);

	sprintf(op->text, "nan");
	if (reading->finite)
		sprintf(op->text, "%llde%d", reading->mantissa, reading->exponent);
	if (reading->unit)
		sprintf(op->text + strlen(op->text), " %s%s", letters[reading->prefix / 3 + 2],
			op->line ? "A" : "V");
}

static void make_text(struct operation *op)
{
	static const char * const favourites[] = { "12345678", "87654321", "12.3456 ", "-1.5", "" };

	if (roll(2))
		sprintf(op->text, "%s", favourites[roll(COUNT(favourites))]);
	else
		for (int i = roll(9); i >= 0; i--)
			op->text[i] = "0123456789HEL-.: "[roll(17)];
}

/* An icon is blank more often than lit, since a lit one excuses its line. */
static void make_icon(struct operation *op)
{
	int index = roll(COUNT(icons));

	sprintf(op->text, "%s", icons[index].name);
	op->value = roll(4) ? 0 : 1 + roll(__builtin_popcount(icons[index].bits));
	op->mask[icons[index].byte] = icons[index].bits;
}

static void make_write(struct operation *op)
{
	static const int bytes[] = { 0, 1, 2, 4, 4, 4, 5, 14, 15, 16, 17, 30 };
	int whole = !roll(4);

	for (int i = 0; i < FRAME; i++) {
		op->bits[i] = roll(256);
		op->mask[i] = whole ? 0xff : 0;
	}
	op->mask[bytes[roll(COUNT(bytes))]] |= 1 << roll(8);
}

struct operation random_operation(enum kind below, const unsigned char *frame)
{
	static const char * const parts[] = { "off", "off", "off", "all", "2,icon:bar", "5" };
	static const enum kind kinds[] = {
		NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, TEXT, TEXT,
		ICON, ICON, ICON, NEEDLE, WRITE, WRITE_BACK, CLEAR, BLINK, WRONG,
		ALIGN, STEP, TIMEOUT, ENABLE, BANK, WRITE_HIDDEN,
	};
	struct operation op = { .line = roll(LINES), .value = roll(3) };

	do
		op.kind = kinds[roll(COUNT(kinds))];
	while (op.kind >= below);

	if (op.kind == NUMBER) {
		make_reading(&op);
	} else if (op.kind == TEXT) {
		make_text(&op);
	} else if (op.kind == ICON || op.kind == NEEDLE) {
		make_icon(&op);
	} else if (op.kind == WRITE) {
		make_write(&op);
	} else if (op.kind == WRITE_BACK || op.kind == CLEAR) {
		memcpy(op.bits, frame, op.kind == CLEAR ? 0 : FRAME);
		memset(op.mask, 0xff, FRAME);
	} else if (op.kind == BLINK) {
		sprintf(op.text, "%s", parts[roll(COUNT(parts))]);
	} else if (op.kind == ENABLE) {
		op.value = roll(8);
	}
	return op;
}

int perform(struct lcdseg_display *lcd, const struct operation *op)
{
	switch (op->kind) {
	case NUMBER:
		return lcdseg_display_set_number(lcd, op->line, op->text);
	case TEXT:
		return lcdseg_display_set_text(lcd, op->line, op->text);
	case ICON:
		return lcdseg_display_set_icon(lcd, op->text, op->value);
	case NEEDLE:
		return lcdseg_display_set_needle(lcd, op->text, op->value);
	case WRITE:
		return lcdseg_display_set_frame(lcd, op->bits, op->mask, FRAME);
	case WRITE_BACK:
		return lcdseg_display_set_frame(lcd, op->bits, NULL, FRAME);
	case CLEAR:
		return lcdseg_display_clear(lcd);
	case BLINK:
		return lcdseg_display_set_blink(lcd, op->text, 2 * TICK_MS);
	case WRONG:
		return op->value ? lcdseg_display_set_number(lcd, op->line, "4k7") :
				   lcdseg_display_set_icon(lcd, "bar", 5);
	case ALIGN:
		return lcdseg_display_set_align(lcd, op->line, op->value);
	case STEP:
		return lcdseg_display_set_scroll_step(lcd, op->line, op->value * TICK_MS);
	case TIMEOUT:
		return lcdseg_display_set_timeout(lcd, op->line, op->value * TICK_MS);
	case ENABLE:
		return lcdseg_display_set_enabled(lcd, op->value);
	case BANK:
		return lcdseg_display_set_bank(lcd, !op->value);
	default:
		return lcdseg_display_set_write_hidden(lcd, !op->value);
	}
}
