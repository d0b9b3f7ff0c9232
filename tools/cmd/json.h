/* SPDX-License-Identifier: GPL-2.0 */
#ifndef JSON_H
#define JSON_H

#include <jansson.h>

#define OPTION_JSON	{ "json", 'j', NULL, 0, "print JSON", 0 }

struct display;

void put_text(json_t *object, const char *key, const char *text);
void put_number(json_t *object, const char *key, unsigned int number);
void put_place(json_t *object, const struct display *display);
void print_json(json_t *value);

#endif
