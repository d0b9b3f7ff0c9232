// SPDX-License-Identifier: GPL-2.0
/*
 * sweep each TRUTH.csv BACKPLANES WAYS
 * sweep single|pairs COUNT
 *
 * The first form goes wrong at each answer in turn, in up to WAYS ways: the first is
 * the missed element or the wrong yes or no, and the others are wrong names. The second
 * form makes one or two random slips on each of the random glasses with the seeds 1 to COUNT.
 *
 * Works in the current directory. Prints the number of runs, of those that end with the
 * true table, and of those that end with a false one; then the mean and the most extra answers.
 */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "desk.h"
#include "terminal.h"

static struct {
	unsigned int runs, true_tables, false_tables;
	int extra, most_extra;
} tally;

static unsigned int map(struct wizard_test *test)
{
	test->path = "mapped.csv";
	test->hurried = true;
	test->answers = 0;
	unlink(test->path);
	run_wizard_test(test);
	return test->answers;
}

static void count(const struct wizard_test *test, unsigned int faultless, const char *glass)
{
	const struct slip *slip = test->slip;
	int extra = (int)(test->answers - faultless);

	tally.runs++;
	tally.true_tables += test->table_is_true;
	tally.false_tables += !test->table_is_true && test->end == WIZARD_FINISHED;
	tally.extra += extra;
	if (extra > tally.most_extra)
		tally.most_extra = extra;
	if (!test->table_is_true)
		warnx("%s: not true after slips at the answers %u (way %u) and %u", glass,
		      slip[0].question, slip[0].way % slip[0].ways, slip[1].question);
}

static void sweep(const char *truth, unsigned int backplanes, unsigned int ways)
{
	struct wizard_test test = { truth, .backplanes = backplanes };
	unsigned int faultless = map(&test);
	struct slip *slip = test.slip;

	for (slip->question = 1; slip->question <= faultless; slip->question++) {
		slip->ways = 1;
		for (unsigned int i = 0; i < ways && i < slip->ways; i++) {
			/* With few ways, each question takes other wrong names. */
			slip->way = i ? 1 + (slip->question * ways + i) % (slip->ways - 1) : 0;
			map(&test);
			if (slip->ways)
				count(&test, faultless, truth);
		}
	}
}

/* The second slip comes at any later answer, and so also while the first is being mended. */
static void slip_at_random(unsigned int seed, unsigned int slips)
{
	struct wizard_test test = { "truth.csv" };
	char *glass = format("seed %u", seed);
	unsigned int faultless, answers, after = 0;

	write_random_glass(test.truth, seed % KINDS, seed);
	test.backplanes = roll(2) * 4;
	faultless = map(&test);
	answers = faultless;

	for (struct slip *slip = test.slip; slip < test.slip + slips; slip++) {
		while (!slip->ways) {
			slip->question = after + 1 + roll(answers - after);
			slip->way = roll(3) ? roll(INT_MAX) : 0;
			map(&test);
		}
		answers = test.answers;
		after = slip->question;
	}
	count(&test, faultless, glass);
	free(glass);
}

int main(int argc, char **argv)
{
	static const char * const modes[] = { "each", "single", "pairs", NULL };
	/* Each mode but the first has as many slips as its index. */
	int slips = argc > 2 ? find_word(argv[1], modes) : -1;

	if (argc != (slips ? 3 : 5) || slips < 0)
		errx(EXIT_USAGE, "see the top of sweep.c for the arguments");
	if (!slips)
		sweep(argv[2], atoi(argv[3]), atoi(argv[4]));
	for (int seed = 1; slips && seed <= atoi(argv[2]); seed++)
		slip_at_random(seed, slips);

	printf("%u %u %u %.1f %d\n", tally.runs, tally.true_tables, tally.false_tables,
	       (double)tally.extra / tally.runs, tally.most_extra);
	return 0;
}
