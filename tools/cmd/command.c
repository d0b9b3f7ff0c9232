// SPDX-License-Identifier: GPL-2.0
/* Finds the command on a command line, and sorts out its options and words */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "lcdseg/lib/unit.h"
#include "terminal.h"

/* Keys that are no characters give no short options, and so leave -b and -g to the commands. */
enum { KEY_BUS = 0x200, KEY_SPI, KEY_GPIOS, KEY_GLASS };

static const struct command * const *known_commands;
static const struct command *chosen;

struct given_option *given_options;
unsigned int num_given;

void usage_error(const char *fmt, ...)
{
	va_list values;

	va_start(values, fmt);
	vwarnx(fmt, values);
	va_end(values);
	if (chosen)
		fprintf(stderr, "Try 'lcdsegctl %s --help'.\n", chosen->name);
	else
		fputs("Try 'lcdsegctl --help'.\n", stderr);
	quit(EXIT_USAGE);
}

unsigned int number_argument(const char *what, const char *text, unsigned int min,
			     unsigned int max)
{
	unsigned int value;

	if (!parse_number(text, max, &value) || value < min)
		usage_error("%s '%s' is not a number from %u to %u", what, text, min, max);
	return value;
}

/* @words ends with NULL. Returns the index of @text in it. */
unsigned int word_argument(const char *what, const char *text, const char * const *words)
{
	int index = find_word(text, words);
	char *list;

	if (index >= 0)
		return index;

	list = format("%s", words[0]);
	for (size_t i = 1; words[i]; i++)
		append(&list, ", %s", words[i]);
	usage_error("%s '%s' is none of: %s", what, text, list);
}

/* Returns milliseconds. */
int seconds_argument(const char *what, const char *text, int max_ms)
{
	int most = max_ms / 1000;
	char *end;
	double seconds = strtod(text, &end);

	if (!*text || *end || text[strspn(text, "0123456789.")] || seconds > most ||
	    (seconds > 0 && seconds < 0.001))
		usage_error("%s '%s' is not 0, or from 0.001 to %d seconds", what, text, most);
	return (int)(seconds * 1000 + 0.5);	/* NOLINT(bugprone-incorrect-roundings) */
}

/* Returns the unit in its plain spelling, as a new string. */
char *unit_argument(const char *text)
{
	char unit[LCDSEG_UNIT_SIZE];

	if (!lcdseg_unit_parse(unit, text, strlen(text)))
		usage_error("'%s' is not a unit, such as mV or km/h", printable(text));
	return format("%s", unit);
}

/* Returns whether @text means on. */
bool switch_argument(const char *text)
{
	static const char * const states[] = { "off", "on", "0", "1", NULL };

	return word_argument("state", text, states) % 2;
}

/* Returns the last value of the command's option --@name, or "" if it takes none; or else NULL. */
const char *given(const char *name)
{
	for (unsigned int i = num_given; i--;)
		if (!strcmp(given_options[i].name, name))
			return given_options[i].value;
	return NULL;
}

/* Returns -1 if the option is not given. */
int given_number(const char *name, unsigned int min, int max)
{
	return given(name) ? (int)number_argument(name, given(name), min, max) : -1;
}

/* Opens the display for a command that writes to the @line of OPTION_LINE. */
struct lcdseg_display *must_find_line(const struct arguments *args, unsigned int *line)
{
	struct lcdseg_display *display;

	*line = number_argument("line", given("line") ?: "0", 0, INT_MAX);
	display = must_find_to_change(args->display);
	must(display_check_line(display, *line));
	warn_if_unseen(display, true);
	return display;
}

/* These may stand before the command or after it, and have the order of the OPT_* bits. */
static struct argp_option common_options[] = {
	{ "display", 'd', "WHICH", 0, "its number, path or label, or virtual:GLASS", 0 },
	{ "bus", KEY_BUS, "N", 0, "the chip's I2C bus, as in /dev/i2c-N", 0 },
	{ "spi", KEY_SPI, "B.S", 0, "its SPI bus and select, as in /dev/spidevB.S", 0 },
	{ "gpios", KEY_GPIOS, "LIST", 0, "an HT1621's pins, as in " GPIOS_EXAMPLE, 0 },
	{ "glass", KEY_GLASS, "FILE", 0, "the pin table of the glass on that bus", 0 },
	{ }
};

static const struct argp_option *find_option(const struct argp_option *options, int key)
{
	for (; options && options->name; options++)
		if (options->key == key)
			return options;
	return NULL;
}

/* Whether @word is text although it starts with a minus, as -12.5, -Err and --.- are */
static bool is_text_with_minus(const char *word)
{
	if (word[0] != '-' || !word[1])
		return false;
	if (word[1] == '-')
		return word[2] && !islower((unsigned char)word[2]);
	if (find_option(common_options, word[1]) || find_option(chosen->options, word[1]))
		return false;
	if (word[2])
		return true;

	/* argp has -? and -V, and a lone small letter is most likely a mistaken option. */
	return word[1] != '?' && word[1] != 'V' && !islower((unsigned char)word[1]);
}

static void add_word(struct arguments *args, char *word)
{
	args->word = grow(args->word, args->count, sizeof(*args->word));
	args->word[args->count++] = word;
}

/* Takes the text that comes next, before argp can mistake it for options. */
static void take_text(struct argp_state *state)
{
	if (!chosen || !chosen->takes_text)
		return;

	/* argp starts at 0, which is the command's name. */
	if (!state->next)
		state->next = 1;
	while (state->next < state->argc && is_text_with_minus(state->argv[state->next]))
		add_word(state->input, state->argv[state->next++]);
}

