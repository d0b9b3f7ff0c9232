/* SPDX-License-Identifier: GPL-2.0 */
/* Seats the person in front of the wizard, with a display that exists only in memory. */
#ifndef DESK_H
#define DESK_H

#include "wizard/wizard.h"

struct sitting {
	const char *truth;		/* a pin table */
	const char *path;		/* for the wizard's table */
	unsigned int backplanes;	/* of the display; 0 for those of the glass */
	FILE *transcript;		/* or NULL */
	bool hurried;			/* only the last table is saved */

	/* From the question @script_from on, these are typed instead of the honest answers. */
	unsigned int script_from;
	char **script;

	/* At its @question, each takes one of the @ways to go wrong, which are a result. */
	struct slip {
		unsigned int question, way, ways;
	} slip[2];

	/* The results; @plain_cost counts the elements up to the last used output. */
	enum wizard_end end;
	unsigned int answers, plain_cost;
	unsigned int wrong_guesses, blinks;
	bool table_is_true;
};

/* The variable HABIT, which is "steps" or "hasty", changes that of the person. */
void sit(struct sitting *sitting);

#endif
