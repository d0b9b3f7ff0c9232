/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_JOURNAL_H
#define SETUP_JOURNAL_H

#include <stdbool.h>
#include <stddef.h>

#define TAKEN_BACK \
	"Setup has taken back what it changed.\n" \
	"A bus or a module that it has turned on stays on until the next boot.\n"

/* Returns false, having said why, if the change stays. */
typedef bool (*journal_remedy)(const void *data, size_t size);

int journal_run(int (*work)(void *context), void *context);

/* A change and its entry stand between these two, so that no signal parts them. They nest. */
void journal_hold(void);
void journal_release(void);
void journal_add(journal_remedy remedy, const void *data, size_t size);

long journal_mark(void);
bool journal_rewind(long mark);

#endif
