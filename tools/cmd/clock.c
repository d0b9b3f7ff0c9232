// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "command.h"
#include "display/choice.h"

#define MAX_TIME_TEXT	256

static struct {
	struct lcdseg_display *display;
	unsigned int line;
	char *layout;			/* for strftime() */
	struct lcdseg_text model;	/* of the line; its line is NULL if that is not known */
	char shown[MAX_TIME_TEXT];	/* empty before the first tick */
} face;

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

static void tick(void)
{
	char text[MAX_TIME_TEXT];
	struct timespec now;
	bool fatal;
	int result;

	/* time() can lag by some milliseconds, and would then give the second before. */
	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, sizeof(text), face.layout, localtime(&now.tv_sec)))
		usage_error("format '%s' gives no text, or too much", face.layout);
	blank_leading_zero(&face.model, text);

	/* A clear leaves the line without a message. Another's stays until the time changes. */
	if (!strcmp(text, face.shown) && *must_get_line(face.display, face.line).message)
		return;

	/* Once the clock runs, a bad bus is left to the display, which keeps the text. */
	result = lcdseg_display_set_text(face.display, face.line, text);
	fatal = !*face.shown || error_is_permanent(errno);
	memcpy(face.shown, text, sizeof(text));
	if (fatal)
		must(result);
}

/* A time that stands still would mislead. Text that has taken its place is left alone. */
static void blank_line(void)
{
	autofree char *message = lcdseg_display_get_message(face.display, face.line);

	if (message && *message && !strcmp(message, face.shown) &&
	    lcdseg_display_set_text(face.display, face.line, ""))
		warnx("%s", lcdseg_last_error());
}

/* Only a signal or a failure ends this. */
static _Noreturn void keep_time(void)
{
	loop_set_cleanup(blank_line);
	for (;;) {
		struct timespec now;

		/* The time would be old after a wait for test or map. */
		must(display_await_glass(face.display));
		tick();
		clock_gettime(CLOCK_REALTIME, &now);
		loop_sleep_until(now_ns() + NS_PER_S - now.tv_nsec);
	}
}

static int run(const struct arguments *args)
{
	const char *layout = given("format");

	face.display = must_find_line(args, &face.line);
	if (display_model_line(face.display, face.line, &face.model) && !layout)
		die("%s", last_error());
	face.layout = layout ? nearest_text(layout) : fitting_layout(face.model.line);
	if (!face.layout)
		die("format: %s", lcdseg_last_error());

	if (!given("once"))
		keep_time();
	tick();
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
		OPTION_LINE,
		{ "format", 'f', "FORMAT", 0, "the format of the time, as for date(1)", 0 },
		{ "once", 'o', NULL, 0, "show the time now, and end", 0 },
		{ }
	},
	.run = run,
};
