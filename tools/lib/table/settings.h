/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "../gpios.h"
#include "chips.h"
#include "lcdseg/chips/cascade.h"
#include "name.h"

#define MAX_LINES	64
#define MAX_SELECT	255
#define MAX_PIN		2000

/* From SET_ORDER on, a row whose value does not suit the setting may be a title. */
enum setting {
	SET_CHIP, SET_ADDRESS, SET_SUBADDRESSES, SET_BIAS, SET_LINES,
	SET_ORDER, SET_FIRST_DIGIT, SET_ROTATE, SET_ALIGN, SET_STROKES, SET_MISSING, SET_FONT,
	SET_MESSAGE, SET_OPTIONS, SET_SELECT, SET_PINS, SET_POINTS, SET_GPIOS,
	SETTINGS
};

extern const char * const setting_names[SETTINGS + 1];

/* The words of the setting "options", from FIRST_OPTION on; "bias" has those before. */
#define FIRST_OPTION	LCDSEG_FRAME_INVERSION
extern const char * const option_names[];

/* Its other words, which suit every chip. They are the properties' names too. */
extern const char * const retain_names[];

struct settings {
	struct lcdseg_cascade cascade;
	unsigned int address;				/* or the chip select, or the pin CS */
	bool on_gpios;
	struct gpios gpios;
	unsigned int num_lines, line[MAX_LINES];	/* none: all digits are one line */
	bool right_to_left, rotated, align_right, legible;
	unsigned int retain;				/* a bit for each of retain_names */
	struct letters letters;
	uint32_t missing[MAX_DIGITS + 1];		/* the parts of each digit */
	bool no_sign;					/* "missing" names a minus */
	bool points_left, pins_in_order;
	uint16_t pin_output[MAX_PIN + 1];		/* 1 for S0; or 0 if none is given */
};

/* The digits of a line, as the table numbers them */
struct span {
	unsigned int line, first, count;
};

int setting_find(const char *name);
bool is_setting_value(const char *text);
bool setting_is_well_formed(enum setting setting, const struct cell *value);

/* A value's text is NULL if the setting is absent. */
bool settings_parse(struct settings *settings, const struct cell value[SETTINGS]);
bool settings_parse_lines(struct settings *settings, const struct cell *value);
const char *settings_bias(const struct settings *settings);
unsigned int settings_digits(const struct settings *settings);
struct span settings_line_of(const struct settings *settings, unsigned int digits,
			     unsigned int digit);

#endif
