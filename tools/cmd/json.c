// SPDX-License-Identifier: GPL-2.0
/* What the commands with --json share */

#include <stdio.h>
#include <stdlib.h>
#include <unistr.h>

#include "display/choice.h"
#include "json.h"
#include "lib/util.h"

#define REPLACEMENT_CHARACTER	"\ufffd"

const struct argp_option json_options[] = {
	{ "json", 'j', NULL, 0, "print JSON", 0 },
	{ }
};

bool json_wanted;

void take_json_option(int key, const char *value)
{
	json_wanted = true;
}

/* Names from the device tree may be any bytes, but JSON has to be UTF-8. */
void put_text(json_t *object, const char *key, const char *text)
{
	char *valid = format("%s", "");

	while (*text) {
		int length = u8_strmblen((const uint8_t *)text);

		if (length > 0) {
			append(&valid, "%.*s", length, text);
			text += length;
		} else {
			append(&valid, REPLACEMENT_CHARACTER);
			text++;
		}
	}
	json_object_set_new(object, key, json_string(valid));
	free(valid);
}

void put_number(json_t *object, const char *key, unsigned int number)
{
	json_object_set_new(object, key, json_integer(number));
}

void put_place(json_t *object, const struct lcdseg_display *display)
{
	if (display->is_virtual)
		return;
	put_number(object, "bus", display->bus);
	if (display_is_spi(display))
		put_number(object, "select", display->address);
	else
		json_object_set_new(object, "address", json_sprintf("0x%02x", display->address));
}

/* Prints @value on one line, and frees it. */
void print_json(json_t *value)
{
	char *text = json_dumps(value, 0);

	if (!text)
		die("out of memory");

	/* Jansson escapes the controls below a space, but not DEL and those after it. */
	for (const uint8_t *c = (const uint8_t *)text; *c; c++) {
		if (*c == 0x7f)
			fputs("\\u007F", stdout);
		else if (*c == 0xc2 && c[1] < 0xa0)
			printf("\\u%04X", *++c);
		else
			putchar(*c);
	}
	putchar('\n');
	free(text);
	json_decref(value);
}
