/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GUESS_H
#define GUESS_H

#include "table/table.h"

/* Where the same @parts are on digits @first to @last, reckoned from the digit @origin */
struct guess {
	unsigned int first, last, origin;
	uint32_t parts;
	int element[PARTS];	/* of each part of @origin */
	int stride[PARTS];	/* from each part to the same part of the digit on its right */
};

bool guess_make(struct guess *guess, const struct table *table, unsigned int lead,
		unsigned int max_digits);
void guess_accept(const struct guess *guess, struct table *table);

static inline unsigned int guess_digits(const struct guess *guess)
{
	return guess->last - guess->first + 1;
}

#endif
