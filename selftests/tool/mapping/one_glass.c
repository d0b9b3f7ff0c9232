// SPDX-License-Identifier: GPL-2.0
/*
 * one_glass TRUTH.csv OUT.csv BACKPLANES [N WORD...]
 *
 * Prints a conversation about one glass, on a display with so many backplanes, or
 * with 0 the glass's own. From question N on, the WORDs are typed. The last line
 * has the number of answers. The status is 0 only if the table came out true.
 */

#include <err.h>
#include <stdlib.h>

#include "desk.h"
#include "terminal.h"

int main(int argc, char **argv)
{
	struct sitting sitting = { .transcript = stdout };

	if (argc < 4)
		errx(EXIT_USAGE, "too few arguments");
	sitting.truth = argv[1];
	sitting.path = argv[2];
	sitting.backplanes = atoi(argv[3]);
	if (argc > 4) {
		sitting.script_from = atoi(argv[4]);
		sitting.script = argv + 5;
	}

	sit(&sitting);
	printf("%u answers\n", sitting.answers);
	return !sitting.table_is_true;
}