static void take_port(struct arguments *args, enum port_kind kind, const char *value)
{
	const struct port_words *earlier = &port_words[args->port.kind];

	if (args->has_port && args->port.kind != kind)
		usage_error("--%s is for %s, and does not go with --%s", earlier->option,
			    earlier->title, port_words[kind].option);
	args->has_port = true;
	if (port_parse(&args->port, kind, value))
		usage_error("%s", lcdseg_last_error());
}

static error_t parse_common_option(int key, char *value, struct argp_state *state)
{
	struct arguments *args = state->input;

	switch (key) {
	case 'd':
		args->display = value;
		break;
	case KEY_BUS:
	case KEY_SPI:
	case KEY_GPIOS:
		take_port(args, key - KEY_BUS, value);
		break;
	case KEY_GLASS:
		args->glass = value;
		break;
	default:
		return ARGP_ERR_UNKNOWN;
	}

	take_text(state);
	return 0;
}

static const struct argp common_argp = { .options = common_options, .parser = parse_common_option };
static const struct argp_child common_child[] = {
	{ .argp = &common_argp, .header = "To choose a display:", .group = 1 },
	{ }
};

static error_t parse_argument(int key, char *value, struct argp_state *state)
{
	const struct argp_option *option = find_option(chosen->options, key);
	struct arguments *args = state->input;

	if (key == ARGP_KEY_INIT) {
		state->child_inputs[0] = args;
	} else if (key == ARGP_KEY_ARG) {
		add_word(args, value);
		args->quoted = state->quoted;
	} else if (option) {
		given_options = grow(given_options, num_given, sizeof(*given_options));
		given_options[num_given++] = (struct given_option){ option->name, value ?: "" };
	} else {
		return ARGP_ERR_UNKNOWN;
	}

	take_text(state);
	return 0;
}

/* @argv starts with the command's name. */
static void parse_arguments(int argc, char **argv, struct arguments *args)
{
	autofree char *doc = format("%c%s.\v%s", toupper((unsigned char)chosen->summary[0]),
				    chosen->summary + 1, chosen->help);
	char *title = format("lcdsegctl %s", chosen->name);
	char *program = program_invocation_short_name;
	const struct argp argp = {
		.options = chosen->options,
		.parser = parse_argument,
		.children = common_child,
		.args_doc = chosen->usage,
		.doc = doc,
	};

	for (unsigned int i = 0; common_options[i].name; i++)
		if (chosen->unused & 1U << i)
			common_options[i].flags = OPTION_HIDDEN;

	/* argp's help and messages start with argv[0]; later messages name the program alone. */
	argv[0] = title;
	argp_parse(&argp, argc, argv, ARGP_IN_ORDER, NULL, args);
	program_invocation_short_name = program;

	if (args->count < chosen->min_words)
		usage_error("%s needs %s", chosen->name, chosen->usage);
	if (args->count > chosen->max_words)
		usage_error("%s has no use for '%s'", chosen->name, args->word[chosen->max_words]);
}

static void choose_route(const struct arguments *args)
{
	const char *option = port_words[args->port.kind].option;

	if (args->has_port && args->display)
		usage_error("--display is for the driver's displays, and does not go with --%s",
			    option);
	if (args->has_port && !args->glass)
		usage_error("--%s needs --glass, with the pin table that describes the display",
			    option);
	if (args->glass && !args->has_port)
		usage_error("--glass needs --bus, --spi or --gpios; %s",
			    "the driver has its glass from the device tree");
	choice_set_route(&args->port, args->glass, chosen->unfinished_glass);
}

static char *list_commands(int key, const char *text, void *input)
{
	char *list;

	if (key != ARGP_KEY_HELP_POST_DOC)
		return (char *)text;

	list = format("Commands, each with a --help of its own:\n");
	for (size_t i = 0; known_commands[i]; i++)
		append(&list, "  %-9s%s\n", known_commands[i]->name, known_commands[i]->summary);
	append(&list, "%s", text);
	return list;
}

static error_t parse_before_command(int key, char *value, struct argp_state *state)
{
	if (key != ARGP_KEY_INIT)
		return ARGP_ERR_UNKNOWN;

	state->child_inputs[0] = state->input;
	return 0;
}

static const struct argp main_argp = {
	.parser = parse_before_command,
	.children = common_child,
	.args_doc = "COMMAND [ARGUMENT...]",
	.help_filter = list_commands,
	.doc = "Drives a segment LCD, and finds out how its glass, the panel, is wired.\v\n"
	       "With --glass, and --bus, --spi or --gpios, commands need no kernel module.\n"
	       "Examples:\n"
	       "  sudo lcdsegctl setup           start here, once the chip is wired\n"
	       "  lcdsegctl number 23.456        show a number, rounded to fit\n"
	       "  lcdsegctl -d front text HELP   show text on the display labelled front\n"
	       "  lcdsegctl -d virtual:vim-878 text HELLO\n"
	       "  lcdsegctl --bus 1 --glass glass.csv number 23.456",
};

/* @commands ends with NULL. A wrong command line, or --help, ends the program. */
const struct command *parse_command_line(const struct command * const *commands, int argc,
					 char **argv, struct arguments *args)
{
	int first;

	known_commands = commands;
	argp_err_exit_status = EXIT_USAGE;
	argp_parse(&main_argp, argc, argv, ARGP_IN_ORDER, &first, args);
	if (first >= argc)
		usage_error("no command");

	for (size_t i = 0; commands[i]; i++)
		if (!strcmp(argv[first], commands[i]->name))
			chosen = commands[i];
	if (!chosen)
		usage_error("unknown command '%s'", argv[first]);

	parse_arguments(argc - first, argv + first, args);
	if (!chosen->own_bus)
		choose_route(args);
	return chosen;
}
