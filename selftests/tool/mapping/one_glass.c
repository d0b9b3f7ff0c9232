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
	struct wizard_test test = { .transcript = stdout };

	if (argc < 4)
		errx(EXIT_USAGE, "too few arguments");
	test.truth = argv[1];
	test.path = argv[2];
	test.backplanes = atoi(argv[3]);
	if (argc > 4) {
		test.script_from = atoi(argv[4]);
		test.script = argv + 5;
	}

	run_wizard_test(&test);
	printf("%u answers\n", test.answers);
	return !test.table_is_true;
}
