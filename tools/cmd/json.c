// SPDX-License-Identifier: GPL-2.0
/* What the commands with --json share */

#include <stdio.h>
#include <unistr.h>

#include "display/choice.h"
#include "json.h"
#include "lib/util.h"

#define REPLACEMENT_CHARACTER	"\ufffd"

/* Returns a new object at the end of @array. */
json_object *add_object(json_object *array)
{
	json_object *object = json_object_new_object();

	json_object_array_add(array, object);
	return object;
}

/* Names from the device tree may be any bytes, but JSON has to be UTF-8. */
void put_text(json_object *object, const char *key, const char *text)
{
	autofree char *valid = format("%s", "");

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
	json_object_object_add(object, key, json_object_new_string(valid));
}

void put_number(json_object *object, const char *key, unsigned int number)
{
	json_object_object_add(object, key, json_object_new_int64(number));
}

void put_place(json_object *object, const struct lcdseg_display *display)
{
	autofree char *address = format("0x%02x", display->address);
	autofree char *gpios = gpios_text(&display->port.gpios);

	if (display->is_virtual)
		return;
	put_number(object, "bus", display->port.bus);
	if (display->port.kind == PORT_GPIO)
		put_text(object, "gpios", gpios);
	else if (display->port.kind == PORT_SPI)
		put_number(object, "select", display->address);
	else
		put_text(object, "address", address);
}

/* Prints @value on one line, and frees it. */
void print_json(json_object *value)
{
	const char *text = json_object_to_json_string_ext(value, JSON_C_TO_STRING_NOSLASHESCAPE);
	bool in_string = false;

	/* json-c escapes the controls below a space, but not DEL and those after it. */
	for (const uint8_t *c = (const uint8_t *)text; *c; c++) {
		if (*c == 0x7f)
			fputs("\\u007F", stdout);
		else if (*c == 0xc2 && c[1] < 0xa0)
			printf("\\u%04X", *++c);
		else
			putchar(*c);

		if (*c == '\\')
			putchar(*++c);
		else if (*c == '"')
			in_string = !in_string;
		else if (!in_string && (*c == ',' || *c == ':'))
			putchar(' ');
	}
	putchar('\n');
	json_object_put(value);
}
