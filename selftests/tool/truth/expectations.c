// SPDX-License-Identifier: GPL-2.0
/* Keeps track of which lines hold a reading, and judges whether a glass is true to them */

#include <stdlib.h>
#include <string.h>

#include "operations.h"

static struct bank {
	struct held {
		bool is_reading, expired;
		unsigned int age;	/* in ticks */
		struct reading reading;
	} line[LINES];
	unsigned char icons[FRAME];	/* may be lit by the user */
	unsigned char rewritten[FRAME];	/* were such icons until a raw write lit them again */
} banks[2];

static unsigned int timeout[LINES];
static bool shown, write_hidden, disabled, blinking;

long right_numbers, right_timeouts;

static bool meet(const unsigned char *a, const unsigned char *b)
{
	for (int i = 0; i < FRAME; i++)
		if (a[i] & b[i])
			return true;
	return false;
}

void expect_ticks(unsigned int ticks)
{
	for (int i = 0; i < 2 * LINES; i++) {
		struct held *held = &banks[i / LINES].line[i % LINES];

		held->age += ticks;
		held->expired |= timeout[i % LINES] && held->age >= timeout[i % LINES];
	}
}

static void expect_icon(struct bank *bank, const struct operation *op)
{
	for (int i = 0; i < FRAME; i++)
		bank->icons[i] = (bank->icons[i] & ~op->mask[i]) | (op->value ? op->mask[i] : 0);
}

static void expect_write(struct bank *bank, const struct operation *op, const unsigned char *frame)
{
	unsigned char changed[FRAME];

	for (int i = 0; i < FRAME; i++) {
		changed[i] = op->mask[i] & (frame ? frame[i] ^ op->bits[i] : 0xff);
		bank->rewritten[i] |= bank->icons[i] & op->mask[i] & op->bits[i];
		bank->icons[i] &= ~op->mask[i];
	}
	for (int line = 0; line < LINES; line++)
		if (meet(changed, line_elements[line]))
			bank->line[line].is_reading = false;
}

void expect(const struct operation *op, const unsigned char *frame)
{
	struct bank *bank = &banks[shown ^ write_hidden];

	switch (op->kind) {
	case NUMBER:
		bank->line[op->line] = (struct held){ .is_reading = true, .reading = op->reading };
		for (int i = 0; i < FRAME; i++)
			bank->rewritten[i] &= ~line_elements[op->line][i];
		break;
	case TEXT:
		bank->line[op->line].is_reading = false;
		break;
	case ICON:
	case NEEDLE:
		expect_icon(bank, op);
		if (op->kind == ICON && frame)
			expect_icon(&banks[bank == banks], op);
		break;
	case WRITE:
	case WRITE_BACK:
	case CLEAR:
		expect_write(bank, op, frame);
		break;
	case BLINK:
		blinking = strcmp(op->text, "off");
		break;
	case TIMEOUT:
		timeout[op->line] = op->value;
		expect_ticks(0);
		break;
	case ENABLE:
		disabled = !op->value;
		break;
	case BANK:
		shown = !op->value;
		break;
	case WRITE_HIDDEN:
		write_hidden = !op->value;
		break;
	default:
		break;
	}
}

/* Whether the glass should show the whole picture */
bool expect_steady(void)
{
	return !disabled && !blinking;
}

/* Returns @mantissa times ten to the @exponent, rounded half away from zero. */
static long long scaled(long long mantissa, int exponent)
{
	long long size = llabs(mantissa);

	for (; exponent > 0 && size < 1000000000; exponent--)
		size *= 10;
	for (; exponent < 0; exponent++)
		size = (size + (exponent == -1 ? 5 : 0)) / 10;
	return mantissa < 0 ? -size : size;
}

/* With its m and its k, the first line has to show any voltage from 1 mV to 999 kV. */
static bool is_in_range(const struct reading *reading)
{
	long long mv = llabs(scaled(reading->mantissa, reading->exponent + reading->prefix + 3));

	return reading->finite && reading->unit && mv > 1 && mv < 999000000;
}

static const char *judge_line(const struct held *held, struct sight seen, int line, bool silent)
{
	const struct reading *reading = &held->reading;
	int exponent = reading->exponent + seen.decimals;

	if (!line && !silent && !held->expired && is_in_range(reading) &&
	    !(seen.kind == SEEN_NUMBER && seen.numerals && seen.unit))
		return "a reading that another prefix would save is lost";
	if (seen.kind == SEEN_DASHES) {
		right_timeouts += held->expired;
		if (held->expired || !reading->finite || silent ||
		    llabs(scaled(reading->mantissa, reading->exponent)) > 99)
			return NULL;
		return "a reading that fits shows dashes";
	}
	if (seen.kind != SEEN_NUMBER)
		return "a reading is neither a number nor dashes";
	if (held->expired || !reading->finite)
		return "a number stands for a reading that is too old, or for none";
	if (seen.unit && !reading->unit)
		return "a reading has gained a unit";
	if (seen.prefix && !seen.unit)
		return "a prefix is lit without a unit";

	/* Without any symbol, the number is in the unit in which it was given. */
	if (seen.unit)
		exponent += reading->prefix - seen.prefix;
	if (seen.numerals != scaled(reading->mantissa, exponent))
		return "the number is false";
	right_numbers++;
	return NULL;
}

/* Returns what is false of @glass, or NULL. */
const char *judge(const unsigned char *glass, bool second_chip_silent)
{
	const struct bank *bank = &banks[shown];
	const char *fault = NULL;

	for (int i = 0; i < LINES && !fault; i++)
		if (bank->line[i].is_reading && !meet(bank->icons, line_elements[i]) &&
		    !meet(bank->rewritten, line_elements[i]))
			fault = judge_line(&bank->line[i], read_line(glass, i, second_chip_silent),
					   i, second_chip_silent && !i);
	return fault;
}
