// SPDX-License-Identifier: GPL-2.0
/* The file that records a bus and a pin table, for runs without --bus and --glass */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "record.h"
#include "util.h"

enum key { KEY_BUS, KEY_ADAPTER, KEY_GLASS, KEYS };

static const char * const keys[KEYS + 1] = { "bus", "adapter", "glass", NULL };

bool record_exists(void)
{
	return !access(RECORD_PATH, F_OK) || errno == EACCES;
}

/* Makes @value point into @text. Returns the number of a wrong line, or 0. */
static unsigned int split(char *text, const char *value[KEYS])
{
	char *line;

	for (unsigned int number = 1; (line = strsep(&text, "\n")); number++) {
		int key;

		line[strcspn(line, "\r")] = '\0';
		if (!*line || *line == '#')
			continue;

		key = find_word(strsep(&line, "="), keys);
		if (key < 0 || !line)
			return number;
		value[key] = line;
	}
	return 0;
}

static bool parse(char *text, struct record *record, char **problem)
{
	const char *value[KEYS] = { };
	unsigned int wrong_line = split(text, value);
	const char *glass = value[KEY_GLASS];

	if (wrong_line) {
		*problem = format("line %u is not bus=, adapter= or glass=", wrong_line);
		return false;
	}
	if (!value[KEY_BUS] || !parse_number(value[KEY_BUS], MAX_BUS, &record->bus) || !glass) {
		*problem = format("it needs the lines bus=NUMBER and glass=FILE");
		return false;
	}
	if (value[KEY_ADAPTER] && !adapter_find(value[KEY_ADAPTER], &record->bus, problem))
		return false;

	record->glass = format("%s%s", *glass == '/' ? "" : RECORD_DIR "/", glass);
	return true;
}

/* On failure, *@problem is a new string. */
bool record_read(struct record *record, char **problem)
{
	char *text = read_file(RECORD_DIR, "display", NULL);
	char *reason = NULL;

	if (!text)
		reason = format("%s", strerror(errno));
	else if (parse(text, record, &reason))
		reason = NULL;
	free(text);
	if (!reason)
		return true;

	*problem = format(RECORD_PATH ": %s", printable(reason));
	free(reason);
	return false;
}

/* Returns the content of a record as a new string. */
char *record_text(unsigned int bus, const char *glass)
{
	char *text = format("# The display that lcdsegctl uses where the driver has none\n");
	char *name = adapter_name(bus);

	append(&text, "bus=%u\n", bus);
	if (name) {
		replace_char(name, '\n', ' ');
		append(&text, "adapter=%s\n", name);
	}
	append(&text, "glass=%s\n", glass);
	free(name);
	return text;
}
