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

/* With a short option, -off would no longer be text. */
#define KEY_ONCE	0x100

static struct {
	unsigned int line;
	bool set_step;
	unsigned int step_ms;
	bool set_align;
	enum lcdseg_align align;
	bool once;
} config;

/* The line, as far as it takes to tell whether a message fits */
static struct {
	bool known;
	struct lcdseg_text text;
} model;

static void take_option(int key, const char *value)
{
	switch (key) {
	case 'l':
		config.line = number_argument("line", value, 0, INT_MAX);
		break;
	case 's':
		config.step_ms = number_argument("step", value, 0, INT_MAX);
		config.set_step = true;
		break;
	case 'a':
		config.align = word_argument("alignment", value, alignment_words);
		config.set_align = true;
		break;
	case KEY_ONCE:
		config.once = true;
		break;
	}
}

/* Returns what the display will accept for @text as a new string, or says why not. */
static char *make_message(const char *source, const char *text)
{
	char *message = nearest_text(text);

	if (!message)
		warnx("%s: %s", source, lcdseg_last_error());
	return message;
}

static void prepare_line(struct lcdseg_display *display)
{
	if (config.set_align)
		must(lcdseg_display_set_align(display, config.line, config.align));
	if (config.set_step)
		must(lcdseg_display_set_scroll_step(display, config.line, config.step_ms));
	warn_if_unseen(display, true);

	/* One who may write to sysfs but not open the device does without the notes. */
	model.known = !display_model_line(display, config.line, &model.text);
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
	lcdseg_text_place(&model.text, words, LCDSEG_ALIGN_LEFT);
	return !model.text.scrolls;
}

/* Each note comes once in a run, however many lines a pipe brings. */
static void warn_of_misfit(struct lcdseg_display *display, const char *message)
{
	static bool told_of_cut, told_of_number;
	struct display_line line;

	if (!model.known || fits(message, ""))
		return;

	line = must_get_line(display, config.line);
	free(line.message);
	if (!line.step_ms && fits(message, " "))
		return;

	if (!line.step_ms && !told_of_cut) {
		warnx("note: the text does not fit line %u of %s, and is cut; %s", config.line,
		      display->name, "the step is 0, and --step 500 lets it scroll");
		told_of_cut = true;
	}
	if (is_plain_number(message) && !told_of_number) {
		warnx("note: as text, this number %s; 'lcdsegctl number' fits it to the line",
		      line.step_ms ? "scrolls" : "loses its end");
		told_of_number = true;
	}
}

static int send_message(struct lcdseg_display *display, const char *message)
{
	if (config.once && (!model.known || !fits(message, "")))
		return scroll_once(display, config.line, message);
	return lcdseg_display_set_text(display, config.line, message);
}

static void show_message(struct lcdseg_display *display, const char *message)
{
	must(send_message(display, message));
	warn_of_misfit(display, message);
}

static int show_words(struct lcdseg_display *display, const struct arguments *args)
{
	autofree char *text = format("%s", args->word[0]), *message = NULL;

	for (unsigned int i = 1; i < args->count; i++)
		append(&text, " %s", args->word[i]);
	message = make_message("message", text);
	if (!message)
		return EXIT_FAILURE;

	prepare_line(display);
	show_message(display, message);
	return EXIT_SUCCESS;
}

static bool show_input_line(struct lcdseg_display *display, const char *text)
{
	autofree char *message = text ? make_message("standard input", text) : NULL;
	bool shown;

	if (!message)
		return false;

	shown = feed_check(send_message(display, message));
	if (shown)
		warn_of_misfit(display, message);
	return shown;
}

static int show_input(struct lcdseg_display *display)
{
	bool was_empty;
	int status;

	prepare_line(display);
	status = feed_input(display, show_input_line, &was_empty);

	/* A script that has nothing on its input means the dash itself. */
	if (was_empty)
		show_message(display, "-");
	return status;
}

static int run(const struct arguments *args)
{
	struct lcdseg_display *display = must_find_to_change(args->display);

	must(display_check_line(display, config.line));
	if (feed_is_asked_for(args) && !isatty(STDIN_FILENO))
		return show_input(display);
	return show_words(display, args);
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
		{ "line", 'l', "N", 0, "the line of digits, counted from 0", 0 },
		{ "step", 's', "MS", 0,
		  "time between scroll steps, or 0 to cut long text; it lasts", 0 },
		{ "align", 'a', "SIDE", 0, "left or right; it lasts", 0 },
		{ "once", KEY_ONCE, NULL, 0, "scroll long text once, and blank the line", 0 },
		{ }
	},
	.min_words = 1,
	.max_words = UINT_MAX,
	.takes_text = true,
	.take_option = take_option,
	.run = run,
};
