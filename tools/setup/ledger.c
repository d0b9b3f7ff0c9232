// SPDX-License-Identifier: GPL-2.0
/*
 * What setup has changed, so that --undo can revert that and nothing else. A ledger is
 * a JSON object of strings. It is read anew for each use, since the journal may have
 * put an earlier one back.
 */

#include <err.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "loop.h"
#include "system.h"

/* Returns NULL if it is damaged, which Jansson reads as an object without keys. */
static json_t *load(const char *ledger)
{
	json_t *object = file_exists(ledger) ? json_load_file(ledger, 0, NULL) : json_object();
	bool sound = json_is_object(object);
	const char *key;
	json_t *value;

	json_object_foreach(object, key, value)
		sound &= json_is_string(value);
	if (sound)
		return object;
	json_decref(object);
	return NULL;
}

bool ledger_is_damaged(const char *ledger)
{
	json_t *object = load(ledger);
	bool damaged = !object;

	json_decref(object);
	return damaged;
}

/* Returns the path of an installed file that ends so as a new string, or NULL. */
char *ledger_find_file(const char *ledger, const char *ending)
{
	json_t *object = load(ledger), *value;
	char *path = NULL;
	const char *key;

	json_object_foreach(object, key, value)
		if (!path && *key == '/' && strlen(key) >= strlen(ending) &&
		    !strcmp(key + strlen(key) - strlen(ending), ending))
			path = format("%s", key);
	json_decref(object);
	return path;
}

/* Returns a new string, or NULL. */
char *ledger_get(const char *ledger, const char *key)
{
	json_t *object = load(ledger);
	const char *value = json_string_value(json_object_get(object, key));
	char *copy = value ? format("%s", value) : NULL;

	json_decref(object);
	return copy;
}

bool ledger_has(const char *ledger, const char *key)
{
	char *value = ledger_get(ledger, key);
	bool found = value;

	free(value);
	return found;
}

/* A @value of NULL removes the key, and the last key takes the file with it. */
void ledger_set(const char *ledger, const char *key, const char *value)
{
	json_t *object = load(ledger) ?: json_object();
	char *text = NULL;

	if (value)
		json_object_set_new(object, key, json_string(value));
	else
		json_object_del(object, key);
	if (json_object_size(object)) {
		text = json_dumps(object, JSON_INDENT(8) | JSON_SORT_KEYS);
		append(&text, "\n");
	}
	file_change(ledger, text, text ? strlen(text) : 0);
	free(text);
	json_decref(object);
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
	return format(STATE_DIR "/original-%s", basename(path));
}

/* An entry is added before its change and removed after it, so a kill leaves none unrecorded. */
void ledger_install(const char *path, const void *bytes, size_t size)
{
	char *kept = ledger_get(own.persistent, path);

	if (!kept) {
		kept = file_exists(path) ? ledger_original_of(path) : format("%s", "");
		if (file_exists(kept))
			file_change(kept, NULL, 0);
		ledger_set(own.persistent, path, kept);
	}
	if (*kept && !file_exists(kept) && file_exists(path))
		copy_file(path, kept);
	file_change(path, bytes, size);
	free(kept);
}

/* Leaves alone a file that setup did not install. */
void ledger_uninstall(const char *path)
{
	char *kept = ledger_get(own.persistent, path);

	if (!kept)
		return;
	if (!*kept)
		file_change(path, NULL, 0);
	else if (file_exists(kept))
		copy_file(kept, path);
	else
		warnx("note: %s stays as it is, since it was not replaced or %s is lost", path,
		      kept);
	if (*kept)
		file_change(kept, NULL, 0);
	ledger_set(own.persistent, path, NULL);
	free(kept);
}

void ledger_uninstall_all(void)
{
	char *path;

	while ((path = ledger_find_file(own.persistent, ""))) {
		ledger_uninstall(path);
		free(path);
	}
}
