/* SPDX-License-Identifier: GPL-2.0 */
#ifndef JSON_H
#define JSON_H

#include <argp.h>
#include <json-c/json.h>
#include <stdbool.h>

struct lcdseg_display;

/* For a command whose only option is --json */
extern const struct argp_option json_options[];
extern bool json_wanted;
void take_json_option(int key, const char *value);

void put_text(json_object *object, const char *key, const char *text);
void put_number(json_object *object, const char *key, unsigned int number);
void put_place(json_object *object, const struct lcdseg_display *display);
void print_json(json_object *value);

#endif
