/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STORE_H
#define STORE_H

#include "session.h"

struct store {
	const char *path;
	bool existed;

	/* If the file had a table that works, the answers go to a draft until they are whole. */
	char *draft;
	char *working;		/* the text of that table */
};

void store_open(struct store *store, struct table *table, struct display *display,
		const char *path);
void store_save_answers(const struct store *store, const struct session *session);
void store_save_whole(const struct store *store, const struct table *table);
void store_close(struct store *store);

#endif
