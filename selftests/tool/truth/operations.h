/* SPDX-License-Identifier: GPL-2.0 */
/* Random calls of the library, and what a user may expect of the glass after them */
#ifndef OPERATIONS_H
#define OPERATIONS_H

#include <lcdseg.h>

#include "reader.h"

/*
 * Every wait, timeout, scroll step and half of a blink is a multiple of this. The calls
 * between two waits take much less, so no timer runs out between one display's call and
 * the next one's.
 */
#define TICK_MS		30000

enum kind {
	/* These may be in a screen. */
	NUMBER, TEXT, ICON, NEEDLE, WRITE, WRITE_BACK, CLEAR, BLINK, WRONG,
	/* Settings */
	ALIGN, STEP, TIMEOUT, ENABLE, BANK, WRITE_HIDDEN, KINDS
};

/* Its value is @mantissa times ten to the @exponent, in the unit that @prefix scales. */
struct reading {
	long long mantissa;
	int exponent;
	int prefix;
	bool unit;
	bool finite;
};

struct operation {
	enum kind kind;
	unsigned int line, value;
	char text[48];
	struct reading reading;
	unsigned char bits[FRAME], mask[FRAME];
};

/* @frame is that of the bank for writing. */
struct operation random_operation(enum kind below, const unsigned char *frame);
int perform(struct lcdseg_display *lcd, const struct operation *op);

/* @frame is that of the bank for writing before @op, or NULL in a screen. */
void expect(const struct operation *op, const unsigned char *frame);
void expect_ticks(unsigned int ticks);
bool expect_steady(void);
const char *judge(const unsigned char *glass, bool second_chip_silent);

/* How many numbers, and how many timeouts, judge() has found right */
extern long right_numbers, right_timeouts;

#endif
