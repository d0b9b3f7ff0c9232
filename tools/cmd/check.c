// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "display/draw.h"
#include "lib/value.h"
#include "table_options.h"

#define KEY_NUMBER	LONG_ONLY(SETTINGS)
#define KEY_SVG		LONG_ONLY(SETTINGS + 1)

static const struct argp_option options[] =
	TABLE_OPTIONS_AND({ "number", KEY_NUMBER, NULL, 0, "take each TEXT as a reading", 0 },
			  { "svg", KEY_SVG, NULL, 0, "print only the picture, as SVG", 0 }, { });

/* These two return the message, which @text points into, and add to what is @said of it. */
static char *place_text(struct lcdseg_text *text, unsigned int line, const char *words, char **said)
{
	char *message = must_exist(nearest_text(words));

	lcdseg_text_place(text, message, text->line->align);
	if (text->scrolls)
		append(said, "The text does not fit line %u, and scrolls from there on.\n", line);
	return message;
}

static char *place_reading(struct lcdseg_text *text, unsigned int line, const char *words,
			   char **said)
{
	char *message = zalloc(lcdseg_reading_room(text->line));
	struct lcdseg_reading reading;
	char *value = must_exist(value_parse(words, NULL, &reading));
	enum lcdseg_fit fit = lcdseg_reading_place(text, &reading, message);

	reading_note_unit(fit, words);
	if (fit != LCDSEG_FIT_NONE)
		append(said, "Line %u shows %s\n", line, message);
	else
		append(said, "Line %u shows dashes, since the reading %s.\n", line,
		       reading.numerals ? "does not fit" : "is no finite number");
	free(value);
	return message;
}

/* Adds to @frame what the driver would show of @words on @line. */
static void render(const struct lcdseg_glass *glass, unsigned int line, const char *words,
		   u8 *frame, char **said)
{
	struct lcdseg_font font;
	struct lcdseg_text text = { .glass = glass, .line = &glass->lines[line], .font = &font };
	char *message;

	lcdseg_font_init(&font, glass);
	message = (given("number") ? place_reading : place_text)(&text, line, words, said);
	lcdseg_text_draw(&text, frame);
	free(message);
}

static void print_frame(const struct lcdseg_glass *glass, const u8 *frame)
{
	unsigned int size = lcdseg_frame_size(glass->columns, glass->backplanes);

	while (size > 1 && !frame[size - 1])
		size--;
	fputs("Frame:", stdout);
	for (unsigned int i = 0; i < size; i++)
		printf(" %02x", frame[i]);
	putchar('\n');
}

static int run(const struct arguments *args)
{
	autofree char *said = format("%s", "");
	unsigned int texts = args->count - 1;
	u8 frame[LCDSEG_MAX_FRAME] = { };
	const struct lcdseg_glass *glass;
	struct table *table;

	if (given("number") && !texts)
		usage_error("--number needs a reading after the file");
	table = load_table_with_options(args);
	glass = &table->glass;
	if (texts > glass->num_lines)
		die("%s has no line %u for '%s'; each text is for one line",
		    args->word[0], glass->num_lines, args->word[1 + glass->num_lines]);
	for (unsigned int line = 0; line < texts; line++)
		render(glass, line, args->word[1 + line], frame, &said);
	if (!texts)
		memset(frame, 0xff, sizeof(frame));

	if (given("svg")) {
		draw_svg(glass, table->icon_names, frame);
	} else {
		summary_print(table);
		if (texts)
			print_frame(glass, frame);
		draw_glass(glass, table->icon_names, frame);
	}
	fputs(said, given("svg") ? stderr : stdout);
	table_destroy(table);
	return EXIT_SUCCESS;
}

const struct command check_command = {
	.name = "check",
	.summary = "tell how a pin table is read, and draw text on its glass",
	.usage = "FILE.csv [TEXT...]",
	.help = "Each TEXT is for one line. Without any, everything is drawn lit.\n"
		"The name of a known glass, such as vim-878, can stand for the file.\n"
		"Options replace the table's own settings. No display is needed.\nExamples:\n"
		"  lcdsegctl check meter.csv -1.234\n"
		"  lcdsegctl check meter.csv --number 23.456mV",
	.options = options,
	.min_words = 1,
	.max_words = 1 + MAX_LINES,
	.takes_text = true,
	.unused = OPT_ALL & ~OPT_GPIOS,
	.own_bus = true,
	.run = run,
};
