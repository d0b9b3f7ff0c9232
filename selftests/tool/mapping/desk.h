/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the programs that run the wizard on a display in memory */
#ifndef DESK_H
#define DESK_H

#include "../../lib/roll.h"
#include "wizard/wizard.h"

struct wizard_test {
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

/*
 * desk.c connects the simulated user to the wizard. The variable HABIT may be "steps"
 * or "hasty".
 */
void run_wizard_test(struct wizard_test *test);

/* slip.c fills in what could be typed by mistake for the @honest answer, and returns how many. */
#define MAX_SLIPS	40
#define SLIP_SIZE	24
unsigned int slips_of(const char *question, const char *honest, char slips[MAX_SLIPS][SLIP_SIZE]);

/* wiring.c seeds roll(), and returns the number of backplanes. */
enum kind { REGULAR, FLAWED, SHUFFLED, SPARSE, KINDS };
extern const char * const kinds[];
unsigned int write_random_glass(const char *path, enum kind kind, unsigned int seed);

#endif
