/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_LEDGER_H
#define SETUP_LEDGER_H

#include "files.h"
#include "places.h"

bool ledger_is_damaged(const char *ledger);
char *ledger_find_file(const char *ledger, const char *ending);
char *ledger_get(const char *ledger, const char *key);
bool ledger_has(const char *ledger, const char *key);
void ledger_set(const char *ledger, const char *key, const char *value);

char *ledger_original_of(const char *path);
void ledger_install(const char *path, const void *bytes, size_t size);
void ledger_uninstall(const char *path);
void ledger_uninstall_all(void);

#endif
