// SPDX-License-Identifier: GPL-2.0
/*
 * random_wirings regular|flawed|shuffled|sparse COUNT
 *
 * Makes glasses from the seeds 1 to COUNT, in the current directory. For each, the
 * wizard's table must mean what the truth does, within the budget of answers. On a
 * display with four backplanes it must come out the same, for at most 4 more.
 */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "desk.h"
#include "terminal.h"

/* These glasses have no units, which could take one more. */
#define ALLOWANCE	14

static struct wizard_test map(unsigned int seed, unsigned int backplanes)
{
	struct wizard_test test = { "truth.csv", "mapped.csv", backplanes, .hurried = true };

	unlink(test.path);
	run_wizard_test(&test);
	if (!test.table_is_true)
		errx(EXIT_FAILURE, "seed %u: the table is not the truth", seed);
	if (test.answers > test.plain_cost + ALLOWANCE)
		errx(EXIT_FAILURE, "seed %u: %u answers for %u elements", seed, test.answers,
		     test.plain_cost);
	return test;
}

int main(int argc, char **argv)
{
	unsigned int answers = 0, plain_cost = 0, wrong_guesses = 0, blinks = 0;
	int kind = argc == 3 ? find_word(argv[1], kinds) : -1, worst = INT_MIN;

	if (kind < 0)
		errx(EXIT_USAGE, "give a kind of wiring, and a count");

	for (int seed = 1; seed <= atoi(argv[2]); seed++) {
		unsigned int backplanes = write_random_glass("truth.csv", kind, seed);
		struct wizard_test test = map(seed, 0);

		if (backplanes < 4 && !roll(4) && map(seed, 4).answers > test.answers + 4)
			errx(EXIT_FAILURE, "seed %u: the wrong drive mode costs too much", seed);

		answers += test.answers;
		plain_cost += test.plain_cost;
		wrong_guesses += test.wrong_guesses;
		blinks += test.blinks;
		if ((int)(test.answers - test.plain_cost) > worst)
			worst = (int)(test.answers - test.plain_cost);
	}
	printf("%u answers, %u elements, worst %+d, %u wrong guesses, %u blinks\n", answers,
	       plain_cost, worst, wrong_guesses, blinks);
	return 0;
}
