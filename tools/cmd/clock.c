// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "command.h"
#include "display/choice.h"

#define MAX_TIME_TEXT	256

struct clock {
	struct lcdseg_display *display;
	char *layout;			/* for strftime() */
	struct lcdseg_text model;	/* of the line; its line is NULL if that is not known */
	char shown[MAX_TIME_TEXT];	/* empty before the first tick */
};

static struct clock running;

static struct {
	unsigned int line;
	const char *format;
	bool once;
} config;

static void take_option(int key, const char *value)
{
	switch (key) {
	case 'l':
		config.line = number_argument("line", value, 0, INT_MAX);
		break;
	case 'f':
		config.format = value;
		break;
	case 'o':
		config.once = true;
		break;
	}
}

/* The mark that a digit can show without taking up the next */
static const char *separator(const struct lcdseg_digit *digit)
{
	if (lcdseg_digit_has_mark(digit, LCDSEG_MARK_COLON))
		return ":";
	return lcdseg_digit_has_mark(digit, LCDSEG_MARK_POINT) ? "." : "";
}

/* A half digit cannot show the 2 of 23:00, and is made for a clock of 12 hours. */
static const char *hours(const struct lcdseg_digit *first)
{
	return lcdseg_digit_is_half(first) ? "%l" : "%H";
}

/* Returns a new layout for @length digits, at a place that has each separator; or NULL. */
static char *separated_layout(const struct lcdseg_line *line, unsigned int length, bool colon)
{
	for (unsigned int start = 0; start + length <= line->num_digits; start++) {
		const struct lcdseg_digit *digit = &line->digits[start];
		const char *first = separator(&digit[1]), *second = separator(&digit[3]);

		if (!*first || (colon && *first != ':'))
			continue;
		if (length == 4)
			return format("%s%s%%M", hours(digit), first);
		if (*second)
			return format("%s%s%%M%s%%S", hours(digit), first, second);
	}
	return NULL;
}

/* With one of two separators, 12:34:51 would read as the number 1234.51. */
static char *fitting_layout(const struct lcdseg_line *line)
{
	return separated_layout(line, 6, true) ?: separated_layout(line, 6, false) ?:
	       separated_layout(line, 4, true) ?: separated_layout(line, 4, false) ?:
	       format("%s%%M%s", hours(line->digits), line->num_digits >= 6 ? "%S" : "");
}

static char *given_layout(void)
{
	char *layout = nearest_text(config.format);

	if (!layout)
		die("format: %s", lcdseg_last_error());
	return layout;
}

/* Returns the line's message as a new string. */
static char *message_of(struct lcdseg_display *display)
{
	return must_get_line(display, config.line).message;
}

/* A clear leaves the line without a message. Someone else's stays until the time changes. */
static bool is_due(struct clock *clock, const char *text)
{
	autofree char *message = NULL;

	if (strcmp(text, clock->shown) != 0)
		return true;

	message = message_of(clock->display);
	return !*message;
}

/* The tens of a clock's hours often have just the strokes for 1 and 2. */
static void blank_leading_zero(struct lcdseg_text *model, char *text)
{
	if (!model->line || text[0] != '0' || !isdigit((unsigned char)text[1]) ||
	    lcdseg_font_can_show(model->font, &model->line->digits[0], '0') ||
	    lcdseg_text_check(text, strlen(text)) < 0)
		return;

	/* On a longer line, the time may have a place that keeps clear of that digit. */
	lcdseg_text_place(model, text, LCDSEG_ALIGN_LEFT);
	if (!model->start)
		text[0] = ' ';
}

static void tick(struct clock *clock)
{
	struct lcdseg_display *display = clock->display;
	char text[MAX_TIME_TEXT];
	struct timespec now;
	bool fatal;
	int result;

	/* time() can lag by some milliseconds, and would then give the second before. */
	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, sizeof(text), clock->layout, localtime(&now.tv_sec)))
		usage_error("format '%s' gives no text, or too much", clock->layout);
	blank_leading_zero(&clock->model, text);
	if (!is_due(clock, text))
		return;

	/* Once the clock runs, a bad bus is left to the display, which keeps the text. */
	result = lcdseg_display_set_text(display, config.line, text);
	fatal = !*clock->shown || display_is_out_of_reach(errno);
	memcpy(clock->shown, text, sizeof(text));
	if (fatal)
		must(result);
}

/* A time that stands still would mislead. Text that has taken its place is left alone. */
static void blank_line(void)
{
	struct lcdseg_display *display = running.display;
	struct display_line line;

	if (display_read_line(display, config.line, &line))
		return;
	if (*line.message && !strcmp(line.message, running.shown) &&
	    lcdseg_display_set_text(display, config.line, ""))
		warnx("%s", lcdseg_last_error());
	free(line.message);
}

/* Only a signal or a failure ends this. */
static _Noreturn void keep_time(struct clock *clock)
{
	loop_set_cleanup(blank_line);
	for (;;) {
		struct timespec now;

		/* The time would be old after a wait for test or map. */
		must(display_await_glass(clock->display));
		tick(clock);
		clock_gettime(CLOCK_REALTIME, &now);
		loop_sleep_until(now_ns() + NS_PER_S - now.tv_nsec);
	}
}

static int run(const struct arguments *args)
{
	struct clock *clock = &running;
	int result;

	clock->display = must_find_to_change(args->display);
	must(display_check_line(clock->display, config.line));
	result = display_model_line(clock->display, config.line, &clock->model);
	if (!config.format)
		must(result);
	clock->layout = config.format ? given_layout() : fitting_layout(clock->model.line);
	warn_if_unseen(clock->display, true);

	if (!config.once)
		keep_time(clock);
	tick(clock);
	return EXIT_SUCCESS;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time until stopped",
	.help = "The default format has seconds if the line has the digits and the marks for\n"
		"them, and 12 hours if it begins with a half digit.\n"
		"The time comes back after a clear. Stopping the clock blanks its line.\n"
		"Example:\n  lcdsegctl clock --line 1 --format %d.%m.%y",
	.options = (const struct argp_option[]){
		{ "line", 'l', "N", 0, "the line of digits, counted from 0", 0 },
		{ "format", 'f', "FORMAT", 0, "the format of the time, as for date(1)", 0 },
		{ "once", 'o', NULL, 0, "show the time now, and end", 0 },
		{ }
	},
	.take_option = take_option,
	.run = run,
};
