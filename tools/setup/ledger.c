// SPDX-License-Identifier: GPL-2.0
/*
 * What setup has changed, so that it can later take back that and nothing else.
 * A ledger is a JSON object of strings. It is read anew for each use, since the
 * journal may have put an earlier one back.
 */

#include <err.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "ledger.h"

static json_t *load(const char *ledger)
{
	json_t *object = file_exists(ledger) ? json_load_file(ledger, 0, NULL) : json_object();

	if (!json_is_object(object))
		errx(EXIT_FAILURE, "%s, the list of what setup has changed, is damaged", ledger);
	return object;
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
	json_t *object = load(ledger);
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
		err(EXIT_FAILURE, "cannot read %s", from);
	file_change(to, bytes, size);
	free(bytes);
}

/* The key of a file is its path, and the value is where the one that it replaced is kept. */
void ledger_install(const char *path, const void *bytes, size_t size)
{
	if (!ledger_has(own.lasting, path)) {
		char *kept = format(STATE_DIR "/original-%s", basename(path));
		bool replaces = file_exists(path);

		if (replaces)
			copy_file(path, kept);
		ledger_set(own.lasting, path, replaces ? kept : "");
		free(kept);
	}
	file_change(path, bytes, size);
}

/* Leaves alone a file that setup did not install. */
void ledger_uninstall(const char *path)
{
	char *kept = ledger_get(own.lasting, path);

	if (!kept)
		return;
	if (*kept) {
		copy_file(kept, path);
		file_change(kept, NULL, 0);
	} else {
		file_change(path, NULL, 0);
	}
	ledger_set(own.lasting, path, NULL);
	free(kept);
}

void ledger_uninstall_all(void)
{
	json_t *object = load(own.lasting), *value;
	const char *key;

	json_object_foreach(object, key, value)
		if (*key == '/')
			ledger_uninstall(key);
	json_decref(object);
}
