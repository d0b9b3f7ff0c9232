/* SPDX-License-Identifier: GPL-2.0 */
#ifndef JSON_H
#define JSON_H

#include <json-c/json.h>

struct lcdseg_display;

json_object *add_object(json_object *array);
void put_text(json_object *object, const char *key, const char *text);
void put_number(json_object *object, const char *key, unsigned int number);
void put_place(json_object *object, const struct lcdseg_display *display);
void print_json(json_object *value);

#endif
