// SPDX-License-Identifier: LGPL-2.1-or-later
/* The file that records a bus and a pin table, for runs without --bus and --glass */

#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "error.h"
#include "record.h"
#include "spi_bus.h"

#define RECORD_STEM	RECORD_DIR "/display"
#define MAX_NAME	24

/* The first keys are the kinds of port. */
enum key { KEY_ADAPTER = PORT_KINDS, KEY_GLASS, KEYS };

/* It goes into the names of files on FAT, of an overlay and of a unit, and is no number. */
bool record_name_is_valid(const char *name)
{
	return *name >= 'a' && *name <= 'z' && strlen(name) <= MAX_NAME &&
	       !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_-")] &&
	       strncmp(name, "lcdseg", strlen("lcdseg")) != 0;
}

/* These two return a new string. */
char *record_path(const char *name)
{
	return format(RECORD_STEM "%s%s", *name ? "-" : "", name);
}

char *record_table_path(const char *name)
{
	return format(RECORD_DIR "/glass%s%s.csv", *name ? "-" : "", name);
}

/* Whether setup has given a display this @label, with or without the module */
bool record_has_name(const char *label)
{
	autofree char *table = record_table_path(label);

	return record_name_is_valid(label) && !access(table, F_OK);
}

/* Returns the names of the records that exist, for free_strings(). */
char **record_names(void)
{
	autofree char **paths = list_paths(RECORD_STEM "-*");
	char **names = zalloc((count_strings(paths) + 2) * sizeof(*names));
	size_t count = 0;

	/* A folder that may not be read is taken to hold a record, which then tells why not. */
	if (!access(RECORD_STEM, F_OK) || errno == EACCES)
		names[count++] = format("%s", "");
	for (char **path = paths; *path; path++)
		if (record_name_is_valid(after(*path, RECORD_STEM "-")))
			names[count++] = format("%s", after(*path, RECORD_STEM "-"));
	return names;
}

/* Makes @value point into @text. Returns the number of a wrong line, or 0. */
static unsigned int split(char *text, const char *value[KEYS])
{
	const char *keys[KEYS + 1] = { [KEY_ADAPTER] = "adapter", [KEY_GLASS] = "glass" };
	char *line;

	for (enum port_kind kind = 0; kind < PORT_KINDS; kind++)
		keys[kind] = port_words[kind].option;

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

static bool parse_port(const char * const value[KEYS], struct port *port)
{
	unsigned int count = 0;

	for (enum port_kind kind = 0; kind < PORT_KINDS; kind++)
		if (value[kind] && (count++ || port_parse(port, kind, value[kind])))
			return false;
	return count;
}

static int parse(char *text, struct record *record)
{
	const char *value[KEYS] = { };
	unsigned int wrong_line = split(text, value);
	const char *glass = value[KEY_GLASS], *adapter = value[KEY_ADAPTER];
	struct port *port = &record->port;

	if (wrong_line)
		return set_error(EINVAL, "line %u is not bus=, spi=, gpios=, adapter= or glass=",
				 wrong_line);
	if (!parse_port(value, port) || !glass)
		return set_error(EINVAL, "it needs the lines bus=NUMBER and glass=FILE; %s",
				 "on SPI, the first is like spi=0.0");
	if (port->kind == PORT_GPIO ? gpios_find_chip(&port->gpios, &port->bus) :
	    adapter && (port->kind == PORT_SPI ? spi_bus_find : adapter_find)(adapter, &port->bus))
		return -1;

	record->glass = format("%s%s", *glass == '/' ? "" : RECORD_DIR "/", glass);
	return 0;
}

int record_read(const char *name, struct record *record)
{
	autofree char *path = record_path(name);
	autofree char *text = read_head(RECORD_DIR, base_name(path), NULL);
	int result = text ? parse(text, record) : -1;

	if (result)
		set_error(errno, "%s: %s", path, text ? lcdseg_last_error() : strerror(errno));
	return result;
}

/* Returns the content of a record as a new string. */
char *record_text(const struct port *port, const char *glass)
{
	autofree char *place = port_text(port);
	autofree char *name = NULL;
	char *text = format("# The display that lcdsegctl uses where the driver has none\n");

	append(&text, "%s=%s\n", port_words[port->kind].option, place);
	if (port->kind != PORT_GPIO)
		name = port->kind == PORT_SPI ? spi_bus_name(port->bus) : adapter_name(port->bus);
	if (name) {
		replace_char(name, '\n', ' ');
		append(&text, "adapter=%s\n", name);
	}
	append(&text, "glass=%s\n", glass);
	return text;
}
