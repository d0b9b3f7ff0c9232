/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VALUE_H
#define VALUE_H

#include "display.h"
#include "lcdseg/lib/reading.h"

/* What a line makes of a reading */
struct value_preview {
	enum lcdseg_fit fit;
	int decimals;
	bool is_finite;
	bool is_blank;		/* it cannot even show dashes */
	bool draws_unit;	/* on digits */
};

char *value_normalize(const char *value);
char *value_quote(const char *value);
char *value_parse(const char *value, const char *unit, struct lcdseg_reading *reading);
char *value_prepare(struct lcdseg_display *display, unsigned int line, const char *value,
		    int decimals, const char *unit);
int value_preview(struct lcdseg_display *display, unsigned int line, const char *value,
		  struct value_preview *preview);

#endif
