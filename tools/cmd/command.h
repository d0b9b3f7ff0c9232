/* SPDX-License-Identifier: GPL-2.0 */
#ifndef COMMAND_H
#define COMMAND_H

#include <argp.h>
#include <limits.h>

#include "lcdseg/lib/reading.h"
#include "lib/port.h"
#include "lib/util.h"

struct lcdseg_display;

/* Options of several commands. A key that is no character gives no short option. */
enum { KEY_FORCE = 0x300, KEY_DECIMALS };

#define OPTION_FORCE \
	{ "force", KEY_FORCE, NULL, 0, "write even to what answers like another device", 0 }
#define OPTION_DECIMALS \
	{ "decimals", KEY_DECIMALS, "N", 0, "round or pad to N decimals, if they fit", 0 }
#define OPTION_LINE	{ "line", 'l', "N", 0, "the line of digits, counted from 0", 0 }
#define OPTION_JSON	{ "json", 'j', NULL, 0, "print JSON", 0 }

/* What a command line holds besides the command's own options */
struct arguments {
	const char *display;	/* the value of --display, or NULL */
	bool has_port;		/* from --bus, --spi or --gpios */
	struct port port;
	const char *glass;	/* or NULL */
	unsigned int count;
	char **word;
	bool quoted;		/* the last word came after "--" */
};

/* The options that choose a display, which every command accepts */
enum {
	OPT_DISPLAY = 1,
	OPT_BUS = 2,
	OPT_SPI = 4,
	OPT_GPIOS = 8,
	OPT_GLASS = 16,
	OPT_ALL = 31,
};

struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *help;
	const struct argp_option *options;
	unsigned int min_words, max_words;
	unsigned int unused;	/* the OPT_* that mean nothing to it, which --help leaves out */
	bool takes_text;	/* words such as -12.5 and -Err are not options */
	bool own_bus;		/* it sees to the port and --glass itself, and may take one alone */
	bool unfinished_glass;	/* the table of --glass may lack strokes */

	int (*run)(const struct arguments *args);
};

extern const struct command bank_command;
extern const struct command blink_command;
extern const struct command check_command;
extern const struct command clear_command;
extern const struct command clock_command;
extern const struct command contrast_command;
extern const struct command doctor_command;
extern const struct command element_command;
extern const struct command enable_command;
extern const struct command icon_command;
extern const struct command info_command;
extern const struct command list_command;
extern const struct command map_command;
extern const struct command number_command;
extern const struct command overlay_command;
extern const struct command read_command;
extern const struct command reset_command;
extern const struct command scan_command;
extern const struct command sensor_command;
extern const struct command set_command;
extern const struct command setup_command;
extern const struct command show_command;
extern const struct command test_command;
extern const struct command text_command;
extern const struct command write_command;

/* Those of the command's own options that are on the command line, in their order */
extern struct given_option {
	const char *name, *value;
} *given_options;
extern unsigned int num_given;

/* command.c */
const struct command *parse_command_line(const struct command * const *commands, int argc,
					 char **argv, struct arguments *args);
const char *given(const char *name);
int given_number(const char *name, unsigned int min, int max);
struct lcdseg_display *must_find_line(const struct arguments *args, unsigned int *line);

/* These end the program with EXIT_USAGE, all but the first only if @text is wrong. */
PRINTF(1, 2) _Noreturn void usage_error(const char *fmt, ...);
unsigned int number_argument(const char *what, const char *text, unsigned int min,
			     unsigned int max);
unsigned int word_argument(const char *what, const char *text, const char * const *words);
int seconds_argument(const char *what, const char *text, int max_ms);
char *unit_argument(const char *text);
bool switch_argument(const char *text);

/* feed.c */
bool feed_is_asked_for(const struct arguments *args);
bool feed_check(int result);
int feed_input(struct lcdseg_display *display,
	       bool (*show)(struct lcdseg_display *display, const char *line), const char *what);

/* reading.c */
void reading_note_unit(enum lcdseg_fit fit, const char *typed);
void reading_report(struct lcdseg_display *display, unsigned int line, const char *typed,
		    int decimals, const char *unit);
bool reading_show(struct lcdseg_display *display, unsigned int line, const char *typed,
		  int decimals, const char *unit);

/* scroll_once.c */
int scroll_once(struct lcdseg_display *display, unsigned int line, const char *text);

#endif
