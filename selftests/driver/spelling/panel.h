/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PANEL_H
#define PANEL_H

#include "../../lib/roll.h"
#include "lcdseg/lib/build.h"

#define MAX_DIGITS	8
#define ELEMENTS	128
#define NUMBER_SIZE	4096
#define NONE		(-1)

/* The true wiring. A colon or a plus may be two elements, and is lit if both are. */
struct wired_digit {
	int stroke[7], point, colon[2], degree;
};

extern struct wired_digit wired[MAX_DIGITS];
extern int minus, plus[2], count;

/* The same, as the driver knows it */
extern struct lcdseg_line line;
extern struct lcdseg_glass glass;
extern struct lcdseg_builder builder;

extern u8 frame[ELEMENTS / 8];
extern char number[NUMBER_SIZE];	/* the one under test, which a failure names */

void require(bool ok, const char *what);
int fresh(void);
void wire(void);

/* In these, a star is the degree sign. */
bool is_lit(int element);
char read_digit(int digit);
bool can_show(int digit, char c);

#endif
