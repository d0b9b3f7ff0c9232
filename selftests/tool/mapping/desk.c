// SPDX-License-Identifier: GPL-2.0
/*
 * The wizard's standard input and output become calls to the person. The linker
 * sends its poll() here too, so that pictures change as soon as they are seen,
 * and its saving, which would take most of the time.
 */

#include <err.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"
#include "display/pattern.h"
#include "lib/error.h"
#include "person.h"
#include "table/file.h"

#define MAX_ANSWERS	10000

static struct wizard_test *current;
static struct table *truth;
static struct lcdseg_display display;
static u8 pattern[LCDSEG_MAX_FRAME];

static char line[4096], typed[256];
static size_t line_len;
static const char *unread = "";
static bool looking;

static int get_wiring(struct lcdseg_display *unused, struct display_wiring *wiring)
{
	const struct lcdseg_cascade *cascade = &truth->settings.cascade;

	wiring->address = display_is_spi(&display) ? NULL : format("%u", truth->settings.address);
	wiring->subaddresses = chip_positions(cascade, ' ');
	wiring->options = cascade->options;
	wiring->retain = 0;
	return 0;
}

static int set_pattern(struct lcdseg_display *unused, const u8 *frame)
{
	memcpy(pattern, frame, display.frame_size);
	return 0;
}

static bool has_pattern(struct lcdseg_display *unused)
{
	return false;
}

static const struct display_ops ops = {
	.get_wiring = get_wiring,
	.set_pattern = set_pattern,
	.has_pattern = has_pattern,
};

bool __wrap_loop_wait(int fd, short events, int timeout_ms)
{
	looking = looking && person_look(pattern);
	return !looking;
}

int __wrap_fsync(int fd)
{
	return 0;
}

void __real_table_save(const struct table *table, const char *path);

void __wrap_table_save(const struct table *table, const char *path)
{
	if (!current->hurried)
		__real_table_save(table, path);
}

static ssize_t take_output(void *cookie, const char *bytes, size_t size)
{
	if (current->transcript)
		fwrite(bytes, 1, size, current->transcript);
	for (size_t i = 0; i < size; i++) {
		if (bytes[i] != '\n') {
			line[line_len++] = bytes[i];
			continue;
		}
		line[line_len] = 0;
		line_len = 0;
		looking = person_read(line);
	}
	return (ssize_t)size;
}

static const char *with_slips(const char *answer)
{
	static char slips[MAX_SLIPS][SLIP_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(current->slip); i++) {
		struct slip *slip = &current->slip[i];

		if (slip->question != current->answers)
			continue;
		slip->ways = slips_of(line, answer, slips);
		if (slip->ways)
			return slips[slip->way % slip->ways];
	}
	return answer;
}

static void type_answer(void)
{
	const char *answer;

	/* A picture that stands still has not been seen in poll(). */
	while (looking)
		looking = person_look(pattern);
	answer = person_answer();

	if (++current->answers > MAX_ANSWERS)
		errx(EXIT_FAILURE, "%s: the questions do not end", current->truth);
	if (current->script && *current->script && current->answers >= current->script_from)
		answer = *current->script++;
	answer = with_slips(answer);
	current->wrong_guesses += strstr(line, "Does each picture") && *answer == 'n';
	current->blinks += !!strstr(line, "what blinks");

	snprintf(typed, sizeof(typed), "%s\n", answer);
	unread = typed;
	if (current->transcript)
		fprintf(current->transcript, "> %s", typed);
}

static ssize_t give_input(void *cookie, char *bytes, size_t size)
{
	if (!*unread)
		type_answer();
	*bytes = *unread++;
	return 1;
}

/* The person gets the truth in the plain form, with the names that the wizard teaches. */
static void brief_person(void)
{
	static const char * const habits[] = { "watches", "steps", "hasty", NULL };
	const char *habit = getenv("HABIT");
	size_t size;
	char *text;
	FILE *file;

	table_count_parts(truth);
	if (!truth->settings.num_lines && truth->digits)
		truth->settings.line[truth->settings.num_lines++] = truth->digits;
	for (unsigned int i = 0; i < truth->elements; i++)
		if (!strcmp(truth->name[i].text, "COL"))
			name_of_role(&truth->name[i], 2, PART_COLON);

	text = table_text(truth, &size);
	file = fmemopen(text, size, "r");
	person_arrive(file, display.glass.backplanes, habit ? find_word(habit, habits) : WATCHES);
	fclose(file);
	free(text);
}

static char *overlay_of(struct table *table)
{
	char *text;
	size_t size;
	FILE *file = open_memstream(&text, &size);

	if (table_check(table))
		errx(EXIT_FAILURE, "%s: %s", current->truth, lcdseg_last_error());
	overlay_print(file, table, "gpio");
	fclose(file);
	return text;
}

/* The wizard takes a name such as "a" only after "icon:", where it is no longer the unit A. */
static void insist_on_letters(void)
{
	for (struct name *name = truth->name; name < truth->name + truth->elements; name++) {
		char letter = name->text[0];

		if (letter >= 'a' && letter <= 'm' && !name->text[1])
			snprintf(name->text, sizeof(name->text), "icon:%c", letter);
	}
}

static bool means_the_truth(const char *path)
{
	struct table *table = table_load_unfinished(path);
	char *overlay = overlay_of(table), *true_overlay;
	bool same;

	insist_on_letters();
	true_overlay = overlay_of(truth);
	same = !strcmp(overlay, true_overlay);
	free(overlay);
	free(true_overlay);
	table_destroy(table);
	return same;
}

static void open_display(struct wizard_test *test)
{
	bool begun = display.ops;

	display.ops = &ops;
	display.name = "the display";
	display.chip = (char *)truth->settings.cascade.chip->name;
	display.glass.columns = truth->elements / truth->backplanes;
	display.glass.backplanes = max(test->backplanes, truth->backplanes);
	display.frame_size = lcdseg_frame_size(display.glass.columns, display.glass.backplanes);
	if (!begun)
		pattern_begin(&display);

	/* Nothing here waits in the loop, so a signal has to keep its usual effect. */
	loop_set_cleanup(NULL);

	for (unsigned int i = 0; i < truth->elements; i++)
		if (truth->name[i].kind == NAME_USED)
			test->plain_cost = (i / truth->backplanes + 1) * display.glass.backplanes;
}

void run_wizard_test(struct wizard_test *test)
{
	struct table *table = zalloc(sizeof(*table));
	FILE *real_out = stdout;

	current = test;
	truth = table_load_unfinished(test->truth);
	open_display(test);
	brief_person();

	standard_input = fopencookie(NULL, "r", (cookie_io_functions_t){ .read = give_input });
	stdout = fopencookie(NULL, "w", (cookie_io_functions_t){ .write = take_output });
	test->end = wizard_run(&display, table, test->path, false);
	fclose(standard_input);
	fclose(stdout);
	stdout = real_out;

	if (test->hurried)
		__real_table_save(table, test->path);
	test->table_is_true = test->end == WIZARD_FINISHED && means_the_truth(test->path);
	table_destroy(table);
	table_destroy(truth);
}
