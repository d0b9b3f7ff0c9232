/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SEARCH_H
#define SEARCH_H

#include <stdbool.h>

#define SEARCH_MAX_CHANGES	12

/* An update of the chips on one address */
struct question {
	bool control_byte;
	int pointer_commands;
	int columns, backplanes;
	int selected;		/* a chip, or -1 if the counter is not known */
	int count;
	struct change {
		int chip, column, backplane;
	} change[SEARCH_MAX_CHANGES];
};

bool search_add(struct question *question, struct change change);
int fewest_bytes(const struct question *question);

#endif
