// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "display/choice.h"
#include "lcdseg/lib/reading.h"
#include "lib/driver.h"
#include "terminal.h"

/* With a short option, -off would no longer be text. */
#define KEY_ONCE	0x100

static unsigned int line;

/* Tells whether a message fits the line. Its member line is NULL if that is not known. */
static struct lcdseg_text model;

/* Returns what the display will accept for @text as a new string, or says why not. */
static char *make_message(const char *source, const char *text)
{
	char *message = nearest_text(text);

	if (!message)
		warnx("%s: %s", source, lcdseg_last_error());
	return message;
}

/* Words such as 1st are readings too, but are meant as text. */
static bool is_plain_number(const char *message)
{
	struct lcdseg_reading reading;

	return !lcdseg_reading_parse(&reading, message) && reading.numerals &&
	       !isalpha((unsigned char)*reading.unit);
}

/* Tells whether @message fits, without those characters of @ignored that end it. */
static bool fits(const char *message, const char *ignored)
{
	autofree char *words = format("%s", message);
	size_t length = strlen(words);

	while (length && strchr(ignored, words[length - 1]))
		words[--length] = '\0';
	lcdseg_text_place(&model, words, LCDSEG_ALIGN_LEFT);
	return !model.scrolls;
}

/* Each note comes once in a run, however many lines a pipe brings. */
static void warn_of_misfit(struct lcdseg_display *display, const char *message)
{
	static bool told_of_cut, told_of_number;
	bool scrolls;

	if (!model.line || fits(message, ""))
		return;

	scrolls = must_get_line(display, line).step_ms;
	if (!scrolls && fits(message, " "))
		return;

	if (!scrolls && !told_of_cut) {
		warnx("note: the text does not fit line %u of %s, and is cut; %s", line,
		      display->name, "the step is 0, and --step 500 lets it scroll");
		told_of_cut = true;
	}
	if (is_plain_number(message) && !told_of_number) {
		warnx("note: as text, this number %s; 'lcdsegctl number' fits it to the line",
		      scrolls ? "scrolls" : "loses its end");
		told_of_number = true;
	}
}

/* Returns as feed_check() does. */
static bool show_message(struct lcdseg_display *display, const char *message)
{
	bool once = given("once") && (!model.line || !fits(message, ""));

	if (!feed_check(once ? scroll_once(display, line, message) :
			       lcdseg_display_set_text(display, line, message)))
		return false;
	warn_of_misfit(display, message);
	return true;
}

static bool show_input_line(struct lcdseg_display *display, const char *text)
{
	autofree char *message = text ? make_message("standard input", text) : NULL;

	return message && show_message(display, message);
}

static int run(const struct arguments *args)
{
	autofree char *text = format("%s", args->word[0]), *message = NULL;
	bool right = word_argument("alignment", given("align") ?: "left", alignment_words);
	int step_ms = given_number("step", 0, INT_MAX);
	struct lcdseg_display *display = must_find_line(args, &line);

	for (unsigned int i = 1; i < args->count; i++)
		append(&text, " %s", args->word[i]);
	message = make_message("message", text);
	if (!message)
		return EXIT_FAILURE;

	if (given("align"))
		must(lcdseg_display_set_align(display, line, right));
	if (step_ms >= 0)
		must(lcdseg_display_set_scroll_step(display, line, step_ms));
	/* One who may write to sysfs but not open the device does without the notes. */
	display_model_line(display, line, &model);

	/* A script that has nothing on its input means the dash itself. */
	if (feed_is_asked_for(args) && !isatty(STDIN_FILENO) && input_has_more())
		return feed_input(display, show_input_line, "text");
	return show_message(display, message) ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command text_command = {
	.name = "text",
	.summary = "show text, which scrolls if it is long",
	.usage = "TEXT...",
	.help = "With - for TEXT, each line of a pipe or a file is shown as it comes.\n"
		"Text that looks like an option goes after --.\n"
		"A step or an alignment lasts, for all later text on that line; 'lcdsegctl info'\n"
		"shows both. For a number, which is not to scroll, see 'lcdsegctl number'.\n"
		"Examples:\n  lcdsegctl text -12.5\n"
		"  lcdsegctl text --line 1 --step 300 HELLO there\n"
		"  read-sensor | lcdsegctl text --align right -",
	.options = (const struct argp_option[]){
		OPTION_LINE,
		{ "step", 's', "MS", 0,
		  "time between scroll steps, or 0 to cut long text; it lasts", 0 },
		{ "align", 'a', "SIDE", 0, "left or right; it lasts", 0 },
		{ "once", KEY_ONCE, NULL, 0, "scroll long text once, and blank the line", 0 },
		{ }
	},
	.min_words = 1,
	.max_words = UINT_MAX,
	.takes_text = true,
	.run = run,
};
