// SPDX-License-Identifier: GPL-2.0
/*
 * What setup has changed, so that --undo can revert that and nothing else. A ledger is
 * a JSON object of strings. It is read anew for each use, since the journal may have
 * put an earlier one back.
 */

#include <err.h>
#include <json-c/json.h>
#include <stdlib.h>
#include <string.h>

#include "loop.h"
#include "system.h"

static bool is_sound(json_object *object)
{
	if (!json_object_is_type(object, json_type_object))
		return false;
	json_object_object_foreach(object, key, value)
		if (!*key || !json_object_is_type(value, json_type_string))
			return false;
	return true;
}

/* A ledger that is missing or damaged has no keys. */
json_object *ledger_load(const char *ledger)
{
	json_object *object = json_object_from_file(ledger);

	if (is_sound(object))
		return object;
	json_object_put(object);
	return json_object_new_object();
}

/* @put is file_write() or file_change(). The last key takes the file with it. */
void ledger_save(const char *ledger, json_object *object, typeof(file_write) *put)
{
	int style = JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_PRETTY_TAB |
		    JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE;
	const char *text = json_object_to_json_string_ext(object, style);

	put(ledger, json_object_object_length(object) ? text : NULL, strlen(text));
}

/* A @value of NULL removes the key. */
void ledger_assign(json_object *object, const char *key, const char *value)
{
	if (value)
		json_object_object_add(object, key, json_object_new_string(value));
	else
		json_object_object_del(object, key);
}

bool ledger_is_damaged(const char *ledger)
{
	json_object *object = json_object_from_file(ledger);
	bool damaged = file_exists(ledger) && !is_sound(object);

	json_object_put(object);
	return damaged;
}

/* Returns the path of an installed file that ends so as a new string, or NULL. */
char *ledger_find_file(const char *ledger, const char *ending)
{
	json_object *object = ledger_load(ledger);
	char *path = NULL;

	json_object_object_foreach(object, key, value)
		if (!path && value && *key == '/' && strlen(key) >= strlen(ending) &&
		    !strcmp(key + strlen(key) - strlen(ending), ending))
			path = format("%s", key);
	json_object_put(object);
	return path;
}

/* Returns a new string, or NULL. */
char *ledger_get(const char *ledger, const char *key)
{
	json_object *object = ledger_load(ledger);
	const char *value = json_object_get_string(json_object_object_get(object, key));
	char *copy = value ? format("%s", value) : NULL;

	json_object_put(object);
	return copy;
}

bool ledger_has(const char *ledger, const char *key)
{
	autofree char *value = ledger_get(ledger, key);

	return !!value;
}

void ledger_set(const char *ledger, const char *key, const char *value)
{
	json_object *object = ledger_load(ledger);

	ledger_assign(object, key, value);
	ledger_save(ledger, object, file_change);
	json_object_put(object);
}

static void copy_file(const char *from, const char *to)
{
	size_t size = 0;
	char *bytes = file_read(from, &size);

	if (!bytes)
		die("cannot read %s: %m", from);
	file_change(to, bytes, size);
	free(bytes);
}

/* Where the file that was at @path before setup's is kept, as a new string */
char *ledger_original_of(const char *path)
{
	return format(STATE_DIR "/original-%s", base_name(path));
}

/* An entry is added before its change and removed after it, so a kill leaves none unrecorded. */
void ledger_install(const char *path, const void *bytes, size_t size)
{
	autofree char *kept = ledger_get(own.persistent, path);

	if (!kept) {
		kept = file_exists(path) ? ledger_original_of(path) : format("%s", "");
		if (file_exists(kept))
			file_change(kept, NULL, 0);
		ledger_set(own.persistent, path, kept);
	}
	if (*kept && !file_exists(kept) && file_exists(path))
		copy_file(path, kept);
	file_change(path, bytes, size);
}

/* Leaves alone a file that setup did not install. */
void ledger_uninstall(const char *path)
{
	autofree char *kept = ledger_get(own.persistent, path);

	if (!kept)
		return;
	if (file_exists(kept))
		copy_file(kept, path);
	else if (*kept)
		warnx("note: %s stays as it is, since it was not replaced or %s is lost", path,
		      kept);
	file_change(*kept ? kept : path, NULL, 0);
	ledger_set(own.persistent, path, NULL);
}

void ledger_uninstall_all(void)
{
	char *path;

	while ((path = ledger_find_file(own.persistent, ""))) {
		ledger_uninstall(path);
		free(path);
	}
}
